/** `formatlab format` and `formatlab unformat`: one call of Yii's formatter. */
import { parseJson } from '../../core/entries/basics.ts'
import { typedArgument, typedValue } from '../../core/entries/cases.ts'
import { serverOf } from '../../core/entries/config.ts'
import { findFormat, type FormatRow } from '../../core/entries/tables.ts'
import { evaluate, type FormatSpec, type Value } from '../../core/index.ts'
import { printReply } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

/** The words of the command line: the value, the name of the format, and its arguments. */
interface FormatWords {
  text: string
  name: string
  args: string[]
}

type FormatFlags = ServerFlags & { jsonValue?: boolean }

const jsonValue = (text: string): Value => parseJson(text, 'the value') as Value

function specOf({ name, args }: FormatWords, row: FormatRow | undefined): FormatSpec {
  const typed = args.map((arg, index) => (arg === 'null' ? null : typedArgument(arg, row?.parameters[index])))
  return [name, ...typed]
}

export async function format(words: FormatWords, flags: FormatFlags): Promise<void> {
  const config = await configOf(flags)
  const row = findFormat(serverOf(config).profile, words.name)
  const value = flags.jsonValue ? jsonValue(words.text) : typedValue(words.text, row)
  printReply(await evaluate({ op: 'format', config, value, format: specOf(words, row) }))
}

export async function unformat(words: FormatWords, flags: FormatFlags): Promise<void> {
  const config = await configOf(flags)
  const row = findFormat(serverOf(config).profile, words.name)
  const value = flags.jsonValue ? jsonValue(words.text) : words.text
  printReply(await evaluate({ op: 'unformat', config, value, format: specOf(words, row) }))
}
