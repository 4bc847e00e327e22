import { PRESETS } from '../core/entries/config.ts'
import { readMessagesFile } from '../core/entries/node.ts'
import type { Config } from '../core/index.ts'
import { configAt } from './config-flag.ts'

export interface ServerFlags {
  locale?: string
  timeZone?: string
  intl?: boolean
  server?: string
  php?: string
  icu?: string
  profile?: string
  config?: string
  app?: string
  messages?: string
  encoding?: string
}

/** The config that the flags describe. They win over a preset, and that over a config file. */
export async function configOf({
  locale,
  timeZone,
  intl,
  server,
  php,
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
    php: php ?? PRESETS[server ?? '']?.php,
    icu: icu ? parseFloat(icu) : PRESETS[server ?? '']?.icu,
    messages: messages && (await readMessagesFile(messages, encoding)),
  }
  return { ...config, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) }
}
