/** A config as JSON, and as PHP that pastes into a Yii application's config. */
import { isRecord, own } from '../support/names.ts'
import { NAMED_VALUES } from '../numbers/icu/settings.ts'
import { Code, phpLiteral } from './php-source.ts'
import { PROPERTIES } from './properties.ts'
import type { Config } from './types.ts'
import { parseConfig } from './validate.ts'

/** Starts the comment that carries what describes the server, so that an import gets it back. */
export const SERVER_COMMENT = '// formatlab: '

export const takesConstants = (key: string): boolean => /^number(Formatter|Format|TextFormat)/.test(key)

/** Characters that cannot be seen are written as escapes. */
export const visibleJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, null, indent).replace(
    /[\u00a0\u00ad\u061c\u2000-\u200f\u2028-\u202f\u2060-\u2069\ufeff]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

export const configToJson = (config: Config): string => `${visibleJson(parseConfig(config), 2)}\n`

/** Options by name, as `NumberFormatter` constants. Only known names become code. */
export function withConstants(options: unknown, known: readonly string[]): unknown {
  if (!isRecord(options)) return options
  const constant = (name: string): Code => new Code(`\\NumberFormatter::${name}`)
  const isNamed = (name: string, value: unknown): value is string =>
    own(NAMED_VALUES as Record<string, readonly unknown[]>, name)?.includes(value) ?? false
  return new Map(
    Object.entries(options).map(([name, value]) => [
      known.includes(name) ? constant(name) : name,
      isNamed(name, value) ? constant(value) : value,
    ]),
  )
}

/** The properties of the PHP class, and what else the config says of the server. */
export function phpProperties(config: Config): [properties: Record<string, unknown>, server: Record<string, unknown>] {
  const entries = Object.entries(parseConfig(config))
  const isServer = ([key]: [string, unknown]): boolean => own(PROPERTIES, key)!.server === true
  const asPhp = (key: string, value: unknown): unknown => {
    if (key === 'calendar') return new Code(`\\IntlDateFormatter::${String(value).toUpperCase()}`)
    return takesConstants(key) ? withConstants(value, own(PROPERTIES, key)!.names!) : value
  }
  const properties = entries
    .filter((entry) => !isServer(entry))
    .map(([key, value]) => [key, asPhp(key, value)] as const)
  return [Object.fromEntries(properties), Object.fromEntries(entries.filter(isServer))]
}

export function configToPhp(config: Config): string {
  const [properties, server] = phpProperties(config)
  // "?>" would end a line comment, and PHP with it.
  const comment =
    Object.keys(server).length > 0 ? `${SERVER_COMMENT}${visibleJson(server).replaceAll('>', '\\u003e')}\n` : ''
  return `<?php\n\n${comment}return ${phpLiteral({ components: { formatter: { class: 'yii\\i18n\\Formatter', ...properties } } }, '')};\n`
}
