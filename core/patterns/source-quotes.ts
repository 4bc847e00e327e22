/** Takes off the quotes that a pattern keeps when it is copied out of source code or out of a web page. */

/** For each opening quote, its closing one. Web pages often turn straight quotes into curly ones. */
const CLOSING_QUOTES: Record<string, string> = { "'": "'", '"': '"', '`': '`', '‘': '’', '“': '”' }

/** Matches the comma or the semicolon that follows a string in code. */
const TRAILING_MARK = /[,;]$/

/** The content of text that is one quoted string, such as `Y-m-d` for `'Y-m-d'`. Other text gives `undefined`. */
export function contentOfQuotes(text: string): string | undefined {
  const literal = text.trim().replace(TRAILING_MARK, '')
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
