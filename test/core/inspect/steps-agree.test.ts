/** The steps of a parse must agree with its reply, for every recorded case that reads text. */
import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { evaluate, type Case, type Reply } from '../../../core/index.ts'
import { parseSteps } from '../../../core/inspect/steps/observe.ts'
import type { ParseSteps } from '../../../core/inspect/steps/steps.ts'
import { casesOf } from '../../support/cases.ts'

/** A case is run twice, so one that may ask the clock needs a clock that stands still. */
const NOW = '2024-01-31T10:30:07Z'
const WALL_FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second']
const DAY = 86_400

const recorded = readdirSync('test/cases')
  .filter((name) => name.endsWith('.jsonl'))
  .flatMap(casesOf)
  .map((input): Case => ({ ...input, config: { now: NOW, ...input.config } }))

/** Loading a locale takes longer than all its cases, so the cases that are made from printed ones keep to a few. */
const inFewLocales = recorded.filter(
  ({ config }) => /^(en[-_]US|de|ar|fa|he|ja|th|zh)/.test(config?.locale ?? '') && (config?.icu ?? 72) === 72,
)

const ensure = (isTrue: boolean, fault: string) => {
  if (!isTrue) throw new Error(fault)
}

/** The seconds since 1970 of a wall time, with any overflow. The calendar repeats after 400 years, and `Date` ends. */
function secondsOf([year, month, day, hour, minute, second]: number[]) {
  const cycles = Math.floor((year! - 2000) / 400)
  const days = Date.UTC(year! - cycles * 400, month! - 1) / 1000 / DAY + cycles * 146_097 + day! - 1
  return days * DAY + hour! * 3600 + minute! * 60 + second!
}

/** The year, month, day, hour, minute and second of a text such as `-0044-03-15 10:30:00`. */
const numbersOf = (text: string) => /^(-?\d+)-(\d+)-(\d+)[T ](\d+):(\d+):(\d+)/.exec(text)!.slice(1).map(Number)

function offsetSeconds(offset: string) {
  const [hours, minutes, seconds = 0] = offset.slice(1).split(':').map(Number)
  return (offset.startsWith('-') ? -1 : 1) * (hours! * 3600 + minutes! * 60 + seconds)
}

const valueOf = ({ fields }: ParseSteps, name: string) => fields.find((field) => field.name === name)?.value

function checkTiling({ text, steps, used, stop, unreached, effective }: ParseSteps) {
  let at = 0
  for (const { start, end } of steps) {
    ensure(start === at && end >= start, 'the pieces have a gap or overlap')
    at = end
  }
  ensure(at === used && used <= text.length, 'the pieces do not end where reading did')
  if (!effective) return
  const tokens = [...steps, ...(stop?.token ? [stop.token] : []), ...unreached]
  ensure(tokens.map((token) => token.text).join('') === effective.pattern, 'the tokens are not the pattern')
}

function checkStop({ stop, used, text }: ParseSteps, { message, span }: NonNullable<Reply['error']>) {
  ensure(stop !== undefined, 'an error has no stop')
  ensure(message.includes(stop!.reason), 'the stop has another reason than the error')
  if (!span) return
  ensure(stop!.start === span.start && stop!.end === span.end, 'the stop is not at the error')
  if (stop!.token) ensure(span.start >= used, 'the token that stopped points at text that others took')
  else if (stop!.reason === 'there is text left over') ensure(span.start === used && used < text.length, 'no rest')
}

/** Follows the fields through the adjustments, and checks that each does what its kind says. */
function adjustedSeconds(steps: ParseSteps) {
  let wall = WALL_FIELDS.map((name) => Number(valueOf(steps, name)))
  const isOtherCalendar = steps.adjustments.some(({ kind }) => kind === 'calendar')
  const overflows = steps.adjustments.some(({ kind }) => kind === 'overflow')
  if (!overflows && !isOtherCalendar) {
    const [, , day, hour, minute, second] = wall
    const date = new Date((secondsOf(wall) % (146_097 * DAY)) * 1000)
    const shown = [date.getUTCDate(), date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()]
    ensure(String(shown) === String([day, hour, minute, second]), 'the fields overflow, and nothing says so')
  }
  for (const { kind, to } of steps.adjustments) {
    if (!to) continue
    const moved = secondsOf(numbersOf(to)) - secondsOf(wall)
    if (kind === 'overflow' && !isOtherCalendar) ensure(moved === 0, 'the overflow is not that of the fields')
    if (kind === 'weekday') ensure(moved % DAY === 0 && moved > 0 && moved < 7 * DAY, 'no move to a weekday')
    if (kind === 'skipped-time') ensure([1800, 3600, DAY].includes(moved), `no clocks skip ${moved} seconds`)
    if (kind === 'calendar') ensure(moved % DAY === 0, 'a calendar changes the time')
    if (kind === 'fraction') ensure(moved === 1, 'a fraction rounds by more than a second')
    wall = numbersOf(to)
  }
  return secondsOf(wall)
}

