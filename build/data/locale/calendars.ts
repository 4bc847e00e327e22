/** A locale's names and patterns for dates, in each calendar. */
import { baseCalendar, FROM_ROOT, type Layer } from '../../../core/locales/chunk.ts'
import { isTable, type Resource, type Table } from '../resource-file.ts'
import { at, entriesOf, mapTable, type Section } from '../tables.ts'
import { changed, type LocaleView } from './view.ts'

const OTHER_CALENDARS =
  'buddhist japanese roc persian islamic hebrew coptic ethiopic ethiopic-amete-alem indian chinese dangi'.split(' ')
/** ICU's key for each list of names, and ours. */
const NAME_LISTS = { monthNames: 'months', dayNames: 'days', quarters: 'quarters' }
/** ICU's key for AM and PM in each width. */
const MARKERS = { wide: 'AmPmMarkers', abbreviated: 'AmPmMarkersAbbr', narrow: 'AmPmMarkersNarrow' }
const TIME_SKELETONS = ['hm', 'hms', 'hmsv', 'Hm', 'Hms', 'Hmsv']

/** Where each group starts in `DateTimePatterns`. A "glue" pattern joins a date to a time. */
const PATTERN_GROUPS = { time: 0, date: 4, glue: 9 }
/** Each group has a full, a long, a medium and a short style. */
const STYLE_COUNT = 4

/** The names of eras are a list, except that ICU 78 has a table from number to name, which may have gaps. */
function eraList(names: Resource | undefined): unknown {
  if (!isTable(names)) return names
  const sparse: Resource[] = Object.assign([], names)
  return Array.from(sparse, (name) => name ?? '')
}

/** Up to ICU 72, a locale without narrow day periods of its own prints AM and PM for them. */
function lacksNarrowPeriods(view: LocaleView): boolean {
  const hasOwn = (bundle: Table): boolean => isTable(at(bundle, 'calendar', 'gregorian', 'dayPeriod', 'format', 'narrow'))
  return view.icu.release <= 72 && !view.bundles.some(hasOwn)
}

function calendarNames(view: LocaleView, calendar: string): Section {
  const get = (path: string): Resource | undefined => view.get(`calendar/${calendar}/${path}`)
  const section: Section = {}
  for (const [resource, name] of Object.entries(NAME_LISTS)) {
    for (const [context, widths] of entriesOf(get(resource))) {
      const prefix = context === 'format' ? name : `${name}.alone`
      for (const [width, names] of entriesOf(widths)) section[`${prefix}.${width}`] = names
    }
  }
  for (const [width, resource] of Object.entries(MARKERS)) {
    const lacksPeriods = width === 'narrow' && lacksNarrowPeriods(view)
    section[`eras.${width}`] = eraList(get(`eras/${width}`))
    section[`markers.${width}`] = get(resource)
    section[`periods.${width}`] = lacksPeriods ? undefined : get(`dayPeriod/format/${width}`)
  }
  for (const [context, widths] of entriesOf(get('monthPatterns'))) {
    const prefix = context === 'stand-alone' ? 'leapMonth.alone' : 'leapMonth'
    for (const [width, { leap }] of entriesOf<Table>(widths)) section[`${prefix}.${width}`] = leap
  }
  section.cyclicYears = get('cyclicNameSets/years/format/abbreviated')
  return section
}

function calendarPatterns(view: LocaleView, calendar: string): Section {
  const get = (path: string): Resource | undefined =>
    view.get(`calendar/${calendar}/${path}`) ?? view.get(`calendar/gregorian/${path}`)
  const patterns = get('DateTimePatterns') as Resource[]
  const stylesFrom = (start: number): Resource[] => patterns.slice(start, start + STYLE_COUNT)
  const section: Section = {
    time: stylesFrom(PATTERN_GROUPS.time),
    date: stylesFrom(PATTERN_GROUPS.date),
    glue: get('DateTimePatterns%atTime') ?? stylesFrom(PATTERN_GROUPS.glue),
  }
  if (calendar === 'gregorian') section.clocks = TIME_SKELETONS.map((skeleton) => get(`availableFormats/${skeleton}`))
  return section
}

