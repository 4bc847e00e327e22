/**
 * A CSV that Excel opens as it is: a byte-order mark for UTF-8, CRLF, and an apostrophe before any cell that a
 * spreadsheet would run as a formula.
 */
export function spreadsheetCsv(rows: string[][]): string {
  const cell = (text: string): string =>
    `"${(/^[\s\u200e\u200f\u061c]*[=+\-@＝＋－＠]|^[\t\r\n]/.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`
  return `\ufeff${rows.map((row) => `${row.map(cell).join(',')}\r\n`).join('')}`
}
