/** Makes a case of a site, and keeps the advice that is about its pattern. It has no rule of its own. */
import { RULES } from '../../advice/advise.ts'
import { applyFix, type Case, type Fix, type Warning } from '../../cases/case.ts'
import type { Yii2Config } from '../../config/types.ts'
import { convertPattern } from '../../convert/convert.ts'
import { DIALECTS } from '../../convert/dialects.ts'
import { evaluate, evaluateLoaded } from '../../evaluate.ts'
import { sampleParams } from '../../inspect/message.ts'
import { attempt } from '../../support/errors.ts'
import type { Use } from './sites/site.ts'

/** A value for which a pattern goes wrong: the case, and what happens in words. */
interface Example {
  question: Case
  outcome?: string
}

export interface Verdict {
  warning: Warning & { span: NonNullable<Warning['span']> }
  /** The pattern after its fix, if that can be written where the pattern stands. */
  fixed?: string
  /** Whether the fix can be applied unseen. */
  isSafe: boolean
  /** Filled in once it is asked for. */
  example?: Example
}

/** An afternoon, a time with a zero in its minutes, and both sides of New Year. */
const MOMENTS = ['2025-08-17 15:42:09', '2025-08-17 15:05:09', '2024-12-30 15:42:09', '2027-01-02 15:42:09']
const COUNTS = [2, 21, 0, 1, 5]
const GUESSES = new Set(RULES.filter(({ isGuess }) => isGuess).map(({ code }) => code))

const answer = async (question: Case, advice: boolean): ReturnType<typeof evaluate> =>
  evaluateLoaded(question, { advice }) ?? evaluate(question, { advice })

const dialectOf = (use: Use, pattern: string): 'php' | 'icu' =>
  use.by === 'php' || (use.by === 'yii' && pattern.startsWith('php:')) ? 'php' : 'icu'
const bare = (use: Use, pattern: string): string => (use.by === 'yii' ? pattern.replace(/^php:/, '') : pattern)

/** Such a pattern gives a number to calculate with, and its neighbours say the rest. */
export const isOneField = (use: Use, pattern: string): boolean =>
  use.by !== 'message' &&
  (attempt(() => DIALECTS[dialectOf(use, pattern)].tokenize(bare(use, pattern))) ?? []).filter(
    ({ kind }) => kind !== 'literal',
  ).length < 2 &&
  bare(use, pattern).length < 8

export class Judge {
  constructor(private readonly config: Yii2Config) {}

  private printing(use: Exclude<Use, { by: 'message' }>, pattern: string, value: string): Case {
    const { config } = this
    if (use.by === 'yii') {
      const local = {
        ...config,
        defaultTimeZone: config.timeZone,
        ...((use.neverIntl || (use.reads && dialectOf(use, pattern) === 'php')) && { intl: false }),
      }
      return { op: 'format', config: local, value, format: [use.kind, pattern] }
    }
    const timeZone = (use.zone && config.timeZone) || 'UTC'
    const printable = use.reads ? pattern.replace(/\\.|[!|+]/g, (sign) => (sign.length > 1 ? sign : '')) : pattern
    return {
      op: 'render',
      dialect: use.by,
      pattern: printable,
      value: timeZone === 'UTC' ? value : `${value} ${timeZone}`,
      config: { ...config, timeZone },
    }
  }

  /** The site's own question, for one of the samples. A pattern that reads is given what `meant` prints. */
  async caseOf(use: Use, pattern: string, sample = 0, meant = pattern): Promise<Case> {
    if (use.by === 'message') {
      const samples = new Map([...sampleParams(use.source ?? ''), ...sampleParams(pattern)])
      const names = use.params ?? [...(use.source === undefined ? samples : sampleParams(use.source)).keys()]
      const valueOf = (name: string): string | number =>
        samples.get(name) === 3 ? COUNTS[sample]! : (samples.get(name) ?? name)
      const params = Object.fromEntries(names.map((name) => [name, valueOf(name)]))
      return {
        op: 'message',
        config: { ...this.config, locale: use.language ?? 'en-US' },
        pattern,
        params,
        ...(use.source && { source: use.source }),
      }
    }
    const printing = this.printing(use, use.reads ? meant : pattern, MOMENTS[sample]!)
    if (!use.reads) return printing
    const value = String((await answer(printing, false)).result ?? '')
    return use.by === 'yii'
      ? { op: 'validate', config: this.config, value, format: [use.kind, pattern] }
      : { op: 'parse', dialect: use.by, config: printing.config, pattern, value }
  }

