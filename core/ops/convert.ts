/** The op `convert`: a date pattern in another dialect. */
import * as v from 'valibot'
import type { DialectName } from '../convert/dialects.ts'
import { loadCarbonLocales } from '../convert/dialects/carbon-locales.ts'
import { isDateStyle } from '../dates/icu/styles.ts'
import { Yii2Dates } from '../formatter/yii2/dates.ts'
import { contextOf } from '../parts/context.ts'
import { convertAsRequested, sourceNameOf, type ConversionRequest } from '../parts/conversion.ts'
import { LocaleUse } from '../parts/parts.ts'
import type { Op } from './op.ts'
import { caseSchema, checkedLater } from './shared/schema.ts'

const schema = caseSchema('convert', {
  pattern: v.string('convert needs a pattern as text'),
  from: v.optional(checkedLater<DialectName>()),
  to: checkedLater<DialectName>(),
})
type ConvertCase = v.InferOutput<typeof schema>

function requestOf({ from, to, like, pattern, config }: ConvertCase): ConversionRequest {
  return { from, to, like, pattern, locale: config?.locale ?? undefined }
}

export const convert: Op<ConvertCase> = {
  schema,

  load({ from = 'carbon', config }) {
    return from === 'carbon' && config?.locale ? loadCarbonLocales() : undefined
  },

  run(input, { server }) {
    const request = requestOf(input)
    const { like, to, pattern } = request
    const from = sourceNameOf(request)
    // Yii takes the name of a style for the style, and converts the date pattern behind it.
    const isStyle = like && from === 'icu' && to === 'php' && isDateStyle(pattern)
    const result = isStyle
      ? new Yii2Dates(server, {}).phpPattern('date', pattern)
      : convertAsRequested({ ...request, from })
    return input.from === undefined ? { result, from } : result
  },

  parts(input, setup, result) {
    const context = contextOf(setup, { withIntl: false, result })
    return { conversion: requestOf(input), locale: new LocaleUse(context) }
  },

  describe: ({ pattern, from, to }) => (from ? `${pattern} from ${from} to ${to}` : `${pattern} to ${to}`),
}
