import { checkLimit } from '../support/limits.ts'
import { describeField, UNITS, type Field, type FieldGroup, type Style, type Unit } from './units.ts'

export interface Token {
  /** An `unknown` token is one that the dialect reserves but cannot print. */
  kind: 'field' | 'literal' | 'unknown'
  /** As written, with any quotes. */
  text: string
  /** What a literal prints; for the others, the same as `text`. */
  value: string
  start: number
  end: number
  /** Where its place, and not its text, says what it is. */
  row?: Row
}

export interface Row {
  field?: Field
  /** A pattern in the same dialect that prints the same. */
  expands?: string
  /** Overrides the description that the field gives. */
  means?: string
  /** A plug-in or an option without which the token does not work. */
  needs?: string
  /** What it does to its field that no other dialect can, such as `in capitals`. */
  altered?: string
  /** What to colour it as, if it has no field. */
  group?: FieldGroup
}

export interface Dialect {
  title: string
  /** Where two tokens mean the same, the first is the one that conversion writes. */
  fields: Readonly<Record<string, Row>>
  /** Rows for tokens that the table cannot list, such as a letter repeated any number of times. */
  otherRow?: (text: string) => Row | undefined
  /** Tokens whose expansion is pasted into the pattern as text, and so runs together with the fields next to it. */
  pasted?: string[]
  tokenize(pattern: string): Token[]
  /** Writes text so that it prints as it is. */
  quote(text: string): string
  /** Prints nothing, and keeps two tokens from running together. */
  separator?: string
  /** The text that `quote` has to leave out, in words. */
  unprintable?: string
}

export const row = (unit: Unit, style: Style = 1, more?: Omit<Row, 'field'>): Row => ({
  field: { unit, style },
  ...more,
})

/** Rows for a letter repeated once, twice and so on. */
export const runs = (letter: string, unit: Unit, styles: Style[], more?: Omit<Row, 'field'>): Record<string, Row> =>
  Object.fromEntries(styles.map((style, index) => [letter.repeat(index + 1), row(unit, style, more)]))

export const rowOf = (dialect: Dialect, text: string): Row | undefined =>
  Object.hasOwn(dialect.fields, text) ? dialect.fields[text] : dialect.otherRow?.(text)

export const meaningOf = (entry: Row): string =>
  entry.means ??
  (entry.field ? describeField(entry.field) : entry.expands ? `short for ${entry.expands}` : 'prints nothing') +
    (entry.altered ? `, ${entry.altered}` : '')

export const groupOf = (entry: Row | undefined): FieldGroup =>
  entry?.field ? UNITS[entry.field.unit].group : (entry?.group ?? 'other')

/** What a piece of a pattern is: the text that it prints, or the kind of token. */
export type Piece = string | { kind: 'field' | 'unknown' }
export const FIELD: Piece = { kind: 'field' }
export const UNKNOWN: Piece = { kind: 'unknown' }

/** Cuts a pattern with an expression that matches at every place. Neighbouring literals become one token. */
export function scan(pattern: string, pieces: RegExp, classify: (text: string) => Piece): Token[] {
  checkLimit('pattern', pattern.length)
  const tokens: Token[] = []
  let end = 0
  for (const text of pattern.match(pieces) ?? []) {
    const piece = classify(text)
    const last = tokens.at(-1)
    const start = end
    end += text.length
    if (typeof piece !== 'string') tokens.push({ kind: piece.kind, text, value: text, start, end })
    else if (last?.kind === 'literal') Object.assign(last, { text: last.text + text, value: last.value + piece, end })
    else tokens.push({ kind: 'literal', text, value: piece, start, end })
  }
  return tokens
}

/** A quoted run in the ICU family, where `''` is one apostrophe inside quotes and out. An open quote runs to the end. */
export const QUOTED = "''|'(?:[^']|'')*'?"

export function unquote(text: string): string {
  if (text === "''") return "'"
  return text.indexOf("'", 1) === text.length - 1 ? text.slice(1, -1) : text.slice(1).replace(/'('?)/g, '$1')
}

/** Quotes from the first reserved character to the last. Apostrophes are doubled wherever they stand. */
export function quoteReserved(text: string, reserved: RegExp): string {
  const characters = [...text]
  const first = characters.findIndex((character) => reserved.test(character))
  const last = characters.findLastIndex((character) => reserved.test(character))
  return characters
    .map((character, i) => (i === first ? "'" : '') + (character === "'" ? "''" : character) + (i === last ? "'" : ''))
    .join('')
}

/** The two dialects in which a PHP server takes date patterns: that of `date()`, and ICU's. */
export type DateDialect = 'php' | 'icu'

/** The dialects that plain PHP prints and reads without Yii: the two for dates, and ICU's for numbers. */
export type PlainDialect = DateDialect | 'icu-number'
