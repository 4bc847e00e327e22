/** `formatlab format` and `formatlab unformat`: one call of Yii's formatter. */
import { parseJson } from '../../core/entries/basics.ts'
import { typedArgument, typedValue } from '../../core/entries/cases.ts'
import { serverOf } from '../../core/entries/config.ts'
import { findFormat, type FormatRow, type Parameter } from '../../core/entries/tables.ts'
import { evaluate, type Config, type FormatSpec, type Value } from '../../core/index.ts'
import { arrayArgument } from '../arrays.ts'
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

async function argumentOf(text: string, parameter: Parameter | undefined): Promise<unknown> {
  if (text === 'null') return null
  if (parameter?.type === 'object') return arrayArgument(text, parameter.name)
  return typedArgument(text, parameter)
}

/** Finds a format by its name, or by that of its method, such as `asDate` or `asDate()`. */
function formatNamed(name: string, config: Config): FormatRow | undefined {
  const { profile } = serverOf(config)
  return findFormat(profile, name) ?? findFormat(profile, name.replace(/^as(?=[A-Z])|\(\)$/g, ''))
}

async function specOf({ name, args }: FormatWords, row: FormatRow | undefined): Promise<FormatSpec> {
  const typed = await Promise.all(args.map((text, index) => argumentOf(text, row?.parameters[index])))
  return [row?.name ?? name, ...typed]
}

export async function format(words: FormatWords, flags: FormatFlags): Promise<void> {
  const config = await configOf(flags)
  const row = formatNamed(words.name, config)
  const value = flags.jsonValue ? jsonValue(words.text) : typedValue(words.text, row)
  printReply(await evaluate({ op: 'format', config, value, format: await specOf(words, row) }))
}

export async function unformat(words: FormatWords, flags: FormatFlags): Promise<void> {
  const config = await configOf(flags)
  const row = formatNamed(words.name, config)
  const value = flags.jsonValue ? jsonValue(words.text) : words.text
  printReply(await evaluate({ op: 'unformat', config, value, format: await specOf(words, row) }))
}
