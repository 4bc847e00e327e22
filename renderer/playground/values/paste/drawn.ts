/**
 * Reads a table that is drawn with characters, as `mysql`, `psql`, `sqlite3` and Markdown draw them:
 *
 *     +----+-------+      id | total      id  total
 *     | id | total |     ----+-------     --  -----
 *     +----+-------+       1 |  9.50      1   9.50
 */
import { cellOf, looksLikeHeader, type Grid } from './cells.ts'

/** Matches a line with nothing but dashes, their corners and spaces. U+2500 to U+257F are the characters for boxes. */
const ONLY_STROKES = /^[-=+|: \u2500-\u257f]+$/
const LONG_STROKE = /[-=─═━]{3}/
/** Matches the part of a rule that stands above one column. */
const COLUMN_STROKE = /[-=─═━:]+/g
const BAR = /[|│║]/
const FRAMED = /^[|│║].*[|│║]$/
const FRAME_START = /^[+|\u2502-\u257f]/

const isRule = (line: string): boolean => ONLY_STROKES.test(line) && LONG_STROKE.test(line)

/** Cuts a line under the strokes of a rule. The last column takes the rest of the line. */
function cutAtRule(line: string, rule: string): string[] {
  const starts = [...rule.matchAll(COLUMN_STROKE)].map(({ index }) => index)
  return starts.map((start, column) => {
    const next = starts[column + 1]
    // One character between two columns belongs to neither.
    return line.slice(start, next === undefined ? undefined : next - 1)
  })
}

function cellsOf(line: string, rule: string | undefined, isFramed: boolean): string[] {
  const atBars = (isFramed ? line.trim().slice(1, -1) : line).split(BAR)
  if (rule === undefined) return atBars
  // Wide characters shift a line against its rule, so the bars count unless a cell holds a bar itself.
  if (atBars.length === rule.match(COLUMN_STROKE)!.length) return atBars
  return cutAtRule(isFramed ? line.trimEnd().slice(0, -1) : line, rule)
}

/** Whether a cell goes on in the next line. `mysql` leaves such a line open, and `psql` ends the cell with a plus. */
function isBroken(line: string, rule: string): boolean {
  if (FRAME_START.test(rule)) return !FRAMED.test(line.trim())
  return line.includes('+|') || (line.endsWith('+') && line.length === rule.length)
}

/** Gives `undefined` if the lines are not such a table. */
export function readDrawn(allLines: string[]): Grid | undefined {
  const textLines = allLines.filter((line) => !isRule(line))
  const lineUnderFirst = allLines[allLines.indexOf(textLines[0]!) + 1] ?? ''
  const isFramed = textLines.every((line) => FRAMED.test(line.trim()))
  // A spreadsheet's cell may hold dashes too, so they underline a header only if that has a letter.
  const hasRuledHeader = isRule(lineUnderFirst) && (isFramed || /\p{L}/u.test(textLines[0]!))
  if (!isFramed && !hasRuledHeader) return undefined

  const rule = allLines.find(isRule)
  if (rule && textLines.some((line) => isBroken(line, rule))) {
    throw new Error('Nothing was added: a line of the table is cut short, or a cell has a line break. Copy it as CSV.')
  }
  const lines = textLines.map((line) => cellsOf(line, rule, isFramed).map((padded) => cellOf(padded.trim())))
  // psql and sqlite3 print nothing for NULL. A client that prints the word means empty text by a blank.
  const blankIsNull = !lines.some((line) => line.includes(null))
  return { lines, hasHeader: hasRuledHeader || looksLikeHeader(lines), blankIsNull }
}
