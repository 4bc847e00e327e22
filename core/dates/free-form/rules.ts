/** The formats that PHP's free-form reader knows, as its manual lists them. Of two equally long matches the first wins. */
import type { PhpQuirks } from '../../releases/quirks.ts'
import { daysFromCivil, MONTH_NAMES, weekdayOf } from '../civil.ts'
import { RELATIVE_UNITS, type FreeFormState, type Groups } from './state.ts'
import { WEEKDAY_WORDS, weekdayNamed, withMeridiem } from '../php/time.ts'

export type Action = (state: FreeFormState, groups: Groups) => unknown

/** Words match in any letter case, but Roman months, `T`, `W` and `GMT` do not, so no flag can do it. */
const words = (list: string[]): string =>
  `(?:${list
    .toSorted((a, b) => b.length - a.length)
    .join('|')
    .replace(/[a-z]/gi, (c) => `[${c.toLowerCase()}${c.toUpperCase()}]`)})`

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth'.split(' ')
const COUNTS = new Map([
  ...ORDINALS.map((word, i) => [word, i + 1] as const),
  ...Object.entries({ eight: 8, next: 1, last: -1, previous: -1, this: 0 }),
])
const SHORT_MONTHS = [...MONTH_NAMES.map((name) => name.slice(0, 3)), 'sept']
const ALL_MONTHS = words([...MONTH_NAMES, ...SHORT_MONTHS])
const OFFSET = '(?:GMT)?[+-](?:{withSeconds}(?:[01]\\d|2[0-4]):?[0-5]?\\d|\\d:?[0-5]\\d|2[0-4]|[01]\\d|\\d(?::?\\d)?)'

/** `{name}` in a rule stands for one of these. */
const PARTS: Record<string, string> = {
  _: '[ \\t\\u00a0\\u202f]+',
  H: '(?<h>2[0-4]|[01]?\\d)',
  HH: '(?<h>2[0-4]|[01]\\d)',
  h: '(?<h>1[0-2]|0?[1-9])',
  i: '(?<i>[0-5]?\\d)',
  ii: '(?<i>[0-5]\\d)',
  s: '(?<s>60|[0-5]?\\d)',
  ss: '(?<s>60|[0-5]\\d)',
  fraction: '(?<fraction>\\d+)',
  am: '(?<meridiem>[AaPp]\\.?[Mm]\\.?)[\\0\\t ]',
  offset: `(?<zone>${OFFSET})`,
  zone: `(?<zone>${OFFSET}|[A-Z][a-z][_a-z-]{0,30}(?:[_/-][A-Za-z]{1,30}){1,6}|\\(?[A-Za-z]{1,6}\\)?)`,
  y: '(?<y>\\d{1,4})',
  yy: '(?<y>\\d\\d)',
  yyyy: '(?<y>\\d{4})',
  m: '(?<m>1[0-2]|0?\\d)',
  mm: '(?<m>1[0-2]|0\\d)',
  d: '(?<d>3[01]|[0-2]?\\d)(?:st|nd|rd|th)?',
  dd: '(?<d>3[01]|[0-2]\\d)',
  month: `(?<name>${ALL_MONTHS}|VIII|VII|XII|III|VI|IV|IX|XI|II|I|V|X)`,
  mon: `(?<name>${words(SHORT_MONTHS)})`,
  gap: '[ .\\t-]*',
  tail: '[,.stndrh\\t ]+',
  count: `(?<count>${words([...COUNTS.keys()])})`,
  withSeconds: '(?:[01]\\d|2[0-4])(?::[0-5]\\d:|[0-5]\\d)(?:[0-5]\\d|60)|',
  weekday: words(WEEKDAY_WORDS),
  bareHour: '[tT]{H}',
  yearDayGap: '[.-]?',
  micros: '\\d{0,6}',
}

const OLDER_PARTS: [keyof PhpQuirks, Record<string, string>][] = [
  ['lacksNoBreakSpaces', { _: '[ \\t]+' }],
  ['lacksOffsetSeconds', { withSeconds: '' }],
  ['lacksDayPlurals', { weekday: words(WEEKDAY_WORDS.filter((word) => !word.endsWith('days'))) }],
  ['lacksShortIso', { bareHour: '(?!)', yearDayGap: '\\.?' }],
  ['wholeEpochFraction', { micros: '\\d{6}' }],
]

