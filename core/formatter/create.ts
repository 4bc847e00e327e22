import type { ClassicConfig, Config, Yii2Config } from '../config/types.ts'
import { parseConfig } from '../config/validate.ts'
import { ClassicFormatter } from './classic/formatter.ts'
import { loadSanitizer } from './load-sanitizer.ts'
import { messagesIn } from './messages.ts'
import type { Sanitizer } from './sanitizer.ts'
import { openServer, type Server } from './server.ts'
import { Yii2Engine } from './yii2/engine.ts'
import { Yii2Formatter } from './yii2/formatter.ts'
import { loadLanguage, Words } from './yii2/words.ts'

export type Formatter = Yii2Formatter | ClassicFormatter

/** A config with its data loaded. */
export interface Setup {
  server: Server
  /** Only for the `yii2` profile. */
  engine?: Yii2Engine
  formatter: (sanitize?: Sanitizer) => Formatter
}

export async function openSetup(config: Config): Promise<Setup> {
  if (config.profile === 'classic') {
    const server = await openServer(config)
    return { server, formatter: (sanitize) => new ClassicFormatter(server, config, sanitize) }
  }
  const [server, language] = await Promise.all([openServer(config), loadLanguage(config)])
  const engine = new Yii2Engine(server, config, new Words(language, config, messagesIn(server, language)))
  const made = new Map<Sanitizer | undefined, Formatter>()
  return {
    server,
    engine,
    formatter: (sanitize) =>
      made.get(sanitize) ?? made.set(sanitize, new Yii2Formatter(engine, sanitize)).get(sanitize)!,
  }
}

/** Loads the data that a config needs. The formatter's methods are then synchronous. */
export function createFormatter(config?: Yii2Config): Promise<Yii2Formatter>
export function createFormatter(config: ClassicConfig): Promise<ClassicFormatter>
export function createFormatter(config: Config): Promise<Formatter>
export async function createFormatter(config?: Config): Promise<Formatter> {
  const [setup, sanitize] = await Promise.all([openSetup(parseConfig(config)), loadSanitizer()])
  return setup.formatter(sanitize)
}
