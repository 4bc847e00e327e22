/** Writes values as PHP source. Strings are always quoted and escaped, so a user's text cannot become code. */

/** Source that is written as it is. */
export class Code {
  constructor(readonly source: string) {}
}

/** Matches control and format characters, line and paragraph separators, and every space but the plain one. */
const INVISIBLE = /[\p{C}\p{Zl}\p{Zp}]|(?! )\p{Zs}/gu

function codePointEscape(character: string): string {
  const hex = character.codePointAt(0)!.toString(16).toUpperCase()
  return `\\u{${hex.padStart(4, '0')}}`
}

/** Writes text in single quotes. Text with an invisible character needs an escape, and so gets double quotes. */
export function phpString(text: string): string {
  if (text.search(INVISIBLE) < 0) return `'${text.replace(/[\\']/g, '\\$&')}'`
  const escaped = text.replace(/[\\"$]/g, '\\$&').replace(INVISIBLE, codePointEscape)
  return `"${escaped}"`
}

/**
 * Writes a value as PHP. An object or a `Map` becomes an array with keys, and the keys of a `Map` may be `Code`.
 * Given the `indent` of the current line, such an array gets one line for each entry.
 */
export function phpLiteral(value: unknown, indent?: string): string {
  if (value instanceof Code) return value.source
  if (typeof value === 'string') return phpString(value)
  if (value === undefined || value === null) return 'null'
  if (typeof value !== 'object') return String(value)
  if (Array.isArray(value)) return `[${value.map((item) => phpLiteral(item)).join(', ')}]`

  const innerIndent = indent === undefined ? undefined : `${indent}    `
  const pairs = value instanceof Map ? [...value] : Object.entries(value)
  const entries = pairs.map(([key, item]) => `${phpLiteral(key)} => ${phpLiteral(item, innerIndent)}`)
  if (innerIndent === undefined || entries.length === 0) return `[${entries.join(', ')}]`
  const lines = entries.map((entry) => `${innerIndent}${entry},\n`)
  return `[\n${lines.join('')}${indent}]`
}
