/** Works out the values that are likely to break a case. This file finds the sort of case, and the others the values. */
import type { Case } from '../../cases/case.ts'
import { setupFor } from '../../cases/setups.ts'
import type { Config } from '../../config/types.ts'
import { DEFAULT_SIZE_BASE } from '../../formatter/classic/numbers.ts'
import type { Setup } from '../../formatter/create.ts'
import { isNull } from '../../formatter/values.ts'
import { checkCase, opOf, type CheckedCase } from '../../ops/table.ts'
import { calledFormat, effectivePattern, type CalledFormat, type WrittenPattern } from '../../parts/written-pattern.ts'
import type { DateDialect } from '../../patterns/dialect.ts'
import { attempt, FormatlabError } from '../../support/errors.ts'
import { awkwardDateTexts } from './date-texts.ts'
import { awkwardDates, awkwardDistances } from './dates.ts'
import { BOOLEANS, DURATIONS, INTERVALS, MISSING, TEXTS } from './fixed.ts'
import { awkwardParams } from './messages.ts'
import { awkwardNumberTexts } from './number-texts.ts'
import { awkwardNumbers, awkwardSizes } from './numbers.ts'
import type { Print } from './precision.ts'
import type { AwkwardValue } from './value.ts'

function printerOf(input: CheckedCase, setup: Setup): Print {
  return (value) => {
    const trial = checkCase({ ...input, value })
    const output = attempt(() => opOf(trial).run(trial, setup))
    return typeof output === 'string' ? output : undefined
  }
}

const datePatternOf = (input: CheckedCase, { server }: Setup): WrittenPattern | undefined =>
  opOf(input).datePattern?.(input, server.config)

const dialectOf = ({ dialect }: Case): string | undefined => dialect

function printingDialect(input: CheckedCase, setup: Setup): DateDialect {
  const written = datePatternOf(input, setup)
  const effective = written && attempt(() => effectivePattern(written, setup))
  return effective?.dialect ?? 'php'
}

function forDateFormat(input: CheckedCase, setup: Setup, { row, args }: CalledFormat): AwkwardValue[] {
  // The classic profile reads no relative text, so its `relativeTime` gets ordinary dates.
  if (row.name !== 'relativeTime' || !setup.engine) return awkwardDates(setup, printingDialect(input, setup))
  const [reference] = args
  return awkwardDistances(isNull(reference) ? undefined : setup.engine.dates.read(reference).instant.seconds)
}

function forNumberFormat(print: Print, config: Config, name: string): AwkwardValue[] {
  if (name !== 'size' && name !== 'shortSize') return awkwardNumbers(print, name)
  const base = config.profile === 'classic' ? config.sizeFormat?.base : config.sizeFormatBase
  return awkwardSizes(print, base ?? DEFAULT_SIZE_BASE)
}

function forFormat(input: CheckedCase, setup: Setup, called: CalledFormat): AwkwardValue[] {
  switch (called.row.takes) {
    case 'date':
      return forDateFormat(input, setup, called)
    case 'number':
      return forNumberFormat(printerOf(input, setup), setup.server.config, called.row.name)
    case 'duration':
      return DURATIONS
    case 'boolean':
      return BOOLEANS
    case 'text':
      return TEXTS
  }
}

function forPrinter(input: CheckedCase, setup: Setup): AwkwardValue[] {
  const called = 'format' in input ? calledFormat(input.format, setup.server.config) : undefined
  if (called) return [...forFormat(input, setup, called), ...MISSING]
  if (dialectOf(input) === 'interval') return INTERVALS
  if (datePatternOf(input, setup)) return awkwardDates(setup, printingDialect(input, setup))
  if (opOf(input).numberPattern?.(input) !== undefined) return awkwardNumbers(printerOf(input, setup), '')
  return []
}

/** The pattern that reads. Unlike Yii's formatter, its validator gives a `php:` pattern to PHP even with intl. */
function readingPattern(written: WrittenPattern, setup: Setup): { dialect: DateDialect; pattern: string } {
  if (written.dialect === 'php') return { dialect: 'php', pattern: written.text }
  // Without intl, the validator takes a style such as `short` for a date's style, even when it validates a time.
  const takesDateStyle = written.kind !== undefined && !setup.server.intl
  return effectivePattern(takesDateStyle ? { ...written, kind: 'date' } : written, setup)
}

function forReader(input: CheckedCase, setup: Setup): AwkwardValue[] {
  const written = datePatternOf(input, setup)
  if (written) {
    const { dialect, pattern } = readingPattern(written, setup)
    return awkwardDateTexts(setup.server, dialect, pattern)
  }
  const readsNumber = dialectOf(input) === 'icu-number' && 'pattern' in input
  return readsNumber ? awkwardNumberTexts(setup.server, input.pattern) : []
}

/** Keeps the first of the values that are alike. */
function withoutRepeats(values: AwkwardValue[]): AwkwardValue[] {
  const byInput = new Map<string, AwkwardValue>()
  for (const awkward of values) {
    const key = JSON.stringify(awkward.params ?? awkward.value)
    if (!byInput.has(key)) byInput.set(key, awkward)
  }
  return [...byInput.values()]
}

const nothingToVary = (reason: string): FormatlabError =>
  new FormatlabError('unsupported', `There are no awkward values, since ${reason}`)

/** The values that are likely to break a case. It throws if they cannot be worked out, and says why. */
export async function awkwardValues(given: Case): Promise<AwkwardValue[]> {
  const input = checkCase(given)
  const setup = await setupFor(input.config)
  const op = opOf(input)
  const { message } = op.parts(input, setup, undefined)
  if (message) {
    if (message.placeholders.length === 0) throw nothingToVary('the message has no placeholder with its braces closed')
    return withoutRepeats(awkwardParams(message))
  }
  const values = op.printsValue ? forPrinter(input, setup) : forReader(input, setup)
  if (values.length === 0) throw nothingToVary(`the ${setup.server.profile} profile does not have this format`)
  return withoutRepeats(values)
}
