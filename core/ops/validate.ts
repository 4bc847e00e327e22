/** The op `validate`: the instant that Yii's `DateValidator` makes of text. Rejected text is an error that says why. */
import * as v from 'valibot'
import { phpLiteral } from '../config/php-source.ts'
import { serverOf } from '../config/server.ts'
import type { Config } from '../config/types.ts'
import { DATE_KINDS, isDateKind, type DateKind } from '../dates/icu/styles.ts'
import type { Setup } from '../formatter/create.ts'
import { acceptOrHint, type TextReader } from '../formatter/text-readers.ts'
import { asString, isNull, type Value } from '../formatter/values.ts'
import { dateValidator } from '../formatter/yii2/validator.ts'
import { contextOf } from '../parts/context.ts'
import { DatePattern } from '../parts/date-pattern.ts'
import { LocaleUse, readValue } from '../parts/parts.ts'
import {
  calledFormat,
  configuredFormat,
  formatAsList,
  formatPattern,
  type WrittenPattern,
} from '../parts/written-pattern.ts'
import { attempt, describeValue, FormatlabError } from '../support/errors.ts'
import type { Op, ServerReader } from './op.ts'
import { codeLines } from './shared/php-code.ts'
import { caseSchema, present } from './shared/schema.ts'
import { describeAs, parsedInstant } from './shared/wording.ts'

/** The validator's type, and its pattern. Without a pattern it uses the config's. */
type ValidatorFormat = DateKind | [type: DateKind, pattern?: string | null]

function isValidatorFormat(format: unknown): boolean {
  const [type] = formatAsList(format)
  return typeof type === 'string' && isDateKind(type)
}

function formatFault({ input }: { input: unknown }): string {
  if (input === undefined) return 'validate needs a format'
  const [type] = formatAsList(input)
  return `The type of validate must be ${DATE_KINDS.join(' or ')}, not ${describeValue(type)}`
}

const schema = caseSchema('validate', {
  format: v.custom<ValidatorFormat>(isValidatorFormat, formatFault),
  value: present<Value>('validate needs a value'),
})
type ValidateCase = v.InferOutput<typeof schema>

function typeAndPattern({ format }: ValidateCase): { type: DateKind; pattern?: string | null } {
  if (!Array.isArray(format)) return { type: format }
  const [type, pattern] = format
  return { type, pattern }
}

function validatorOf(input: ValidateCase, { engine }: Setup): TextReader {
  if (!engine) throw new FormatlabError('unsupported', 'DateValidator belongs to the yii2 profile')
  const { type, pattern } = typeAndPattern(input)
  return dateValidator(engine, type, engine.dates.formatOf(type, pattern), input.strict ?? false)
}

/** Yii does not validate an empty attribute. */
const isSkipped = (value: Value): boolean => isNull(value) || value === ''

function datePatternOf({ format }: ValidateCase, config: Config): WrittenPattern | undefined {
  if (config.profile === 'classic') return undefined
  return formatPattern(calledFormat(format, config), config)
}

function defaultTimeZoneOf(config: Config = {}): string | null | undefined {
  return 'defaultTimeZone' in config ? config.defaultTimeZone : undefined
}

/** The forms in which `unformat` returns a date, which are those of a database. */
const DATABASE_PATTERNS: Record<DateKind, string> = { date: 'Y-m-d', time: 'H:i:s', datetime: 'Y-m-d H:i:s' }

/** Describes Yii's `DateValidator` as the `ServerReader` of a date that `format` has printed. */
export function validatorReader(printed: {
  config?: Config
  kind: DateKind
  pattern: unknown
  text: string
}): ServerReader {
  const { config, kind, pattern, text } = printed
  return {
    name: 'DateValidator',
    input: { op: 'validate', config, value: text, format: [kind, pattern] },
    normalize: (instant) => ({
      op: 'render',
      dialect: 'php',
      pattern: DATABASE_PATTERNS[kind],
      value: instant,
      config: { timeZone: defaultTimeZoneOf(config) || 'UTC' },
    }),
  }
}

export const validate: Op<ValidateCase> = {
  schema,
  dependsOnIntl: true,

  run(input, setup) {
    const validator = validatorOf(input, setup)
    if (isSkipped(input.value)) return null
    return parsedInstant(acceptOrHint(validator, asString(input.value), validator.read).instant)
  },

  parts(input, setup, result) {
    const { value } = input
    const pattern = datePatternOf(input, setup.server.config)
    const context = contextOf(setup, { withIntl: setup.server.intl && pattern?.dialect === 'icu', result })
    const datePattern = pattern && new DatePattern(context, { pattern, prints: false })
    const reader = attempt(() => validatorOf(input, setup))
    const dateValue = datePattern && reader ? readValue(datePattern, value, reader) : undefined
    return { datePattern, dateValue, locale: new LocaleUse(context, { value }) }
  },

  describe: ({ op, value, format }) => describeAs(value, [op, ...formatAsList(format)]),

  readText: (input, setup) => (isSkipped(input.value) ? null : validatorOf(input, setup).read(asString(input.value))),

  datePattern: datePatternOf,

  phpSnippet(input, config) {
    const { type, pattern } = typeAndPattern(input)
    const { locale, timeZone } = serverOf(config)
    const defaultTimeZone = defaultTimeZoneOf(config)
    const rule = {
      type,
      format: pattern ?? configuredFormat(type, config),
      locale,
      timeZone,
      ...(defaultTimeZone && { defaultTimeZone }),
      ...(input.strict && { strictDateFormat: true }),
    }
    return codeLines(
      `$validator = new \\yii\\validators\\DateValidator(${phpLiteral(rule, '')});`,
      `$isValid = $validator->validate(${phpLiteral(input.value)});`,
    )
  },
}
