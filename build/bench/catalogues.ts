/**
 * Times a scan of each kind of catalogue, and takes its peak memory. All the entries of a language are in one file,
 * which is the worst case for memory, and the base language has as many again.
 */
import { join } from 'node:path'
import { writeFiles } from '../../test/support/command.ts'
import { interleaved, report, runCommand } from './measure.ts'

interface Row {
  key: string
  source: string
  text: string
}

interface Kind {
  /** Writes a placeholder with this name. */
  placeholder: (name: string) => string
  pathOf: (language: string) => string
  write: (rows: Row[]) => string
}

const colon = (name: string): string => `:${name}`
const percent = (name: string): string => `%${name}%`
const lines = (rows: Row[], lineOf: (row: Row) => string): string => rows.map(lineOf).join('\n')

function xliff(rows: Row[]): string {
  const units = lines(rows, ({ key, text }) => {
    return `<trans-unit id="${key}">\n  <source>${key}</source>\n  <target>${text}</target>\n</trans-unit>`
  })
  return `<xliff version="1.2"><file><body>\n${units}\n</body></file></xliff>\n`
}

const KINDS: Record<string, Kind> = {
  "Laravel's PHP": {
    placeholder: colon,
    pathOf: (language) => `lang/${language}/shop.php`,
    write: (rows) => `<?php\nreturn [\n${lines(rows, ({ key, text }) => `    '${key}' => '${text}',`)}\n];\n`,
  },
  "Laravel's JSON": {
    placeholder: colon,
    pathOf: (language) => `lang/${language}.json`,
    write: (rows) => JSON.stringify(Object.fromEntries(rows.map(({ key, text }) => [key, text])), null, 4),
  },
  YAML: {
    placeholder: percent,
    pathOf: (language) => `translations/messages.${language}.yaml`,
    write: (rows) => `shop:\n${lines(rows, ({ key, text }) => `    ${key}: '${text}'`)}\n`,
  },
  XLIFF: { placeholder: percent, pathOf: (language) => `translations/messages.${language}.xlf`, write: xliff },
  'XLIFF with ICU': {
    placeholder: (name) => `{${name}}`,
    pathOf: (language) => `translations/messages+intl-icu.${language}.xlf`,
    write: xliff,
  },
  '.po': {
    placeholder: (name) => (name === 'name' ? '%s' : '%2$s'),
    pathOf: (language) => `languages/shop-${language}.po`,
    write: (rows) => lines(rows, ({ source, text }) => `#: shop.php:12\nmsgid "${source}"\nmsgstr "${text}"\n`),
  },
  "$lang['key']": {
    placeholder: percent,
    pathOf: (language) => `language/${language}/shop_lang.php`,
    write: (rows) => `<?php\n${lines(rows, ({ key, text }) => `$lang['${key}'] = '${text}';`)}\n`,
  },
}

/** Every fifth entry has a placeholder. */
const ENTRIES_PER_PLACEHOLDER = 5
/** Every thousandth translation misnames its placeholder. */
const ENTRIES_PER_BUG = 1000

function rowOf(index: number, { placeholder }: Kind, language: string): Row {
  const key = `order.step_${index}`
  const hasPlaceholder = index % ENTRIES_PER_PLACEHOLDER === 0
  const who = (name: string): string => (hasPlaceholder ? placeholder(name) : 'Ann')
  const source = `Order ${index} was sent to ${who('name')} today`
  if (language === 'en') return { key, source, text: source }
  const name = index % ENTRIES_PER_BUG === 0 ? 'kunde' : 'name'
  return { key, source, text: `Auftrag ${index} ging heute früh an ${who(name)}` }
}

function writeProject(root: string, kind: Kind, entryCount: number): void {
  for (const language of ['en', 'de']) {
    const rows = Array.from({ length: entryCount }, (_, index) => rowOf(index, kind, language))
    writeFiles(root, { [kind.pathOf(language)]: kind.write(rows) })
  }
}

async function benchKind(folder: string, name: string, kind: Kind): Promise<void> {
  let peak = 0
  function scanning(entryCount: number): () => void {
    const root = join(folder, String(entryCount))
    writeProject(root, kind, entryCount)
    return () => {
      const { stderr, megabytes } = runCommand(['scan'], root)
      // A scan that failed would look fast, so its summary must count the planted bugs.
      if (!stderr.includes(`\n${entryCount / ENTRIES_PER_BUG} warnings in 2 files.\n`)) throw new Error(stderr)
      peak = Math.max(peak, megabytes)
    }
  }
  const times = await interleaved({ rounds: 3 }, { small: scanning(10_000), large: scanning(100_000) })
  report(`${name}: 100,000 entries and their base language`, times.large / 1000, 's')
  report('  Its peak memory', peak, 'MB', { max: 300 })
  report('  Against 10,000 entries', times.large / times.small, 'times', { max: 12 })
}

export async function benchCatalogues(folder: string): Promise<void> {
  for (const [index, [name, kind]] of Object.entries(KINDS).entries()) {
    await benchKind(join(folder, `catalogues${index}`), name, kind)
  }
}
