/** Streams the cases of a file: one a line, or a saved suite. */
import { createReadStream } from 'node:fs'
import { fileError, parseJson, readLines, type Line } from '../core/entries/basics.ts'
import { errorOf, refuseComment, startsCaseLines, suiteEntries } from '../core/entries/cases.ts'
import { diskError } from '../core/entries/node.ts'
import { FormatlabError, type Case, type Reply } from '../core/index.ts'

/** A line that holds no case has its reply already. */
export type Entry = { place: string } & ({ question: Case; reply?: undefined } | { question?: undefined; reply: Reply })

function entryOf({ number, text }: Line): Entry {
  const place = `line ${number}`
  try {
    if (typeof text !== 'string') throw new FormatlabError(text.code, `${place}: ${text.message}`)
    return { place, question: parseJson(text, place) as Case }
  } catch (error) {
    return { place, reply: { error: errorOf(error), warnings: [] } }
  }
}

function suiteOf(lines: Line[], name: string): Entry[] {
  const texts: string[] = []
  for (const { number, text } of lines) {
    if (typeof text !== 'string') throw new FormatlabError(text.code, `${name}, line ${number}: ${text.message}`)
    texts[number - 1] = text
  }
  const json = parseJson(texts.join('\n'), name)
  return (suiteEntries(json, name) ?? [json]).map((question, index) => ({
    place: `case ${index + 1}`,
    question: question as Case,
  }))
}

/** Whether a file that starts with this line is a list or a suite that is spread over several lines. */
const opensDocument = (line: string): boolean => /^\s*(\[\s*\{?|\{)\s*$/.test(line)

/** One broken line before whole cases is only a broken line. In a list, a case is indented or ends in a comma. */
const isWholeCase = (line: Line): boolean => typeof line.text === 'string' && /^\{.*\}\s*$/.test(line.text)

/** With `suites`, the file may be a saved suite or a list. Without, it has one case a line. `-` is standard input. */
export async function* readCases(
  file: string,
  { encoding, suites }: { encoding?: string; suites?: boolean },
): AsyncGenerator<Entry[]> {
  let held: Line[] | undefined
  let isFirst = true
  try {
    for await (const lines of readLines(file === '-' ? process.stdin : createReadStream(file), file, encoding)) {
      const [first] = lines
      if (isFirst && typeof first?.text === 'string') {
        const place = `${file}, line ${first.number}`
        if (suites) refuseComment(first.text, place)
        if (suites && !startsCaseLines(first.text)) held = []
        if (!suites && opensDocument(first.text) && lines[1] && !isWholeCase(lines[1])) {
          throw fileError(
            place,
            'it starts JSON that is spread over several lines, and eval takes one case a line. Use formatlab check for a suite or a list',
          )
        }
      }
      isFirst &&= first === undefined
      if (held) for (const line of lines) held.push(line)
      else yield lines.map(entryOf)
    }
  } catch (error) {
    throw diskError(file, error)
  }
  if (held) yield suiteOf(held, file)
}
