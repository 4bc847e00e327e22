/**
 * Drops the second click of a double click. It is a capturing listener for a list whose rows leave when they are clicked,
 * where the second click would hit whatever has moved under the pointer.
 */
export function ignoreRepeatedClick(event: MouseEvent): void {
  const clickCount = event.detail
  if (clickCount > 1) event.stopPropagation()
}
