/** Finds backslashes that were doubled for JSON, Twig or a string in code, and then copied with the pattern. */

/** Matches two backslashes before a letter, where the pair is not itself part of a longer run of backslashes. */
const DOUBLED_ESCAPE = /(?<!\\)\\\\(?=[A-Za-z])/g

/** Matches a backslash that is meant, between two parts of a date, as in the Windows path `Y\\m\\d`. */
const BACKSLASH_AS_SEPARATOR = /(?<![A-Za-z\\])[YymndjMF]\\\\[YymndjMF](?![A-Za-z])/

interface DoubledEscape {
  /** Where the first pair of backslashes stands. */
  start: number
  end: number
  message: string
  /** The pattern with one backslash for each pair. */
  mended: string
}

/** If any backslash of the pattern is single, then the pairs are meant, and this gives `undefined`. */
export function doubledEscapeIn(pattern: string): DoubledEscape | undefined {
  const start = pattern.search(DOUBLED_ESCAPE)
  if (start < 0 || BACKSLASH_AS_SEPARATOR.test(pattern)) return undefined
  const hasSingleEscape = pattern.replaceAll('\\\\', '').includes('\\')
  if (hasSingleEscape) return undefined
  const end = start + 2
  const letter = pattern.charAt(end)
  return {
    start,
    end,
    message: `Two backslashes print one, and leave the ${letter} unescaped. They are doubled only in JSON and in source code; the pattern itself has \\${letter}.`,
    mended: pattern.replaceAll('\\\\', '\\'),
  }
}
