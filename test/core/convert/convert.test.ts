/** Conversions are checked by printing both patterns, each with its own real library. */
import { execFileSync } from 'node:child_process'
import { format as dateFns } from 'date-fns'
import dayjs from 'dayjs'
import flatpickr from 'flatpickr'
import { DateTime } from 'luxon'
import moment from 'moment'
import { expect, test, vi } from 'vitest'
import { DIALECT_NAMES, DIALECTS } from '../../../core/entries/tables.ts'
import { convertPattern, evaluate, guessDialect, type DialectName } from '../../../core/index.ts'
import { hasPhp } from '../../differential/default-php.ts'
import { bootstrapDatepicker, jqueryUi } from '../../support/pickers.ts'
import { seeded, type Random } from '../../support/random.ts'
import { JUDGES } from './judges.ts'

const DAYJS_PLUGINS = ['advancedFormat', 'weekOfYear', 'weekYear', 'isoWeek', 'localizedFormat', 'utc', 'timezone']
for (const name of DAYJS_PLUGINS) {
  const plugin = await import(`dayjs/plugin/${name}.js`)
  dayjs.extend(plugin.default)
}
// date-fns warns of each `Y` and `D` in a pattern.
vi.spyOn(console, 'warn').mockImplementation(() => undefined)

const ours = (dialect: 'php' | 'icu') => async (pattern: string, date: Date) => {
  const config = { timeZone: process.env.TZ }
  const { result } = await evaluate({ op: 'render', dialect, pattern, value: date, config }, { advice: false })
  return result
}

const PRINTERS = {
  php: ours('php'),
  icu: ours('icu'),
  luxon: (pattern: string, date: Date) =>
    DateTime.fromJSDate(date, { zone: process.env.TZ, locale: 'en-US' }).toFormat(pattern),
  'date-fns': (pattern: string, date: Date) =>
    dateFns(date, pattern, { useAdditionalDayOfYearTokens: true, useAdditionalWeekYearTokens: true }),
  moment: (pattern: string, date: Date) => moment(date).format(pattern),
  dayjs: (pattern: string, date: Date) => dayjs(date).format(pattern),
  flatpickr: (pattern: string, date: Date) => flatpickr.formatDate(date, pattern),
  'jquery-ui': jqueryUi,
  'bootstrap-datepicker': bootstrapDatepicker,
}
const PRINTABLE = Object.keys(PRINTERS) as (keyof typeof PRINTERS)[]
const TEXTS = [' ', ', ', '-', '/', ':', '.', ' at ', "o'clock", "'", '[', ']', '\\', '%', '年', '|', '1', 'T', '\n']

function patternIn(random: Random, name: DialectName) {
  const { fields, quote } = DIALECTS[name]
  // Zone names depend on the runtime's own ICU, or need moment-timezone. Moment's era year (y) goes wrong when TZ
  // changes in a running process, as it does here.
  const tokens = Object.keys(fields).filter(
    (token) => token !== 'yo' && !/zoneName|zoneAbbreviation|ZZZZ|"expands":"YYYY"/.test(JSON.stringify(fields[token])),
  )
  return random.some(1, 4, () => random.pick(tokens) + quote(random.chance(0.85) ? random.pick(TEXTS) : '')).join('')
}

/** Half of the dates are around New Year, where the year of the week differs from that of the calendar. */
function someDate(random: Random) {
  if (random.chance(0.5)) return new Date(random.int(6e11, 2e12))
  return new Date(Date.UTC(random.int(1990, 2035), 0, random.int(-4, 5), random.pick([0, 12, 17])))
}

/** Tokens that are put side by side may run together into one that the dialect's table does not list. */
function hasUnlistedToken(name: DialectName, pattern: string) {
  const dialect = DIALECTS[name]
  return dialect.tokenize(pattern).some(({ kind, text }) => kind !== 'literal' && !(text in dialect.fields))
}

test('every dialect has a printer here or a judge, except strftime, which is compared with PHP below', () => {
  expect(
    DIALECT_NAMES.filter((name) => !(name in PRINTERS) && !JUDGES.some(({ dialect }) => dialect === name)),
  ).toEqual(['strftime'])
})

test.for(['Europe/London', 'America/St_Johns', 'Asia/Tokyo'])('nothing is lost in silence, in %s', async (zone) => {
  process.env.TZ = zone
  const random = seeded(zone.length)
  const silent: string[] = []
  let compared = 0
  for (let i = 0; i < 9000; i++) {
    const from = random.pick(PRINTABLE)
    const to = random.pick(PRINTABLE)
    const source = patternIn(random, from)
    if (hasUnlistedToken(from, source)) continue
    const { pattern, losses } = convertPattern(source, { from, to })
    if (losses.length > 0 || !pattern) continue
    const date = someDate(random)
    const before = await PRINTERS[from](source, date)
    const after = await PRINTERS[to](pattern, date)
    compared++
    if (before !== after) silent.push(JSON.stringify({ from, source, before, to, pattern, after, date }))
  }
  expect(silent.slice(0, 10), `${silent.length} silent`).toEqual([])
  expect(compared).toBeGreaterThan(2000)
})

