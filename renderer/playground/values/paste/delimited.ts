/**
 * Reads what a spreadsheet puts on the clipboard, and CSV. Papa Parse is not used, since it does not tell whether a cell
 * was quoted, and only that tells NULL from the text "NULL".
 */
import { cellOf, isColumnName, looksLikeHeader, type Cell, type Grid } from './cells.ts'

interface WrittenCell {
  text: string
  isQuoted: boolean
}

/** Without a tab, one of these may divide the columns. But each is also common inside a value, as in `1,5`. */
const DOUBTFUL_DELIMITERS = [',', ';', '|']
const ISO_DATE = /^\d{4}-\d\d-\d\d/
/** Matches a string of SQL, such as `'it''s'`, as MySQL Workbench and SQLite's `.mode quote` write every text. */
const SQL_STRING = /^'(?:[^']|'')*'$/

/** Matches a cell and what ends it. In a quoted cell, such as `"5"" disk"`, a quote is doubled and a line may break. */
function cellExpression(delimiter: string): RegExp {
  const quoted = '"(?<quoted>[^"]*(?:""[^"]*)*)"'
  const bare = `(?<bare>[^${delimiter}\\n]*)`
  return new RegExp(`(?:${quoted}|${bare})(?<end>[${delimiter}\\n])`, 'gy')
}

function split(text: string, delimiter: string): WrittenCell[][] {
  const lines: WrittenCell[][] = []
  let line: WrittenCell[] = []
  for (const { groups } of `${text}\n`.matchAll(cellExpression(delimiter))) {
    const { quoted, bare = '', end } = groups!
    line.push({ text: quoted?.replaceAll('""', '"') ?? bare, isQuoted: quoted !== undefined })
    if (end !== '\n') continue
    lines.push(line)
    line = []
  }
  return lines
}

/** Whether a doubtful delimiter has found real columns: all lines have as many, and something else speaks for it. */
function areColumns(lines: WrittenCell[][], delimiter: string): boolean {
  const [first = []] = lines
  if (first.length < 2 || lines.some((line) => line.length !== first.length)) return false
  const hasQuotes = lines.some((line) => line.some(({ text, isQuoted }) => isQuoted || SQL_STRING.test(text)))
  const hasNames = first.every(({ text }) => isColumnName(text))
  const hasLaterDate = first.slice(1).some(({ text }) => ISO_DATE.test(text))
  return delimiter === '|' || hasQuotes || hasNames || hasLaterDate
}

function writtenLines(text: string): WrittenCell[][] {
  if (text.includes('\t')) return split(text, '\t')
  for (const delimiter of DOUBTFUL_DELIMITERS) {
    const lines = split(text, delimiter)
    if (areColumns(lines, delimiter)) return lines
  }
  return split(text, '\t')
}

function valueOf({ text, isQuoted }: WrittenCell): Cell {
  if (isQuoted) return text
  return SQL_STRING.test(text) ? text.slice(1, -1).replaceAll("''", "'") : cellOf(text)
}

/** `text` has line feeds between its lines, and none at its end. */
export function readDelimited(text: string): Grid {
  const lines = writtenLines(text).map((line) => line.map(valueOf))
  return { lines, hasHeader: looksLikeHeader(lines), blankIsNull: false }
}
