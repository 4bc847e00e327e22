/** Pieces of the PHP that a case is copied as. */
import { phpProperties, withConstants } from '../config/export.ts'
import { Code, phpLiteral, phpString } from '../config/php-source.ts'
import { serverOf } from '../config/server.ts'
import type { Config } from '../config/types.ts'
import { ATTRIBUTES, TEXT_ATTRIBUTES } from '../numbers/icu/settings.ts'
import { isRecord } from '../support/names.ts'
import { capitalize } from '../support/text.ts'
import { calledFormat } from '../parts/written-pattern.ts'

export function phpValue(value: unknown): unknown {
  if (!isRecord(value)) return value
  if (typeof value.$date === 'string')
    return new Code(`new DateTime(${phpString(value.$date)}, new DateTimeZone(${phpLiteral(value.zone ?? 'UTC')}))`)
  return typeof value.$interval === 'string'
    ? new Code(`new DateInterval(${phpString(value.$interval)})`)
    : withConstants(value, [...ATTRIBUTES, ...TEXT_ATTRIBUTES])
}

export function yiiCall(
  prefix: string,
  { value, format }: { value: unknown; format: unknown },
  config: Config,
): string {
  const [name, ...args] = [format].flat() as unknown[]
  const method = calledFormat(format, config)?.row.name
  const list = (method ? [value, ...args] : [value, name]).map((argument) => phpLiteral(phpValue(argument))).join(', ')
  return `$formatter = new \\yii\\i18n\\Formatter(${phpLiteral(phpProperties(config)[0], '')});\necho $formatter->${method ? prefix + capitalize(method) : 'format'}(${list});\n`
}

export const zoneCode = (config: Config): string => `new DateTimeZone(${phpString(serverOf(config).timeZone)})`

export const numberFormatterCode = (pattern: string, config: Config): string =>
  `(new NumberFormatter(${phpString(serverOf(config).locale)}, NumberFormatter::PATTERN_DECIMAL, ${phpString(pattern)}))`

export function dateFormatterCode(pattern: string, config: Config): string {
  const { locale, timeZone } = serverOf(config)
  return `$formatter = new IntlDateFormatter(${phpString(locale)}, IntlDateFormatter::NONE, IntlDateFormatter::NONE, ${phpString(timeZone)}, null, ${phpString(pattern)});\n`
}
