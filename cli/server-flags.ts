/** Makes a config of the flags that describe a server. */
import { PRESETS } from '../core/entries/config.ts'
import { readConfig, readMessagesFile } from '../core/entries/node.ts'
import type { Config } from '../core/index.ts'
import { printDiagnostic } from './report.ts'

export interface ServerFlags {
  locale?: string
  timeZone?: string
  /** Commander makes it true unless `--no-intl` is given. */
  intl?: boolean
  /** The name of a preset. */
  server?: string
  php?: string
  icu?: string
  profile?: string
  /** The path of a config. */
  config?: string
  app?: string
  /** The path of a catalogue. */
  messages?: string
  encoding?: string
}

/** Reads the config at a path, and prints what was left out or assumed. */
export async function configAt(path: string, { app, locale, encoding }: ServerFlags): Promise<Config> {
  const { config, warnings } = await readConfig(path, { app, locale, encoding })
  for (const warning of warnings) printDiagnostic(`warning: ${warning}`)
  return config
}

/** The config that the flags describe. A flag wins over a preset, and a preset wins over a config file. */
export async function configOf(flags: ServerFlags): Promise<Config> {
  const fromFile = flags.config ? await configAt(flags.config, flags) : {}
  const preset = flags.server ? PRESETS[flags.server] : undefined
  const fromFlags = {
    locale: flags.locale,
    timeZone: flags.timeZone,
    profile: flags.profile,
    intl: flags.intl === false ? false : undefined,
    php: flags.php ?? preset?.php,
    icu: flags.icu ? parseFloat(flags.icu) : preset?.icu,
    messages: flags.messages && (await readMessagesFile(flags.messages, flags.encoding)),
  }
  const given = Object.entries(fromFlags).filter(([, value]) => value !== undefined)
  return { ...fromFile, ...Object.fromEntries(given) }
}