const countOf = ({ count = '' }: Groups): number => COUNTS.get(count.toLowerCase())!
const fromWhen = (groups: Groups): 'today' | 'tomorrow' => (countOf(groups) === 0 ? 'today' : 'tomorrow')
const unit = (list: string[]): string => `(?<unit>${words([...list, 'weekday', 'weekdays'])}|{weekday})`

const set: Action = (state, groups) => state.set(groups)
const firstOfMonth: Action = (state, groups) => state.set({ ...groups, d: '1' })
const nothing: Action = () => undefined
const dayAway =
  (days: number): Action =>
  (state) => {
    state.forgetTime()
    state.relative.day = days
  }

const timestamp: Action = (state, { sign, seconds, decimals = '' }) => {
  state.forgetTime()
  state.hasDate = false
  state.setZone('+00:00')
  Object.assign(state.time, { year: 1970, month: 1, day: 1 })
  state.relative.second += Number(`${sign}${seconds}`)
  state.relative.micros += Number(`${state.quirks.epochFractionForwards ? '' : sign}${decimals.padEnd(6, '0')}`)
}

const quarterHour: Action = (state, { side = '', h, meridiem }) => {
  const hour = meridiem ? withMeridiem(Number(h), meridiem) : Number(h)
  state.forgetTime()
  state.setTime(side[0] === 'b' ? { h: String(hour), i: '15' } : { h: String(hour - 1), i: '45' })
}

/** Four digits are a time of day, or a year once there is a time. */
const fourDigits: Action = (state, groups) => {
  if (state.times === 1) state.time.year = Number(`${groups.h}${groups.i}`)
  else return state.setTime(groups)
  return state.times++
}

const isoWeekDate: Action = (state, { y, week, weekday = '1' }) => {
  state.setDate({ y, m: '1', d: '1' })
  const newYear = weekdayOf(daysFromCivil(Number(y), 1, 1))
  state.relative.day = (Number(week) - 1) * 7 + Number(weekday) - (newYear > 4 ? newYear - 7 : newYear)
}

const weekdayOfMonth: Action = (state, groups) => {
  state.move(countOf(groups), groups.unit!, countOf(groups) > 0 ? 'today' : fromWhen(groups), false)
  Object.assign(state.relative, { fromMonthStart: countOf(groups) > 0 ? 0 : 1, workdays: undefined })
}

const weekday: Action = (state, { unit: word = '' }) => {
  state.forgetTime()
  state.relative.weekday = weekdayNamed(word) ?? 1
  if (state.relative.weekdayFrom !== 'week') state.relative.weekdayFrom = 'today'
}

const DAY_OF_MONTH = '{month}{gap}{d}(?:{tail}|\\0)'
const UNIT_WORDS = [...RELATIVE_UNITS.keys()]

