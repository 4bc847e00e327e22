/**
 * The command and the app reach into core only through `index.ts` and this folder, which is not published and may
 * change. Each entry draws on the folders of core that its header names. Whatever needs Node is in `node.ts` or
 * `fixtures.ts`, so that the page can import all the others.
 *
 * This entry draws on `support` and `files`: errors, limits, and decoding.
 */
export { spreadsheetCsv } from '../files/csv.ts'
export { decodeText, fileError, parseJson } from '../files/decode.ts'
export { readLines, type Line } from '../files/lines.ts'
export { attempt, messageOf, describeValue } from '../support/errors.ts'
export { groupBy } from '../support/group-by.ts'
export { checkLimit } from '../support/limits.ts'
export { didYouMean, isRecord, own } from '../support/names.ts'
