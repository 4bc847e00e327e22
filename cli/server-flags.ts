import { readMessagesFile } from '../core/entries/node.ts'
import type { Config } from '../core/index.ts'
import { configAt } from './config-flag.ts'

export interface ServerFlags {
  locale?: string
  timeZone?: string
  intl?: boolean
  icu?: string
  profile?: string
  config?: string
  app?: string
  messages?: string
  encoding?: string
}

/** The config that the flags describe. They win over a config file. */
export async function configOf({
  locale,
  timeZone,
  intl,
  icu,
  profile,
  config: file,
  app,
  messages,
  encoding,
}: ServerFlags): Promise<Config> {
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
