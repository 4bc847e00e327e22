/** Everything that the engine needs of one locale, with ICU's inheritance and aliases resolved. */
import { baseCalendar, FROM_ROOT, type Layer } from '../../core/locales/chunk.ts'
import type { IcuPackage, Tree } from './icu-package.ts'
import { isTable, type Resource, type Table } from './resource-file.ts'
import { at, entriesOf, mapTable, same, zoneId } from './tables.ts'

type Get = (path: string, tree?: Tree) => Resource | undefined
type Section = Record<string, unknown>

const CALENDARS = 'buddhist japanese roc persian islamic hebrew coptic ethiopic ethiopic-amete-alem indian chinese dangi'.split(' ')
const NAME_LISTS = { monthNames: 'months', dayNames: 'days', quarters: 'quarters' }
const MARKERS = { wide: 'AmPmMarkers', abbreviated: 'AmPmMarkersAbbr', narrow: 'AmPmMarkersNarrow' }
const TIME_SKELETONS = ['hm', 'hms', 'hmsv', 'Hm', 'Hms', 'Hmsv']
const PLURALS = ['zero', 'one', 'two', 'few', 'many', 'other']
const TIME_UNITS = ['year', 'month', 'day', 'hour', 'minute', 'second']
const MEASURES = {
  length: ['millimeter', 'centimeter', 'meter', 'kilometer', 'inch', 'foot', 'yard', 'chain', 'furlong', 'mile'],
  mass: ['gram', 'kilogram', 'ton', 'grain', 'drachm', 'ounce', 'pound', 'stone', 'quarter', 'hundredweight'],
}
const BYTES = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte']

const pluralForms = (table: Resource | undefined): Section | undefined =>
  isTable(table) ? mapTable(table, (text, key) => (PLURALS.includes(key) ? text : undefined)) : undefined

/** ICU 78 lists eras as a table from number to name. */
const asList = (names: Resource | undefined): unknown =>
  isTable(names) ? Array.from(Object.assign([], names), (name) => name ?? '') : names

function calendarSection(get: Get, calendar: string): Section {
  const of = (path: string): Resource | undefined => get(`calendar/${calendar}/${path}`)
  const section: Section = {}
  for (const [resource, name] of Object.entries(NAME_LISTS))
    for (const [context, widths] of entriesOf(of(resource)))
      for (const [width, names] of entriesOf(widths)) section[`${name}.${context === 'format' ? '' : 'alone.'}${width}`] = names
  for (const [width, resource] of Object.entries(MARKERS)) {
    section[`eras.${width}`] = asList(of(`eras/${width}`))
    section[`markers.${width}`] = of(resource)
    section[`periods.${width}`] = of(`dayPeriod/format/${width}`)
  }
  for (const [context, widths] of entriesOf(of('monthPatterns')))
    for (const [width, { leap }] of entriesOf<Table>(widths)) section[`leapMonth.${context === 'stand-alone' ? 'alone.' : ''}${width}`] = leap
  section.cyclicYears = of('cyclicNameSets/years/format/abbreviated')
  const patterns = (of('DateTimePatterns') ?? get('calendar/gregorian/DateTimePatterns')) as Resource[]
  section.time = patterns.slice(0, 4)
  section.date = patterns.slice(4, 8)
  const atTime = of('DateTimePatterns%atTime') ?? get('calendar/gregorian/DateTimePatterns%atTime')
  section.glue = atTime ?? patterns.slice(9, 13)
  if (calendar === 'gregorian') section.clocks = TIME_SKELETONS.map((skeleton) => of(`availableFormats/${skeleton}`))
  return section
}

const changed = (section: Section, base: Section): Section =>
  Object.fromEntries(Object.entries(section).filter(([key, value]) => !same(value, base[key])))

/** Other calendars hold only what differs from their base. */
function calendars(get: Get): Layer {
  const whole = Object.fromEntries(['gregorian', ...CALENDARS].map((name) => [name, calendarSection(get, name)]))
  const others = CALENDARS.map((name) => [name, changed(whole[name]!, whole[baseCalendar(name)]!)])
  return { gregorian: whole.gregorian, ...Object.fromEntries(others) } as Layer
}

/** What ICU adds to a pattern for a field that it lacks, by the field's letter, and where the field's name is. */
const APPENDED = { G: 'Era era', y: 'Year year', Q: 'Quarter quarter', M: 'Month month', w: 'Week week', E: 'Day-Of-Week weekday', d: 'Day day', H: 'Hour hour', m: 'Minute minute', s: 'Second second', v: 'Timezone zone' }

