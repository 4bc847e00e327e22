/** The interface of a dialect, which is a pattern language, and the helpers for defining one. */
import { checkLimit } from '../support/limits.ts'
import { describeField, UNITS, type Field, type FieldGroup, type Style, type Unit } from './units.ts'

export interface Token {
  /** An `unknown` token is one that the dialect reserves but cannot print. */
  kind: 'field' | 'literal' | 'unknown'
  /** The token as written, with any quotes. */
  text: string
  /** What a literal prints. For the other kinds it is the same as `text`. */
  value: string
  start: number
  end: number
  /** The token's meaning, in a dialect where that depends on the token's place and not only on its text. */
  row?: Row
}

/** What one token of a dialect means. */
export interface Row {
  field?: Field
  /** A pattern in the same dialect that prints the same. */
  expands?: string
  /** Overrides the description that the field gives. */
  means?: string
  /** A plug-in or an option without which the token does not work. */
  needs?: string
  /** What the token does to its field that no other dialect can do, such as `in capitals`. */
  altered?: string
  /** A limit of any conversion of the token, as the rest of a sentence that starts with it: `follows the locale`. */
  caveat?: string
  /** How the pattern before the token must end, for a token that is valid only there. */
  onlyAfter?: string
  /** The group that gives the token its colour, if it has no field. */
  group?: FieldGroup
}

export interface Dialect {
  title: string
  /** The rows, by token. Where two tokens mean the same, the first is the one that conversion writes. */
  fields: Readonly<Record<string, Row>>
  /**
   * The second meanings that tokens have in some places, such as the minute for Excel's `mm`. `tokenize` then gives
   * each token its `row`.
   */
  byPlace?: Readonly<Record<string, Row>>
  /** Rows for tokens that the table cannot list, such as a letter repeated any number of times. */
  otherRow?: (text: string) => Row | undefined
  /**
   * Tokens that the dialect replaces by their expansion before it tokenizes, so that the expansion can merge with a
   * field next to it.
   */
  pasted?: string[]
  tokenize(pattern: string): Token[]
  /** Writes text so that it prints as it is. Knowing the token before the text can spare some quotes. */
  quote(text: string, lastToken?: string): string
  /** Text that prints nothing, to keep two tokens from running together. */
  separator?: string
  /** Describes, for the user, the text that `quote` cannot write and so leaves out. */
  unprintable?: string
}

/** The row of a token that prints a unit in a style. */
export const row = (unit: Unit, style: Style = 1, more?: Omit<Row, 'field'>): Row => ({
  field: { unit, style },
  ...more,
})

/** Rows for a letter repeated once, twice and so on. */
export const runs = (letter: string, unit: Unit, styles: Style[], more?: Omit<Row, 'field'>): Record<string, Row> =>
  Object.fromEntries(styles.map((style, index) => [letter.repeat(index + 1), row(unit, style, more)]))

export const rowOf = (dialect: Dialect, text: string): Row | undefined =>
  Object.hasOwn(dialect.fields, text) ? dialect.fields[text] : dialect.otherRow?.(text)

/** The row of a token of a pattern. Text has none, and nor has a token that the dialect cannot print. */
export function rowOfToken(dialect: Dialect, token: Token): Row | undefined {
  return token.kind === 'field' ? (token.row ?? rowOf(dialect, token.text)) : undefined
}

function baseMeaningOf({ field, expands }: Row): string {
  if (field) return describeField(field)
  return expands ? `short for ${expands}` : 'prints nothing'
}

/** What a token means, in words. */
export function meaningOf(entry: Row): string {
  if (entry.means !== undefined) return entry.means
  const meaning = baseMeaningOf(entry)
  return entry.altered ? `${meaning}, ${entry.altered}` : meaning
}

export const groupOf = (entry: Row | undefined): FieldGroup =>
  entry?.field ? UNITS[entry.field.unit].group : (entry?.group ?? 'other')

/** A string marks a literal, and is the text that the literal prints. An object gives the kind of any other token. */
export type Classification = string | { kind: 'field' | 'unknown' }
export const FIELD: Classification = { kind: 'field' }
export const UNKNOWN: Classification = { kind: 'unknown' }

/**
 * Cuts a pattern into tokens. `parts` must be global and match at every place. Neighbouring literals become one
 * token.
 */
export function scan(pattern: string, parts: RegExp, classify: (text: string) => Classification): Token[] {
  checkLimit('pattern', pattern.length)
  const tokens: Token[] = []
  let end = 0
  for (const text of pattern.match(parts) ?? []) {
    const classified = classify(text)
    const last = tokens.at(-1)
    const start = end
    end += text.length
    if (typeof classified !== 'string') {
      tokens.push({ kind: classified.kind, text, value: text, start, end })
    } else if (last?.kind === 'literal') {
      last.text += text
      last.value += classified
      last.end = end
    } else {
      tokens.push({ kind: 'literal', text, value: classified, start, end })
    }
  }
  return tokens
}

/** Matches ICU's quoted text, where `''` is one apostrophe inside quotes and out. An open quote runs to the end. */
export const QUOTED = "''|'(?:[^']|'')*'?"

/** The text that a match of `QUOTED` prints. */
export function unquote(text: string): string {
  if (text === "''") return "'"
  const isClosedWithoutApostrophes = text.indexOf("'", 1) === text.length - 1
  if (isClosedWithoutApostrophes) return text.slice(1, -1)
  // Two apostrophes become one, and the single one that closes the quote is dropped.
  return text.slice(1).replace(/'('?)/g, '$1')
}

/** Quotes from the first reserved character to the last. Apostrophes are doubled wherever they stand. */
export function quoteReserved(text: string, reserved: RegExp): string {
  const characters = [...text]
  const first = characters.findIndex((character) => reserved.test(character))
  const last = characters.findLastIndex((character) => reserved.test(character))
  const written = characters.map((character) => (character === "'" ? "''" : character))
  if (first >= 0) {
    written[first] = `'${written[first]}`
    written[last] = `${written[last]}'`
  }
  return written.join('')
}

/** The two dialects in which a PHP server takes date patterns: that of `date()`, and ICU's. */
export type DateDialect = 'php' | 'icu'

/** The dialects that plain PHP prints and reads without Yii: the two for dates, and ICU's for numbers. */
export type PlainDialect = DateDialect | 'icu-number'
