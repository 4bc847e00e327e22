/** Loads the data that a config needs, and makes the formatter of its profile. */
import type { ClassicConfig, Config, Yii2Config } from '../config/types.ts'
import { parseConfig } from '../config/validate.ts'
import { perObject } from '../support/cache.ts'
import { ClassicFormatter } from './classic/formatter.ts'
import { loadSanitizer, missingSanitizer } from './load-sanitizer.ts'
import { messagesIn } from './messages.ts'
import type { Sanitizer } from './sanitizer.ts'
import { openServer, type Server } from './server.ts'
import { Yii2Engine } from './yii2/engine.ts'
import { Yii2Formatter } from './yii2/formatter.ts'
import { loadLanguage, Words } from './yii2/words.ts'

/** The formatter of either profile, as `createFormatter` gives it for a config whose profile is not known. */
export type Formatter = Yii2Formatter | ClassicFormatter

/** A config with its data loaded. */
export interface Setup {
  server: Server
  /** The internals of the `yii2` formatter. It is `undefined` for the classic profile. */
  engine?: Yii2Engine
  /** Gives the profile's formatter. Without a sanitizer it prints every format but `html`. */
  formatter: (sanitize?: Sanitizer) => Formatter
}

export async function openSetup(config: Config): Promise<Setup> {
  if (config.profile === 'classic') {
    const server = await openServer(config)
    // A classic formatter has setters, so it is not shared: each call makes a new formatter.
    return { server, formatter: (sanitize = missingSanitizer) => new ClassicFormatter(server, config, sanitize) }
  }
  const [server, language] = await Promise.all([openServer(config), loadLanguage(config)])
  const words = new Words(language, config, messagesIn(server, language))
  const engine = new Yii2Engine(server, config, words)
  const formatterWith = perObject((sanitize: Sanitizer) => new Yii2Formatter(engine, sanitize))
  return { server, engine, formatter: (sanitize = missingSanitizer) => formatterWith(sanitize) }
}

interface FormatterOptions {
  /**
   * `false` leaves out the `html` format, so that a browser does not fetch the HTML sanitizer. Node needs no such
   * option, because it loads the sanitizer at the first call of `asHtml`.
   * @defaultValue true
   */
  html?: boolean
}

/**
 * Loads the data that a config needs, and gives a formatter like Yii 2's. Its methods are synchronous.
 * @throws FormatlabError if the config is invalid.
 * @example
 * const formatter = await createFormatter({ locale: 'de-DE' })
 * formatter.asDate('2024-01-31', 'long') // '31. Januar 2024'
 */
export function createFormatter(config?: Yii2Config, options?: FormatterOptions): Promise<Yii2Formatter>
/**
 * Loads the data that a config needs, and gives a formatter of the classic profile. Its methods are synchronous.
 * @throws FormatlabError if the config is invalid.
 * @example
 * const formatter = await createFormatter({ profile: 'classic', locale: 'de-DE' })
 * formatter.asDecimal(1234.5) // '1.234,50'
 */
export function createFormatter(config: ClassicConfig, options?: FormatterOptions): Promise<ClassicFormatter>
/** Loads the data that a config needs, and gives the formatter of whichever profile the config names. */
export function createFormatter(config: Config, options?: FormatterOptions): Promise<Formatter>
export async function createFormatter(config?: Config, options?: FormatterOptions): Promise<Formatter> {
  const [setup, sanitize] = await Promise.all([
    openSetup(parseConfig(config)),
    options?.html === false ? undefined : loadSanitizer(),
  ])
  return setup.formatter(sanitize)
}
