/** The hot paths beside their peers, on values that never repeat within a round. */
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { tz } from '@date-fns/tz'
import { format as dateFns } from 'date-fns'
import { de } from 'date-fns/locale'
import { IntlMessageFormat } from 'intl-messageformat'
import { DateTime } from 'luxon'
import { DIST, interleaved, report } from './measure.ts'

const COUNT = 10_000
const [ZONE, PATTERN] = ['Europe/Berlin', 'EEEE, d. MMMM yyyy HH:mm:ss']

const seconds = Array.from({ length: COUNT }, (_, i) => (i * 982_451_653) % 2e9)
const amounts = seconds.map((value, i) => ((i % 4 ? 1 : -1) * value) / 10 ** (1 + (i % 7)))

const over =
  <T>(values: T[], print: (value: T) => string) =>
  (): string => {
    let last = ''
    // Reading a character makes the engine finish a string that it has only joined.
    for (const value of values) last = print(value).charAt(1)
    return last
  }

/** PHP times its own loop, after one round to warm up. */
const inPhp =
  (formatter: string, values: number[], argument = '$x') =>
  (): number => {
    const script = `$v = json_decode(stream_get_contents(STDIN)); $f = ${formatter}; foreach ([1, 2] as $_) { $t = hrtime(true); foreach ($v as $x) $f->format(${argument}); } echo (hrtime(true) - $t) / 1e6;`
    return parseFloat(spawnSync('php', ['-r', script], { input: JSON.stringify(values), encoding: 'utf8' }).stdout)
  }

const library = (): Promise<typeof import('../../core/index.ts')> => import(pathToFileURL(join(DIST, 'index.js')).href)

export async function benchLibrary(): Promise<void> {
  const { createFormatter } = await library()
  const formatter = await createFormatter({ locale: 'de-DE', timeZone: ZONE })
  const intlDate = new Intl.DateTimeFormat('de-DE', { timeZone: ZONE, dateStyle: 'full', timeStyle: 'medium' })
  const intlNumber = new Intl.NumberFormat('de-DE', { minimumFractionDigits: 2, maximumFractionDigits: 2 })
  const inZone = { locale: de, in: tz(ZONE) }

  const dates = await interleaved(9, {
    ours: over(seconds, (value) => formatter.asDatetime(value, PATTERN)),
    'a cached Intl.DateTimeFormat': over(seconds, (value) => intlDate.format(value * 1000)),
    Luxon: over(seconds, (value) => DateTime.fromSeconds(value, { zone: ZONE, locale: 'de-DE' }).toFormat(PATTERN)),
    'date-fns': over(seconds, (value) => dateFns(value * 1000, PATTERN, inZone)),
    PHP: inPhp(`new IntlDateFormatter('de-DE', -1, -1, '${ZONE}', null, '${PATTERN}')`, seconds),
  })
  const numbers = await interleaved(21, {
    ours: over(amounts, (value) => formatter.asDecimal(value, 2)),
    'a cached Intl.NumberFormat': over(amounts, (value) => intlNumber.format(value)),
    PHP: inPhp(`new NumberFormatter('de-DE', NumberFormatter::PATTERN_DECIMAL, '#,##0.00')`, amounts),
  })
  for (const [method, { ours, ...peers }] of Object.entries({ asDatetime: dates, 'asDecimal(x, 2)': numbers }))
    for (const [peer, time] of Object.entries(peers).filter(([, taken]) => taken > 0))
      report(
        `${method}, speed against ${peer}`,
        time / ours,
        'times',
        peer.includes('Intl') ? { least: 1 } : peer === 'Luxon' ? { least: 10 } : undefined,
      )
}

const MESSAGE = '{name}: {n, plural, =0{нет файлов} one{# файл} few{# файла} many{# файлов} other{# файла}}'

export async function benchMessages(): Promise<void> {
  const messages = await (await library()).createMessageFormatter({ locale: 'ru-RU' })
  const peer = new IntlMessageFormat(MESSAGE, 'ru-RU')
  const counts = seconds.map((value, i) => value % 10 ** (1 + (i % 6)))
  const { ours, ...peers } = await interleaved(21, {
    ours: over(counts, (n) => messages.format(MESSAGE, { name: 'Анна', n })),
    'intl-messageformat': over(counts, (n) => peer.format({ name: 'Анна', n }) as string),
    'PHP’s MessageFormatter': inPhp(
      `new MessageFormatter('ru-RU', '${MESSAGE}')`,
      counts,
      "['name' => 'Анна', 'n' => $x]",
    ),
  })
  for (const [name, time] of Object.entries(peers).filter(([, taken]) => taken > 0))
    report(`a cached plural message, speed against ${name}`, time / ours, 'times', { least: 1 })

  // With advice, and new each time, so that nothing is cached.
  const { evaluate } = await library()
  let round = 0
  const of = (copies: number) => () =>
    evaluate({
      op: 'message',
      config: { locale: 'ru-RU' },
      pattern: MESSAGE.repeat(copies) + round++,
      params: { n: 1 },
    })
  const { short, long } = await interleaved(41, { short: of(10), long: of(100) })
  report('a message ten times as long, time', long / short, 'times', { most: 12 })
}
