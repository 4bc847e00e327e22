/** The op `format`: what the formatter's `format()` returns. */
import type * as v from 'valibot'
import type { Case } from '../cases/case.ts'
import { serverOf } from '../config/server.ts'
import type { Config } from '../config/types.ts'
import type { Instant } from '../dates/civil.ts'
import { isDateKind, type DateKind } from '../dates/icu/styles.ts'
import type { Setup } from '../formatter/create.ts'
import type { FormatSpec } from '../formatter/formats.ts'
import { loadSanitizer } from '../formatter/load-sanitizer.ts'
import type { Sanitizer } from '../formatter/sanitizer.ts'
import type { Value } from '../formatter/values.ts'
import type { NumberKind } from '../formatter/yii2/numbers.ts'
import { callOf, NUMBER_KINDS } from '../formatter/yii2/unformat.ts'
import { contextOf, type ContextFields } from '../parts/context.ts'
import { DatePattern } from '../parts/date-pattern.ts'
import { DateValue, hasPattern, LocaleUse, NumberValue, type Parts } from '../parts/parts.ts'
import {
  calledFormat,
  classicDates,
  effectivePattern,
  formatAsList,
  formatPattern,
  type WrittenPattern,
} from '../parts/written-pattern.ts'
import { attempt } from '../support/errors.ts'
import { capitalize } from '../support/text.ts'
import type { Op } from './op.ts'
import { numberParser } from './parse.ts'
import { yiiCall } from './shared/php-code.ts'
import { rawConfig, rawInstant } from './shared/raw-case.ts'
import { caseSchema, present } from './shared/schema.ts'
import { libraryCall } from './shared/typescript-code.ts'
import { describeAs } from './shared/wording.ts'
import { validatorReader } from './validate.ts'

const schema = caseSchema('format', {
  format: present<FormatSpec>('format needs a format'),
  value: present<Value>('format needs a value'),
})
type FormatCase = v.InferOutput<typeof schema>

/**
 * The formats that print a number but are not among `NUMBER_KINDS`, which lists those that take a `NumberFormatter`'s
 * options.
 */
const OTHER_NUMBER_FORMATS = ['spellout', 'ordinal', 'double', 'number']

const isNumberKind = (name: string): name is NumberKind => NUMBER_KINDS.includes(name)

/** The HTML sanitizer is large, so it is loaded with the first case that needs it. */
let sanitizer: Sanitizer | undefined

async function keepSanitizer(): Promise<void> {
  sanitizer = await loadSanitizer()
}

function dateParts(context: ContextFields, value: Value, succeeded: boolean): Parts {
  const { server, yii2, formatCall } = context
  const pattern = formatPattern(formatCall, server.config)
  const datePattern = pattern && new DatePattern(context, { pattern, prints: true })
  const readByYii = yii2 && value !== null ? attempt(() => yii2.dates.read(value)) : undefined
  const dateValue = new DateValue(context, { value, datePattern, readByYii })
  return {
    datePattern,
    dateValue,
    printedDate: succeeded && hasPattern(dateValue) ? dateValue : undefined,
    locale: new LocaleUse(context, { value, datePattern }),
  }
}

/**
 * The parts for a format that prints no date. Numbers have a part of their own, and other values get only advice on the
 * locale.
 */
function otherParts(context: ContextFields, value: Value): Parts {
  const { yii2, formatCall } = context
  const name = formatCall?.row.name ?? ''
  const printsNumber = isNumberKind(name) || OTHER_NUMBER_FORMATS.includes(name)
  const locale = new LocaleUse(context, { value, printsNumber })
  if (!formatCall || !printsNumber) return { locale }
  const numberCall = yii2 && isNumberKind(name) ? attempt(() => callOf(name, formatCall.args)) : undefined
  return { locale, number: new NumberValue(context, { value, numberCall }) }
}

/**
 * The format with which `unformat` reverses a format of the classic profile. For dates its arguments differ: first
 * comes the form of the result, here `db` for a database's, and then the pattern that was printed with.
 */
function classicInverseFormat(format: FormatSpec): FormatSpec {
  const [name, pattern, , formatType] = formatAsList(format) as [string, ...unknown[]]
  const hasDatePattern = /^(date|time)/.test(name) && typeof pattern === 'string'
  return hasDatePattern ? [name, 'db', pattern, formatType] : name
}

/** The instant that a date format prints, and the zone that it prints it in. */
function printedMoment(
  { value, format }: FormatCase,
  kind: DateKind,
  { server, engine }: Setup,
): { instant: Instant; timeZone: string } | undefined {
  if (engine) {
    const input = engine.dates.read(value)
    return { instant: input.instant, timeZone: engine.dates.zoneFor(kind, input) }
  }
  const [, , inputFormat] = formatAsList(format)
  const instant = attempt(() => classicDates(server).read(value, kind, inputFormat as string | undefined))
  return instant && { instant, timeZone: server.timeZone }
}

const datePatternOf = (input: FormatCase, config: Config): WrittenPattern | undefined =>
  formatPattern(calledFormat(input.format, config), config)

export const format: Op<FormatCase> = {
  schema,
  printsValue: true,
  dependsOnIntl: true,

  load(input, { server }) {
    if (sanitizer) return undefined
    const isHtml = calledFormat(input.format, server.config)?.row.name === 'html'
    return isHtml ? keepSanitizer() : undefined
  },

  run: (input, setup) => setup.formatter(sanitizer).format(input.value, input.format),

  parts(input, setup, result) {
    const { value } = input
    const { config, intl } = setup.server
    const formatCall = calledFormat(input.format, config)
    // A null prints as the config's `nullDisplay`, which is not the work of the format.
    const context = contextOf(setup, { withIntl: intl, result: value === null ? undefined : result, formatCall })
    return formatCall?.row.takes === 'date'
      ? dateParts(context, value, result !== undefined)
      : otherParts(context, value)
  },

  describe: (input) => describeAs(input.value, formatAsList(input.format)),

  datePattern: datePatternOf,

  inverse(input, text): Case | undefined {
    const { config } = input
    if (calledFormat(input.format, config ?? {})?.row.oneWay) return undefined
    const inverseFormat = config?.profile === 'classic' ? classicInverseFormat(input.format) : input.format
    return { op: 'unformat', config, value: text, format: inverseFormat }
  },

  serverReader(input, text, asPattern) {
    const { config } = input
    const { profile, intl } = serverOf(config)
    const [name, pattern] = formatAsList(input.format) as [string, unknown?]
    if (profile === 'yii2' && isDateKind(name)) return validatorReader({ config, kind: name, pattern, text })
    if (!intl || !asPattern) return undefined
    const { code, currencyCode } = asPattern
    return numberParser(currencyCode ? { ...config, currencyCode } : config, code, text)
  },

  phpSnippet: (input, config) => yiiCall('as', input, config),

  typescriptSnippet(input, config) {
    const called = calledFormat(input.format, config)
    if (!called) return undefined
    const method = `as${capitalize(called.row.name)}`
    const args = [input.value, ...called.args]
    return libraryCall({ factory: 'createFormatter', variable: 'formatter', config, method, args })
  },

  raw(input, setup) {
    const written = datePatternOf(input, setup.server.config)
    if (!written?.kind || input.value === null) return undefined
    const moment = printedMoment(input, written.kind, setup)
    const { dialect, pattern } = effectivePattern(written, setup)
    if (!moment) return undefined
    const config = { ...rawConfig(setup), timeZone: moment.timeZone }
    return { op: 'render', dialect, pattern, value: rawInstant(moment.instant), config }
  },
}
