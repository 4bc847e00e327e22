/** Helpers that write a case as PHP code for the user to copy. */
import { phpProperties, withConstants } from '../../config/export.ts'
import { Code, phpLiteral, phpString } from '../../config/php-source.ts'
import { serverOf } from '../../config/server.ts'
import type { Config } from '../../config/types.ts'
import { ATTRIBUTES, TEXT_ATTRIBUTES } from '../../numbers/icu/settings.ts'
import { writtenInterval } from '../../parts/interval.ts'
import { calledFormat, formatAsList } from '../../parts/written-pattern.ts'
import { isRecord } from '../../support/names.ts'
import { capitalize } from '../../support/text.ts'

/** Joins lines of code, and ends each with a line break. */
export const codeLines = (...lines: string[]): string => lines.map((line) => `${line}\n`).join('')

/** Prepares a value for `phpLiteral`: dates and intervals become objects, and the names of options become constants. */
export function phpValue(value: unknown): unknown {
  if (!isRecord(value)) return value
  if (typeof value.$date === 'string') {
    const zone = `new DateTimeZone(${phpLiteral(value.zone ?? 'UTC')})`
    return new Code(`new DateTime(${phpString(value.$date)}, ${zone})`)
  }
  if (typeof value.$interval === 'string') return new Code(`new DateInterval(${phpString(value.$interval)})`)
  return withConstants(value, [...ATTRIBUTES, ...TEXT_ATTRIBUTES])
}

/**
 * Code that makes Yii's formatter and calls a format on it. `prefix` starts the method's name: `asDate` formats, and
 * `ufDate` unformats.
 */
export function yiiCall(prefix: 'as' | 'uf', input: { value: unknown; format: unknown }, config: Config): string {
  const called = calledFormat(input.format, config)
  // A format that we do not know may be the application's own, which `format()` finds by its name.
  const method = called ? prefix + capitalize(called.row.name) : 'format'
  const args = called ? called.args : [formatAsList(input.format)[0]]
  const argsCode = [input.value, ...args].map((argument) => phpLiteral(phpValue(argument)))
  const [properties] = phpProperties(config)
  return codeLines(
    `$formatter = new \\yii\\i18n\\Formatter(${phpLiteral(properties, '')});`,
    `echo $formatter->${method}(${argsCode.join(', ')});`,
  )
}

/** An expression for the config's time zone. */
export const zoneCode = (config: Config): string => `new DateTimeZone(${phpString(serverOf(config).timeZone)})`

/** The statements that set `$interval` to the interval that a value names. */
export function intervalCode(value: unknown, config: Config): string[] {
  const { text, dates, invert } = writtenInterval(value) ?? { text: String(value) }
  const inversion = invert === undefined ? [] : [`$interval->invert = ${Number(invert)};`]
  if (!dates) return [`$interval = new DateInterval(${phpString(text)});`, ...inversion]
  return [
    `$from = new DateTime(${phpString(dates.from)}, ${zoneCode(config)});`,
    `$to = new DateTime(${phpString(dates.to)}, ${zoneCode(config)});`,
    '$interval = $from->diff($to);',
    ...inversion,
  ]
}

/** The statements that set `$formatter` to a `NumberFormatter` with this pattern, and with the config's currency. */
export function numberFormatterCode(pattern: string, config: Config): string[] {
  const args = [phpString(serverOf(config).locale), 'NumberFormatter::PATTERN_DECIMAL', phpString(pattern)]
  const statements = [`$formatter = new NumberFormatter(${args.join(', ')});`]
  if (config.currencyCode) {
    statements.push(`$formatter->setTextAttribute(NumberFormatter::CURRENCY_CODE, ${phpString(config.currencyCode)});`)
  }
  return statements
}

/** A statement that sets `$formatter` to an `IntlDateFormatter` with this pattern. */
export function dateFormatterCode(pattern: string, config: Config): string {
  const { locale, timeZone } = serverOf(config)
  const noStyle = 'IntlDateFormatter::NONE'
  const defaultCalendar = 'null'
  const args = [phpString(locale), noStyle, noStyle, phpString(timeZone), defaultCalendar, phpString(pattern)]
  return `$formatter = new IntlDateFormatter(${args.join(', ')});`
}
