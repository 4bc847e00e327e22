import { parseJson } from '../../core/entries/basics.ts'
import { typedArgument, typedValue } from '../../core/entries/cases.ts'
import { serverOf } from '../../core/entries/config.ts'
import { readMessagesFile } from '../../core/entries/node.ts'
import { findFormat } from '../../core/entries/tables.ts'
import { evaluate, type Config, type Value } from '../../core/index.ts'
import { configAt } from '../config-flag.ts'
import { printReply } from '../report.ts'

interface Flags {
  locale?: string
  timeZone?: string
  intl?: boolean
  icu?: string
  profile?: string
  config?: string
  app?: string
  messages?: string
  jsonValue?: boolean
  encoding?: string
}

async function configOf({
  locale,
  timeZone,
  intl,
  icu,
  profile,
  config: file,
  app,
  messages,
  encoding,
}: Flags): Promise<Config> {
  const config = file ? await configAt(file, { app, locale, encoding }) : {}
  const given = {
    locale,
    timeZone,
    profile,
    intl: intl ? undefined : intl,
    icu: icu && Number(icu),
    messages: messages && (await readMessagesFile(messages, encoding)),
  }
  return { ...config, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) }
}

export async function format(
  op: 'format' | 'unformat',
  text: string,
  name: string,
  args: string[],
  flags: Flags,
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
