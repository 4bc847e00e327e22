import { expect, test } from 'vitest'
import { caseDetails } from '../../../core/entries/cases.ts'
import type { Case } from '../../../core/index.ts'
import { parseSteps } from '../../../core/inspect/steps/observe.ts'
import type { ParseSteps } from '../../../core/inspect/steps/steps.ts'

const CONFIG = { now: '2024-01-31T10:30:07Z', timeZone: 'Europe/Berlin', locale: 'en-US' }

async function stepsOf(input: Partial<Case>) {
  return (await parseSteps({ op: 'parse', ...input, config: { ...CONFIG, ...input.config } } as Case))!
}

const taken = ({ text, steps }: ParseSteps) =>
  steps.map((step) => `${step.text} took ${text.slice(step.start, step.end)}: ${step.made ?? 'nothing'}`)

const fieldsFrom = ({ fields }: ParseSteps, wanted: string) =>
  fields.filter(({ source }) => source === wanted).map(({ name, value }) => `${name} ${value}`)

const adjusted = ({ adjustments }: ParseSteps) => adjustments.map(({ kind, to }) => (to ? `${kind} ${to}` : kind))

test('PHP takes what the text lacks from the clock, and lets a day overflow', async () => {
  const steps = await stepsOf({ dialect: 'php', pattern: 'M y', value: 'feb 23' })
  expect(taken(steps)).toEqual(['M took feb: month 2', '  took  : nothing', 'y took 23: year 2023'])
  expect(fieldsFrom(steps, 'clock')).toEqual(['day 31', 'hour 11', 'minute 30', 'second 7'])
  expect(steps.adjustments).toEqual([
    { kind: 'overflow', reason: 'February 2023 has 28 days, so it overflows', to: '2023-03-03 11:30:07' },
  ])
})

test('a ! voids what was read before it, and the name of a day moves the date', async () => {
  const steps = await stepsOf({ dialect: 'php', pattern: 'd!Y D', value: '152024 Fri' })
  expect(fieldsFrom(steps, 'text')).toEqual(['year 2024'])
  expect(fieldsFrom(steps, 'epoch')).toEqual(['month 1', 'day 1'])
  expect(adjusted(steps)).toEqual(['weekday 2024-01-05 00:00:00'])
})

test('the stop names the token and what it wanted, and the later tokens are not reached', async () => {
  const { stop, unreached, fields } = await stepsOf({ dialect: 'php', pattern: 'H:i:s', value: '9:5:00' })
  expect(stop).toMatchObject({ token: { text: 'i' }, reason: 'expected two digits of minutes', start: 2 })
  expect(unreached.map(({ text }) => text)).toEqual([':', 's'])
  expect(fields).toEqual([])
})

test('of ICU’s tries at a run of digits, only the last is shown', async () => {
  const steps = await stepsOf({ dialect: 'icu', pattern: 'HHmmss', value: '13000' })
  expect(taken(steps)).toEqual(['HH took 1: hour 1', 'mm took 30: minute 30', 'ss took 00: second 0'])
  expect(fieldsFrom(steps, 'epoch')).toEqual(['year 1970', 'month 1', 'day 1'])
  const failed = await stepsOf({ dialect: 'icu', pattern: 'HHmmss', value: '13x00' })
  expect(failed).toMatchObject({ steps: [], stop: { token: { text: 'HH' }, reason: 'expected the digits of HHmmss' } })
})

test('AM or PM drops an hour of the 24-hour clock that it follows, and is ignored before one', async () => {
  const reasonOf = async (pattern: string, value: string) =>
    (await stepsOf({ dialect: 'icu', pattern, value })).adjustments.map(({ reason }) => reason).join()
  expect(await reasonOf('HH:mm a', '15:42 PM')).toContain('drop that hour')
  expect(await reasonOf('a HH:mm', 'AM 15:42')).toContain('is ignored')
})

