/**
 * Compiles the data of an ICU release that belongs to no single locale: weeks, currencies, digits and calendars by
 * region.
 */
import { languageOf, type Layer } from '../../core/locales/chunk.ts'
import type { IcuPackage } from './icu-package.ts'
import { islamicYears, lunarYears } from './lunar-calendars.ts'
import type { Table } from './resource-file.ts'
import { at, entriesOf, mapTable, type Section } from './tables.ts'

/** The likely subtags of the languages that ICU gained after the reference. */
const LATER_LANGUAGES = { blo: 'blo_Latn_BJ', ie: 'ie_Latn_EE', kxv: 'kxv_Latn_IN' }

/**
 * The likely `Script_REGION` of each language. Later releases keep these in a trie that is not read here, so every
 * release takes them from the `reference` release.
 */
function likelySubtags(icu: IcuPackage, reference: IcuPackage): Section {
  const languages = new Set(icu.locales().map(languageOf))
  const gained = Object.entries(LATER_LANGUAGES).filter(([language]) => languages.has(language))
  // Only an object without a prototype counts as one of ICU's tables.
  const fullNames = Object.create(null) as Table
  Object.assign(fullNames, reference.bundle('likelySubtags'), Object.fromEntries(gained))
  return mapTable<string>(fullNames, (fullName, key) => {
    // Every two-letter code is kept, since PHP takes those as languages even where ICU has no data.
    if (!languages.has(languageOf(key)) && key.length !== 2) return undefined
    const [, ...scriptAndRegion] = fullName.split('_')
    return scriptAndRegion.join('_')
  })
}

/** The two-letter code for each three-letter code of a language or of a territory. */
function shortCodes(icu: IcuPackage, kind: 'language' | 'territory'): Section {
  return mapTable<Table>(at(icu.bundle('metadata'), 'alias', kind), ({ replacement, reason }, code) => {
    const isLongForm = code.length === 3 && reason === 'overlong' && (replacement as string).length === 2
    return isLongForm ? replacement : undefined
  })
}

/** The year, the month and the day on which each Japanese era starts, oldest first. */
function japaneseEras(icu: IcuPackage): number[][] {
  const eras = entriesOf<{ start: number[] }>(at(icu.bundle('supplementalData'), 'calendarData', 'japanese', 'eras'))
  return eras.sort(([a], [b]) => Number(a) - Number(b)).map(([, { start }]) => start)
}

/** A region's currency is the first in its history. From ICU 74 on, it is the first that is legal tender. */
function currentCurrency(history: Table[], release: number): Table {
  const legalTender = release >= 74 ? history.find(({ tender }) => tender !== 'false') : undefined
  return legalTender ?? history[0]!
}

function about(icu: IcuPackage): Section {
  const locales = icu.locales().filter((locale) => !icu.bundle(locale)['%%ALIAS'])
  const regions = entriesOf(icu.get('region/', 'en', 'Countries')).map(([region]) => region)
  return { locales: locales.join(' '), regions: regions.join(' '), tzdata: icu.bundle('zoneinfo64').TZVersion }
}

/** Compiles what the type `Supplement` of `core/locales/store.ts` describes. */
export function supplement(icu: IcuPackage, reference: IcuPackage): Layer {
  const data = icu.bundle('supplementalData')
  const money = icu.bundle('curr/supplementalData')
  return {
    about: about(icu),
    likely: likelySubtags(icu, reference),
    shortCodes: { ...shortCodes(icu, 'language'), ...shortCodes(icu, 'territory') },
    // ICU counts the days of the week from Sunday as 1, and we count from 0.
    weeks: mapTable<number[]>(data.weekData, ([firstDay, minimalDays]) => [firstDay! - 1, minimalDays]),
    hours: mapTable<Table>(data.timeData, ({ preferred }, key) => {
      // `H` is the default, so it is not stored for a region. A locale such as `fr_CA` keeps its `H`, which overrides
      // what its region prefers.
      const isRegion = !key.includes('_')
      return isRegion && preferred === 'H' ? undefined : preferred
    }),
    calendars: mapTable<string[]>(data.calendarPreferenceData, ([first]) =>
      first === 'gregorian' ? undefined : first,
    ),
    calendarTables: {
      japanese: japaneseEras(reference),
      islamic: islamicYears('islamic'),
      'islamic-umalqura': islamicYears('islamic-umalqura'),
      chinese: lunarYears('chinese'),
      dangi: lunarYears('dangi'),
    },
    currencies: mapTable<Table[]>(money.CurrencyMap, (history) => currentCurrency(history, icu.release).id),
    currencyDigits: mapTable<number[]>(money.CurrencyMeta, ([digits]) => (digits === 2 ? undefined : String(digits))),
    numberingSystems: mapTable<Table>(icu.bundle('numberingSystems').numberingSystems, ({ desc }) => desc),
  }
}

/** The English names of the subtags of these locales, for the workbench's lists. Browsers lack many of them. */
export function englishNames(icu: IcuPackage, locales: string[]): Layer {
  const used = new Set(locales.flatMap((locale) => locale.split('_')))
  const { Languages: languages, Scripts: scripts } = icu.bundle('lang/en')
  const { Countries: regions } = icu.bundle('region/en')
  const names = [languages, scripts, regions].flatMap((table) => entriesOf(table))
  return { subtags: Object.fromEntries(names.filter(([code]) => used.has(code))) }
}
