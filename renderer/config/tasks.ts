/** Sorts the properties of a config into the groups that the form shows, and searches them. */
import { propertiesOf, type ConfigKey, type Profile, type Property } from '../../core/entries/config.ts'
import type { Config } from '../../core/index.ts'

/** What a user comes to the form to set up, each with its properties in the order of the form. */
export const TASKS = {
  Server: ['profile', 'intl', 'php', 'icu', 'icuData', 'icuZones', 'intSize', 'now'],
  Dates: ['timeZone', 'defaultTimeZone', 'dateFormat', 'timeFormat', 'datetimeFormat', 'calendar', 'dbFormat'],
  Numbers: [
    'decimalSeparator',
    'thousandSeparator',
    'currencyCode',
    'currencyDecimalSeparator',
    'roundingIncrement',
    'roundingIncrCurrency',
    'numberFormatterOptions',
    'numberFormatterTextOptions',
    'numberFormatterSymbols',
    'numberFormatOptions',
    'numberTextFormatOptions',
    'sizeFormatBase',
    'sizeFormat',
    'systemOfUnits',
  ],
  Words: ['locale', 'language', 'messages', 'formatDefs', 'nullDisplay', 'booleanFormat'],
} satisfies Record<string, ConfigKey[]>

const CHANGED_TITLE = 'Changed from the defaults'

export interface PropertyRow {
  name: ConfigKey
  property: Property
  /** The title of the task that the property belongs to. */
  task: string
}

export interface PropertyGroup {
  title: string
  rows: PropertyRow[]
}

function rowsOf(profile: Profile): PropertyRow[] {
  const properties = new Map(propertiesOf(profile))
  return Object.entries(TASKS).flatMap(([task, names]) =>
    names.flatMap((name) => {
      const property = properties.get(name)
      return property ? [{ name, property, task }] : []
    }),
  )
}

/** A config may spell out a default, as in `"timeZone": "UTC"`. That is no change. */
export function differsFromDefault(value: unknown, { defaultText }: Property): boolean {
  return value !== undefined && String(value) !== defaultText
}

export function changedProperties(config: Config): ConfigKey[] {
  const values: Record<string, unknown> = { ...config }
  return rowsOf(config.profile ?? 'yii2')
    .filter(({ name, property }) => differsFromDefault(values[name], property))
    .map(({ name }) => name)
}

/** Every word of the search must be in the property's name, its description, its task, or one of the keys that it accepts. */
function matches({ name, property, task }: PropertyRow, search: string): boolean {
  const text = [name, property.means, task, ...(property.names ?? [])].join(' ').toLowerCase()
  const words = search.toLowerCase().split(/\s+/)
  return words.every((word) => text.includes(word))
}

/** The changed properties come first, and the others follow by task. A group with nothing in it is left out. */
export function groupProperties(profile: Profile, changed: ConfigKey[], search: string): PropertyGroup[] {
  const found = rowsOf(profile).filter((row) => matches(row, search))
  const titleOf = ({ name, task }: PropertyRow): string => (changed.includes(name) ? CHANGED_TITLE : task)
  return [CHANGED_TITLE, ...Object.keys(TASKS)]
    .map((title) => ({ title, rows: found.filter((row) => titleOf(row) === title) }))
    .filter(({ rows }) => rows.length > 0)
}
