/** Generates dates as people write them, and lets real PHP judge what the advice says of them and what its fixes print. */
import { execFileSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import type { AdviceCode } from '../../../core/advice/codes.ts'
import { DAY_NAMES, MONTH_NAMES, pad2 } from '../../../core/dates/civil.ts'
import { applyFix, evaluate, type Case } from '../../../core/index.ts'
import { phpFields } from '../../../core/patterns/php.ts'
import { hasPhp } from '../../differential/default-php.ts'
import { seeded, type Random } from '../../support/random.ts'

if (process.env.FORMATLAB_REQUIRE_PHP && !hasPhp) throw new Error('PHP 8.2 with intl on ICU 72 is required here')
if (!hasPhp) console.warn('Skipping the judging of advice on values: it needs PHP 8.2 on the PATH.')

const COUNT = Number(process.env.FORMATLAB_COUNT ?? 150)
const SEED = Number(process.env.FORMATLAB_SEED ?? 1)

/** Reads each case as plain PHP does, and prints the moment in UTC, or null if PHP refuses the text. */
const READ_ALL = `
  date_default_timezone_set('UTC');
  echo json_encode(array_map(function ($case) {
    $date = $case->op === 'parse' ? date_create_from_format($case->pattern, $case->value) : date_create($case->value);
    return $date ? $date->setTimezone(new DateTimeZone('UTC'))->format('Y-m-d H:i:s') : null;
  }, json_decode(stream_get_contents(STDIN))));`

const readByPhp = (cases: Case[]): (string | null)[] =>
  JSON.parse(execFileSync('php', ['-r', READ_ALL], { input: JSON.stringify(cases), encoding: 'utf8' }))

const render = (value: string): Case => ({ op: 'render', dialect: 'php', pattern: 'Y-m-d H:i:s', value })
const parse = (pattern: string, value: string): Case => ({ op: 'parse', dialect: 'php', pattern, value })

/** A case, and the moment that its author means. */
interface Sample {
  input: Case
  meant: string
}

const THIS_YEAR = new Date().getUTCFullYear()

/** A day before this year, so that a year from the clock is never right by chance. */
function drawDay({ int, pick }: Random, firstYear = 1900, lastYear = THIS_YEAR - 2) {
  const year = int(firstYear, lastYear)
  const month = int(1, 12)
  const day = int(1, 28)
  const name = MONTH_NAMES[month - 1]!
  const weekday = new Date(Date.UTC(year, month - 1, day)).getUTCDay()
  const monthName = pick([name, name.slice(0, 3), name.toUpperCase()])
  return { year, month, day, weekday, monthName, iso: `${year}-${pad2(month)}-${pad2(day)}` }
}

const TIMES = [
  { written: '', meant: '00:00:00' },
  { written: ' 14:05', meant: '14:05:00' },
  { written: ' 2:05:09 PM', meant: '14:05:09' },
  { written: ' 14:05:09 +02:00', meant: '12:05:09' },
]

const GENERATORS: Partial<Record<AdviceCode, (random: Random) => Sample>> = {
  'year-not-read'(random) {
    const { year, day, monthName, iso } = drawDay(random)
    const time = random.pick(TIMES)
    const date = random.pick([
      `${day} ${monthName}, ${year}`,
      `${pad2(day)} ${monthName},${year}`,
      `${monthName}-${day}-${year}`,
      `${monthName} ${day}-${year}`,
      `${year}, ${day} ${monthName}`,
      `${monthName} ${day}, ${year}`,
      `${day}-${monthName}-${year}`,
      `${day} ${monthName} ${year}`,
    ])
    return { input: render(date + time.written), meant: `${iso} ${time.meant}` }
  },

  'weekday-moves-date'(random) {
    const { year, day, weekday, monthName, iso } = drawDay(random)
    const name = DAY_NAMES[random.chance(0.4) ? weekday : random.int(0, 6)]!
    const input = random.pick([
      render(`${name}, ${day} ${monthName} ${year}`),
      render(`${name.slice(0, 3)} ${monthName} ${day} ${year}`),
      render(`${iso} ${name}`),
      parse('!D, j M Y', `${name.slice(0, 3)}, ${day} ${monthName} ${year}`),
      parse('!Y-m-d (l)', `${iso} (${name})`),
    ])
    return { input, meant: `${iso} 00:00:00` }
  },

  'dash-date-read-day-first'(random) {
    const { year, month, day, iso } = drawDay(random)
    const time = random.pick(TIMES)
    const date = random.pick([`${month}-${day}-${year}`, `${pad2(month)}-${pad2(day)}-${year}`])
    return { input: render(date + time.written), meant: `${iso} ${time.meant}` }
  },

  'two-digit-year-in-future'(random) {
    const { year, month, day, monthName, iso } = drawDay(random, THIS_YEAR - 78, THIS_YEAR)
    const yy = pad2(year % 100)
    const input = random.pick([
      render(`${day}-${monthName}-${yy}`),
      render(`${monthName} ${day}, ${yy}`),
      parse('!d.m.y', `${pad2(day)}.${pad2(month)}.${yy}`),
      parse('!ymd', `${yy}${pad2(month)}${pad2(day)}`),
    ])
    return { input, meant: `${iso} 00:00:00` }
  },

  'zone-comment-in-text'(random) {
    const { year, day, monthName, iso } = drawDay(random)
    const comment = random.pick(['', ' (CEST)', ' (GMT+02:00)', ' (Mitteleuropäische Sommerzeit)', '[Europe/Paris]'])
    const date = random.pick([`${monthName} ${day} ${year} 14:05:09 GMT+0200`, `${iso}T14:05:09+02:00`])
    return { input: render(date + comment), meant: `${iso} 12:05:09` }
  },

  'fraction-not-in-pattern'(random) {
    const { iso } = drawDay(random)
    const digits = random.some(1, 9, () => random.int(0, 9)).join('')
    const fraction = random.pick(['', `.${digits}`, `,${digits}`])
    const input = random.pick([
      parse('Y-m-d H:i:s', `${iso} 12:05:09${fraction}`),
      parse('Y-m-d\\TH:i:sP', `${iso}T14:05:09${fraction}+02:00`),
      parse('Y-m-d\\TH:i:s\\Z', `${iso}T12:05:09${fraction}Z`),
      parse('H:i:s Y-m-d', `12:05:09${fraction} ${iso}`),
    ])
    return { input, meant: `${iso} 12:05:09` }
  },

  'fraction-before-am-pm'(random) {
    const { iso } = drawDay(random)
    const fraction = random.pick(['', '.250', ':250', '.1234567'])
    const meridiem = random.pick(['PM', ' PM', ' pm', ' p.m.'])
    return { input: render(`${iso} 2:05:09${fraction}${meridiem}`), meant: `${iso} 14:05:09` }
  },
}

describe.skipIf(!hasPhp)('judged by real PHP', () => {
  test.for(Object.entries(GENERATORS))(
    '%s is given just where PHP misreads a date, and its fix gives the date back',
    { timeout: 60_000 },
    async ([code, generate]) => {
      const random = seeded(SEED)
      const samples = Array.from({ length: COUNT }, () => generate(random))
      const replies = await Promise.all(samples.map(({ input }) => evaluate(input)))
      const warnings = replies.map((reply) => reply.warnings.find((warning) => warning.code === code))
      const fixed = samples.map(({ input }, index) =>
        warnings[index]?.fix ? applyFix(input, warnings[index].fix) : input,
      )
      const before = readByPhp(samples.map(({ input }) => input))
      const after = readByPhp(fixed)

      const faults = samples.flatMap(({ input, meant }, index) => {
        const isMisread = before[index] !== meant
        if (isMisread !== Boolean(warnings[index])) return `${input.value as string}: PHP reads ${before[index]}`
        return after[index] === meant ? [] : `${input.value as string}: after the fix, PHP reads ${after[index]}`
      })
      expect(faults.slice(0, 10)).toEqual([])
      expect(warnings.filter(Boolean).length).toBeGreaterThan(COUNT / 10)
      expect(warnings).toContain(undefined)
    },
  )

  test('print-only-letter names just the letters whose own output PHP cannot read', async () => {
    const letters = Object.keys(phpFields)
    const printing = letters.map((letter) => ({ ...render('2022-06-19 08:15:00'), pattern: `Y h ${letter}` }))
    const printed = await Promise.all(printing.map((input) => evaluate(input)))
    const cases = printing.map(({ pattern }, index) => parse(pattern, printed[index]!.result as string))
    const replies = await Promise.all(cases.map((input) => evaluate(input)))
    const warned = letters.filter((_, index) =>
      replies[index]!.warnings.some(({ code }) => code === 'print-only-letter'),
    )
    const read = readByPhp(cases)
    expect(warned).toEqual(letters.filter((_, index) => read[index] === null))
  })
})
