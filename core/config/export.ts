/** A config as JSON, and as PHP that pastes into a Yii application's config. */
import { isRecord, own } from '../support/names.ts'
import { unicodeEscape } from '../support/text.ts'
import { NAMED_VALUES } from '../numbers/icu/settings.ts'
import { Code, phpLiteral } from './php-source.ts'
import { PROPERTIES } from './properties.ts'
import type { Config, ConfigKey } from './types.ts'
import { parseConfig } from './validate.ts'

/**
 * The start of a PHP comment that holds the server's settings as JSON. Yii's formatter has no properties for them, and
 * the comment lets an import restore them.
 */
export const SERVER_COMMENT = '// formatlab: '

/** Whether a property's keys are `NumberFormatter` constants in PHP, as those of `numberFormatterOptions` are. */
export const takesConstants = (key: string): boolean => /^number(Formatter|Format|TextFormat)/.test(key)

/** Matches unusual spaces, the soft hyphen, marks of direction and other characters that a reader cannot see. */
const INVISIBLE = /[\u00a0\u00ad\u061c\u2000-\u200f\u2028-\u202f\u2060-\u2069\ufeff]/g

/** Writes JSON in which the characters that cannot be seen are escapes. */
export const visibleJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, null, indent).replace(INVISIBLE, unicodeEscape)

/** Checks a config, and writes it as the text of a JSON file. */
export const configToJson = (config: Config): string => `${visibleJson(parseConfig(config), 2)}\n`

const numberConstant = (name: string): Code => new Code(`\\NumberFormatter::${name}`)

/** Whether a value is the name of a constant that an attribute takes, as `ROUND_UP` is for `ROUNDING_MODE`. */
function isNamedValue(attribute: string, value: unknown): value is string {
  const names = own(NAMED_VALUES as Record<string, readonly unknown[]>, attribute)
  return names?.includes(value) ?? false
}

/** Turns the names in number options into `NumberFormatter` constants. Only names that are `known` become code. */
export function withConstants(options: unknown, known: readonly string[]): unknown {
  if (!isRecord(options)) return options
  return new Map(
    Object.entries(options).map(([name, value]) => [
      known.includes(name) ? numberConstant(name) : name,
      isNamedValue(name, value) ? numberConstant(value) : value,
    ]),
  )
}

function phpValue(key: ConfigKey, value: unknown): unknown {
  if (key === 'calendar') return new Code(`\\IntlDateFormatter::${String(value).toUpperCase()}`)
  return takesConstants(key) ? withConstants(value, PROPERTIES[key].names!) : value
}

/** Splits a config into the properties of the PHP class and the settings that describe the server. */
export function phpProperties(config: Config): [properties: Record<string, unknown>, server: Record<string, unknown>] {
  const properties: Record<string, unknown> = {}
  const server: Record<string, unknown> = {}
  for (const [key, value] of Object.entries(parseConfig(config)) as [ConfigKey, unknown][]) {
    if (PROPERTIES[key].server) server[key] = value
    else properties[key] = phpValue(key, value)
  }
  return [properties, server]
}

function serverComment(server: Record<string, unknown>): string {
  if (Object.keys(server).length === 0) return ''
  // "?>" would end a line comment, and the PHP code with it.
  const json = visibleJson(server).replaceAll('>', unicodeEscape)
  return `${SERVER_COMMENT}${json}\n`
}

/** Checks a config, and writes it as a PHP file that returns Yii's `formatter` component. */
export function configToPhp(config: Config): string {
  const [properties, server] = phpProperties(config)
  const formatter = { class: 'yii\\i18n\\Formatter', ...properties }
  return `<?php\n\n${serverComment(server)}return ${phpLiteral({ components: { formatter } }, '')};\n`
}