const SOURCES: [string, Action][] = [
  [words(['yesterday']), dayAway(-1)],
  [words(['now']), nothing],
  [words(['noon']), (state) => [state.forgetTime(), state.setTime({ h: '12' })]],
  [words(['midnight', 'today']), (state) => state.forgetTime()],
  [words(['tomorrow']), dayAway(1)],
  ['@(?<sign>-?)(?<seconds>\\d+)(?:\\.(?<decimals>{micros}))?', timestamp],
  [
    `(?<edge>${words(['first', 'last'])})${words([' day of'])}`,
    (state, { edge = '' }) => (state.relative.edge = edge.toLowerCase() as 'first'),
  ],
  [`(?<side>${words(['back', 'front'])})${words([' of '])}{H}(?:{_})?(?:{am})?`, quarterHour],
  [`{count}{_}(?<unit>{weekday}){_}${words(['of'])}`, weekdayOfMonth],
  ['{h}(?:[:.]{ii})?(?:{_})?{am}', set],
  ['{h}[:.]{i}[:.]{ss}(?:{_})?{am}', set],
  ['{h}:{ii}:{ss}[:.]{fraction}{am}', set],
  ['{bareHour}', set],
  ['[tT]?{H}[:.]{i}(?:[:.]{s}(?:\\.{fraction})?)?', set],
  ['[tT]?{HH}{ii}', fourDigits],
  ['[tT]?{HH}{ii}{ss}', set],
  ['{m}/{d}(?:/{y})?', set],
  ['(?<y>[+-]?\\d{4}|[+-]\\d{5,19})-{mm}-{dd}', set],
  ['{yyyy}/{mm}/{dd}/?', set],
  ['{yyyy}/{m}/{d}', set],
  ['{yyyy}-{m}', firstOfMonth],
  ['{y}-{m}-{d}', set],
  ['{d}{gap}{month}[ .-]*{y}', set],
  ['{d}[.\\t-]{m}[.-]{yyyy}', set],
  ['{d}[.\\t]{m}\\.{yy}', set],
  ['{month}{gap}{yyyy}', firstOfMonth],
  ['{yyyy}{gap}{month}', firstOfMonth],
  ['{month}{gap}{d}{tail}{y}', set],
  [DAY_OF_MONTH, set],
  ['{d}{gap}{month}', set],
  ['{yyyy}{mm}{dd}', set],
  ['{yyyy}-{mm}-{dd}T{HH}:{ii}:{ss}\\.{fraction}{offset}?', set],
  ['{yyyy}{mm}{dd}T{H}:{ii}:{ss}', set],
  ['{yyyy}{mm}{dd}[tT]{H}{ii}{ss}', set],
  ['{yyyy}-{m}-{d}T{H}:{i}:{s}', set],
  ['{yyyy}:{mm}:{dd} {HH}:{ii}:{ss}', set],
  [
    '{yyyy}{yearDayGap}(?<d>00[1-9]|0[1-9]\\d|[12]\\d\\d|3[0-5]\\d|36[0-6])',
    (state, groups) => state.set({ ...groups, m: '1' }),
  ],
  ['{yyyy}-?W(?<week>0[1-9]|[1-4]\\d|5[0-3])(?:-?(?<weekday>[0-7]))?', isoWeekDate],
  ['{mon}-{dd}-{y}', set],
  ['{y}-{mon}-{dd}', set],
  ['{d}/{mon}/{yyyy}:{HH}:{ii}:{ss}{_}{offset}', set],
  ['{yyyy}', (state, { y }) => (state.time.year = Number(y))],
  [words(['ago']), (state) => state.reverse()],
  [unit([]), weekday],
  [
    `(?<count>${words(['next', 'last', 'previous', 'this'])}){_}${words(['week'])}`,
    (state, groups) =>
      Object.assign(state.relative, {
        day: state.relative.day + 7 * countOf(groups),
        weekdayFrom: 'week',
        weekday: state.relative.weekday ?? 1,
      }),
  ],
  [
    `{count}{_}${unit(UNIT_WORDS.filter((word) => word !== 'week'))}`,
    (state, groups) => state.move(countOf(groups), groups.unit!, fromWhen(groups), false),
  ],
  [`(?<name>${ALL_MONTHS})`, set],
  ['{zone}', (state, { zone = '' }) => state.setZone(zone)],
  [`${DAY_OF_MONTH}{h}[:.]{ii}(?:{_})?{am}`, set],
  [`${DAY_OF_MONTH}{h}[:.]{i}[:.]{ss}(?:{_})?{am}`, set],
  [`${DAY_OF_MONTH}[tT]?{H}[:.]{i}(?:[:.]{s})?`, set],
  [`${DAY_OF_MONTH}[tT]?{H}[:.]{i}[:.]{ss}(?:{_})?{zone}`, set],
  [
    `(?<signs>[+-]*)[ \\t]*(?<amount>\\d{1,13})(?:{_})?${unit(UNIT_WORDS)}`,
    (state, { signs = '', amount, unit: word = '' }) =>
      state.move(Number(amount) * (signs.split('-').length % 2 ? 1 : -1), word, 'today', true),
  ],
  ['{_}|[.,\\n\\0]', nothing],
]

export function compileRules(quirks: PhpQuirks): [RegExp, Action][] {
  const parts = OLDER_PARTS.reduce((all, [quirk, older]) => (quirks[quirk] ? { ...all, ...older } : all), PARTS)
  const expand = (source: string): string =>
    source.replace(/\{([a-z_]+)\}/gi, (_, name: string) => expand(parts[name]!))
  return SOURCES.map(([source, action]) => [new RegExp(expand(source), 'y'), action])
}