test('strict ICU refuses a day after reading it, and lenient ICU overflows and leaves text', async () => {
  const input = { dialect: 'icu', pattern: 'dd.MM.yy', value: '30.02.24' } as const
  const strict = await stepsOf(input)
  expect(strict.stop).toEqual({ reason: 'that month has 29 days', start: 0, end: 2 })
  const lenient = await stepsOf({ ...input, value: '30.02.24 or so', lenient: true })
  expect(lenient.used).toBe(8)
  expect(fieldsFrom(lenient, 'century')).toEqual(['year 2024'])
  expect(adjusted(lenient)).toEqual(['overflow 2024-03-01 00:00:00'])
})

test.for([
  ['php', 'Y-m-d H:i', '2024-03-31 02:30', ['skipped-time 2024-03-31 03:30:00']],
  ['icu', 'y-MM-dd HH:mm', '2024-03-31 02:30', ['skipped-time 2024-03-31 03:30:00']],
  ['icu', 'y D HH:mm', '2024 32 23:75', ['overflow 2024-02-02 00:15:00']],
  ['icu', 'y D', '2024 400', ['overflow']],
  ['icu', 'EEE y-MM-dd', 'Mon 2024-03-05', ['ignored']],
  ['icu', 'HH:mm a', '03:00 PM', ['ignored']],
  ['icu', 'a HH:mm', 'PM 03:00', ['ignored']],
  ['icu', 'y-MM-dd', '1500-02-29', ['calendar 1500-03-10 00:00:00']],
  ['icu', 'y ss.S', '1960 01.5', ['fraction 1960-01-01 00:00:02']],
] as const)('%s says what became of %s in %s', async ([dialect, pattern, value, adjustments]) => {
  expect(adjusted(await stepsOf({ dialect, pattern, value, lenient: true }))).toEqual(adjustments)
})

test('without intl the validator runs PHP’s parser on Yii’s conversion, and sets midnight', async () => {
  const input: Partial<Case> = { op: 'validate', format: ['date', 'dd.MM'], value: '05.03', config: { intl: false } }
  const steps = await stepsOf(input)
  expect(steps.effective).toEqual({ dialect: 'php', pattern: 'd.m' })
  expect(fieldsFrom(steps, 'clock')).toEqual(['year 2024'])
  expect(fieldsFrom(steps, 'yii')).toEqual(['hour 0', 'minute 0', 'second 0'])
  const { stop } = await stepsOf({ ...input, value: '05.3', strict: true })
  expect(stop).toEqual({ reason: 'strictDateFormat wants it just as the pattern prints it', start: 3, end: 4 })
})

test('a number is read part by part', async () => {
  const steps = await stepsOf({ dialect: 'icu-number', pattern: '#,##0.0%', value: '-1,234.5% more' })
  expect(taken(steps)).toEqual([
    'prefix took -: nothing',
    'integer took 1,234: 1234',
    'fraction took .5: .5',
    'suffix took %: nothing',
  ])
  expect(steps.fields.map(({ value }) => value)).toEqual(['-', '1234.5', '100'])
})

test('only typed text gets the steps of reading back', async () => {
  const input: Case = { op: 'format', config: CONFIG, value: 0, format: ['time', 'h:mm a'] }
  expect(await caseDetails(input, '')).toMatchObject({ steps: undefined })
  expect(await caseDetails(input, '')).not.toHaveProperty('readBackSteps')
  const { readBackSteps } = await caseDetails(input, '3:05pm')
  expect(fieldsFrom(readBackSteps!, 'text')).toEqual(['hour 15', 'minute 5'])
  expect(fieldsFrom(readBackSteps!, 'clock')).toEqual(['year 2024', 'month 1', 'day 31'])
})

test.for<Partial<Case>>([
  { op: 'validate', format: 'date', value: '' },
  { op: 'unformat', format: 'length', value: '5 parsecs' },
  { op: 'unformat', format: 'boolean', value: 'Yes' },
  { dialect: 'php', pattern: 'Y', value: '2024', config: { timeZone: 'Nowhere' } },
])('there are no steps where no parser decided: %j', async (input) => {
  expect(await stepsOf(input)).toBeUndefined()
})
