/** The op `infer`: the likeliest patterns that print some examples. */
import * as v from 'valibot'
import type { Server } from '../formatter/server.ts'
import { isNull, type Value } from '../formatter/values.ts'
import type { Inferrer } from '../infer/infer.ts'
import type { Inference, Question } from '../infer/inference.ts'
import { remedyOf } from '../infer/remedy.ts'
import { contextOf } from '../parts/context.ts'
import { LocaleUse } from '../parts/parts.ts'
import { renderedInstant, renderedNumber } from '../parts/plain-values.ts'
import { attempt, describeValue, FormatlabError } from '../support/errors.ts'
import type { Op } from './op.ts'
import { caseSchema, checkedLater, limitedBy, plainDialect } from './shared/schema.ts'

const BAD_EXAMPLES = 'infer needs examples, as a list of texts'
const example = v.pipe(v.string(BAD_EXAMPLES), limitedBy<string>('example'))

const schema = caseSchema('infer', {
  dialect: v.optional(plainDialect('infer')),
  examples: v.pipe(v.array(example, BAD_EXAMPLES), v.nonEmpty(BAD_EXAMPLES), limitedBy<string[]>('examples')),
  /** The value that the first example shows, if that is known. */
  value: v.optional(checkedLater<Value>()),
})
type InferCase = v.InferOutput<typeof schema>

/** The search and its index of locales are large, so they are loaded with the first case that needs them. */
let inferrer: Inferrer | undefined

/** What `run` has just worked out for a case, which `parts` then hands to advice. */
const inferences = new WeakMap<InferCase, Inference>()

/** The value in each form that the case's dialect allows. It throws if the value has none of them. */
function knownValue({ dialect, value }: InferCase, server: Server): Question['value'] {
  if (isNull(value)) return undefined
  if (dialect === 'icu-number') return { number: renderedNumber(value) }
  const number = dialect ? undefined : attempt(() => renderedNumber(value))
  if (number === undefined) return { instant: renderedInstant(value, server) }
  return { number, instant: attempt(() => renderedInstant(value, server)) }
}

function questionOf(input: InferCase, server: Server): Question {
  const { examples, dialect } = input
  return { examples, dialect, isLocaleGiven: !isNull(server.config.locale), value: knownValue(input, server) }
}

function loadLocales(loaded: Inferrer, input: InferCase, server: Server): Promise<unknown> | undefined {
  // `run` reports a bad value, so that the reply still gets its advice.
  const question = attempt(() => questionOf(input, server))
  return question && loaded.load(question, server)
}

async function loadAll(input: InferCase, server: Server): Promise<void> {
  const { loadInferrer } = await import('../infer/infer.ts')
  inferrer ??= await loadInferrer()
  await loadLocales(inferrer, input, server)
}

/** What was looked for, as in "date pattern in de-DE". */
function soughtBy({ dialect, examples, isLocaleGiven }: Question, server: Server): string {
  if (dialect === 'php') return 'PHP pattern, whose names are English,'
  const inLocale = isLocaleGiven ? ` in ${server.locale.name}` : ''
  if (dialect === 'icu-number') return `number pattern${inLocale}`
  const mayBeNumber = !dialect && /\p{Nd}/u.test(examples.join())
  return mayBeNumber ? `date or number pattern${inLocale}` : `date pattern${inLocale}`
}

function noPatternError({ examples, value }: InferCase, inference: Inference, server: Server): FormatlabError {
  const texts = examples.map(describeValue).join(' and ')
  const forValue = isNull(value) ? '' : ` for ${describeValue(value)}`
  // A rare locale may print the text by chance, as Quechua does Spanish with capitals.
  const { best, question } = inference
  const isOnlyInRareLocale = !question.isLocaleGiven && best?.keptNames.length === 0 && best.readNames.length > 0
  const likely = isOnlyInRareLocale ? ' of a common locale' : ''
  const refusal = `No ${soughtBy(question, server)}${likely} prints ${texts}${forValue}`
  const remedy = remedyOf(inference)
  return new FormatlabError('invalid-value', remedy ? `${refusal}. ${remedy}` : refusal)
}

export const infer: Op<InferCase> = {
  schema,

  load: (input, { server }) => (inferrer ? loadLocales(inferrer, input, server) : loadAll(input, server)),

  run(input, { server }) {
    inferences.delete(input)
    const inference = inferrer!.infer(questionOf(input, server), server)
    inferences.set(input, inference)
    const { best, suggestions } = inference
    if (!best || suggestions.length === 0) throw noPatternError(input, inference, server)
    const candidates = suggestions.map(({ pattern }) => pattern)
    return { result: best.pattern, dialect: best.dialect, locale: best.locale, candidates, suggestions }
  },

  parts(input, setup, result) {
    const inference = inferences.get(input)
    const dialect = input.dialect ?? inference?.best?.dialect
    const context = contextOf(setup, { withIntl: dialect !== 'php', result })
    return { locale: new LocaleUse(context), inference }
  },

  describe: ({ examples }) => `the pattern of ${examples.join(' and ')}`,
}
