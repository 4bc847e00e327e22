/** The instant that Yii's `DateValidator` makes of text. What it rejects is an error that says why. */
import { phpLiteral } from '../config/php-source.ts'
import { serverOf } from '../config/server.ts'
import type { Config } from '../config/types.ts'
import { DATE_KINDS, isDateKind, type DateKind } from '../dates/icu/styles.ts'
import type { Setup } from '../formatter/create.ts'
import { explained, type TextReader } from '../formatter/text-readers.ts'
import { asString, isNull, type Value } from '../formatter/values.ts'
import { dateValidator } from '../formatter/yii2/validator.ts'
import { attempt, FormatlabError, describeValue } from '../support/errors.ts'
import { invalidCase, needs, parsedInstant, type Op } from './op.ts'
import { DatePattern } from '../parts/date-pattern.ts'
import { LocaleUse, readValue } from '../parts/parts.ts'
import { contextOf } from '../parts/context.ts'
import { calledFormat, formatPattern, type WrittenPattern } from '../parts/written-pattern.ts'

interface Input {
  value: Value
  /** Without a pattern, that of the config. */
  format: DateKind | [type: DateKind, pattern?: string | null]
  strict?: boolean
}

const typeAndPattern = ({ format }: Input): [DateKind, (string | null)?] => (Array.isArray(format) ? format : [format])

function validatorOf(input: Input, { engine }: Setup): TextReader {
  if (!engine) throw new FormatlabError('unsupported', 'DateValidator belongs to the yii2 profile')
  const [type, pattern] = typeAndPattern(input)
  return dateValidator(engine, type, engine.dates.formatOf(type, pattern), input.strict ?? false)
}

const written = ({ format }: Input, config: Config): WrittenPattern | undefined =>
  config.profile === 'classic' ? undefined : formatPattern(calledFormat(format, config), config)

export const validate: Op<Input> = {
  check(fields) {
    needs(fields, 'format', 'value')
    const [type] = [fields.format].flat()
    if (typeof type !== 'string' || !isDateKind(type))
      invalidCase(`The type of validate must be ${DATE_KINDS.join(' or ')}, not ${describeValue(type)}`)
  },

  run(input, setup) {
    const validator = validatorOf(input, setup)
    // Yii skips an empty attribute.
    if (isNull(input.value) || input.value === '') return null
    return parsedInstant(explained(validator, asString(input.value), validator.read).instant)
  },

  written,

  parts(input, setup, result) {
    const pattern = written(input, setup.server.config)
    const scene = contextOf(setup, setup.server.intl && pattern?.dialect === 'icu', result)
    const datePattern = pattern && new DatePattern(scene, pattern, false)
    const reader = attempt(() => validatorOf(input, setup))
    return {
      datePattern,
      dateValue: datePattern && reader && readValue(datePattern, input.value, reader),
      locale: new LocaleUse(scene, input.value),
    }
  },

  php(input, config) {
    const [type, pattern] = typeAndPattern(input)
    const { locale, timeZone } = serverOf(config)
    const { defaultTimeZone } = config as { defaultTimeZone?: string }
    const rule = {
      type,
      format: pattern ?? config[`${type}Format`] ?? 'medium',
      locale,
      timeZone,
      ...(defaultTimeZone && { defaultTimeZone }),
      ...(input.strict && { strictDateFormat: true }),
    }
    return `$validator = new \\yii\\validators\\DateValidator(${phpLiteral(rule, '')});\n$isValid = $validator->validate(${phpLiteral(input.value)});\n`
  },
}
