/** What the profile's `unformat()` returns. */
import type { FormatInput } from './format.ts'
import { needs, type Op } from './op.ts'
import { DatePattern } from '../parts/date-pattern.ts'
import { LocaleUse } from '../parts/parts.ts'
import { contextOf } from '../parts/context.ts'
import { calledFormat, formatPattern } from '../parts/written-pattern.ts'
import { yiiCall } from './php-code.ts'

/** The classic profile's `uf*` methods take other arguments than a pattern. */
const written: NonNullable<Op<FormatInput>['written']> = (input, config) =>
  config.profile === 'classic' ? undefined : formatPattern(calledFormat(input.format, config), config)

export const unformat: Op<FormatInput> = {
  check: (fields) => needs(fields, 'format', 'value'),
  run: (input, setup) => setup.formatter().unformat(input.value as string, input.format),
  written,
  parts(input, setup, result) {
    const [scene, pattern] = [contextOf(setup, setup.server.intl, result), written(input, setup.server.config)]
    return { datePattern: pattern && new DatePattern(scene, pattern, false), locale: new LocaleUse(scene, input.value) }
  },
  php: (input, config) => yiiCall('uf', input, config),
}
