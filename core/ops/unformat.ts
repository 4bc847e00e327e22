/** The op `unformat`: what the formatter's `unformat()` returns. */
import type * as v from 'valibot'
import type { Config } from '../config/types.ts'
import type { FormatSpec } from '../formatter/formats.ts'
import type { Value } from '../formatter/values.ts'
import { contextOf } from '../parts/context.ts'
import { DatePattern } from '../parts/date-pattern.ts'
import { LocaleUse } from '../parts/parts.ts'
import { calledFormat, formatAsList, formatPattern, type WrittenPattern } from '../parts/written-pattern.ts'
import type { Op } from './op.ts'
import { yiiCall } from './shared/php-code.ts'
import { caseSchema, present } from './shared/schema.ts'
import { libraryCall } from './shared/typescript-code.ts'
import { describeAs } from './shared/wording.ts'

const schema = caseSchema('unformat', {
  format: present<FormatSpec>('unformat needs a format'),
  value: present<Value>('unformat needs a value'),
})
type UnformatCase = v.InferOutput<typeof schema>

function datePatternOf({ format }: UnformatCase, config: Config): WrittenPattern | undefined {
  // The first argument of the classic profile's `uf*` methods is not the pattern that they read with.
  if (config.profile === 'classic') return undefined
  return formatPattern(calledFormat(format, config), config)
}

const run: Op<UnformatCase>['run'] = ({ value, format }, setup) => setup.formatter().unformat(value as string, format)

export const unformat: Op<UnformatCase> = {
  schema,
  run,
  readText: run,

  parts(input, setup, result) {
    const context = contextOf(setup, { withIntl: setup.server.intl, result })
    const pattern = datePatternOf(input, setup.server.config)
    return {
      datePattern: pattern && new DatePattern(context, { pattern, prints: false }),
      locale: new LocaleUse(context, { value: input.value }),
    }
  },

  describe: ({ op, value, format }) => describeAs(value, [op, ...formatAsList(format)]),

  datePattern: datePatternOf,

  phpSnippet: (input, config) => yiiCall('uf', input, config),

  typescriptSnippet({ value, format }, config) {
    if (!calledFormat(format, config)) return undefined
    const args = [value, format]
    return libraryCall({ factory: 'createFormatter', variable: 'formatter', config, method: 'unformat', args })
  },
}
