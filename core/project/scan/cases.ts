/** The case that asks of the engine what a site asks of PHP. */
import type { Case, Reply } from '../../cases/case.ts'
import type { Yii2Config } from '../../config/types.ts'
import { DIALECTS } from '../../convert/dialects.ts'
import { evaluate, evaluateLoaded } from '../../evaluate.ts'
import { SAMPLE_COUNT, sampleParams } from '../../inspect/message.ts'
import type { Token } from '../../patterns/dialect.ts'
import { attempt } from '../../support/errors.ts'
import type { MessageUse, PlainUse, Use, YiiUse } from './sites/site.ts'

/** An afternoon, a time with a zero in its minutes, and both sides of New Year. */
const MOMENTS = ['2025-08-17 15:42:09', '2025-08-17 15:05:09', '2024-12-30 15:42:09', '2027-01-02 15:42:09']
const COUNTS = [2, 21, 0, 1, 5]

export const answer = async (question: Case, advice: boolean): Promise<Reply> =>
  evaluateLoaded(question, { advice }) ?? evaluate(question, { advice })

export const dialectOf = (use: Use, pattern: string): 'php' | 'icu' =>
  use.by === 'php' || (use.by === 'yii' && pattern.startsWith('php:')) ? 'php' : 'icu'

/** Without any `php:`. */
export const barePattern = (use: Use, pattern: string): string =>
  use.by === 'yii' ? pattern.replace(/^php:/, '') : pattern

/** The tokens of a date pattern that are no plain text. A message has none. */
export function fieldsOf(use: Use, pattern: string): Token[] {
  if (use.by === 'message') return []
  const tokens = attempt(() => DIALECTS[dialectOf(use, pattern)].tokenize(barePattern(use, pattern))) ?? []
  return tokens.filter(({ kind }) => kind !== 'literal')
}

/** A value for which a pattern goes wrong: the case, and what happens in words. */
export interface Example {
  question: Case
  outcome?: string
}

const quoted = (result: unknown): string => JSON.stringify(String(result).replace(/^(.{100}).{4,}$/su, '$1...'))

function outcomeOf(use: Use, question: Case, sample: number, reply: Reply, instead: string): string {
  const prints = reply.error ? 'fails' : `prints ${quoted(reply.result)}`
  if (use.by === 'message') return `With ${JSON.stringify(question.params)} it ${prints}${instead}.`
  if (!use.reads) return `On ${MOMENTS[sample]} it ${prints}${instead}.`
  return `${quoted(question.value)} is ${reply.error ? 'rejected' : `read as ${quoted(reply.result)}${instead}`}.`
}

export class SiteCases {
  constructor(private readonly config: Yii2Config) {}

  private printing(use: PlainUse | YiiUse, pattern: string, value: string): Case {
    const { config } = this
    if (use.by === 'yii') {
      const lacksIntl = use.neverIntl || (use.reads && dialectOf(use, pattern) === 'php')
      const local = { ...config, defaultTimeZone: config.timeZone, ...(lacksIntl && { intl: false }) }
      return { op: 'format', config: local, value, format: [use.kind, pattern] }
    }
    const timeZone = (use.zone === 'default' && config.timeZone) || 'UTC'
    // The signs that only a parser knows print nothing.
    const printable = use.reads ? pattern.replace(/\\.|[!|+]/g, (sign) => (sign.length > 1 ? sign : '')) : pattern
    return {
      op: 'render',
      dialect: use.by,
      pattern: printable,
      value: timeZone === 'UTC' ? value : `${value} ${timeZone}`,
      config: { ...config, timeZone },
    }
  }

  private message({ source, params: given, language }: MessageUse, pattern: string, sample: number): Case {
    const ofSource = sampleParams(source ?? '')
    const samples = new Map([...ofSource, ...sampleParams(pattern)])
    const names = given ?? [...(source === undefined ? samples : ofSource).keys()]
    const valueOf = (name: string): string | number =>
      samples.get(name) === SAMPLE_COUNT ? COUNTS[sample]! : (samples.get(name) ?? name)
    return {
      op: 'message',
      config: { ...this.config, locale: language ?? 'en-US' },
      pattern,
      params: Object.fromEntries(names.map((name) => [name, valueOf(name)])),
      ...(source && { source }),
    }
  }

  /** For one of the samples. A pattern that reads is given what `meant` prints. */
  async caseOf(use: Use, pattern: string, sample = 0, meant = pattern): Promise<Case> {
    if (use.by === 'message') return this.message(use, pattern, sample)
    const printing = this.printing(use, use.reads ? meant : pattern, MOMENTS[sample]!)
    if (!use.reads) return printing
    const value = String((await answer(printing, false)).result ?? '')
    return use.by === 'yii'
      ? { op: 'validate', config: this.config, value, format: [use.kind, pattern] }
      : { op: 'parse', dialect: use.by, config: printing.config, pattern, value }
  }

  /** The first sample on which the first fix makes a difference. What it should be is said only if there is one fix. */
  async example(use: Use, pattern: string, fixes: string[]): Promise<Example> {
    const [fixed] = fixes
    for (const sample of (use.by === 'message' ? COUNTS : MOMENTS).keys()) {
      const question = await this.caseOf(use, pattern, sample, fixed)
      const now = await answer(question, false)
      const then = await answer(await this.caseOf(use, fixed ?? pattern, sample), false)
      if (fixed !== undefined && now.result === then.result) continue
      const instead = fixes.length === 1 && !then.error ? `, not ${quoted(then.result)}` : ''
      return { question, outcome: outcomeOf(use, question, sample, now, instead) }
    }
    return { question: await this.caseOf(use, pattern) }
  }
}
