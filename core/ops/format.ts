/** What the profile's `format()` returns. */
import type { Instant } from '../dates/civil.ts'
import { ClassicDates } from '../formatter/classic/dates.ts'
import type { FormatSpec } from '../formatter/formats.ts'
import { loadSanitizer } from '../formatter/load-sanitizer.ts'
import type { Sanitizer } from '../formatter/sanitizer.ts'
import type { Value } from '../formatter/values.ts'
import type { NumberKind } from '../formatter/yii2/numbers.ts'
import { callOf, NUMBER_KINDS } from '../formatter/yii2/unformat.ts'
import { attempt } from '../support/errors.ts'
import { needs, rawConfig, rawInstant, type Op } from './op.ts'
import { DatePattern } from '../parts/date-pattern.ts'
import { DateValue, LocaleUse, NumberValue, type PrintedDate } from '../parts/parts.ts'
import { contextOf } from '../parts/context.ts'
import { calledFormat, effectivePattern, formatPattern } from '../parts/written-pattern.ts'
import { yiiCall } from './php-code.ts'

export interface FormatInput {
  value: Value
  format: FormatSpec
}

const OTHER_NUMBERS = ['spellout', 'ordinal', 'double', 'number']

let sanitize: Sanitizer | undefined

export const format: Op<FormatInput> = {
  check: (fields) => needs(fields, 'format', 'value'),

  load: (input, { server }) =>
    sanitize || calledFormat(input.format, server.config)?.row.name !== 'html'
      ? undefined
      : loadSanitizer().then((loaded) => (sanitize = loaded)),

  run: (input, setup) => setup.formatter(sanitize).format(input.value, input.format),

  written: (input, config) => formatPattern(calledFormat(input.format, config), config),

  parts({ value, format: spec }, setup, result) {
    const { server, engine } = setup
    const called = calledFormat(spec, server.config)
    const scene = contextOf(setup, server.intl, value === null ? undefined : result, called)
    if (called?.row.takes === 'date') {
      const written = formatPattern(called, server.config)
      const datePattern = written && new DatePattern(scene, written, true)
      const dateValue = new DateValue(
        scene,
        value,
        datePattern,
        engine && value !== null ? attempt(() => engine.dates.read(value)) : undefined,
      )
      const printedDate = datePattern && result !== undefined ? (dateValue as PrintedDate) : undefined
      return { datePattern, dateValue, printedDate, locale: new LocaleUse(scene, value, datePattern) }
    }
    const name = called?.row.name ?? ''
    const isNumber = NUMBER_KINDS.includes(name) || OTHER_NUMBERS.includes(name)
    const call =
      engine && NUMBER_KINDS.includes(name) ? attempt(() => callOf(name as NumberKind, called!.args)) : undefined
    return {
      locale: new LocaleUse(scene, value, undefined, isNumber),
      number: isNumber ? new NumberValue(scene, value, call) : undefined,
    }
  },

  php: (input, config) => yiiCall('as', input, config),

  raw({ value, format: spec }, setup) {
    const { server, engine } = setup
    const called = calledFormat(spec, server.config)
    const written = formatPattern(called, server.config)
    if (!written || value === null) return undefined
    const input = engine?.dates.read(value)
    const classic = (): Instant | undefined =>
      attempt(() =>
        new ClassicDates(server, { ...server.config, profile: 'classic' }).read(
          value,
          written.kind!,
          called!.args[1] as string | undefined,
        ),
      )
    const instant = input ? input.instant : classic()
    const { dialect, pattern } = effectivePattern(written, setup)
    const timeZone = input ? engine!.dates.zoneFor(written.kind!, input) : server.timeZone
    return (
      instant && {
        op: 'render',
        dialect,
        pattern,
        value: rawInstant(instant),
        config: { ...rawConfig(setup), timeZone },
      }
    )
  },
}
