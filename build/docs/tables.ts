/** The manual's tables, made from the code's own. Each stands between `<!-- table: name -->` and `<!-- end -->`. */
import { RULES } from '../../core/advice/advise.ts'
import { tokensFor } from '../../core/convert/matching.ts'
import { LIMITS } from '../../core/entries/basics.ts'
import { PRESETS, PROPERTIES, visibleJson, type Profile } from '../../core/entries/config.ts'
import { DIALECTS, FORMATS, icuNumber, meaningOf, type Dialect } from '../../core/entries/tables.ts'
import { evaluate } from '../../core/index.ts'
import { describeField } from '../../core/patterns/units.ts'

const code = (text: string): string => (text ? `\`${text}\`` : '')
const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`).join('\n')

const SAMPLE = { op: 'render', value: '2024-03-05T14:07:09.123456Z', config: { timeZone: 'Europe/Berlin' } } as const

async function fields(dialect: 'php' | 'icu'): Promise<string> {
  const rows = Object.entries(DIALECTS[dialect].fields).map(async ([pattern, row]) => [code(pattern), meaningOf(row), code(String((await evaluate({ ...SAMPLE, dialect, pattern })).result))])
  return table(['field', 'means', 'prints'], await Promise.all(rows))
}

function formats(profile: Profile): string {
  const groups = new Map<string, string[]>()
  for (const { name, parameters, oneWay } of FORMATS[profile]) {
    const key = JSON.stringify([parameters.map((parameter) => `${code(parameter.name)} (${parameter.usual === ', ' ? '`", "`' : parameter.usual})`).join(', '), oneWay ? 'no' : 'yes'])
    groups.set(key, [...(groups.get(key) ?? []), code(name)])
  }
  return table(['format', 'arguments (defaults)', 'reads back'], [...groups].map(([key, names]) => [names.join(', '), ...(JSON.parse(key) as string[])]))
}

function dialects(): string {
  const all: Dialect[] = Object.values(DIALECTS)
  const known = new Map(all.flatMap((dialect) => Object.values(dialect.fields).flatMap(({ field }) => (field ? [[describeField(field), field] as const] : []))))
  const rows = [...known].map(([means, field]) => [means, ...all.map((dialect) => code(tokensFor(dialect, field)[0] ?? ''))])
  return table(['field', ...all.map(({ title }) => title)], rows.filter((cells) => cells.filter(Boolean).length > 2).sort(([a], [b]) => a!.localeCompare(b!)))
}

async function advice(): Promise<string> {
  const sections = RULES.toSorted((a, b) => Number(a.example.op === 'message') - Number(b.example.op === 'message')).map(async ({ code: name, severity, description: fires, example }) => {
    const { result, warnings } = await evaluate(example)
    const { message, fix } = warnings.find((warning) => warning.code === name)!
    const shown = visibleJson({ ...example, ...(result === undefined ? { throws: true } : { expect: result }) })
    return `### \`${name}\` (${severity}${example.op === 'message' ? ', in messages' : ''})\n\n${fires}\n\n\`\`\`jsonl\n${shown}\n\`\`\`\n\n> ${message}${fix ? `\n>\n> Fix: ${fix.title}` : ''}`
  })
  return (await Promise.all(sections)).join('\n\n')
}

const TABLES: Record<string, () => string | Promise<string>> = {
  php: () => fields('php'),
  icu: () => fields('icu'),
  'icu-number': () => table(['symbol', 'means'], Object.entries(icuNumber.fields).map(([symbol, row]) => [code(symbol), meaningOf(row)])),
  yii2: () => formats('yii2'),
  classic: () => formats('classic'),
  properties: () =>
    table(
      ['property', 'profile', 'means', 'default'],
      Object.entries(PROPERTIES).map(([name, { only = 'both', means, usual, choices }]) => [code(name), only, means + (choices ? ` (${choices.join(', ')})` : ''), usual.includes('<') ? code(usual) : usual]),
    ),
  limits: () => Object.values(LIMITS).map(({ most, of }) => `- ${most.toLocaleString('en')} ${of}`).join('\n'),
  presets: () => table(['preset', 'PHP', 'ICU'], Object.entries(PRESETS).map(([name, { php, icu }]) => [code(name), php, String(icu)])),
  dialects,
  advice,
}

export async function withTables(markdown: string): Promise<string> {
  let page = markdown
  for (const [whole, name] of markdown.matchAll(/<!-- table: ([\w-]+) -->.*?<!-- end -->/gs)) {
    const made = await TABLES[name!]!()
    page = page.replace(whole, () => `<!-- table: ${name} -->\n\n${made}\n\n<!-- end -->`)
  }
  return page
}
