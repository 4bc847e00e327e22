/** A suite is a named list of cases with pinned answers. The workbench saves it, and `formatlab check` runs it. */
import type { Case } from '../cases/case.ts'
import { visibleJson } from '../config/export.ts'
import { fileError, parseJson } from '../files/decode.ts'
import { parseCase } from '../ops/table.ts'
import { FormatlabError } from '../support/errors.ts'
import { isRecord } from '../support/names.ts'

const SUITE_VERSION = 1

export interface Suite {
  name: string
  cases: Case[]
}

/** One case a line, so that a change to a suite reads well as a diff. */
export const suiteToJson = ({ name, cases }: Suite): string =>
  `{\n  "version": ${SUITE_VERSION},\n  "name": ${visibleJson(name)},\n  "cases": [\n${cases.map((item) => `    ${visibleJson(item)}`).join(',\n')}\n  ]\n}\n`

/** The entries of a suite or of a plain list of cases, unchecked; `undefined` for other JSON. */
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

/** Refuses a file that starts with a comment. Read as cases, it would get a fault for each of its lines. */
export function refuseComment(line: string, place: string): void {
  if (/^\s*(\/\/|\/\*|#)/.test(line)) {
    throw fileError(place, 'it starts with a comment, which JSON does not have. Remove it')
  }
}

/** Whether a file that starts with this line has one case a line. */
export function startsCaseLines(line: string): boolean {
  const text = line.trim()
  const opensDocument = text.startsWith('[') || (text.startsWith('{') && !text.endsWith('}') && !text.includes('"op"'))
  return !opensDocument && !/"cases"\s*:/.test(text)
}

/** Reads a suite, a list of cases, or one case a line. */
export function parseSuite(text: string, file: string): Suite {
  const lines = text
    .split('\n')
    .map((line, index) => [line, index + 1] as const)
    .filter(([line]) => line.trim())
  if (lines[0]) refuseComment(lines[0][0], `${file}, line ${lines[0][1]}`)
  const json = startsCaseLines(lines[0]?.[0] ?? '[')
    ? lines.map(([line, number]) => parseJson(line, `${file}, line ${number}`))
    : parseJson(text, file)
  const cases = (suiteEntries(json, file) ?? [json]).map((entry, index) => {
    try {
      return parseCase(entry)
    } catch (error) {
      throw error instanceof FormatlabError ? fileError(`${file}, case ${index + 1}`, error.message) : error
    }
  })
  return {
    name: isRecord(json) && typeof json.name === 'string' ? json.name : file.replace(/^.*[/\\]|\.\w+$/g, ''),
    cases,
  }
}
