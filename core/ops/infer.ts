/** The op `infer`: the likeliest patterns that print some examples. */
import * as v from 'valibot'
import type { Server } from '../formatter/server.ts'
import { isNull, type Value } from '../formatter/values.ts'
import { inferDates } from '../infer/dates/dates.ts'
import { inferNumbers } from '../infer/numbers/numbers.ts'
import type { Suggestion } from '../infer/suggestion.ts'
import { contextOf } from '../parts/context.ts'
import { LocaleUse } from '../parts/parts.ts'
import { renderedInstant, renderedNumber } from '../parts/plain-values.ts'
import { describeValue, FormatlabError } from '../support/errors.ts'
import type { Op } from './op.ts'
import { caseSchema, checkedLater, limitedBy, plainDialect } from './shared/schema.ts'

const BAD_EXAMPLES = 'infer needs examples, as a list of texts'
const example = v.pipe(v.string(BAD_EXAMPLES), limitedBy<string>('example'))

const schema = caseSchema('infer', {
  dialect: plainDialect('infer'),
  examples: v.pipe(v.array(example, BAD_EXAMPLES), v.nonEmpty(BAD_EXAMPLES), limitedBy<string[]>('examples')),
  /** The value that the first example shows, if that is known. */
  value: v.optional(checkedLater<Value>()),
})
type InferCase = v.InferOutput<typeof schema>

function suggestionsFor({ dialect, examples, value }: InferCase, server: Server): Suggestion[] {
  if (dialect === 'icu-number') return inferNumbers(examples, server, isNull(value) ? undefined : renderedNumber(value))
  return inferDates(examples, dialect, server, isNull(value) ? undefined : renderedInstant(value, server))
}

function noPatternError({ dialect, examples, value }: InferCase, server: Server): FormatlabError {
  const sought = {
    php: 'PHP pattern, whose names are English,',
    icu: `date pattern in ${server.locale.name}`,
    'icu-number': `number pattern in ${server.locale.name}`,
  }[dialect]
  const texts = examples.map(describeValue).join(' and ')
  const forValue = isNull(value) ? '' : ` for ${describeValue(value)}`
  return new FormatlabError('invalid-value', `No ${sought} prints ${texts}${forValue}`)
}

export const infer: Op<InferCase> = {
  schema,

  run(input, { server }) {
    const suggestions = suggestionsFor(input, server)
    const [best] = suggestions
    if (!best) throw noPatternError(input, server)
    return { result: best.pattern, candidates: suggestions.map(({ pattern }) => pattern), suggestions }
  },

  parts({ dialect }, setup, result) {
    const context = contextOf(setup, { withIntl: dialect !== 'php', result })
    return { locale: new LocaleUse(context) }
  },

  describe: ({ examples }) => `the pattern of ${examples.join(' and ')}`,
}