function checkInstant(steps: ParseSteps, result: string) {
  const rebuilt = adjustedSeconds(steps) - offsetSeconds(steps.offset!)
  ensure(rebuilt === secondsOf(numbersOf(result)), 'the fields give another instant')
  const isDropped = steps.adjustments.some(({ kind }) => kind === 'fraction')
  const fraction = isDropped ? undefined : valueOf(steps, 'fraction')
  ensure(result.endsWith(`${fraction ?? '.000000'}Z`), 'the fields give another fraction')
}

function checkNumber(steps: ParseSteps, result: string) {
  const rebuilt =
    Number(`${valueOf(steps, 'sign')}${valueOf(steps, 'digits')}`) / Number(valueOf(steps, 'divided by') ?? 1)
  const expected = Number(result.replace('INF', 'Infinity'))
  const isClose = Math.abs(rebuilt - expected) <= Math.abs(expected) * 1e-14
  ensure(isClose || Object.is(rebuilt, expected), 'the parts give another number')
}

/** A field is from the clock if, and only if, some other clock changes it. */
async function checkClock(input: Case, steps: ParseSteps, result: Reply['result']) {
  const later = { ...input, config: { ...input.config, now: '2131-07-17T03:11:43Z' } }
  const laterSteps = (await parseSteps(later))!
  // The 29th of February exists in one century and not in the next.
  if (laterSteps.stop) {
    return ensure(
      steps.fields.some(({ source }) => source === 'century'),
      'the clock refuses it',
    )
  }
  for (const { name, value, source } of steps.fields) {
    if (source === 'derived') continue
    const isFromClock = source === 'clock' || source === 'century'
    ensure(isFromClock === (valueOf(laterSteps, name) !== value), `the ${name} is said to be from ${source}`)
  }
  const usesClock = steps.fields.some(({ source }) => source === 'clock' || source === 'century')
  if (!usesClock) ensure((await evaluate(later, { advice: false })).result === result, 'the clock changes the result')
}

async function check(input: Case) {
  const { result, error } = await evaluate(input, { advice: false })
  const steps = await parseSteps(input)
  // No parser runs on an empty attribute, or with a config that the server refuses.
  if (!steps) return ensure(result === null || (error !== undefined && !error.span), 'there are no steps')
  checkTiling(steps)
  if (error) return checkStop(steps, error)
  ensure(steps.stop === undefined, 'a result has a stop')
  if (input.dialect === 'icu-number') return checkNumber(steps, String(result))
  checkInstant(steps, String(result))
  await checkClock(input, steps, result)
}

async function faultsOf(cases: Case[], checkCase: (input: Case) => Promise<void>) {
  const faults: string[] = []
  for (const input of cases) {
    await checkCase(input).catch((error) => faults.push(`${error.message}: ${JSON.stringify(input)}`))
  }
  return faults
}

test('the steps agree with the reply of every recorded parse and validate case', { timeout: 120_000 }, async () => {
  const cases = recorded.filter(({ op }) => op === 'parse' || op === 'validate')
  expect(cases.length).toBeGreaterThan(5000)
  expect(await faultsOf(cases, check)).toEqual([])
})

/** Few recorded cases read other calendars, weeks or day periods, but many print them. */
test('the steps agree where ICU reads what it has printed', { timeout: 120_000 }, async () => {
  const printing = inFewLocales.filter(({ op, dialect, expect }) => op === 'render' && dialect === 'icu' && expect)
  const cases = printing.map((input, index): Case => ({
    ...input,
    op: 'parse',
    value: String(input.expect),
    lenient: index % 2 === 0,
  }))
  expect(cases.length).toBeGreaterThan(500)
  expect(await faultsOf(cases, check)).toEqual([])
})

test('the steps of unformat agree with its reply', { timeout: 120_000 }, async () => {
  const printing = inFewLocales.filter(({ op, expect }) => op === 'format' && typeof expect === 'string')
  const hasTokens = ({ format }: Case) =>
    /^(date|time$|decimal|percent|currency|scientific|integer)/.test(String([format].flat()[0]))
  const reading = printing
    .filter(hasTokens)
    .map((input): Case => ({ ...input, op: 'unformat', value: String(input.expect) }))
  let observed = 0
  async function checkUnformat(input: Case) {
    const steps = await parseSteps(input)
    if (!steps) return
    observed++
    const { result, error } = await evaluate(input, { advice: false })
    checkTiling(steps)
    if (error) return checkStop(steps, error)
    const [format] = [input.format].flat()
    if (format === 'decimal' || format === 'percent' || format === 'currency') checkNumber(steps, String(result))
    else if (steps.effective) adjustedSeconds(steps)
  }
  expect(await faultsOf([...recorded.filter(({ op }) => op === 'unformat'), ...reading], checkUnformat)).toEqual([])
  expect(observed).toBeGreaterThan(200)
})
