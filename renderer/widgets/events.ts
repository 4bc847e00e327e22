/** The text of the input, or the chosen value of the select, that an event comes from. */
export const valueOf = (event: Event): string => (event.target as HTMLInputElement | HTMLSelectElement).value