/** The patterns for skeletons. The generic calendar holds what differs from the Gregorian, and the others from that. An empty one is gone. */
function skeletons(icu: IcuPackage, locale: string, get: Get): Layer {
  const own = icu.chain('', locale).filter((name) => name !== 'root').map((name) => icu.bundle(name))
  const of = (calendar: string): Section =>
    mapTable(get(`calendar/${calendar}/availableFormats`), (pattern, key) => {
      const isOwn = own.some((bundle) => [calendar, ...(calendar === 'gregorian' ? [] : ['generic'])].some((name) => at(bundle, 'calendar', name, 'availableFormats', key)))
      return typeof pattern === 'string' && /^\w+$/.test(key) ? (isOwn ? '' : FROM_ROOT) + pattern : undefined
    })
  const changes = (section: Section, base: Section): Section => changed({ ...Object.fromEntries(Object.keys(base).map((key) => [key, ''])), ...section }, base)
  const [gregorian, generic] = [of('gregorian'), of('generic')]
  const appended = Object.entries(APPENDED).map(([letter, names]) => {
    const [item, field] = names.split(' ')
    const name = `'${(get(`fields/${field}/dn`) as string).replaceAll("'", "''")}'`
    return [letter, (get(`calendar/gregorian/appendItems/${item}`) as string).replace('{2}', name)]
  })
  const others = CALENDARS.filter((name) => baseCalendar(name) === 'gregorian').map((name) => [`skeletons-${name}`, changes(of(name), generic)])
  return { skeletons: gregorian, 'skeletons-generic': changes(generic, gregorian), ...Object.fromEntries(others), appended: Object.fromEntries(appended) } as Layer
}

/** From a thousand up, each power's forms. One that only has a digit more than the one before is left empty. */
function compact(get: Get): Section {
  const of = (path: string): string[] => {
    const table = get(`NumberElements/latn/${path}`)
    const all = Array.from({ length: 17 }, (_, i) => at(table, `1${'0'.repeat(i + 3)}`) as Record<string, string> | undefined)
    const packed = all.filter((forms) => forms?.other).map((forms) => Object.entries(forms!).filter(([key, text]) => key === 'other' || (text !== forms!.other && !key.includes('alpha'))).map(([key, text]) => (key === 'other' ? text : `${key}=${text}`)).join('|'))
    return packed.map((forms, i) => (forms === packed[i - 1]?.replace(/0+/g, '$&0') ? '' : forms))
  }
  return { short: of('patternsShort/decimalFormat'), long: of('patternsLong/decimalFormat'), currency: of('patternsShort/currencyFormat'), '%': get('unitsShort/concentr/percent/other', 'unit/'), '‰': get('unitsShort/concentr/permille/other', 'unit/') }
}

const NUMBER_KEYS =
  /^(decimal|group|list|percentSign|minusSign|plusSign|exponential|perMille|infinity|nan|currency(Decimal|Group)|(decimal|percent|currency|accounting|scientific)Format)$/

/** Keys of other numbering systems are prefixed, and held only where they differ from `latn`. */
function numbers(icu: IcuPackage, locale: string, get: Get): Section {
  const elements = (system: string): Section =>
    Object.fromEntries(
      ['symbols', 'patterns']
        .flatMap((kind) => entriesOf(get(`NumberElements/${system}/${kind}`)))
        .filter(([key]) => NUMBER_KEYS.test(key)),
    )
  const latin = elements('latn')
  const section: Section = { ...latin }
  for (const key of ['default', 'native', 'traditional', 'finance', 'minimumGroupingDigits']) section[key] = get(`NumberElements/${key}`)
  const defined = icu.chain('', locale).flatMap((name) => entriesOf(icu.bundle(name).NumberElements))
  for (const system of new Set(defined.filter(([, value]) => ['symbols', 'patterns'].some((kind) => isTable(at(value, kind)))).map(([key]) => key)))
    for (const [key, value] of Object.entries(changed(elements(system), latin))) section[`${system}.${key}`] = value
  return section
}

function currencies(get: Get): Layer {
  const all = get('Currencies', 'curr/')
  const plurals = get('CurrencyPlurals', 'curr/')
  return {
    currencySymbols: mapTable<string[]>(all, ([symbol], code) => (symbol === code ? undefined : symbol)),
    narrowCurrencySymbols: mapTable(get('Currencies%narrow', 'curr/'), (symbol) => symbol),
    currencyLayouts: mapTable<Resource[]>(all, ([, , layout]) => layout),
    currencyNames: mapTable<string[]>(all, ([, name], code) => {
      const forms = (at(plurals, code) ?? {}) as Record<string, string>
      const other = forms.other ?? name!
      return packForms(other, PLURALS.slice(0, -1).map((form) => (forms[form] === other ? '' : (forms[form] ?? ''))))
    }),
  }
}

/** `other`, then the forms `one`, `few`, `many`, `two` and `zero`; an empty one is as `other`. */
function packForms(other: string, [zero, one, two, few, many]: string[]): string {
  return [other, one, few, many, two, zero].join('|').replace(/\|+$/, '')
}

