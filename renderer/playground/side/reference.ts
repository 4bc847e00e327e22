/** A dialect's fields as the reference lists them: by group, and the common ones before the rare. */
import {
  groupOf,
  icuMessage,
  meaningOf,
  MESSAGE_SAMPLES,
  type Dialect,
  type FieldGroup,
} from '../../../core/entries/tables.ts'

export interface ReferenceRow {
  text: string
  means: string
  group: FieldGroup
}

const TITLES: Record<FieldGroup, string> = {
  day: 'Day',
  month: 'Month',
  year: 'Year',
  weekday: 'Day of the week',
  hour: 'Time',
  minute: 'Time',
  second: 'Time',
  zone: 'Zone',
  week: 'Week',
  other: 'Other',
}
const COMMON =
  /^(d|dd|j|S|m|n|F|M{1,4}|LLLL|y|yy|yyyy|Y|l|D|EEE|EEEE|HH?|G|hh?|g|mm|i|ss?|A|a|SSS|v|u|xxx|XXX|P|O|T|e|z|VV)$/
const COMMON_UNITS =
  /^(day|daySuffix|month|year|shortYear|weekday|hour23|hour12|meridiem|minute|second|fraction|offset|zone(Id|Name|Abbreviation))$/
const NUMBER_GROUPS: Record<string, string> = {
  Digits: '0 # . , @ 5 E',
  'Signs and money': '- + % ‰ ¤ ¤¤ ¤¤¤',
  Layout: '; *',
}

export function referenceOf(dialect: Dialect): [title: string, rows: ReferenceRow[]][] {
  const rows = Object.entries(dialect.fields).map(([text, row]) => ({
    text,
    means: meaningOf(row),
    group: groupOf(row),
    // The same letter can be common in PHP and rare in ICU.
    isCommon:
      COMMON.test(text) &&
      COMMON_UNITS.test(row.field?.unit ?? '') &&
      !(dialect.title === 'ICU' && /^[umsSvO]$/.test(text)),
  }))
  if (dialect === icuMessage) return [['Placeholders', rows.filter(({ text }) => Object.hasOwn(MESSAGE_SAMPLES, text))]]
  if (Object.hasOwn(dialect.fields, '¤'))
    return Object.entries(NUMBER_GROUPS).map(([title, symbols]) => [
      title,
      symbols.split(' ').map((symbol) => rows.find(({ text }) => text === symbol)!),
    ])
  const sections = new Map<string, ReferenceRow[]>()
  for (const isCommon of [true, false])
    for (const [group, name] of Object.entries(TITLES)) {
      const title = isCommon ? name : `${name}, less common`
      sections.set(title, [
        ...(sections.get(title) ?? []),
        ...rows.filter((row) => row.group === group && row.isCommon === isCommon),
      ])
    }
  return [...sections].filter(([, some]) => some.length > 0)
}
