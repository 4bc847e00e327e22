/** The sentences that say what the user would see. */

/** The value that a param gets in an example. The marks tell it from a placeholder that was left raw. */
export const sampleOf = (name: string): string => `‹${name}›`

/** The value of a param that must be a number, where no plural asks for a certain one. */
export const SAMPLE_NUMBER = 7

const MAX_SHOWN_LENGTH = 200

/** Cuts a long text down to the part around `fault`. */
function shortened(text: string, fault: string): string {
  if (text.length <= MAX_SHOWN_LENGTH) return text
  const start = Math.max(0, text.indexOf(fault) - MAX_SHOWN_LENGTH / 2)
  const end = start + MAX_SHOWN_LENGTH
  // A cut may fall between the two halves of an emoji.
  const part = text.slice(start, end).replace(/\p{Surrogate}/gu, '')
  return (start > 0 ? '...' : '') + part + (end < text.length ? '...' : '')
}

interface Occasion {
  /** The number that chooses the form, or the value that a `select` chooses by. */
  count?: number | string
  isUnused?: boolean
}

/** Gives `undefined` where nothing is known to be printed. `fault` is a part of `printed` that must be shown. */
export function userSees({ count, isUnused }: Occasion, printed: string | undefined, fault = ''): string | undefined {
  if (printed === undefined || isUnused) return undefined
  const start = count === undefined ? 'The user sees' : `For ${count}, the user sees`
  return `${start} ${JSON.stringify(shortened(printed, fault))}.`
}

/** `cause` says who throws what, such as `sprintf() throws an ArgumentCountError`. */
export function userSeesError({ count, isUnused }: Occasion, cause: string): string | undefined {
  if (isUnused) return undefined
  const start = count === undefined ? 'The user sees' : `For ${count}, the user sees`
  return `${start} an error: ${cause}.`
}
