/** What `DateTime::format()`, `IntlDateFormatter` or `NumberFormatter` prints, with no Yii in between. */
import { phpLiteral, phpString } from '../config/php-source.ts'
import { mod, type Instant } from '../dates/civil.ts'
import { readFreeForm } from '../dates/free-form/read.ts'
import { checkedSeconds, fromEpoch } from '../dates/php/time.ts'
import type { Server } from '../formatter/server.ts'
import { badValue, dateObject, numericText, type Value } from '../formatter/values.ts'
import { parseDigits, type Digits } from '../numbers/digits.ts'
import { compileNumber } from '../numbers/icu/print.ts'
import { NumberSettings } from '../numbers/icu/settings.ts'
import { isRecord } from '../support/names.ts'
import { needs, needsDialect, rawConfig, rawInstant, type Op } from './op.ts'
import { DatePattern } from '../parts/date-pattern.ts'
import { DateValue, LocaleUse, NumberValue, type PrintedDate } from '../parts/parts.ts'
import { contextOf } from '../parts/context.ts'
import { barePattern } from '../parts/written-pattern.ts'
import { dateFormatterCode, numberFormatterCode, phpValue, zoneCode } from './php-code.ts'

interface Input {
  dialect: 'php' | 'icu' | 'icu-number'
  pattern: string
  value: Value
}

/** The value of a date `render`: epoch seconds, a date object, or text, which is in UTC unless it says otherwise. */
export function renderedInstant(value: unknown, server: Server): Instant {
  if (typeof value === 'number' || numericText(value) !== undefined) {
    const seconds = Math.floor(checkedSeconds(Number(value)))
    const micros = Math.round((Number(value) - seconds) * 1e6)
    return { seconds: fromEpoch(seconds + Math.floor(micros / 1e6), server.quirks), micros: mod(micros, 1e6) }
  }
  const instant = dateObject(value, server)
  if (!instant && (typeof value !== 'string' || !value.trim()))
    throw badValue(value, 'is not an instant: give epoch seconds or ISO 8601 text')
  return instant ?? readFreeForm(value as string, server.readingIn('UTC')).instant
}

/** PHP keeps every digit of text that fits an integer, and makes a float of the rest. */
export function renderedNumber(value: unknown): number | Digits {
  if (typeof value === 'number') return value
  const text = numericText(value)?.trim()
  if (text === undefined) throw badValue(value, 'is not numeric: give digits with a point, such as 1234.56')
  return /^[+-]?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text)
    ? parseDigits(String(BigInt(text)))
    : Number(text)
}

export const patternSettings = (pattern: string, { numberLocale, config }: Server): NumberSettings =>
  new NumberSettings(numberLocale, { pattern }).setText({ CURRENCY_CODE: config.currencyCode ?? undefined })

export const render: Op<Input> = {
  check(fields) {
    needsDialect(fields, ['php', 'icu', 'icu-number'])
    needs(fields, 'pattern', 'value')
  },

  run({ dialect, pattern, value }, { server }) {
    if (dialect === 'icu-number') return compileNumber(patternSettings(pattern, server))(renderedNumber(value))
    const instant = renderedInstant(value, server)
    if (dialect === 'php') return server.phpPrinter(pattern)(instant, server.phpZones.get(server.timeZone))
    return server.icuPrinter(pattern)(instant, server.icuZones.get(server.timeZone))
  },

  written: barePattern,

  parts(input, setup, result) {
    const [{ value }, written] = [input, barePattern(input)]
    const scene = contextOf(setup, input.dialect !== 'php', result)
    if (!written)
      return {
        locale: new LocaleUse(scene, value, undefined, true),
        number: new NumberValue(scene, value, undefined, input.pattern),
      }
    const datePattern = new DatePattern(scene, written, true)
    const dateValue = new DateValue(scene, value, datePattern) as PrintedDate
    return {
      datePattern,
      dateValue,
      printedDate: result === undefined ? undefined : dateValue,
      locale: new LocaleUse(scene, value, datePattern),
    }
  },

  php({ dialect, pattern, value }, config) {
    if (dialect === 'icu-number') return `echo ${numberFormatterCode(pattern, config)}->format(${phpLiteral(value)});\n`
    const text = String(value as string)
    const date = phpLiteral(phpValue(isRecord(value) ? value : { $date: /^-?[\d.]+$/.test(text) ? `@${text}` : text }))
    return dialect === 'php'
      ? `echo (${date})->setTimezone(${zoneCode(config)})->format(${phpString(pattern)});\n`
      : `${dateFormatterCode(pattern, config)}echo $formatter->format(${date});\n`
  },

  raw({ dialect, pattern, value }, setup) {
    const { server } = setup
    if (dialect === 'icu-number')
      return { op: 'render', dialect, pattern, value: value as string, config: rawConfig(setup) }
    return value === null
      ? undefined
      : { op: 'render', dialect, pattern, value: rawInstant(renderedInstant(value, server)), config: rawConfig(setup) }
  },
}
