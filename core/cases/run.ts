/** Answers a case on a server whose data is loaded. */
import { FormatlabError } from '../support/errors.ts'
import { convertPattern } from '../convert/convert.ts'
import { yiiIcuToPhp, yiiPhpToIcu } from '../convert/yii-tables.ts'
import { mod, type Instant, type WallTime } from '../dates/civil.ts'
import { readFreeForm } from '../dates/free-form/read.ts'
import { parseIcu } from '../dates/icu/parse.ts'
import { parsePhp, type YearSpan } from '../dates/php/parse.ts'
import { printPhp } from '../dates/php/print.ts'
import { checkedSeconds, type PhpTime } from '../dates/php/time.ts'
import { UTC } from '../dates/zones/php-zones.ts'
import { customPattern } from '../dates/icu/styles.ts'
import type { Setup } from '../formatter/create.ts'
import type { Sanitizer } from '../formatter/html.ts'
import type { Server } from '../formatter/server.ts'
import { asString, badValue, dateObject, numericText } from '../formatter/values.ts'
import { parseDigits, type Digits } from '../numbers/digits.ts'
import { compileNumber } from '../numbers/icu/print.ts'
import { NumberSettings } from '../numbers/icu/settings.ts'
import type { Case, Result } from './case.ts'

/** The value of a date `render`: epoch seconds, a date object, or text, which is in UTC unless it says otherwise. */
export function renderedInstant(value: unknown, server: Server): Instant {
  if (typeof value === 'number' || numericText(value) !== undefined) {
    const seconds = Math.floor(checkedSeconds(Number(value)))
    const micros = Math.round((Number(value) - seconds) * 1e6)
    return { seconds: seconds + Math.floor(micros / 1e6), micros: mod(micros, 1e6) }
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

export const patternSettings = (pattern: string, { locale, config }: Server): NumberSettings =>
  new NumberSettings(locale, { pattern }).setText({ CURRENCY_CODE: config.currencyCode ?? undefined })

function render({ dialect, pattern = '', value }: Case, server: Server): string {
  if (dialect === 'icu-number') return compileNumber(patternSettings(pattern, server))(renderedNumber(value))
  const instant = renderedInstant(value, server)
  if (dialect === 'php') return printPhp(pattern, instant, server.phpZones.get(server.timeZone))
  return server.icuPrinter(pattern)(instant, server.icuZones.get(server.timeZone))
}

export interface Parsed {
  instant: Instant
  yearSpan?: YearSpan
  /** PHP's alone: ICU is strict, and carries nothing over. */
  wall?: WallTime
  found?: PhpTime
}

export function parse({ dialect, pattern = '', value }: Case, server: Server): Parsed {
  if (dialect === 'php') return parsePhp(pattern, asString(value), server.readingIn(server.timeZone))
  const { dates, icuZones, now } = server
  return parseIcu(dates, customPattern(dates, pattern), asString(value), { zone: icuZones.get(server.timeZone), now })
}

export function convert({ from, to, like, pattern = '' }: Case): string {
  if (!like) return convertPattern(pattern, { from: from!, to: to! }).pattern
  if (from === 'php' && to === 'icu') return yiiPhpToIcu(pattern)
  if (from === 'icu' && to === 'php') return yiiIcuToPhp(pattern)
  throw new FormatlabError('invalid-case', 'Yii converts only from php to icu and from icu to php')
}

export function run(question: Case, setup: Setup, sanitize?: Sanitizer): Result {
  const answers: Record<Case['op'], () => Result> = {
    format: () => setup.formatter(sanitize).format(question.value, question.format!),
    unformat: () => setup.formatter().unformat(question.value as string, question.format!),
    render: () => render(question, setup.server),
    parse: () => printPhp('Y-m-d\\TH:i:s.u\\Z', parse(question, setup.server).instant, UTC),
    convert: () => convert(question),
  }
  return answers[question.op]()
}