test.for(['icu', 'luxon', 'date-fns', 'moment'] as const)('everyday PHP patterns go into %s with no loss', (to) => {
  const random = seeded(4)
  for (let i = 0; i < 1000; i++) {
    const pattern = random
      .some(1, 6, () => random.pick([...'dDjlFmMnYyAgGhHisOP']) + random.pick([..." ,.:/-()'[]|"]))
      .join('')
    expect(convertPattern(pattern, { from: 'php', to }).losses, pattern).toEqual([])
  }
})

test('text survives every dialect', () => {
  for (const to of DIALECT_NAMES) {
    for (const text of TEXTS) {
      const { pattern, losses } = convertPattern(`d${DIALECTS.php.quote(text)}Y`, { from: 'php', to })
      expect(losses.length, `${to} ${text}`).toBe(to === 'flatpickr' && text === '\\' ? 1 : 0)
      if (losses.length === 0) expect(DIALECTS[to].tokenize(pattern)[1]!.value, `${to} ${pattern}`).toBe(text)
    }
  }
})

test.for<[from: DialectName, source: string, to: DialectName, pattern: string, lostAt: number[]]>([
  ['php', 'jS F Y', 'moment', 'Do MMMM YYYY', []],
  ['php', 'jS F', 'icu', 'd MMMM', [1]],
  ['php', 'z a', 'icu', 'D a', [0, 2]],
  ['php', 'mM', 'icu', 'MMLLL', []],
  ['php', 'dj', 'luxon', 'dd d', [1]],
  ['strftime', '%F %-d 100%%', 'php', 'Y-m-d j 100%', []],
  ['strftime', '%4Y-%02m-%#d %0e %Ey %Od', 'php', 'Y-m-d d y d', []],
  ['strftime', '%^b %_d %-y', 'php', 'M j y', [0, 4, 8]],
  ['php', 'D, j F Y', 'bootstrap-datepicker', 'D, d MM yyyy', []],
  ['icu', "d 'de' MMMM HH", 'bootstrap-datepicker', 'd e MM ', [1, 12]],
  ['php', 'l, F jS Y g:i A', 'postgres', 'FMDay, FMMonth FMDDth YYYY FMHH12:MI AM', []],
  ['php', 'dS \\o\\f M', 'postgres', 'DDth "of" Mon', []],
  ['postgres', 'Month DDTH MON', 'php', 'F dS M', [0, 6, 11]],
  ['php', 'H:i:s.v', 'mysql', '%H:%i:%s.%f', [6]],
  ['icu', 'ss.SSSSSS', 'mysql', '%s.%f', [3]],
  ['mysql', '%X-%V %u', 'php', 'o-W W', [0, 3, 6]],
  ['php', 'd.m.Y H:i:s.v', 'excel', 'dd.mm.yyyy hh:mm:ss.000', []],
  ['php', 'h:i', 'excel', 'hh:mm', [0]],
  ['php', 'd i', 'excel', 'dd mm', [2]],
  ['php', 'H m', 'excel', 'hh mm', [2]],
  ['php', 's,v', 'excel', 'ss,', [2]],
  ['excel', '[Red][$-407]d. mmm [h];d', 'php', 'j. M G', [0, 15, 19, 22]],
  ['icu', "EEEE d 'de' MMMM y", 'jquery-ui', "DD d 'de' MM yy", []],
])('%s %s converts into %s, and each loss has its place', ([from, source, to, pattern, lostAt]) => {
  const conversion = convertPattern(source, { from, to })
  expect(conversion.pattern).toBe(pattern)
  expect(conversion.losses.map(({ span }) => span.start)).toEqual(lostAt)
})

test.for(
  Object.entries({
    'Y-m-d H:i:s': 'php',
    'F jS, Y': 'php',
    'dd.MM.yyyy HH:mm': 'icu',
    "yyyy-MM-dd'T'HH:mm": 'icu',
    '%d.%m.%Y': 'strftime',
    'YYYY-MM-DD': 'moment',
    'do MMMM yyyy': 'date-fns',
    'dd.mm.yy': 'jquery-ui',
    'h:i K': 'flatpickr',
    'dd.mm.yyyy': 'bootstrap-datepicker',
  }),
)('%s is guessed as %s', ([pattern, dialect]) => expect(guessDialect(pattern)).toBe(dialect))

test.skipIf(!hasPhp)('strftime’s flags and widths convert as glibc prints them, or with a loss', async () => {
  const patterns = [...'aAbBcCdDeFgGhHIjklmMpPrRsSTuVwxXyYzZ'].flatMap((letter) =>
    ['-', '_', '0', '^', '#', '1', '2', '4', '02', '_3', '-3', '012', '^_'].map((flags) => `%${flags}${letter}`),
  )
  const script = 'foreach (array_slice($argv, 1) as $pattern) echo @strftime($pattern, 1109982845), "\\n";'
  const printed = execFileSync('php', ['-d', 'date.timezone=UTC', '-r', script, '--', ...patterns], {
    encoding: 'utf8',
    env: { ...process.env, TZ: 'UTC' },
  }).split('\n')
  let compared = 0
  for (const [index, source] of patterns.entries()) {
    const { pattern, losses } = convertPattern(source, { from: 'strftime', to: 'php' })
    if (losses.length > 0) continue
    compared++
    expect((await evaluate({ op: 'render', dialect: 'php', pattern, value: 1_109_982_845 })).result, source).toBe(
      printed[index],
    )
  }
  expect(compared).toBeGreaterThan(200)
})
