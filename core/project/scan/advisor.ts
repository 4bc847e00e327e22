/** Asks for the advice on a site's pattern, and keeps what suits source code. It has no rule of its own. */
import { applyFix, type Case, type Fix, type Warning } from '../../cases/case.ts'
import type { Yii2Config } from '../../config/types.ts'
import { convertPattern } from '../../convert/convert.ts'
import { BoundedCache } from '../../support/cache.ts'
import { attempt } from '../../support/errors.ts'
import { answer, barePattern, fieldsOf, SiteCases, type Example } from './cases.ts'
import type { Use } from './sites/site.ts'

type PatternWarning = Warning & { span: NonNullable<Warning['span']> }

export interface Verdict {
  warning: PatternWarning
  /** The pattern after each fix that can be written where the pattern stands, the likeliest first. */
  fixes: string[]
  /** Whether the first of them is what was meant, and no guess. */
  isSure: boolean
}

/** A word of this length has enough letters to be judged, even if only one is a field. */
const WORD_LENGTH = 8

/** Such a pattern gives a number to calculate with, and its neighbours say the rest. */
function isOneField(use: Use, pattern: string): boolean {
  return use.by !== 'message' && barePattern(use, pattern).length < WORD_LENGTH && fieldsOf(use, pattern).length < 2
}

const PATTERN_KEYS = ['pattern', 'dialect', 'format']

/** A fix suits source code if all that it changes is the pattern. Another dialect is written in the site's own letters. */
function patternAfter(question: Case, fix: Fix): string | undefined {
  if (Object.keys(fix.patch).some((key) => !PATTERN_KEYS.includes(key))) return undefined
  const { format, pattern, dialect } = applyFix(question, fix)
  if (format) return typeof format[1] === 'string' ? format[1] : undefined
  if (dialect === question.dialect) return pattern
  const converted = attempt(() => convertPattern(pattern!, { from: dialect as 'php', to: question.dialect as 'php' }))
  return converted?.losses.length === 0 ? converted.pattern : undefined
}

/** A copy, so that a slice does not keep the whole file in memory. */
export const copied = <T>(value: T): T => structuredClone(value)

export class Judge {
  private readonly cases: SiteCases
  /** A project writes the same few patterns again and again. */
  private readonly knownVerdicts = new BoundedCache<Verdict[]>(2000)
  private readonly knownExamples = new BoundedCache<Example>(500)

  constructor(config: Yii2Config) {
    this.cases = new SiteCases(config)
  }

  private async adviceOn(use: Use, pattern: string): Promise<{ question: Case; warnings: PatternWarning[] }> {
    const whole = await this.cases.caseOf(use, pattern)
    // Where the params are not known, none is missed.
    const question = use.by === 'message' && !use.params ? { ...whole, params: undefined } : whole
    const isValidator = use.by !== 'message' && (use.by === 'yii' || use.validates)
    const isAboutPattern = (one: Warning): one is PatternWarning =>
      one.span?.in === 'pattern' && !(isValidator && one.code === 'parse-fills-from-now')
    const { warnings } = await answer(question, true)
    return { question, warnings: warnings.filter(isAboutPattern) }
  }

  private async judge(use: Use, pattern: string, beside: string): Promise<Verdict[]> {
    const isAlone = isOneField(use, pattern)
    if (isAlone && use.by !== 'yii') return []
    const alone = await this.adviceOn(use, pattern)
    // No neighbour makes up for a letter that Yii drops.
    if (isAlone) alone.warnings = alone.warnings.filter(({ code }) => code === 'php-letter-dropped')
    // The neighbours are put after the pattern, and taken off each fix again.
    const ending = beside && alone.warnings.length > 0 ? ` ${beside}` : ''
    const { question, warnings } = ending ? await this.adviceOn(use, pattern + ending) : alone

    const verdicts: Verdict[] = []
    for (const warning of warnings) {
      const hasCode = ({ code }: Warning): boolean => code === warning.code
      const isRepeated = use.by !== 'message' && verdicts.some((verdict) => hasCode(verdict.warning))
      if (isRepeated || !alone.warnings.some(hasCode) || warning.span.start >= pattern.length) continue
      const choices = [warning.fix ?? [], warning.otherFixes ?? []].flat().flatMap((fix) => {
        const fixed = patternAfter(question, fix)
        const text = fixed?.endsWith(ending) ? fixed.slice(0, fixed.length - ending.length) : pattern
        return text === pattern ? [] : { text, isGuess: fix.isGuess }
      })
      const isSure = choices.length > 0 && !choices[0]!.isGuess && warning.severity === 'warning'
      const span = { ...warning.span, end: Math.min(warning.span.end, pattern.length) }
      verdicts.push({ warning: { ...warning, span }, fixes: [...new Set(choices.map(({ text }) => text))], isSure })
    }
    return verdicts
  }

  /** `beside` are fields that are printed near the pattern, such as the AM or PM of a time. */
  async verdicts(use: Use, pattern: string, beside = ''): Promise<Verdict[]> {
    const key = JSON.stringify([use, pattern, beside])
    return this.knownVerdicts.peek(key) ?? this.knownVerdicts.set(key, await this.judge(use, copied(pattern), beside))
  }

  async example(use: Use, pattern: string, fixes: string[]): Promise<Example> {
    const key = JSON.stringify([use, pattern, fixes])
    return (
      this.knownExamples.peek(key) ?? this.knownExamples.set(key, copied(await this.cases.example(use, pattern, fixes)))
    )
  }
}
