/** A locale's words for units and for relative times, each in its plural forms. */
import { isTable, type Resource } from '../resource-file.ts'
import { at, mapTable, type Section } from '../tables.ts'
import type { LocaleView } from './view.ts'

const PLURALS = ['zero', 'one', 'two', 'few', 'many', 'other']
const TIME_UNITS = ['year', 'month', 'day', 'hour', 'minute', 'second']
const MEASURES = {
  length: ['millimeter', 'centimeter', 'meter', 'kilometer', 'inch', 'foot', 'yard', 'chain', 'furlong', 'mile'],
  mass: ['gram', 'kilogram', 'ton', 'grain', 'drachm', 'ounce', 'pound', 'stone', 'quarter', 'hundredweight'],
}
/** ICU's table for each width, and what our keys for that width end in. */
const WIDTH_SUFFIXES = { units: '', unitsShort: '.short' }
const BYTES = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte', 'petabyte']

/** The plural forms in a unit's table, without its display name, gender and grammatical cases. */
function pluralForms(table: Resource | undefined): Section | undefined {
  if (!isTable(table)) return undefined
  return mapTable(table, (text, key) => (PLURALS.includes(key) ? text : undefined))
}

/**
 * The words for lengths and weights. Yii reads the unit bundle one key at a time, so ICU inherits only the top table
 * from a parent locale, and no single unit. `nearest` imitates that.
 */
export function measures({ icu, locale }: LocaleView): Section {
  const section: Section = {}
  for (const [width, suffix] of Object.entries(WIDTH_SUFFIXES)) {
    const table = icu.nearest('unit/', locale, width)
    for (const [kind, units] of Object.entries(MEASURES)) {
      for (const unit of units) section[unit + suffix] = pluralForms(at(table, kind, unit))
    }
  }
  return section
}

/** The words of durations, relative times and sizes, which stand in for Yii's own translations. */
export function words(view: LocaleView): Section {
  const section: Section = { now: view.get('fields/second/relative/0') }
  for (const unit of TIME_UNITS) {
    section[unit] = pluralForms(view.get(`units/duration/${unit}`, 'unit/'))
    section[`${unit}.past`] = pluralForms(view.get(`fields/${unit}/relativeTime/past`))
    section[`${unit}.future`] = pluralForms(view.get(`fields/${unit}/relativeTime/future`))
  }
  for (const [power, unit] of BYTES.entries()) {
    section[unit] = pluralForms(view.get(`units/digital/${unit}`, 'unit/'))
    section[`${unit}.short`] = pluralForms(view.get(`unitsShort/digital/${unit}`, 'unit/'))
    section[`${unit}.binary`] = view.get(`units/compound/1024p${power}`, 'unit/')
  }
  return section
}
