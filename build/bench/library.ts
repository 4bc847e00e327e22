/** Times the hot paths against peers (other libraries, and PHP), on values that never repeat within a round. */
import { spawnSync } from 'node:child_process'
import { tz } from '@date-fns/tz'
import { format as dateFns } from 'date-fns'
import { de } from 'date-fns/locale'
import { IntlMessageFormat } from 'intl-messageformat'
import { DateTime } from 'luxon'
import { importBuilt, interleaved, report, scatteredTimestamp, type Target } from './measure.ts'

type Library = typeof import('../../core/index.ts')

const ZONE = 'Europe/Berlin'
const PATTERN = 'EEEE, d. MMMM yyyy HH:mm:ss'
const MESSAGE = '{name}: {n, plural, =0{нет файлов} one{# файл} few{# файла} many{# файлов} other{# файла}}'

const TIMESTAMPS = Array.from({ length: 10_000 }, (_, index) => scatteredTimestamp(index))

/** Numbers with one to seven decimals, of which a quarter are negative. */
const AMOUNTS = TIMESTAMPS.map((digits, index) => {
  const sign = index % 4 === 0 ? -1 : 1
  const decimals = 1 + (index % 7)
  return (sign * digits) / 10 ** decimals
})

/** Whole numbers of one to six digits. */
const COUNTS = TIMESTAMPS.map((digits, index) => digits % 10 ** (1 + (index % 6)))

/** How many times as fast as each peer we mean to be. */
const TARGETS: Record<string, Target> = {
  'a cached Intl.DateTimeFormat': { min: 1 },
  'a cached Intl.NumberFormat': { min: 1 },
  Luxon: { min: 10 },
  'intl-messageformat': { min: 1 },
  'PHP’s MessageFormatter': { min: 1 },
}

/** A function to time, which prints each of the values. */
function printing<T>(values: T[], print: (value: T) => string): () => string {
  return () => {
    let last = ''
    // V8 joins strings lazily. Reading a character forces the join, so that its cost is timed too.
    for (const value of values) last = print(value).charAt(1)
    return last
  }
}

/** Runs a loop in PHP, which times itself after one round to warm up. The time is NaN where there is no PHP. */
function printingInPhp(values: number[], newFormatter: string, argument = '$value'): () => number {
  const script = `
    $values = json_decode(stream_get_contents(STDIN));
    $formatter = ${newFormatter};
    foreach (['warm-up', 'timed'] as $round) {
      $start = hrtime(true);
      foreach ($values as $value) $formatter->format(${argument});
    }
    echo (hrtime(true) - $start) / 1e6;`
  return () => {
    const { stdout } = spawnSync('php', ['-r', script], { input: JSON.stringify(values), encoding: 'utf8' })
    return parseFloat(stdout)
  }
}

function reportPeers(what: string, { ours, ...peers }: { ours: number } & Record<string, number>): void {
  for (const [peer, time] of Object.entries(peers)) {
    if (Number.isNaN(time)) continue
    report(`${what}, speed against ${peer}`, time / ours, 'times', TARGETS[peer])
  }
}

export async function benchLibrary(): Promise<void> {
  const { createFormatter } = await importBuilt<Library>('index.js')
  const formatter = await createFormatter({ locale: 'de-DE', timeZone: ZONE })
  const intlDate = new Intl.DateTimeFormat('de-DE', { timeZone: ZONE, dateStyle: 'full', timeStyle: 'medium' })
  const intlNumber = new Intl.NumberFormat('de-DE', { minimumFractionDigits: 2, maximumFractionDigits: 2 })
  const dateFnsOptions = { locale: de, in: tz(ZONE) }
  const luxonOptions = { zone: ZONE, locale: 'de-DE' }

  const dates = await interleaved(
    { rounds: 9 },
    {
      ours: printing(TIMESTAMPS, (value) => formatter.asDatetime(value, PATTERN)),
      'a cached Intl.DateTimeFormat': printing(TIMESTAMPS, (value) => intlDate.format(value * 1000)),
      Luxon: printing(TIMESTAMPS, (value) => DateTime.fromSeconds(value, luxonOptions).toFormat(PATTERN)),
      'date-fns': printing(TIMESTAMPS, (value) => dateFns(value * 1000, PATTERN, dateFnsOptions)),
      // Each -1 is `IntlDateFormatter::NONE`, since the pattern takes the place of both styles.
      PHP: printingInPhp(TIMESTAMPS, `new IntlDateFormatter('de-DE', -1, -1, '${ZONE}', null, '${PATTERN}')`),
    },
  )
  reportPeers('asDatetime', dates)

  const numbers = await interleaved(
    { rounds: 21 },
    {
      ours: printing(AMOUNTS, (value) => formatter.asDecimal(value, 2)),
      'a cached Intl.NumberFormat': printing(AMOUNTS, (value) => intlNumber.format(value)),
      PHP: printingInPhp(AMOUNTS, `new NumberFormatter('de-DE', NumberFormatter::PATTERN_DECIMAL, '#,##0.00')`),
    },
  )
  reportPeers('asDecimal(x, 2)', numbers)
}

export async function benchMessages(): Promise<void> {
  const { createMessageFormatter, evaluate } = await importBuilt<Library>('index.js')
  const messages = await createMessageFormatter({ locale: 'ru-RU' })
  const peer = new IntlMessageFormat(MESSAGE, 'ru-RU')
  const times = await interleaved(
    { rounds: 21 },
    {
      ours: printing(COUNTS, (n) => messages.format(MESSAGE, { name: 'Анна', n })),
      'intl-messageformat': printing(COUNTS, (n) => peer.format({ name: 'Анна', n }) as string),
      'PHP’s MessageFormatter': printingInPhp(
        COUNTS,
        `new MessageFormatter('ru-RU', '${MESSAGE}')`,
        "['name' => 'Анна', 'n' => $value]",
      ),
    },
  )
  reportPeers('a cached plural message', times)

  // Each of these messages ends in a new number, so that no cache has seen it. They are evaluated with advice.
  let serial = 0
  const evaluating = (copies: number) => () => {
    serial++
    const pattern = MESSAGE.repeat(copies) + serial
    return evaluate({ op: 'message', config: { locale: 'ru-RU' }, pattern, params: { n: 1 } })
  }
  const { short, long } = await interleaved({ rounds: 41 }, { short: evaluating(10), long: evaluating(100) })
  report('a message ten times as long, time', long / short, 'times', { max: 12 })
}
