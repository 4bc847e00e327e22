import { parseJson } from '../../core/entries/basics.ts'
import { typedArgument, typedValue } from '../../core/entries/cases.ts'
import { serverOf } from '../../core/entries/config.ts'
import { findFormat } from '../../core/entries/tables.ts'
import { evaluate, type Value } from '../../core/index.ts'
import { printReply } from '../report.ts'
import { configOf, type ServerFlags } from '../server-flags.ts'

export async function format(
  op: 'format' | 'unformat',
  text: string,
  name: string,
  args: string[],
  flags: ServerFlags & { jsonValue?: boolean },
): Promise<void> {
  const config = await configOf(flags)
  const row = findFormat(serverOf(config).profile, name)
  const value = flags.jsonValue
    ? (parseJson(text, 'the value') as Value)
    : op === 'format'
      ? typedValue(text, row)
      : text
  printReply(
    await evaluate({
      op,
      config,
      value,
      format: [name, ...args.map((arg, index) => (arg === 'null' ? null : typedArgument(arg, row?.parameters[index])))],
    }),
  )
}
