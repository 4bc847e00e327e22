/** What the readers of pasted text share. */

/** A cell is null where a database's client has printed NULL. */
export type Cell = string | null

export interface Grid {
  /** The cells of each line, including those of a header. */
  lines: Cell[][]
  /** Whether the first line names the columns. Unless a rule stands under that line, this is a guess. */
  hasHeader: boolean
  /** A guess at what a blank cell stands for: NULL, or else empty text. */
  blankIsNull: boolean
}

/** The ways in which clients print NULL: `mysql`, PostgreSQL's `COPY`, pgAdmin, DBeaver, DataGrip and others. */
const NULL_WORD = /^(null|\\N|\[null\]|<null>|\(null\))$/i

/** Matches a name without digits, such as `Order date` or `count(*)`, or an identifier such as `line_2`. */
const COLUMN_NAME = /^([\p{L}_]\P{Nd}*|[a-z_][a-z\d_]*)$/u
/** These look like names, but are values that PHP reads as dates. */
const DATE_WORD = /^(now|today|tomorrow|yesterday|noon|midnight|(next|last|first) .*)$/i
const SNAKE_CASE = /^[a-z]+(_[a-z\d]+)+$/i

export const cellOf = (unquotedText: string): Cell => (NULL_WORD.test(unquotedText) ? null : unquotedText)

export const isColumnName = (cell: Cell): boolean => cell !== null && COLUMN_NAME.test(cell) && !DATE_WORD.test(cell)

/** The cells of a column that hold something. */
export const filledCells = (lines: Cell[][], column: number): string[] => lines.flatMap((line) => line[column] || [])

/** Guesses that the first line is a header if it has only names, and one of them stands above cells of another sort. */
export function looksLikeHeader([first = [], ...rest]: Cell[][]): boolean {
  if (!first.every(isColumnName)) return false
  return first.some((name, column) => {
    const below = filledCells(rest, column)
    const withDigits = below.filter((cell) => /\p{Nd}/u.test(cell))
    const standsAboveNumbers = !/\d/.test(name!) && withDigits.length > below.length / 2
    const isOnlyIdentifier = SNAKE_CASE.test(name!) && !below.some((cell) => SNAKE_CASE.test(cell))
    return standsAboveNumbers || isOnlyIdentifier
  })
}
