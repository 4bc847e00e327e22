/** What a release knows apart from any one locale: weeks, currencies, digits and calendars by region. */
import { execFileSync } from 'node:child_process'
import { daysFromCivil } from '../../core/dates/civil.ts'
import type { Layer } from '../../core/locales/chunk.ts'
import type { IcuPackage } from './icu-package.ts'
import type { Table } from './resource-file.ts'
import { at, entriesOf, mapTable } from './tables.ts'

/** ICU has the two observed Islamic calendars in its code, not its data, so the months are read off the host's. */
function islamicMonths(calendar: string): [firstYear: number, firstDay: number, longMonths: number[]] {
  const format = new Intl.DateTimeFormat(`en-u-ca-${calendar}`, { timeZone: 'UTC', day: 'numeric' })
  const isFirst = (day: number): boolean => parseInt(format.format(day * 86_400_000)) === 1
  let day = daysFromCivil(1882, 11, 5)
  while (!isFirst(day)) day++
  const firstDay = day
  const years = Array.from({ length: 301 }, () => {
    let bits = 0
    for (let month = 0; month < 12; month++) {
      const long = !isFirst(day + 29)
      day += long ? 30 : 29
      if (long) bits |= 1 << month
    }
    return bits
  })
  return [1300, firstDay, years]
}

const LUNAR_YEARS = [1900, 2100]

/** The Chinese and Korean calendars are in ICU's code too, and are read off PHP's. Each year has a bit for each long month, and above them the place of its leap month. */
function lunarMonths(calendar: string): [firstYear: number, firstDay: number, years: number[]] {
  const [from, to] = [daysFromCivil(LUNAR_YEARS[0]!, 1, 1), daysFromCivil(LUNAR_YEARS[1]! + 1, 4, 1)]
  const script = `$f = new IntlDateFormatter('en@calendar=${calendar}', 0, 0, 'UTC', IntlDateFormatter::TRADITIONAL, 'd M');
    for ($day = ${from}; $day < ${to}; $day++) echo $f->format($day * 86400 + 43200), "\\n";`
  const starts = execFileSync('php', ['-r', script], { encoding: 'utf8' })
    .split('\n')
    .flatMap((line, index) => (line.startsWith('1 ') ? [{ day: from + index, month: line.slice(2) }] : []))
  const newYears = starts.flatMap(({ month }, index) => (month === '1' ? [index] : []))
  const years = newYears.slice(1).map((next, year) => {
    const months = starts.slice(newYears[year], next)
    const long = months.reduce((bits, { day }, i) => bits | ((starts[newYears[year]! + i + 1]!.day - day - 29) << i), 0)
    return long | ((months.findIndex(({ month }) => month.endsWith('bis')) + 1) << 13)
  })
  return [LUNAR_YEARS[0]!, starts[newYears[0]!]!.day, years]
}

/** Later releases keep likely subtags in a trie; they rarely change, so ICU 72's table serves all. */
function likelySubtags(icu: IcuPackage, reference: IcuPackage): Record<string, unknown> {
  const languages = new Set(icu.locales().map((locale) => locale.split('_')[0]))
  return mapTable<string>(reference.bundle('likelySubtags'), (full, key) =>
    languages.has(key.split('_')[0]) || key.length === 2 ? full.split('_').slice(1).join('_') : undefined,
  )
}

export function supplement(icu: IcuPackage, reference: IcuPackage): Layer {
  const data = icu.bundle('supplementalData')
  const money = icu.bundle('curr/supplementalData')
  const aliases = icu.bundle('metadata').alias
  const threeLetters = (kind: string): Record<string, unknown> =>
    mapTable<Table>(at(aliases, kind), ({ replacement, reason }, key) =>
      key.length === 3 && reason === 'overlong' && (replacement as string).length === 2 ? replacement : undefined,
    )
  const eras = entriesOf<{ start: [number, number, number] }>(at(reference.bundle('supplementalData'), 'calendarData', 'japanese', 'eras'))
  return {
    about: {
      locales: icu.locales().filter((locale) => !icu.bundle(locale)['%%ALIAS']).join(' '),
      regions: entriesOf(icu.get('region/', 'en', 'Countries')).map(([region]) => region).join(' '),
      tzdata: icu.bundle('zoneinfo64').TZVersion,
    },
    likely: likelySubtags(icu, reference),
    shortCodes: { ...threeLetters('language'), ...threeLetters('territory') },
    weeks: mapTable<number[]>(data.weekData, ([firstDay, minimalDays]) => [firstDay! - 1, minimalDays]),
    hours: mapTable<Table>(data.timeData, ({ preferred }, key) => (preferred === 'H' && !key.includes('_') ? undefined : preferred)),
    calendars: mapTable<string[]>(data.calendarPreferenceData, ([first]) => (first === 'gregorian' ? undefined : first)),
    calendarTables: {
      japanese: eras.sort(([a], [b]) => Number(a) - Number(b)).map(([, { start }]) => start),
      islamic: islamicMonths('islamic'),
      'islamic-umalqura': islamicMonths('islamic-umalqura'),
      chinese: lunarMonths('chinese'),
      dangi: lunarMonths('dangi'),
    },
    currencies: mapTable<Table[]>(money.CurrencyMap, (history) =>
      // From ICU 74 on, a region's currency is its first one that is legal tender.
      (icu.release >= 74 ? (history.find(({ tender }) => tender !== 'false') ?? history[0]!) : history[0]!).id,
    ),
    currencyDigits: mapTable<number[]>(money.CurrencyMeta, ([digits]) => (digits === 2 ? undefined : String(digits))),
    numberingSystems: mapTable<Table>(icu.bundle('numberingSystems').numberingSystems, ({ desc }) => desc),
  }
}

/** The English names of the subtags of these locales, for the workbench's lists. Browsers lack many of them. */
export function englishNames(icu: IcuPackage, locales: string[]): Layer {
  const used = new Set(locales.flatMap((locale) => locale.split('_')))
  const tables = [at(icu.bundle('lang/en'), 'Languages'), at(icu.bundle('lang/en'), 'Scripts'), at(icu.bundle('region/en'), 'Countries')]
  return { subtags: Object.fromEntries(tables.flatMap((table) => entriesOf(table)).filter(([code]) => used.has(code))) }
}