  /** A fix suits source code if all that it changes is the pattern. Another dialect is written in the site's own letters. */
  private patternAfter(question: Case, fix: Fix): string | undefined {
    if (Object.keys(fix.patch).some((key) => !['pattern', 'dialect', 'format'].includes(key))) return undefined
    const { format, pattern, dialect } = applyFix(question, fix)
    if (format) return typeof format[1] === 'string' ? format[1] : undefined
    if (dialect === question.dialect) return pattern
    const converted = attempt(() => convertPattern(pattern!, { from: dialect as 'php', to: question.dialect as 'php' }))
    return converted?.losses.length === 0 ? converted.pattern : undefined
  }

  private async adviceOn(use: Use, pattern: string): Promise<[Case, Verdict['warning'][]]> {
    const question = await this.caseOf(use, pattern)
    // Where the params are not known, none is missed.
    const asked = use.by === 'message' && !use.params ? { ...question, params: undefined } : question
    const isValidator = use.by !== 'message' && (use.by === 'yii' || use.validates)
    const { warnings } = await answer(asked, true)
    return [
      asked,
      warnings.filter(
        (one): one is Verdict['warning'] =>
          one.span?.in === 'pattern' && !(isValidator && one.code === 'parse-fills-from-now'),
      ),
    ]
  }

  /** `neighbours` are the single fields that the same statement prints, such as the AM or PM of a time. */
  async verdicts(use: Use, pattern: string, neighbours = ''): Promise<Verdict[]> {
    if (isOneField(use, pattern)) return []
    const [question, warnings] = await this.adviceOn(use, pattern)
    const together =
      neighbours && warnings.length > 0 ? (await this.adviceOn(use, `${pattern} ${neighbours}`))[1] : warnings
    return warnings
      .filter(
        ({ code }, i) =>
          together.some((one) => one.code === code) &&
          (use.by === 'message' || warnings.findIndex((one) => one.code === code) === i),
      )
      .map((warning) => {
        const fixes = warning.fix ? [warning.fix, ...(warning.otherFixes ?? [])] : []
        const fixed = fixes
          .map((fix) => this.patternAfter(question, fix))
          .find((one) => one !== undefined && one !== pattern)
        // Of several names that a placeholder might have, only a person can pick the right one.
        const isGuess = GUESSES.has(warning.code) || (warning.code === 'placeholder-not-in-source' && fixes.length > 1)
        return { warning, fixed, isSafe: fixed !== undefined && warning.severity === 'warning' && !isGuess }
      })
  }

  async example(use: Use, pattern: string, fixed: string | undefined): Promise<Example> {
    const quoted = (result: unknown): string => JSON.stringify(String(result).replace(/^(.{100}).{4,}$/su, '$1...'))
    for (const sample of (use.by === 'message' ? COUNTS : MOMENTS).keys()) {
      const [question, better] = [
        await this.caseOf(use, pattern, sample, fixed),
        await this.caseOf(use, fixed ?? pattern, sample),
      ]
      const [now, then] = [await answer(question, false), await answer(better, false)]
      if (fixed !== undefined && now.result === then.result) continue
      const instead = fixed === undefined || then.error ? '' : `, not ${quoted(then.result)}`
      if (use.by === 'message')
        return {
          question,
          outcome: `With ${JSON.stringify(question.params)} it ${now.error ? 'fails' : `prints ${quoted(now.result)}`}${instead}.`,
        }
      if (use.reads)
        return {
          question,
          outcome: `${quoted(question.value)} is ${now.error ? 'rejected' : `read as ${quoted(now.result)}${instead}`}.`,
        }
      return {
        question,
        outcome: `On ${MOMENTS[sample]} it ${now.error ? 'fails' : `prints ${quoted(now.result)}`}${instead}.`,
      }
    }
    return { question: await this.caseOf(use, pattern) }
  }
}
