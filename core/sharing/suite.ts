/**
 * A suite is a named list of cases with their expected results. The workbench saves it, and `formatlab check` runs it.
 */
import type { Case } from '../cases/case.ts'
import { visibleJson } from '../config/export.ts'
import { fileError, parseJson } from '../files/decode.ts'
import { parseCase } from '../ops/table.ts'
import { FormatlabError } from '../support/errors.ts'
import { isRecord } from '../support/names.ts'

const SUITE_VERSION = 1
/** The start of a comment in JavaScript or in a shell script. */
const COMMENT = /^\s*(\/\/|\/\*|#)/
/** The folders at the start of a path, and the extension at its end. */
const FOLDERS_AND_EXTENSION = /^.*[/\\]|\.\w+$/g

export interface Suite {
  name: string
  cases: Case[]
}

/** Writes one case a line, so that a change to a suite reads well as a diff. */
export function suiteToJson({ name, cases }: Suite): string {
  const caseLines = cases.map((input) => `    ${visibleJson(input)}`)
  return [
    '{',
    `  "version": ${SUITE_VERSION},`,
    `  "name": ${visibleJson(name)},`,
    '  "cases": [',
    caseLines.join(',\n'),
    '  ]',
    '}',
    '',
  ].join('\n')
}

/** The unchecked entries of a suite or of a plain list of cases. Any other JSON gives `undefined`. */
export function suiteEntries(json: unknown, file: string): unknown[] | undefined {
  if (Array.isArray(json)) return json as unknown[]
  if (!isRecord(json) || !Array.isArray(json.cases)) return undefined
  if ((json.version ?? SUITE_VERSION) !== SUITE_VERSION) {
    throw fileError(
      file,
      `it has format version ${JSON.stringify(json.version)}; this release of Formatlab reads version ${SUITE_VERSION}`,
    )
  }
  return json.cases as unknown[]
}

/**
 * Throws if the first line of a file is a comment. Otherwise the file would be read as one case a line, with an error
 * for every line.
 */
export function refuseComment(line: string, place: string): void {
  if (COMMENT.test(line)) {
    throw fileError(place, 'it starts with a comment, which JSON does not have. Remove it')
  }
}

/** Whether a file that starts with this line has one case a line, and so is not a single JSON document. */
export function startsCaseLines(line: string): boolean {
  const text = line.trim()
  const startsList = text.startsWith('[')
  const startsSuite = /"cases"\s*:/.test(text)
  if (startsList || startsSuite) return false
  // An unclosed `{` starts a document of several lines. But if the line has `"op"`, it is more likely a case that was
  // cut short.
  const staysOpen = text.startsWith('{') && !text.endsWith('}')
  return !staysOpen || text.includes('"op"')
}

/** The JSON of a file. A file with one case a line gives a list. */
function jsonOf(text: string, file: string): unknown {
  const allLines = text.split('\n').map((line, index) => ({ line, place: `${file}, line ${index + 1}` }))
  const lines = allLines.filter(({ line }) => line.trim())
  const [first] = lines
  if (first) refuseComment(first.line, first.place)
  if (first && startsCaseLines(first.line)) return lines.map(({ line, place }) => parseJson(line, place))
  return parseJson(text, file)
}

function parseEntry(entry: unknown, place: string): Case {
  try {
    return parseCase(entry)
  } catch (error) {
    throw error instanceof FormatlabError ? fileError(place, error.message) : error
  }
}

/** Reads a suite, a list of cases, one case a line, or a single case. Without a name it is named after the file. */
export function parseSuite(text: string, file: string): Suite {
  const json = jsonOf(text, file)
  const entries = suiteEntries(json, file) ?? [json]
  const cases = entries.map((entry, index) => parseEntry(entry, `${file}, case ${index + 1}`))
  const name = isRecord(json) && typeof json.name === 'string' ? json.name : file.replace(FOLDERS_AND_EXTENSION, '')
  return { name, cases }
}
