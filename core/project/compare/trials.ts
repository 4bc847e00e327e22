/** Turns a place's action into the cases that are put to both servers. */
import type { Case } from '../../cases/case.ts'
import type { Yii2Config } from '../../config/types.ts'
import { findFormat } from '../../formatter/formats.ts'
import { sampleParams } from '../../inspect/sample-params.ts'
import { kindOf } from '../../messages/params.ts'
import { placeholdersOf } from '../../messages/placeholders.ts'
import { hasPhpPrefix } from '../../patterns/php-prefix.ts'
import { attempt } from '../../support/errors.ts'
import { replyTo, withoutParserModifiers } from '../scan/cases.ts'
import type { Action, FormatAction, MessageAction, PlainAction, RuleAction } from './place.ts'
import { asTyped, COUNTS, HALF_HOURS, sampleInstants, valuesFor } from './samples.ts'

/** A case without its config. `value` is what is shown as its input. */
export interface Trial {
  input: Case
  value: string
}

/** The config under which trials are made, which is that of the first server, and the clock as a timestamp. */
export interface TrialContext {
  config: Yii2Config
  now: number
}

const asIsoText = (timestamp: number): string => new Date(timestamp * 1000).toISOString().replace('.000', '')

function formatTrials({ format }: FormatAction, { now }: TrialContext): Trial[] {
  const row = findFormat('yii2', format[0])!
  // ICU's letters `B` and `b` print periods of the day, such as "in the evening" and "noon".
  const hasDayPeriod = row.takes === 'date' && /[Bb]/.test(String(format[1]))
  const values = [...valuesFor(row, now), ...(hasDayPeriod ? HALF_HOURS : [])]
  return values.map((value) => ({
    input: { op: 'format', value, format },
    value: row.takes === 'date' ? asIsoText(value) : String(value),
  }))
}

/** What users would type for each sample date, going by what the first server prints for it. */
async function typedTexts(printing: Case, context: TrialContext): Promise<string[]> {
  const texts = new Set<string>()
  for (const value of sampleInstants(context.now)) {
    const { result } = await replyTo({ config: context.config, ...printing, value })
    if (typeof result !== 'string') continue
    for (const text of asTyped(result)) texts.add(text)
  }
  return [...texts]
}

async function ruleTrials({ type, pattern }: RuleAction, context: TrialContext): Promise<Trial[]> {
  const format: Case['format'] = pattern === undefined ? [type] : [type, pattern]
  // The validator reads a `php:` pattern with PHP's own parser, which knows only English, even where there is intl.
  const isPhpPattern = hasPhpPrefix(pattern ?? context.config[`${type}Format`] ?? '')
  const config = isPhpPattern ? { ...context.config, intl: false } : context.config
  const texts = await typedTexts({ op: 'format', format, config }, context)
  return texts.map((value) => ({ input: { op: 'validate', value, format }, value }))
}

async function plainTrials({ dialect, pattern, reads }: PlainAction, context: TrialContext): Promise<Trial[]> {
  if (!reads) {
    return sampleInstants(context.now).map((value) => ({
      input: { op: 'render', dialect, pattern, value },
      value: asIsoText(value),
    }))
  }
  const texts = await typedTexts({ op: 'render', dialect, pattern: withoutParserModifiers(pattern) }, context)
  return texts.map((value) => ({ input: { op: 'parse', dialect, pattern, value }, value }))
}

/**
 * Each param has a list of values to try: samples of its kind, or the branches of its select. The first trial takes the
 * first value of every list, the second the second, and so on.
 */
function messageTrials({ pattern }: MessageAction, context: TrialContext): Trial[] {
  const placeholders = attempt(() => placeholdersOf(pattern)) ?? []
  const choices = new Map<string, (string | number)[]>()
  for (const [name, sample] of sampleParams(pattern)) choices.set(name, [sample])
  for (const { name, kind, branches } of placeholders) {
    if (!kind || !choices.has(name)) continue
    // A branch such as `=7` is taken for that number alone.
    const exact = branches.filter(({ key }) => key.text.startsWith('=')).map(({ key }) => Number(key.text.slice(1)))
    const values = {
      text: branches.map(({ key }) => key.text),
      date: sampleInstants(context.now),
      integer: [...COUNTS, ...exact],
      number: kind === 'number' ? [1234.5, ...COUNTS] : [...COUNTS, ...exact],
    }[kindOf(kind)]
    if (values.length > 0) choices.set(name, values)
  }
  const count = Math.max(1, ...[...choices.values()].map((values) => values.length))
  return Array.from({ length: count }, (_, step) => {
    const params = Object.fromEntries([...choices].map(([name, values]) => [name, values[step % values.length]!]))
    return { input: { op: 'message', pattern, params }, value: JSON.stringify(params) }
  })
}

export function trialsOf(action: Action, context: TrialContext): Trial[] | Promise<Trial[]> {
  if (action.kind === 'format') return formatTrials(action, context)
  if (action.kind === 'rule') return ruleTrials(action, context)
  if (action.kind === 'plain') return plainTrials(action, context)
  return messageTrials(action, context)
}

/** The settings that hold for this action whatever the project's config and the server say. */
export function fixedSettingsOf(action: Action): Yii2Config {
  if (action.kind === 'format' && action.neverIntl) return { intl: false }
  if (action.kind === 'plain' && action.isUtc) return { timeZone: 'UTC' }
  return {}
}