/**
 * One section for each calendar. The Gregorian section is complete, and each other holds only what differs from its
 * `baseCalendar`.
 */
export function calendars(view: LocaleView): Layer {
  const whole: Layer = {}
  for (const name of ['gregorian', ...OTHER_CALENDARS]) {
    whole[name] = { ...calendarNames(view, name), ...calendarPatterns(view, name) }
  }
  const layer: Layer = { gregorian: whole.gregorian! }
  for (const name of OTHER_CALENDARS) layer[name] = changed(whole[name]!, whole[baseCalendar(name)]!)
  return layer
}

/** For each pattern letter, its key in `appendItems` and the key in `fields` that has the field's name. */
const APPEND_ITEMS = {
  G: { item: 'Era', field: 'era' },
  y: { item: 'Year', field: 'year' },
  Q: { item: 'Quarter', field: 'quarter' },
  M: { item: 'Month', field: 'month' },
  w: { item: 'Week', field: 'week' },
  E: { item: 'Day-Of-Week', field: 'weekday' },
  d: { item: 'Day', field: 'day' },
  H: { item: 'Hour', field: 'hour' },
  m: { item: 'Minute', field: 'minute' },
  s: { item: 'Second', field: 'second' },
  v: { item: 'Timezone', field: 'zone' },
}

/** The templates by which ICU adds a field that a skeleton asks for and the best pattern lacks. */
function appendTemplates(view: LocaleView): Section {
  const section: Section = {}
  for (const [letter, { item, field }] of Object.entries(APPEND_ITEMS)) {
    const name = view.get(`fields/${field}/dn`) as string
    const template = view.get(`calendar/gregorian/appendItems/${item}`) as string
    section[letter] = template.replace('{2}', `'${name.replaceAll("'", "''")}'`)
  }
  return section
}

/** A calendar's pattern for each skeleton. A pattern that comes from the root locale gets the prefix `FROM_ROOT`. */
function skeletonPatterns(view: LocaleView, calendar: string): Section {
  const withoutRoot = view.bundles.slice(0, -1)
  const sources = calendar === 'gregorian' ? [calendar] : [calendar, 'generic']
  const isOwn = (skeleton: string): boolean =>
    withoutRoot.some((bundle) => sources.some((source) => at(bundle, 'calendar', source, 'availableFormats', skeleton)))
  return mapTable(view.get(`calendar/${calendar}/availableFormats`), (pattern, skeleton) => {
    // Patterns with plural forms, and the variants of a skeleton, are left out.
    if (typeof pattern !== 'string' || !/^\w+$/.test(skeleton)) return undefined
    return isOwn(skeleton) ? pattern : FROM_ROOT + pattern
  })
}

/** The patterns that differ from those of `base`. A skeleton that only `base` has gets an empty pattern. */
function changedPatterns(patterns: Section, base: Section): Section {
  const emptied = Object.fromEntries(Object.keys(base).map((skeleton) => [skeleton, '']))
  return changed({ ...emptied, ...patterns }, base)
}

/**
 * Only differences are stored: those of ICU's "generic" calendar from the Gregorian, and those of each other calendar
 * from the generic.
 */
export function skeletons(view: LocaleView): Layer {
  const gregorian = skeletonPatterns(view, 'gregorian')
  const generic = skeletonPatterns(view, 'generic')
  const layer: Layer = { skeletons: gregorian, 'skeletons-generic': changedPatterns(generic, gregorian) }
  for (const name of OTHER_CALENDARS) {
    if (baseCalendar(name) !== 'gregorian') continue
    layer[`skeletons-${name}`] = changedPatterns(skeletonPatterns(view, name), generic)
  }
  layer.appended = appendTemplates(view)
  return layer
}
