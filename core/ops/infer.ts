/** The likeliest patterns that print some examples. */
import type { Value } from '../formatter/values.ts'
import { inferDates } from '../infer/dates.ts'
import { inferNumbers } from '../infer/numbers.ts'
import { FormatlabError, describeValue } from '../support/errors.ts'
import { checkLimit } from '../support/limits.ts'
import { invalidCase, needsDialect, type Op } from './op.ts'
import { LocaleUse } from '../parts/parts.ts'
import { contextOf } from '../parts/context.ts'
import { renderedInstant, renderedNumber } from './render.ts'

interface Input {
  dialect: 'php' | 'icu' | 'icu-number'
  examples: string[]
  /** What the first example shows, if that is known. */
  value?: Value
}

export const infer: Op<Input> = {
  check(fields) {
    needsDialect(fields, ['php', 'icu', 'icu-number'])
    const { examples } = fields
    if (!Array.isArray(examples) || examples.length === 0 || !examples.every((text) => typeof text === 'string'))
      return invalidCase('infer needs examples, as a list of texts')
    checkLimit('examples', examples.length)
    for (const text of examples) checkLimit('example', text.length)
  },

  run({ dialect, examples, value }, { server }) {
    const isKnown = value !== undefined && value !== null
    const suggestions =
      dialect === 'icu-number'
        ? inferNumbers(examples, server, isKnown ? renderedNumber(value) : undefined)
        : inferDates(examples, dialect, server, isKnown ? renderedInstant(value, server) : undefined)
    if (suggestions[0])
      return { result: suggestions[0].pattern, candidates: suggestions.map(({ pattern }) => pattern), suggestions }
    const what =
      dialect === 'php'
        ? 'PHP pattern, whose names are English,'
        : `${dialect === 'icu' ? 'date' : 'number'} pattern in ${server.locale.name}`
    throw new FormatlabError(
      'invalid-value',
      `No ${what} prints ${examples.map(describeValue).join(' and ')}${isKnown ? ` for ${describeValue(value)}` : ''}`,
    )
  },

  parts: ({ dialect }, setup, result) => ({
    locale: new LocaleUse(contextOf(setup, dialect !== 'php', result), undefined),
  }),
}
