/** The manual's tables, made from the code's own. Each stands between `<!-- table: name -->` and `<!-- end -->`. */
import { PROPERTIES } from '../../core/config/properties.ts'
import type { Profile } from '../../core/config/types.ts'
import { DIALECTS } from '../../core/convert/dialects.ts'
import { tokensFor } from '../../core/convert/matching.ts'
import { FORMATS, type Parameter } from '../../core/formatter/formats.ts'
import { evaluate } from '../../core/index.ts'
import { meaningOf, type DateDialect, type Dialect } from '../../core/patterns/dialect.ts'
import { icuNumber } from '../../core/patterns/icu-number.ts'
import { describeField, type Field } from '../../core/patterns/units.ts'
import { PRESETS } from '../../core/releases/presets.ts'
import { LIMITS } from '../../core/support/limits.ts'
import { adviceSections } from './advice.ts'
import { code, table } from './markdown.ts'

const SAMPLE = { op: 'render', value: '2024-03-05T14:07:09.123456Z', config: { timeZone: 'Europe/Berlin' } } as const

async function dateFields(dialect: DateDialect): Promise<string> {
  const rows = []
  for (const [pattern, row] of Object.entries(DIALECTS[dialect].fields)) {
    const { result } = await evaluate({ ...SAMPLE, dialect, pattern })
    rows.push([code(pattern), meaningOf(row), code(String(result))])
  }
  return table(['field', 'means', 'prints'], rows)
}

function numberSymbols(): string {
  const rows = Object.entries(icuNumber.fields).map(([symbol, row]) => [code(symbol), meaningOf(row)])
  return table(['symbol', 'means'], rows)
}

function describeParameter({ name, defaultText: defaultText }: Parameter): string {
  // A default that ends in a space can only be seen in quotes.
  const visible = defaultText.endsWith(' ') ? code(`"${defaultText}"`) : defaultText
  return `${code(name)} (${visible})`
}

/** Formats that take the same arguments, and that can all be read back or all not, share a row. */
function formats(profile: Profile): string {
  const groups: { names: string[]; args: string; readsBack: string }[] = []
  for (const { name, parameters, oneWay } of FORMATS[profile]) {
    const args = parameters.map(describeParameter).join(', ')
    const readsBack = oneWay ? 'no' : 'yes'
    const group = groups.find((some) => some.args === args && some.readsBack === readsBack)
    if (group) group.names.push(name)
    else groups.push({ names: [name], args, readsBack })
  }
  const rows = groups.map(({ names, args, readsBack }) => [names.map(code).join(', '), args, readsBack])
  return table(['format', 'arguments (defaults)', 'reads back'], rows)
}

function properties(): string {
  const rows = Object.entries(PROPERTIES).map(([name, { only = 'both', means, defaultText: defaultText, choices }]) => {
    const meaning = choices ? `${means} (${choices.join(', ')})` : means
    const isHtml = defaultText.includes('<')
    return [code(name), only, meaning, isHtml ? code(defaultText) : defaultText]
  })
  return table(['property', 'profile', 'means', 'default'], rows)
}

/** A whole year that is padded to two or three digits is left out: its row would be taken for the last two digits. */
function isBarelyPaddedYear({ unit, style }: Field): boolean {
  return unit === 'year' && (style === 2 || style === 3)
}

/** Each field that at least two dialects have, with its token in each dialect. */
function sharedFields(): string {
  const dialects: Dialect[] = Object.values(DIALECTS)
  const fieldsByMeaning = new Map<string, Field>()
  for (const { field } of dialects.flatMap((dialect) => Object.values(dialect.fields))) {
    if (field && !isBarelyPaddedYear(field)) fieldsByMeaning.set(describeField(field), field)
  }
  const rows = []
  for (const [meaning, field] of [...fieldsByMeaning].sort(([a], [b]) => a.localeCompare(b))) {
    const tokens = dialects.map((dialect) => tokensFor(dialect, field)[0] ?? '')
    if (tokens.filter(Boolean).length >= 2) rows.push([meaning, ...tokens.map(code)])
  }
  return table(['field', ...dialects.map(({ title }) => title)], rows)
}

function limits(): string {
  const items = Object.values(LIMITS).map(({ max, of }) => `- ${max.toLocaleString('en')} ${of}`)
  return items.join('\n')
}

function presets(): string {
  const rows = Object.entries(PRESETS).map(([name, { php, patch, icu, icuZones }]) => [
    code(name),
    `${php}.${patch}`,
    String(icu),
    icuZones,
  ])
  return table(['preset', 'PHP', 'ICU', 'ICU’s zones'], rows)
}

const TABLES: Record<string, () => string | Promise<string>> = {
  php: () => dateFields('php'),
  icu: () => dateFields('icu'),
  'icu-number': numberSymbols,
  yii2: () => formats('yii2'),
  classic: () => formats('classic'),
  properties,
  limits,
  presets,
  dialects: sharedFields,
  advice: adviceSections,
}

const MARKED_TABLE = /<!-- table: ([\w-]+) -->.*?<!-- end -->/gs

/** The page with each of its marked tables made afresh. */
export async function withTables(markdown: string): Promise<string> {
  let page = markdown
  for (const [marked, name = ''] of markdown.matchAll(MARKED_TABLE)) {
    const makeTable = TABLES[name]
    if (!makeTable) throw new Error(`There is no table named ${name}`)
    const made = await makeTable()
    // The replacement is a function so that a `$` in a table is plain text.
    page = page.replace(marked, () => `<!-- table: ${name} -->\n\n${made}\n\n<!-- end -->`)
  }
  return page
}
