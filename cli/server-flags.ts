/** Makes a config of the flags that describe a server. */
import { InvalidArgumentError } from 'commander'
import { presetNamed, presetSettings, serverOf } from '../core/entries/config.ts'
import { readConfig, readMessagesFile } from '../core/entries/node.ts'
import { FormatlabError, type Config, type Yii2Config } from '../core/index.ts'
import { printDiagnostic } from './report.ts'

export interface ServerFlags {
  locale?: string
  timeZone?: string
  /** It is true for `--intl`, false for `--no-intl`, and otherwise not set. */
  intl?: boolean
  /** A preset, a Docker image, a Docker file or a project's folder. */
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

interface Naming {
  addIntl?: boolean
  /** The settings that will stand in for what the server's files do not tell. They are only named here. */
  fallback: Config
}

/** The settings of a preset, an image, a Docker file or a project. It prints what was left out or assumed. */
export async function serverNamed(name: string, { addIntl, fallback }: Naming): Promise<Yii2Config> {
  // A preset needs none of the code that reads projects, and most runs name a preset or nothing.
  const preset = presetNamed(name)
  if (preset) return presetSettings(preset)
  const { namedServer } = await import('../core/entries/servers.ts')
  const { settings, unknown, notes } = await namedServer(name, { addIntl })
  for (const note of notes) printDiagnostic(`note: ${note}`)
  if (settings.intl === false) printDiagnostic(`note: ${name} has no intl. If you add it, pass --intl.`)
  const assumed = { ...serverOf(), ...fallback }
  for (const fact of unknown) {
    printDiagnostic(`warning: ${name} does not tell its ${fact}, so ${assumed[fact]} is assumed.`)
  }
  return settings
}

/** A `--server` that cannot be used is a wrong flag, which has an exit code of its own. */
async function serverOfFlag(name: string, naming: Naming): Promise<Yii2Config> {
  try {
    return await serverNamed(name, naming)
  } catch (error) {
    if (!(error instanceof FormatlabError)) throw error
    printDiagnostic(`error: option '--server <name>': ${error.message}`)
    throw new InvalidArgumentError(error.message)
  }
}

function withoutUndefined<Settings extends object>(settings: Settings): Settings {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined)
  return Object.fromEntries(given) as Settings
}

/** What `--php`, `--icu`, `--intl` and `--no-intl` say. */
export function releaseSettings({ php, icu, intl }: ServerFlags): Yii2Config {
  return withoutUndefined({ php: php as Yii2Config['php'], icu: icu ? parseFloat(icu) : undefined, intl })
}

/** The config that the flags describe. A flag wins over `--server`, and that wins over a config file. */
export async function configOf(flags: ServerFlags): Promise<Config> {
  if (flags.app !== undefined && flags.config === undefined) {
    printDiagnostic(
      'warning: --app is ignored, since it chooses among the applications of --config, which is not given.',
    )
  }
  const fromFile = flags.config ? await configAt(flags.config, flags) : {}
  const fromFlags = withoutUndefined({
    locale: flags.locale,
    timeZone: flags.timeZone,
    profile: flags.profile,
    ...releaseSettings(flags),
    messages: flags.messages && (await readMessagesFile(flags.messages, flags.encoding)),
  }) as Config
  const fallback = { ...fromFile, ...fromFlags } as Config
  const fromServer = flags.server ? await serverOfFlag(flags.server, { addIntl: flags.intl, fallback }) : {}
  return { ...fromFile, ...fromServer, ...fromFlags } as Config
}
