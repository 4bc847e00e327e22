/** Takes off the quotes that a pattern keeps when it is copied out of source code or out of a web page. */

/** For each opening quote, its closing one. Web pages often turn straight quotes into curly ones. */
const CLOSING_QUOTES: Record<string, string> = { "'": "'", '"': '"', '`': '`', '‘': '’', '“': '”' }

/** Takes off the spaces around a piece of code, and the comma or the semicolon that follows it. */
export const withoutTrailingMark = (code: string): string => code.trim().replace(/[,;]$/, '')

/** Matches a call whose first argument is a pattern, as in `date('Y', $t)` and `$day->format('Y')`, and captures that. */
const CALL_WITH_PATTERN = /^[\w$>:\\-]{0,80}(?:date|format)\(\s*('[^']*'|"[^"]*")\s*[,)]/i

/**
 * The content of text that is one quoted string, such as `Y-m-d` for `'Y-m-d'`, or a call such as `date('Y-m-d')`. Other
 * text gives `undefined`.
 */
export function contentOfQuotes(text: string): string | undefined {
  const code = withoutTrailingMark(text)
  const literal = CALL_WITH_PATTERN.exec(code)?.[1] ?? code
  const closing = CLOSING_QUOTES[literal.charAt(0)]
  if (!closing || literal.length <= 2 || !literal.endsWith(closing)) return undefined
  const inside = literal.slice(1, -1)
  // In `'Week' w 'of'`, the quotes at the two ends are no pair.
  const hasOtherQuote = inside.replace(/\\./gs, '').includes(closing)
  if (hasOtherQuote) return undefined
  return inside.replace(/\\(.)/gs, (escape, character: string) => {
    return character === '\\' || character === closing ? character : escape
  })
}
