/** For the command and the app, as is all of this folder: it is not published, and may change. Errors, limits and decoding. */
export { spreadsheetCsv } from '../files/csv.ts'
export { decodeText, fileError, parseJson } from '../files/decode.ts'
export { readLines, type Line } from '../files/lines.ts'
export { attempt, messageOf, describeValue } from '../support/errors.ts'
export { checkLimit, LIMITS } from '../support/limits.ts'
export { isRecord, own } from '../support/names.ts'