function zoneNames(get: Get): Layer {
  const strings = entriesOf(get('zoneStrings', 'zone/'))
  const named = strings.filter((entry): entry is [string, Table] => isTable(entry[1]))
  const names = (table: Table): string =>
    ['ls', 'ld', 'lg', 'ss', 'sd', 'sg'].map((key) => table[key] ?? '').join('|').replace(/\|+$/, '')
  const defaultCity = (key: string): string => key.split(':').at(-1)!.replaceAll('_', ' ')
  return {
    zoneFormats: Object.fromEntries(strings.filter(([key]) => key.endsWith('Format'))),
    zoneNames: Object.fromEntries(
      named.filter(([, table]) => names(table)).map(([key, table]) => [zoneId(key.replace('meta:', '')), names(table)]),
    ),
    cities: Object.fromEntries(
      named
        .filter(([key, { ec }]) => ec && (ec !== defaultCity(key) || key.startsWith('Etc:')))
        .map(([key, { ec }]) => [zoneId(key), ec]),
    ),
    countries: mapTable(get('Countries', 'region/'), (name, code) => (/^\D\D$/.test(code) ? name : undefined)),
  }
}

/** Yii steps into the unit bundle key by key, where ICU inherits nothing below the first step. */
function measures(icu: IcuPackage, locale: string): Section {
  const section: Section = {}
  for (const width of ['units', 'unitsShort'])
    for (const [kind, units] of Object.entries(MEASURES))
      for (const unit of units)
        section[width === 'units' ? unit : `${unit}.short`] = pluralForms(at(icu.nearest('unit/', locale, width), kind, unit))
  return section
}

function words(get: Get): Section {
  const section: Section = { now: get('fields/second/relative/0') }
  for (const unit of TIME_UNITS) {
    section[unit] = pluralForms(get(`units/duration/${unit}`, 'unit/'))
    for (const tense of ['past', 'future']) section[`${unit}.${tense}`] = pluralForms(get(`fields/${unit}/relativeTime/${tense}`))
  }
  BYTES.forEach((unit, power) => {
    section[unit] = pluralForms(get(`units/digital/${unit}`, 'unit/'))
    section[`${unit}.short`] = pluralForms(get(`unitsShort/digital/${unit}`, 'unit/'))
    section[`${unit}.binary`] = get(`units/compound/1024p${power}`, 'unit/')
  })
  return section
}

/** These tables have no parents: ICU shortens the locale until one is listed. */
function listedRules(icu: IcuPackage, bundle: string, index: string, locale: string): Resource | undefined {
  const table = icu.bundle(bundle)
  for (let name = locale; name; name = name.replace(/_?[^_]*$/, '')) {
    const set = at(table, index, name)
    if (set !== undefined) return at(table, 'rules', set as string)
  }
  return undefined
}

function dayPeriods(rules: Resource | undefined): Section {
  const hours: string[] = []
  for (const [period, { from, before }] of entriesOf<Table>(rules)) {
    if (from === undefined) continue
    const ends = [before].flat().map((time) => parseInt(time as string))
    const starts = [from].flat().map((time) => parseInt(time as string))
    for (const start of starts)
      for (let hour = start; hour === start || !ends.some((end) => end % 24 === hour % 24); hour++) hours[hour % 24] = period
  }
  return rules ? { hours: hours.join(' '), noon: at(rules, 'noon') ? true : undefined } : {}
}

function rules(icu: IcuPackage, locale: string): Section {
  const plurals = (index: string): Section =>
    mapTable<string>(listedRules(icu, 'plurals', index, locale), (rule) => rule.replace(/@.*/, '').trim() || undefined)
  // A language with no rule sets of its own gets the server's default locale, which is English. One in another
  // script than its usual one gets the root's.
  const isOwnScript = icu.chain('', locale).some((name) => name !== 'root' && !name.includes('_'))
  const source = icu.chain('rbnf/', locale).length === 1 && isOwnScript ? 'en' : locale
  const ruleSets = (kind: string): string =>
    [icu.get('rbnf/', source, `RBNFRules/${kind}`)].flat().join('').replace(/%%lenient-parse:.*?;(?=%|$)/s, '')
  return {
    cardinal: plurals('locales'),
    ordinal: plurals('locales_ordinals'),
    ...dayPeriods(listedRules(icu, 'dayPeriods', 'locales', locale)),
    spellout: ruleSets('SpelloutRules'),
    digitsOrdinal: ruleSets('OrdinalRules'),
    duration: ruleSets('DurationRules'),
    numberingSystems: ruleSets('NumberingSystemRules'),
  }
}

export function localeRecord(icu: IcuPackage, locale: string): Layer {
  const get: Get = (path, tree = '') => icu.get(tree, locale, path)
  // Up to release 72, a locale without narrow day periods of its own prints AM and PM for them.
  const lacksNarrow = icu.release <= 72 && !icu.chain('', locale).some((name) => isTable(at(icu.bundle(name), 'calendar', 'gregorian', 'dayPeriod', 'format', 'narrow')))
  return {
    ...calendars((path) => (lacksNarrow && path.endsWith('dayPeriod/format/narrow') ? undefined : get(path))),
    ...skeletons(icu, locale, get),
    numbers: numbers(icu, locale, get),
    compact: compact(get),
    ...currencies(get),
    ...zoneNames(get),
    measures: measures(icu, locale),
    words: words(get),
    rules: rules(icu, locale),
  }
}
