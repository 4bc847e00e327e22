/** The op `convert`: a date pattern in another dialect. */
import * as v from 'valibot'
import type { DialectName } from '../convert/dialects.ts'
import { isDateStyle } from '../dates/icu/styles.ts'
import { Yii2Dates } from '../formatter/yii2/dates.ts'
import { contextOf } from '../parts/context.ts'
import { convertAsRequested } from '../parts/conversion.ts'
import { LocaleUse } from '../parts/parts.ts'
import type { Op } from './op.ts'
import { caseSchema, checkedLater } from './shared/schema.ts'

const schema = caseSchema('convert', {
  pattern: v.string('convert needs a pattern as text'),
  from: checkedLater<DialectName>(),
  to: checkedLater<DialectName>(),
})
type ConvertCase = v.InferOutput<typeof schema>

export const convert: Op<ConvertCase> = {
  schema,

  run(input, { server }) {
    const { like, from, to, pattern } = input
    // Yii takes the name of a style for the style, and converts the date pattern behind it.
    if (like && from === 'icu' && to === 'php' && isDateStyle(pattern)) {
      return new Yii2Dates(server, {}).phpPattern('date', pattern)
    }
    return convertAsRequested(input)
  },

  parts(input, setup, result) {
    const context = contextOf(setup, { withIntl: false, result })
    return { conversion: input, locale: new LocaleUse(context) }
  },

  describe: ({ pattern, from, to }) => `${pattern} from ${from} to ${to}`,
}
