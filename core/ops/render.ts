/** The op `render`: what plain PHP prints for a date, an interval or a number, without Yii. */
import * as v from 'valibot'
import { phpLiteral, phpString } from '../config/php-source.ts'
import { printInterval } from '../dates/interval/print.ts'
import type { Value } from '../formatter/values.ts'
import { compileNumber } from '../numbers/icu/print.ts'
import { contextOf } from '../parts/context.ts'
import { DatePattern } from '../parts/date-pattern.ts'
import { intervalPatternOf, isIntervalObject, renderedInterval } from '../parts/interval.ts'
import { DateValue, hasPattern, LocaleUse, NumberValue } from '../parts/parts.ts'
import { patternSettings, renderedInstant, renderedNumber } from '../parts/plain-values.ts'
import { barePattern, type WrittenPattern } from '../parts/written-pattern.ts'
import type { PlainDialect } from '../patterns/dialect.ts'
import { isRecord } from '../support/names.ts'
import type { Op } from './op.ts'
import { numberParser } from './parse.ts'
import {
  codeLines,
  dateFormatterCode,
  intervalCode,
  numberFormatterCode,
  phpValue,
  zoneCode,
} from './shared/php-code.ts'
import { rawConfig, rawInstant } from './shared/raw-case.ts'
import { caseSchema, present, renderDialect } from './shared/schema.ts'
import { describeAs } from './shared/wording.ts'

const schema = caseSchema('render', {
  dialect: renderDialect,
  pattern: v.string('render needs a pattern as text'),
  value: present<Value>('render needs a value'),
})
type RenderCase = v.InferOutput<typeof schema>

const EPOCH_SECONDS = /^-?[\d.]+$/

/** An expression for the value as a `DateTime`, whose constructor wants an `@` before epoch seconds. */
function dateTimeCode(value: Value): string {
  if (isRecord(value)) return phpLiteral(phpValue(value))
  const text = String(value as string)
  return phpLiteral(phpValue({ $date: EPOCH_SECONDS.test(text) ? `@${text}` : text }))
}

/** A value that stands for a `DateInterval` has a `format()` of its own, so the dialect `php` calls that one. */
function dialectOf({ dialect, value }: RenderCase): PlainDialect | 'interval' {
  return dialect === 'php' && isIntervalObject(value) ? 'interval' : dialect
}

function datePatternOf(input: RenderCase): WrittenPattern | undefined {
  const dialect = dialectOf(input)
  return dialect === 'interval' ? undefined : barePattern({ dialect, pattern: input.pattern })
}

export const render: Op<RenderCase> = {
  schema,
  printsValue: true,

  run(input, { server }) {
    const { pattern, value } = input
    const dialect = dialectOf(input)
    if (dialect === 'interval') return printInterval(pattern, renderedInterval(value, server))
    if (dialect === 'icu-number') {
      const print = compileNumber(patternSettings(pattern, server))
      return print(renderedNumber(value))
    }
    const instant = renderedInstant(value, server)
    if (dialect === 'php') return server.phpPrinter(pattern)(instant, server.phpZones.get(server.timeZone))
    return server.icuPrinter(pattern)(instant, server.icuZones.get(server.timeZone))
  },

  parts(input, setup, result) {
    const { value } = input
    if (dialectOf(input) === 'interval') return { interval: intervalPatternOf(input.pattern, value, setup.server) }
    const context = contextOf(setup, { withIntl: input.dialect !== 'php', result })
    const pattern = datePatternOf(input)
    if (!pattern) {
      return {
        locale: new LocaleUse(context, { value, printsNumber: true }),
        number: new NumberValue(context, { value, pattern: input.pattern }),
      }
    }
    const datePattern = new DatePattern(context, { pattern, prints: true })
    const dateValue = new DateValue(context, { value, datePattern })
    return {
      datePattern,
      dateValue,
      printedDate: result !== undefined && hasPattern(dateValue) ? dateValue : undefined,
      locale: new LocaleUse(context, { value, datePattern }),
    }
  },

  describe: ({ op, value, dialect, pattern }) => describeAs(value, [op, dialect, pattern]),

  datePattern: datePatternOf,

  numberPattern: ({ dialect, pattern }) => (dialect === 'icu-number' ? pattern : undefined),

  inverse(input, text) {
    if (!datePatternOf(input)) return undefined
    // Without the `!`, PHP would take the fields that the pattern lacks from the present moment.
    const pattern = input.dialect === 'php' ? `!${input.pattern}` : input.pattern
    return { ...input, op: 'parse', value: text, pattern }
  },

  serverReader({ config, dialect, pattern }, text) {
    if (dialect === 'icu-number') return numberParser(config, pattern, text)
    // For a PHP pattern, `inverse` already runs the server's own parser, so there is nothing to compare it with.
    if (dialect !== 'icu') return undefined
    return {
      name: 'A lenient IntlDateFormatter',
      input: { op: 'parse', config, dialect, pattern, value: text, lenient: true },
    }
  },

  phpSnippet(input, config) {
    const { pattern, value } = input
    const dialect = dialectOf(input)
    if (dialect === 'interval') {
      return codeLines(...intervalCode(value, config), `echo $interval->format(${phpString(pattern)});`)
    }
    if (dialect === 'icu-number') {
      return codeLines(...numberFormatterCode(pattern, config), `echo $formatter->format(${phpLiteral(value)});`)
    }
    const date = dateTimeCode(value)
    if (dialect === 'icu') return codeLines(dateFormatterCode(pattern, config), `echo $formatter->format(${date});`)
    return codeLines(`echo (${date})->setTimezone(${zoneCode(config)})->format(${phpString(pattern)});`)
  },

  raw(input, setup) {
    const { pattern, value } = input
    const dialect = dialectOf(input)
    if (dialect === 'interval') return undefined
    const config = rawConfig(setup)
    if (dialect === 'icu-number') return { op: 'render', dialect, pattern, value: value as string, config }
    if (value === null) return undefined
    return { op: 'render', dialect, pattern, value: rawInstant(renderedInstant(value, setup.server)), config }
  },
}
