/** Puts what a project's files tell of its server into words, and into the properties of a config. */
import type { FactName, ServerReport } from '../../core/entries/comparison.ts'
import { serverOf } from '../../core/entries/config.ts'
import type { Config, Yii2Config } from '../../core/index.ts'

const TITLES: Record<FactName, string> = { php: 'PHP', intl: 'intl', icu: 'ICU', icuData: 'ICU’s locales' }

const LIST = new Intl.ListFormat('en-GB')

export interface ToldFact {
  title: string
  text: string
  source: string
}

function textOf(name: FactName, value: unknown): string {
  if (name === 'intl') return value ? 'on' : 'off'
  if (name === 'icuData') return value === 'en' ? 'English only' : 'all'
  return String(value)
}

const FACT_NAMES = Object.keys(TITLES) as FactName[]

export function toldFacts({ server, settings, sources }: ServerReport): ToldFact[] {
  return FACT_NAMES.filter((name) => server[name] !== undefined).map((name) => ({
    title: TITLES[name],
    // The settings have PHP's patch number where that is known.
    text: textOf(name, settings[name] ?? server[name]),
    source: sources[name] ?? '',
  }))
}

/** Nothing about ICU matters to a server without intl. */
function untoldNames({ server }: ServerReport): FactName[] {
  const relevant: FactName[] = server.intl === false ? ['php'] : FACT_NAMES
  return relevant.filter((name) => server[name] === undefined)
}

/** Lists what the files do not tell, as `ICU and ICU’s locales`. It is empty if they tell everything. */
export const describeUntold = (report: ServerReport): string =>
  LIST.format(untoldNames(report).map((name) => TITLES[name]))

/** Lists what a config has for the facts that the files do not tell, as `ICU (72) and ICU’s locales (all)`. */
export function describeStandIns(report: ServerReport, config: Config): string {
  const server = { ...serverOf(config), ...(config.icu && { icu: config.icu }) }
  return LIST.format(untoldNames(report).map((name) => `${TITLES[name]} (${textOf(name, server[name])})`))
}

/** A server can be used if something is known of it, and Formatlab predicts its releases. */
export const isUsable = ({ settings }: ServerReport): boolean => Object.keys(settings).length > 0

/** The changes that put this server into a config. Zone rules belong to an ICU, so they go when that is replaced. */
export const propertiesOfServer = ({ settings }: ServerReport): Yii2Config =>
  settings.icu === undefined ? settings : { icuZones: undefined, ...settings }
