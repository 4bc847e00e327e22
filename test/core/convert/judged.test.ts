/** Conversions from and to the dialects of databases, Carbon and Excel print the same there, or report a loss. */
import { describe, expect, test } from 'vitest'
import { convertBetween } from '../../../core/convert/convert.ts'
import { carbonIn, loadCarbonLocales } from '../../../core/convert/dialects/carbon-locales.ts'
import { DIALECTS } from '../../../core/entries/tables.ts'
import { convertPattern, type DialectName } from '../../../core/index.ts'
import { attempt } from '../../../core/support/errors.ts'
import { seeded, type Random } from '../../support/random.ts'
import { hasCarbon, JUDGES, OURS, REFUSED, withCarbon, type Judge } from './judges.ts'

const ROUNDS = Number(process.env.FORMATLAB_CONVERT_ROUNDS ?? 700)
const ZONES = ['UTC', 'America/St_Johns', 'Asia/Kolkata']

const PUNCTUATION = [' ', ' ', ', ', '-', '/', ':', '.', '']
const TEXTS = [
  ' at ',
  "o'clock",
  '"',
  '[',
  ']',
  '\\',
  '%',
  '年',
  '|',
  '12',
  '0',
  'T',
  'th',
  'FM',
  ';',
  '@',
  '_',
  '*',
  ',,',
  '😀',
  '\n',
]

/** Pieces of each dialect as its manual lists them, so that the patterns do not depend on the tables under test. */
const PIECES = {
  mysql: [...[...'abcDdefHhIijklMmprSsTUuVvWwXxYy%FzQ-é'].map((letter) => `%${letter}`), 'at', '\\', "'", '%'],
  postgres:
    `HH HH12 HH24 MI SS MS US FF1 FF2 FF3 FF4 FF5 FF6 SSSS SSSSS AM am PM pm A.M. a.m. P.M. p.m. Y,YYY YYYY YYY YY Y
    IYYY IYY IY I BC bc AD ad B.C. a.d. MONTH Month month MON Mon mon MM DAY Day day DY Dy dy DDD IDDD DD D ID W WW IW CC J Q
    RM rm TZ tz TZH TZM TZH:TZM OF FX yyyy mm dd hh24 mi ss iw of tzh Mm Dd FM FM FM FM fm TM TM TH th th th SP "at" "a\\"b" \\" \\ " T`.split(
      /\s+/,
    ),
  carbon:
    `OD OM OY OH Oh Om Os D DD Do d do dd ddd dddd DDD DDDD DDDo e E H HH h hh k kk hmm hmmss Hmm Hmmss m mm a A s ss S SS
    SSS SSSS SSSSS SSSSSS SSSSSSS SSSSSSSSS M MM MMM MMMM Mo Q Qo G GG GGG GGGG GGGGG g gg gggg ggggg W WW Wo w ww wo X Y YY
    YYYY YYYYY YYYYYY z zz Z ZZ LT LTS L LL LLL LLLL l ll lll llll [at] [a\\]b] [ ] \\ \\D | T y N`.split(/\s+/),
  excel:
    `y yy yyy yyyy YYYY e m m mm mm mm MM mmm mmmm mmmmm mmmmmm d dd DD ddd dddd ddddd aaa aaaa h hh HH hhh s ss SS ss.000
    AM/PM am/pm A/P [h] [mm] [s] bbbb g "at" "a;b" \\h \\" _) *- T a 1 年 ,, [Red] [$-409] [$-en-US] [$-809] [$-407] [$€-40C] [$-1010409]
    [$-F800] [$-x-systime] ;@ ;d`.split(/\s+/),
}

function patternOfPieces(random: Random, pieces: string[]) {
  return random.some(1, 5, () => random.pick(pieces) + (random.chance(0.6) ? random.pick(PUNCTUATION) : '')).join('')
}

function patternOfFields(random: Random, name: DialectName) {
  const { fields, quote } = DIALECTS[name]
  const text = () => quote(random.pick(random.chance(0.7) ? PUNCTUATION : TEXTS))
  return random.some(1, 3, () => random.pick(Object.keys(fields)) + text()).join('')
}

/** Everyday patterns have the neighbours that Excel needs, which patterns of any fields seldom have. */
const EVERYDAY = [
  'Y',
  'y',
  'm',
  'n',
  'M',
  'F',
  'd',
  'j',
  'jS',
  'dS',
  'D',
  'l',
  'H:i',
  'G:i:s',
  'h:i A',
  'g',
  'A',
  'i',
  'i:s.v',
  's',
]

const padded = (number: number, digits = 2) => String(number).padStart(digits, '0')

/** Many times are around New Year, midnight or noon. Other zones than UTC stay within today's rules. */
function wallTimeIn(random: Random, zone: string) {
  const year = zone === 'UTC' && random.chance(0.3) ? random.int(1901, 9998) : random.int(1995, 2035)
  const anyDay = `${padded(random.pick([2, 5, 6, 7, 8, 9, 12]))}-${padded(random.int(1, 28))}`
  const day = random.pick(['12-29', '12-31', '01-01', '01-03', anyDay, anyDay, anyDay])
  const time = [random.pick([0, 9, 11, 12, 13, 23]), random.pick([0, 7, 59]), random.pick([0, 5, 59])].map((part) =>
    padded(part),
  )
  return `${year}-${day} ${time.join(':')}.${padded(random.pick([0, 7, 45_000, 678_901, 999_999]), 6)}`
}

