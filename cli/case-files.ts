/** Streams the cases of a file, which has one case a line or is a saved suite. */
import { createReadStream } from 'node:fs'
import { fileError, parseJson, readLines, type Line } from '../core/entries/basics.ts'
import { errorOf, refuseComment, startsCaseLines, suiteEntries } from '../core/entries/cases.ts'
import { diskError } from '../core/entries/node.ts'
import { FormatlabError, type Case, type Reply } from '../core/index.ts'

/** JSON that is meant as a case. It has not been checked, so it may be anything. */
interface CaseEntry {
  /** Where the entry stands in its file, such as "line 3". */
  place: string
  input: Case
  reply?: undefined
}

/** A line that is not JSON. Its reply is the error. */
interface BrokenEntry {
  place: string
  input?: undefined
  reply: Reply
}

export type Entry = CaseEntry | BrokenEntry

interface ReadOptions {
  encoding?: string
  /** Whether the file may also be a saved suite or a list, and not just one case a line. */
  suites?: boolean
}

/** A line with nothing but `[`, `{` or `[{`, as at the start of JSON that is spread over several lines. */
const OPENS_DOCUMENT = /^\s*(\[\s*\{?|\{)\s*$/
/** A whole object on a line by itself. Inside a list it would be indented, or end in a comma. */
const WHOLE_CASE = /^\{.*\}\s*$/

/** The text of a line. If the line could not be read, it holds an error instead, which is thrown. */
function textOf({ text }: Line, place: string): string {
  if (typeof text !== 'string') throw new FormatlabError(text.code, `${place}: ${text.message}`)
  return text
}

function entryOf(line: Line): Entry {
  const place = `line ${line.number}`
  try {
    return { place, input: parseJson(textOf(line, place), place) as Case }
  } catch (error) {
    return { place, reply: { error: errorOf(error), warnings: [] } }
  }
}

function entriesOfDocument(lines: Line[], file: string): Entry[] {
  // Blank lines were dropped, and come back as gaps, so that an error in the JSON names the right line.
  const texts: string[] = []
  for (const line of lines) texts[line.number - 1] = textOf(line, `${file}, line ${line.number}`)
  const json = parseJson(texts.join('\n'), file)
  const inputs = suiteEntries(json, file) ?? [json]
  return inputs.map((input, index) => ({ place: `case ${index + 1}`, input: input as Case }))
}

/** Whether a file that starts with these lines is one JSON document. It throws for a form that cannot be read. */
function startsDocument([first, second]: Line[], file: string, { suites }: ReadOptions): boolean {
  if (typeof first?.text !== 'string') return false
  const place = `${file}, line ${first.number}`
  if (suites) {
    refuseComment(first.text, place)
    return !startsCaseLines(first.text)
  }
  if (!second || !OPENS_DOCUMENT.test(first.text)) return false
  // If a whole case follows, the first line is just a broken case, and does not start a document.
  if (typeof second.text === 'string' && WHOLE_CASE.test(second.text)) return false
  throw fileError(
    place,
    'it starts JSON that is spread over several lines, and eval takes one case a line. Use formatlab check for a suite or a list',
  )
}

/** Yields the entries of a file in batches, as they are read. The file `-` is standard input. */
export async function* readCases(file: string, options: ReadOptions): AsyncGenerator<Entry[]> {
  // A document can be parsed only as a whole, so its lines are held until the end.
  const documentLines: Line[] = []
  let isDocument: boolean | undefined
  try {
    const stream = file === '-' ? process.stdin : createReadStream(file)
    for await (const lines of readLines(stream, file, options.encoding)) {
      if (lines.length === 0) continue
      isDocument ??= startsDocument(lines, file, options)
      if (isDocument) {
        for (const line of lines) documentLines.push(line)
      } else {
        yield lines.map(entryOf)
      }
    }
  } catch (error) {
    throw diskError(file, error)
  }
  if (isDocument) yield entriesOfDocument(documentLines, file)
}
