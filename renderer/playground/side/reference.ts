/** A dialect's fields as the reference lists them: by group, and the common ones before the rare. */
import {
  DIALECTS,
  groupOf,
  icuMessage,
  icuNumber,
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

export interface ReferenceSection {
  title: string
  rows: ReferenceRow[]
}

const DATE_SECTIONS: Record<string, FieldGroup[]> = {
  Day: ['day'],
  Month: ['month'],
  Year: ['year'],
  'Day of the week': ['weekday'],
  Time: ['hour', 'minute', 'second'],
  Zone: ['zone'],
  Week: ['week'],
  Other: ['other'],
}

const NUMBER_SECTIONS: Record<string, string[]> = {
  Digits: ['0', '#', '.', ',', '@', '5', 'E'],
  'Signs and money': ['-', '+', '%', '‰', '¤', '¤¤', '¤¤¤'],
  Layout: [';', '*'],
}

const COMMON_IN_PHP = new Set('d j S m n F M y Y l D H G h g i s A a v u P O T e'.split(' '))
const COMMON_IN_ICU = new Set(
  'd dd M MM MMM MMMM LLLL y yy yyyy EEE EEEE H HH h hh mm ss a SSS xxx XXX z VV'.split(' '),
)

function rowOf(dialect: Dialect, text: string): ReferenceRow {
  const field = dialect.fields[text]!
  return { text, means: meaningOf(field), group: groupOf(field) }
}

function dateSections(dialect: Dialect): ReferenceSection[] {
  const commonFields = dialect === DIALECTS.php ? COMMON_IN_PHP : COMMON_IN_ICU
  const allRows = Object.keys(dialect.fields).map((text) => rowOf(dialect, text))
  const common: ReferenceSection[] = []
  const rare: ReferenceSection[] = []
  for (const [title, groups] of Object.entries(DATE_SECTIONS)) {
    const rows = groups.flatMap((group) => allRows.filter((row) => row.group === group))
    common.push({ title, rows: rows.filter(({ text }) => commonFields.has(text)) })
    rare.push({ title: `${title}, less common`, rows: rows.filter(({ text }) => !commonFields.has(text)) })
  }
  return [...common, ...rare]
}

function numberSections(): ReferenceSection[] {
  return Object.entries(NUMBER_SECTIONS).map(([title, symbols]) => ({
    title,
    rows: symbols.map((symbol) => rowOf(icuNumber, symbol)),
  }))
}

function messageSections(): ReferenceSection[] {
  const placeholders = Object.keys(icuMessage.fields).filter((text) => Object.hasOwn(MESSAGE_SAMPLES, text))
  return [{ title: 'Placeholders', rows: placeholders.map((text) => rowOf(icuMessage, text)) }]
}

function sectionsOf(dialect: Dialect): ReferenceSection[] {
  if (dialect === icuMessage) return messageSections()
  if (dialect === icuNumber) return numberSections()
  return dateSections(dialect)
}

/** The fields whose letters start with the search, or whose meaning holds it. No section is empty. */
export function referenceOf(dialect: Dialect, search = ''): ReferenceSection[] {
  const query = search.trim().toLowerCase()
  // A single letter would be found in nearly every meaning.
  const searchesMeanings = query.length > 1

  function matches({ text, means }: ReferenceRow): boolean {
    if (text.toLowerCase().startsWith(query)) return true
    return searchesMeanings && means.toLowerCase().includes(query)
  }

  return sectionsOf(dialect)
    .map(({ title, rows }) => ({ title, rows: rows.filter(matches) }))
    .filter(({ rows }) => rows.length > 0)
}
