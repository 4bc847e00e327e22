/** A locale's symbols and patterns for numbers, its compact forms, and its names for currencies. */
import type { Layer } from '../../../core/locales/chunk.ts'
import { isTable, type Resource } from '../resource-file.ts'
import { at, entriesOf, mapTable, type Section } from '../tables.ts'
import { changed, packList, type LocaleView } from './view.ts'

/** The symbols and patterns that the engine uses. */
const NUMBER_KEYS = [
  ...'decimal group list percentSign minusSign plusSign exponential perMille infinity nan'.split(' '),
  ...'currencyDecimal currencyGroup'.split(' '),
  ...'decimalFormat percentFormat currencyFormat accountingFormat scientificFormat'.split(' '),
]
const ELEMENT_TABLES = ['symbols', 'patterns']
/** The keys that are not specific to a numbering system. */
const GENERAL_KEYS = ['default', 'native', 'traditional', 'finance', 'minimumGroupingDigits']

function elementsOf(view: LocaleView, system: string): Section {
  const entries = ELEMENT_TABLES.flatMap((table) => entriesOf(view.get(`NumberElements/${system}/${table}`)))
  return Object.fromEntries(entries.filter(([key]) => NUMBER_KEYS.includes(key)))
}

/** The numbering systems for which the locale or a parent has symbols or patterns that are not aliases. */
function definedSystems(view: LocaleView): Set<string> {
  const entries = view.bundles.flatMap((bundle) => entriesOf(bundle.NumberElements))
  const defined = entries.filter(([, system]) => ELEMENT_TABLES.some((table) => isTable(at(system, table))))
  return new Set(defined.map(([name]) => name))
}

/** The keys of other systems than `latn` have a prefix, as in `arab.decimal`, and are kept only where they differ. */
export function numbers(view: LocaleView): Section {
  const latin = elementsOf(view, 'latn')
  const section: Section = { ...latin }
  for (const key of GENERAL_KEYS) section[key] = view.get(`NumberElements/${key}`)
  for (const system of definedSystems(view)) {
    const differences = changed(elementsOf(view, system), latin)
    for (const [key, value] of Object.entries(differences)) section[`${system}.${key}`] = value
  }
  return section
}

/** Compact forms, such as `0K`, start at a thousand. */
const FIRST_COMPACT_POWER = 3
const LAST_COMPACT_POWER = 19

/** Packs the plural forms of one power as `one=0 Million|0 Millionen`. Forms that equal `other` are left out. */
function packCompactForms(forms: Record<string, string>): string {
  const packed: string[] = []
  for (const [category, text] of Object.entries(forms)) {
    if (category === 'other') packed.push(text)
    else if (text !== forms.other && !category.includes('alpha')) packed.push(`${category}=${text}`)
  }
  return packed.join('|')
}

/** The forms of each power of ten. A power that only adds a digit to the one before, as `00K` does, is left empty. */
function compactPowers(table: Resource | undefined): string[] {
  const powers: string[] = []
  for (let power = FIRST_COMPACT_POWER; power <= LAST_COMPACT_POWER; power++) {
    const forms = at(table, `1${'0'.repeat(power)}`) as Record<string, string> | undefined
    if (forms?.other) powers.push(packCompactForms(forms))
  }
  const withOneMoreDigit = (forms: string | undefined): string | undefined => forms?.replace(/0+/g, '$&0')
  return powers.map((forms, i) => (forms === withOneMoreDigit(powers[i - 1]) ? '' : forms))
}

export function compact(view: LocaleView): Section {
  const powersAt = (path: string): string[] => compactPowers(view.get(`NumberElements/latn/${path}`))
  return {
    short: powersAt('patternsShort/decimalFormat'),
    long: powersAt('patternsLong/decimalFormat'),
    currency: powersAt('patternsShort/currencyFormat'),
    '%': view.get('unitsShort/concentr/percent/other', 'unit/'),
    '‰': view.get('unitsShort/concentr/permille/other', 'unit/'),
  }
}

/**
 * The order in which a currency's plural forms follow `other`. The rare forms come last, since `packList` drops empty
 * entries at the end.
 */
const PACKED_CATEGORIES = ['one', 'few', 'many', 'two', 'zero']

/** Packs the plural forms of a currency's name. A form that equals `other` is left empty. */
function packCurrencyName(name: string, forms: Partial<Record<string, string>> = {}): string {
  const other = forms.other ?? name
  const rest = PACKED_CATEGORIES.map((category) => forms[category] ?? other)
  return packList([other, ...rest.map((form) => (form === other ? '' : form))])
}

type CurrencyResource = [symbol: string, name: string, layout?: Resource]

export function currencies(view: LocaleView): Layer {
  const all = view.get('Currencies', 'curr/')
  const plurals = view.get('CurrencyPlurals', 'curr/')
  return {
    currencySymbols: mapTable<CurrencyResource>(all, ([symbol], code) => (symbol === code ? undefined : symbol)),
    narrowCurrencySymbols: Object.fromEntries(entriesOf(view.get('Currencies%narrow', 'curr/'))),
    currencyLayouts: mapTable<CurrencyResource>(all, ([, , layout]) => layout),
    currencyNames: mapTable<CurrencyResource>(all, ([, name], code) =>
      packCurrencyName(name, at(plurals, code) as Record<string, string> | undefined),
    ),
  }
}