/** Excel rounds to the last digit that it shows, which is reported as a caveat. So it gets no finer digits. */
function asShownByExcel(wallTime: string, pattern: string) {
  const [whole, fraction] = wallTime.split('.')
  const digits = /s\.(0+)/i.exec(pattern.split(';')[0]!)?.[1]!.length ?? 0
  const isSystemFormat = /F800|systime/.test(pattern)
  return `${whole}.${fraction!.slice(0, isSystemFormat ? 0 : digits).padEnd(6, '0')}`
}

/** Excel takes a format without a date code for that of a number. */
const hasDateCode = (pattern: string) => DIALECTS.excel.tokenize(pattern).some(({ row }) => row?.field ?? row?.caveat)

interface Side {
  dialect: DialectName
  print: Judge
}

/** Converts patterns, prints those without a loss on both sides, and checks that enough of them were compared. */
async function expectSame(from: Side, to: Side, makePattern: (random: Random) => string, leastShare: number) {
  const silent: string[] = []
  let compared = 0
  for (const zone of ZONES) {
    const random = seeded(zone.length)
    const pairs = Array.from({ length: ROUNDS }, () => makePattern(random)).flatMap((source) => {
      const conversion = attempt(() => convertPattern(source, { from: from.dialect, to: to.dialect }))
      if (!conversion?.pattern || conversion.losses.length > 0) return []
      if (from.dialect === 'excel' && !hasDateCode(source)) return []
      const inExcel = from.dialect === 'excel' ? source : conversion.pattern
      const time = wallTimeIn(random, zone)
      const wallTime = [from.dialect, to.dialect].includes('excel') ? asShownByExcel(time, inExcel) : time
      return { source, pattern: conversion.pattern, wallTime }
    })
    const before = await from.print(
      pairs.map(({ source, wallTime }) => ({ pattern: source, wallTime })),
      zone,
    )
    const after = await to.print(pairs, zone)
    for (const [index, pair] of pairs.entries()) {
      if (before[index] === REFUSED) continue
      compared++
      if (before[index] !== after[index]) {
        silent.push(
          `${pair.source} prints ${before[index]}, ${pair.pattern} ${after[index]}, at ${pair.wallTime} ${zone}`,
        )
      }
    }
  }
  expect(silent.slice(0, 12), `${silent.length} of ${compared} differ in silence`).toEqual([])
  expect(compared / (ROUNDS * ZONES.length)).toBeGreaterThan(leastShare)
}

for (const judge of JUDGES) {
  describe.skipIf(!judge.isThere)(judge.title, () => {
    for (const dialect of ['php', 'icu'] as const) {
      const other = { dialect, print: OURS[dialect] }

      test(`prints what its patterns print in ${dialect}`, () =>
        expectSame(judge, other, (random) => patternOfPieces(random, PIECES[judge.dialect]), 0.15))

      test(`prints what the patterns of ${dialect} print`, () =>
        expectSame(other, judge, (random) => patternOfFields(random, dialect), 0.05))
    }

    test('prints what everyday patterns of PHP print', () =>
      expectSame({ dialect: 'php', print: OURS.php }, judge, (random) => patternOfPieces(random, EVERYDAY), 0.3))

    // Carbon has ordinals and weeks that neither PHP nor ICU has.
    test.skipIf(!hasCarbon || judge.dialect === 'carbon')('agrees with Carbon, both ways', async () => {
      const carbon = JUDGES.find(({ dialect }) => dialect === 'carbon')!
      await expectSame(judge, carbon, (random) => patternOfPieces(random, PIECES[judge.dialect]), 0.15)
      await expectSame(carbon, judge, (random) => patternOfFields(random, 'carbon'), 0.1)
    })
  })
}

test.skipIf(!hasCarbon)('Carbon’s macros expand as each of its locales has them', async () => {
  await loadCarbonLocales()
  const locales: string[] = withCarbon('return Carbon\\Carbon::getAvailableLocales();', null)
  const jobs = locales
    .filter((locale) => !locale.includes('@'))
    .flatMap((locale) =>
      ['LT', 'LTS', 'L', 'LL', 'LLL', 'LLLL', 'l', 'll', 'lll', 'llll', 'Do'].flatMap((macro) => {
        const { pattern, losses } = convertBetween(carbonIn(locale), DIALECTS.carbon, macro)
        return losses.length > 0 ? [] : { locale, macro, pattern }
      }),
    )
  // The second argument is the pattern by which Carbon chooses between the forms of a name.
  const differing = withCarbon(
    `$date = new Carbon\\Carbon('2024-03-02 15:04:05');
    $differs = fn ($job) => $date->locale($job['locale'])->isoFormat($job['macro']) !== $date->isoFormat($job['pattern'], $job['macro']);
    return array_values(array_filter($input, $differs));`,
    jobs,
  )
  expect(jobs).toContainEqual({ locale: 'de_AT', macro: 'LL', pattern: 'D. MMMM YYYY' })
  expect(differing.map(Object.values).map(String)).toEqual([])
  expect(jobs.length).toBeGreaterThan(8000)
})
