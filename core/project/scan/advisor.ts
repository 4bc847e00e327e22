/**
 * Asks the engine for its advice on a site's pattern, and keeps the part that makes sense in source code: warnings that
 * point into the pattern, and fixes that change nothing but the pattern.
 */
import { hasCode } from '../../advice/codes.ts'
import { applyFix, type Case, type Fix, type Warning } from '../../cases/case.ts'
import type { Yii2Config } from '../../config/types.ts'
import { convertPattern } from '../../convert/convert.ts'
import type { DateDialect } from '../../patterns/dialect.ts'
import { BoundedCache } from '../../support/cache.ts'
import { attempt, type Span } from '../../support/errors.ts'
import { replyTo, SiteCases, type Example } from './cases.ts'
import { detached } from './detached.ts'
import { barePattern, fieldsOf } from './site-pattern.ts'
import { carbonDiagnostics } from './sites/carbon.ts'
import type { Use } from './sites/site.ts'

/** A warning that points into the pattern. */
export type PatternWarning = Warning & { span: Span }

export interface SiteDiagnostic {
  warning: PatternWarning
  /** The pattern as each of the warning's fixes would leave it, the likeliest first. */
  fixedPatterns: string[]
  /** Whether the first of `fixedPatterns` is certainly what was meant. */
  isSure: boolean
}

/** The warnings on a pattern, with the case that drew them. */
interface Advice {
  input: Case
  warnings: PatternWarning[]
}

/** A pattern at least this long is checked even if it has only one field, since its other letters may spell a word. */
const MIN_WORD_LENGTH = 8

/**
 * Whether the pattern is a lone field, as in `date('h')`. Such a result is usually a number to calculate with, so the
 * pattern alone cannot show a mistake.
 */
function isSingleField(use: Use, pattern: string): boolean {
  if (use.consumer === 'message') return false
  return barePattern(use, pattern).length < MIN_WORD_LENGTH && fieldsOf(use, pattern).length < 2
}

/** Whether the site only asks if text is a valid date, and drops the date that was read. */
function isValidator(use: Use): boolean {
  if (use.consumer === 'message') return false
  return use.consumer === 'yii' || use.validates === true
}

/** The keys of a case that hold its pattern. */
const PATTERN_KEYS = ['pattern', 'dialect', 'format']

/** The pattern as a fix leaves it, or `undefined` if the fix needs more than another pattern, such as a setting. */
function patternAfter(input: Case, fix: Fix): string | undefined {
  if (Object.keys(fix.patch).some((key) => !PATTERN_KEYS.includes(key))) return undefined
  const { format, pattern, dialect } = applyFix(input, fix)
  if (format) return typeof format[1] === 'string' ? format[1] : undefined
  if (dialect === input.dialect) return pattern
  // A call such as `date()` cannot change its dialect, so the new pattern is converted back into the site's own.
  const direction = { from: dialect as DateDialect, to: input.dialect as DateDialect }
  const converted = attempt(() => convertPattern(pattern!, direction))
  return converted?.losses.length === 0 ? converted.pattern : undefined
}

/** `input` is the case that drew the warning. Its pattern is the site's `pattern` followed by `suffix`. */
function toDiagnostic(warning: PatternWarning, input: Case, pattern: string, suffix: string): SiteDiagnostic {
  const fixes = [warning.fix ?? [], warning.otherFixes ?? []].flat()
  const choices = fixes.flatMap((fix) => {
    const fixed = patternAfter(input, fix)
    if (!fixed?.endsWith(suffix)) return []
    const text = fixed.slice(0, fixed.length - suffix.length)
    return text === pattern ? [] : { text, isGuess: fix.isGuess }
  })
  const [likeliest] = choices
  const span = { ...warning.span, end: Math.min(warning.span.end, pattern.length) }
  return {
    warning: { ...warning, span },
    fixedPatterns: [...new Set(choices.map(({ text }) => text))],
    isSure: likeliest !== undefined && !likeliest.isGuess && warning.severity === 'warning',
  }
}

/** Gives advice under one config. It remembers its answers, since a project repeats the same few patterns. */
export class Advisor {
  private readonly cases: SiteCases
  private readonly knownDiagnostics = new BoundedCache<SiteDiagnostic[]>(2000)
  private readonly knownExamples = new BoundedCache<Example>(500)

  constructor(config: Yii2Config) {
    this.cases = new SiteCases(config)
  }

  private async adviceOn(use: Use, pattern: string): Promise<Advice> {
    const input = await this.cases.caseOf(use, pattern)
    // Where the call's params cannot be seen, none may be reported as missing.
    if (use.consumer === 'message' && !use.params) input.params = undefined
    const reply = await replyTo(input, { advice: true })
    const warnings = reply.warnings
      .filter((warning): warning is PatternWarning => warning.span?.in === 'pattern')
      .filter((warning) => !(isValidator(use) && hasCode(warning, 'parse-fills-from-now')))
    return { input, warnings }
  }

  private async findDiagnostics(use: Use, pattern: string, fieldsBeside: string): Promise<SiteDiagnostic[]> {
    if (use.consumer === 'carbon') {
      return carbonDiagnostics(pattern, (icuPattern) => this.diagnose({ consumer: 'icu' }, icuPattern, fieldsBeside))
    }
    const isSingle = isSingleField(use, pattern)
    if (isSingle && use.consumer !== 'yii') return []
    const alone = await this.adviceOn(use, pattern)
    // A letter that Yii drops is wrong even by itself, whatever the code around it does.
    if (isSingle) alone.warnings = alone.warnings.filter((warning) => hasCode(warning, 'php-letter-dropped'))
    if (alone.warnings.length === 0) return []

    // The pattern is checked again with its neighbours' fields appended, such as `h:i a` for `h:i` beside a
    // `date('a')`. Only a warning that both checks give is kept.
    const suffix = fieldsBeside ? ` ${fieldsBeside}` : ''
    const { input, warnings } = suffix ? await this.adviceOn(use, pattern + suffix) : alone
    const codesAlone = new Set(alone.warnings.map(({ code }) => code))
    const diagnostics: SiteDiagnostic[] = []
    for (const warning of warnings) {
      const isInSuffix = warning.span.start >= pattern.length
      if (isInSuffix || !codesAlone.has(warning.code)) continue
      // A date pattern is reported once for each code, but each placeholder of a message is reported by itself.
      const isRepeated = diagnostics.some((earlier) => earlier.warning.code === warning.code)
      if (isRepeated && use.consumer !== 'message') continue
      diagnostics.push(toDiagnostic(warning, input, pattern, suffix))
    }
    return diagnostics
  }

  /** What is wrong with a pattern. `fieldsBeside` are printed near it by other code, such as the AM or PM of a time. */
  async diagnose(use: Use, pattern: string, fieldsBeside = ''): Promise<SiteDiagnostic[]> {
    const key = JSON.stringify([use, pattern, fieldsBeside])
    const known = this.knownDiagnostics.peek(key)
    if (known) return known
    const diagnostics = await this.findDiagnostics(use, detached(pattern), fieldsBeside)
    return this.knownDiagnostics.set(key, diagnostics)
  }

  /** A case that shows what goes wrong with a pattern. */
  async example(use: Use, pattern: string, fixedPatterns: string[]): Promise<Example> {
    const key = JSON.stringify([use, pattern, fixedPatterns])
    const known = this.knownExamples.peek(key)
    if (known) return known
    const example = await this.cases.example(use, pattern, fixedPatterns)
    return this.knownExamples.set(key, detached(example))
  }
}
