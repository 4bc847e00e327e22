const BYTE_ORDER_MARK = '\ufeff'

/**
 * Matches a cell that a spreadsheet would run as a formula. It starts with `=`, `+`, `-` or `@`, in normal or full
 * width and perhaps after spaces or marks of direction, or it starts with a tab or a line break.
 */
const FORMULA = /^[\s\u200e\u200f\u061c]*[=+\-@＝＋－＠]|^[\t\r\n]/

function quoteCell(text: string): string {
  const harmless = FORMULA.test(text) ? `'${text}` : text
  return `"${harmless.replaceAll('"', '""')}"`
}

/**
 * Writes a CSV that Excel opens as it is: with a byte-order mark for UTF-8, CRLF, and an apostrophe before any cell
 * that would be run as a formula.
 */
export function spreadsheetCsv(rows: string[][]): string {
  const lines = rows.map((row) => `${row.map(quoteCell).join(',')}\r\n`)
  return BYTE_ORDER_MARK + lines.join('')
}
