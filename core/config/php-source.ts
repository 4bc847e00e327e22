/** Writes values as PHP source. Text stays text, whatever it holds. */

/** Source that is written as it is. */
export class Code {
  constructor(readonly source: string) {}
}

const UNSEEN = /[\p{C}\p{Zl}\p{Zp}]|(?! )\p{Zs}/u

/** Single quotes, unless a character cannot be seen: that is written as an escape, which takes double quotes. */
export function phpString(text: string): string {
  if (!UNSEEN.test(text)) return `'${text.replace(/[\\']/g, '\\$&')}'`
  const escape = (character: string): string =>
    `\\u{${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}}`
  return `"${text.replace(/[\\"$]/g, '\\$&').replace(new RegExp(UNSEEN, 'gu'), escape)}"`
}

/** A map's keys may be `Code`. With `indent`, arrays that have keys take a line an entry. */
export function phpLiteral(value: unknown, indent?: string): string {
  if (value instanceof Code) return value.source
  if (typeof value === 'string') return phpString(value)
  if (typeof value !== 'object' || value === null) return String((value as number | undefined) ?? null)
  if (Array.isArray(value)) return `[${value.map((item) => phpLiteral(item)).join(', ')}]`
  const inner = indent === undefined ? undefined : `${indent}    `
  const entries = (value instanceof Map ? [...value] : Object.entries(value)).map(
    ([key, item]) => `${phpLiteral(key)} => ${phpLiteral(item, inner)}`,
  )
  return inner && entries.length > 0
    ? `[\n${entries.map((entry) => `${inner}${entry},\n`).join('')}${indent}]`
    : `[${entries.join(', ')}]`
}
