/** How a combo box searches its options. */

export interface ComboOption {
  value: string
  /** A description, such as `German (Switzerland)` for `de-CH`. */
  about: string
}

/** Searching ignores case, and takes `-` and `_` for spaces, so that `new york` finds `America/New_York`. */
const normalize = (text: string): string => text.toLowerCase().replace(/[-_]/g, ' ')

/**
 * The options that hold every typed word. First come the options whose value starts with the typed text, then the
 * options whose description starts with it.
 */
export function searchOptions(options: ComboOption[], typed: string): ComboOption[] {
  const query = normalize(typed).trim()
  const words = query.split(' ')

  function hasEveryWord({ value, about }: ComboOption): boolean {
    const text = normalize(`${value} ${about}`)
    return words.every((word) => text.includes(word))
  }

  function rankOf({ value, about }: ComboOption): number {
    if (normalize(value).startsWith(query)) return 0
    return normalize(about).startsWith(query) ? 1 : 2
  }

  return options.filter(hasEveryWord).sort((a, b) => rankOf(a) - rankOf(b))
}

/** Such as `de`, `de_CH` or `fa@calendar=persian`. */
const LOCALE_TAG = /^[a-z]{2,3}([-_@.].*)?$/
/** Such as `CET` or `GMT+2`. */
const ZONE_ABBREVIATION = /^[A-Z]{2}/

/** Whether typed text is meant as the value itself. Anything else, such as `french canada`, is a search. */
export const looksLikeValue = (text: string): boolean =>
  text === '' || LOCALE_TAG.test(text) || ZONE_ABBREVIATION.test(text)
