/** Turns a site into a case, so that the engine does with the pattern what the site's PHP would do. */
import type { Case, Reply } from '../../cases/case.ts'
import type { Yii2Config } from '../../config/types.ts'
import { evaluate, evaluateLoaded, type EvaluateOptions } from '../../evaluate.ts'
import { SAMPLE_COUNT, sampleParams } from '../../inspect/sample-params.ts'
import { asVerbatim } from '../../ops/typed-pattern.ts'
import { dialectOf, printsZoneAsLetter } from './site-pattern.ts'
import { standInFor } from './sites/carbon.ts'
import type { MessageUse, PlainUse, Use, YiiUse } from './sites/site.ts'

/** A date pattern is tried on an afternoon, on a time with a zero in its minutes, and on both sides of New Year. */
const SAMPLE_MOMENTS = ['2025-08-17 15:42:09', '2025-08-17 15:05:09', '2024-12-30 15:42:09', '2027-01-02 15:42:09']

/** A message is tried with these numbers, which between them reach the plural forms of most languages. */
const SAMPLE_NUMBERS = [2, 21, 0, 1, 5]

/** Evaluates a case, and waits only if its locale still has to be loaded. */
export async function replyTo(input: Case, options: EvaluateOptions = { advice: false }): Promise<Reply> {
  const exact = asVerbatim(input)
  return evaluateLoaded(exact, options) ?? evaluate(exact, options)
}

/** A case on which a pattern goes wrong. */
export interface Example {
  case: Case
  /** A sentence that says what happens. It is missing if the fix changes the result of no sample. */
  outcome?: string
}

/** Matches text of more than 103 characters, and captures the first 100. */
const LONG_TEXT = /^(.{100}).{4,}$/su

const quoted = (result: unknown): string => JSON.stringify(String(result).replace(LONG_TEXT, '$1...'))

/** One sample value, with the pattern's result for it. */
interface Trial {
  input: Case
  sampleIndex: number
  reply: Reply
  /** The reply for the fixed pattern, if there is exactly one fix and it works. */
  expected: Reply | undefined
}

function describeTrial(use: Use, { input, sampleIndex, reply, expected }: Trial): string {
  const instead = expected ? `, not ${quoted(expected.result)}` : ''
  const prints = reply.error ? 'fails' : `prints ${quoted(reply.result)}`
  if (use.consumer === 'message') return `With ${JSON.stringify(input.params)} it ${prints}${instead}.`
  if (!use.reads) return `On ${SAMPLE_MOMENTS[sampleIndex]} it ${prints}${instead}.`
  if (reply.error) return `${quoted(input.value)} is rejected.`
  return `${quoted(input.value)} is read as ${quoted(reply.result)}${instead}.`
}

/** Takes out `!`, `|` and `+`, which only steer PHP's parser. Escaped ones such as `\!` are text, and stay. */
export function withoutParserModifiers(pattern: string): string {
  return pattern.replace(/\\.|[!|+]/g, (match) => (match.startsWith('\\') ? match : ''))
}

/** Whether the engine prints these patterns just as the site does. */
function canPrint(use: Use, patterns: string[]): boolean {
  if (use.consumer === 'carbon') return patterns.every((pattern) => standInFor(pattern).isExact)
  return !patterns.some((pattern) => printsZoneAsLetter(use, pattern))
}

/** Makes the cases of a project's sites, under that project's config. */
export class SiteCases {
  constructor(private readonly config: Yii2Config) {}

  private yiiPrintingCase(use: YiiUse, pattern: string, value: string): Case {
    // Yii's validator reads a `php:` pattern with PHP's own parser, even where there is intl.
    const bypassesIntl = use.neverIntl || (use.reads && dialectOf(use, pattern) === 'php')
    const config = { ...this.config, defaultTimeZone: this.config.timeZone }
    if (bypassesIntl) config.intl = false
    return { op: 'format', config, value, format: [use.kind, pattern] }
  }

  private plainPrintingCase(use: PlainUse, pattern: string, value: string): Case {
    const projectZone = this.config.timeZone || 'UTC'
    const timeZone = use.zone === 'default' ? projectZone : 'UTC'
    return {
      op: 'render',
      dialect: use.consumer,
      pattern: use.reads ? withoutParserModifiers(pattern) : pattern,
      value: timeZone === 'UTC' ? value : `${value} ${timeZone}`,
      config: { ...this.config, timeZone },
    }
  }

  private printingCase(use: PlainUse | YiiUse, pattern: string, value: string): Case {
    return use.consumer === 'yii'
      ? this.yiiPrintingCase(use, pattern, value)
      : this.plainPrintingCase(use, pattern, value)
  }

  private messageCase({ source, params, language }: MessageUse, pattern: string, sampleIndex: number): Case {
    const sourceSamples = sampleParams(source ?? '')
    const samples = new Map([...sourceSamples, ...sampleParams(pattern)])
    // A translation is passed only the params that its source names.
    const named = source === undefined ? samples : sourceSamples
    const names = params ?? [...named.keys()]
    const valueOf = (name: string): string | number => {
      const sample = samples.get(name) ?? name
      return sample === SAMPLE_COUNT ? SAMPLE_NUMBERS[sampleIndex]! : sample
    }
    return {
      op: 'message',
      config: { ...this.config, locale: language ?? 'en-US' },
      pattern,
      params: Object.fromEntries(names.map((name) => [name, valueOf(name)])),
      ...(source && { source }),
    }
  }

  /** The case for one of the samples. A pattern that reads dates is given the text that `intended` prints. */
  async caseOf(use: Use, pattern: string, sampleIndex = 0, intended = pattern): Promise<Case> {
    if (use.consumer === 'message') return this.messageCase(use, pattern, sampleIndex)
    const moment = SAMPLE_MOMENTS[sampleIndex]!
    if (use.consumer === 'carbon') {
      const standIn = standInFor(pattern)
      return this.printingCase({ consumer: standIn.dialect }, standIn.pattern, moment)
    }
    if (!use.reads) return this.printingCase(use, pattern, moment)

    const printing = this.printingCase(use, intended, moment)
    const printed = await replyTo(printing)
    const value = String(printed.result ?? '')
    if (use.consumer === 'yii') return { op: 'validate', config: this.config, value, format: [use.kind, pattern] }
    return { op: 'parse', dialect: use.consumer, config: printing.config, pattern, value }
  }

  /** Finds the first sample on which the first of the fixed patterns makes a difference. */
  async example(use: Use, pattern: string, fixedPatterns: string[]): Promise<Example> {
    const [fixed] = fixedPatterns
    const withoutOutcome = async (): Promise<Example> => ({ case: asVerbatim(await this.caseOf(use, pattern)) })
    if (!canPrint(use, [pattern, ...fixedPatterns])) return withoutOutcome()
    const samples = use.consumer === 'message' ? SAMPLE_NUMBERS : SAMPLE_MOMENTS
    for (const sampleIndex of samples.keys()) {
      const input = await this.caseOf(use, pattern, sampleIndex, fixed)
      const reply = await replyTo(input)
      const fixedReply = await replyTo(await this.caseOf(use, fixed ?? pattern, sampleIndex))
      if (fixed !== undefined && reply.result === fixedReply.result) continue
      // With several fixes to choose from, nobody can say what the result should be.
      const expected = fixedPatterns.length === 1 && !fixedReply.error ? fixedReply : undefined
      return { case: asVerbatim(input), outcome: describeTrial(use, { input, sampleIndex, reply, expected }) }
    }
    return withoutOutcome()
  }
}
