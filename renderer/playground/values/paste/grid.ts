/** Reads the text that is pasted into the table Values as lines of cells. */
import { MAX_ROWS } from '../../../../core/entries/values.ts'
import type { Grid } from './cells.ts'
import { readDelimited } from './delimited.ts'
import { readDrawn } from './drawn.ts'

const MAX_LENGTH = 1_000_000
/** A value may have several lines. But so many cannot be meant for the table, and are refused without being read. */
const MAX_LINES = 10 * MAX_ROWS
const MAX_COLUMNS = 200

/** Matches a client's prompt: `mysql> `, `MariaDB [shop]> `, `sqlite> `, `    -> `, `shop=# ` or `shop-> `. */
const PROMPT = /^(mysql|(MariaDB|MySQL) \[.*?\]|sqlite| +-| +\.\.\.|\w+[=-]\*?)[>#]( |$)/
/** Matches a query that was copied without its prompt, or a shell's command such as `$ psql -c …`. */
const COMMAND = /^(select .*;|\$ (psql|mysql|mariadb|sqlite3) .*)$/i
/** Matches what a client prints under a result: `(3 rows)`, `(3 Zeilen)`, `3 rows in set (0.00 sec)` or `Time: 1.2 ms`. */
const FOOTER = /^(\(\d+ [\p{L} ]+\)$|\d+ rows? (in set|selected)|Time: [\d.,]+ ms)/u

const withCommas = (count: number): string => count.toLocaleString('en')

/** Drops the query above a result, and the count of rows and the next prompt below it. */
function resultLines(lines: string[]): string[] {
  const isPadding = (line: string): boolean => line === '' || PROMPT.test(line) || COMMAND.test(line)
  const first = lines.findIndex((line) => !isPadding(line))
  const last = lines.findLastIndex((line) => !isPadding(line) && !FOOTER.test(line))
  return last < 0 ? [] : lines.slice(first, last + 1)
}

export function readGrid(text: string): Grid {
  if (text.length > MAX_LENGTH) {
    const limits = `${MAX_ROWS} values and ${withCommas(MAX_LENGTH)} characters`
    throw new Error(`Nothing was added: a paste may have at most ${limits}, and this is longer.`)
  }
  const allLines = text.replace(/^\ufeff/, '').split(/\r\n?|\n/)
  const lines = resultLines(allLines)
  if (lines.length === 0) return { lines: [], hasHeader: false, blankIsNull: false }
  if (lines.length > MAX_LINES) {
    const excess = `this has ${withCommas(lines.length)} lines`
    throw new Error(`Nothing was added: the table holds at most ${MAX_ROWS} values, and ${excess}.`)
  }
  const grid = readDrawn(lines) ?? readDelimited(lines.join('\n'))
  if (grid.lines.some((cells) => cells.length > MAX_COLUMNS)) {
    throw new Error(`Nothing was added: a paste may have at most ${MAX_COLUMNS} columns.`)
  }
  // Blank lines above a column without a header are blank cells, as those in its middle are.
  const blankCount = grid.hasHeader ? 0 : allLines.findIndex((line) => line !== '')
  return { ...grid, lines: [...Array.from({ length: blankCount }, () => ['']), ...grid.lines] }
}
