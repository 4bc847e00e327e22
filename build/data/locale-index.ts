/**
 * The last step of `npm run data`: compiles the index from which `infer` finds the locale of a text. It reads the other
 * files of `data/`, and has the names of every release.
 */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { openServer, type Server } from '../../core/formatter/server.ts'
import { fixedWordsOf, ownPatterns } from '../../core/infer/dates/conventions.ts'
import { LIST_SEPARATOR, LOCALE_INDEX_CHUNK, type IndexEntry, type WordList } from '../../core/infer/locales/index-entry.ts'
import { languageOfTag, rarityOf } from '../../core/infer/locales/rarity.ts'
import { folded, withoutBidiMarks, wordsOf } from '../../core/infer/text.ts'
import { listLocales } from '../../core/locales/store.ts'
import { affixesOf } from '../../core/numbers/icu/affixes.ts'
import { NumberSettings } from '../../core/numbers/icu/settings.ts'
import { DEFAULT_ICU, ICU_RELEASES } from '../../core/releases/releases.ts'

const OUTPUT = join(import.meta.dirname, `../../data/${LOCALE_INDEX_CHUNK}.js`)
const HAS_REGION = /-(?:[A-Z]{2}|\d{3})$/
/** Most locales borrow these from English, so they are listed for English alone. */
const BORROWED_WORD = /^(?:[ap]m|q[1-4]|ce|bce)$/

const asList = (items: string[]): string => [...new Set(items)].filter(Boolean).join(LIST_SEPARATOR)

function namesOf({ dates }: Server, list: 'months' | 'days' | 'quarters' | 'eras'): string[] {
  const widths = ['wide', 'abbreviated'] as const
  return widths.flatMap((width) => [...dates.names(list, width), ...dates.names(list, width, true)])
}

/** `servers` has the locale on each release. */
function wordLists(locale: string, servers: Server[]): Record<WordList, string> {
  const isOwn = (word: string): boolean => languageOfTag(locale) === 'en' || !BORROWED_WORD.test(word)
  const listOf = (read: (server: Server) => string[]): string => {
    const words = servers.flatMap(read).map((word) => folded(word).replace(/\.$/, ''))
    return asList(words.filter((word) => isOwn(word) && /\p{L}/u.test(word)))
  }
  return {
    months: listOf((server) => namesOf(server, 'months')),
    weekdays: listOf((server) => namesOf(server, 'days')),
    periods: listOf(({ dates }) => [...dates.markers(1), ...Object.values(dates.periods(1)).map((name = '') => name)]),
    words: listOf((server) => [...namesOf(server, 'quarters'), ...namesOf(server, 'eras'), ...fixedWordsOf(ownPatterns(server.dates))]),
  }
}

/** The words in the locale's compact patterns, which are stored as in `one=0 Million|0 Millionen`. */
function scalesOf({ locale }: Server): string {
  const patterns = ['short', 'long'].flatMap((width) => locale.get<string[]>('compact', width) ?? [])
  const forms = patterns.flatMap((pattern) => pattern.split('|'))
  return asList(forms.flatMap((form) => wordsOf(form.replace(/^\w+=/, '')).slice(0, 1)))
}

function numberFacts({ locale }: Server): Pick<IndexEntry, 'zero' | 'minus' | 'exponent' | 'separators' | 'currency'> {
  const settings = new NumberSettings(locale, 'currency')
  const plain = { decimal: settings.symbol('DECIMAL_SEPARATOR_SYMBOL'), group: settings.symbol('GROUPING_SEPARATOR_SYMBOL') }
  const money = {
    decimal: settings.symbol('MONETARY_SEPARATOR_SYMBOL'),
    group: settings.symbol('MONETARY_GROUPING_SEPARATOR_SYMBOL'),
  }
  const exponent = settings.symbol('EXPONENTIAL_SYMBOL')
  const signs = ['¤0', '¤¤0'].map((pattern) => affixesOf(new NumberSettings(locale, { pattern }), false).prefix)
  return {
    zero: settings.digits[0]!,
    minus: settings.symbol('MINUS_SIGN_SYMBOL'),
    ...(exponent !== 'E' && { exponent }),
    separators: plain.decimal === money.decimal && plain.group === money.group ? [plain] : [plain, money],
    currency: asList(signs.map((sign) => withoutBidiMarks(sign).replace(/\s/g, ''))),
  }
}

/** The tag without its script where that is the language's usual one: `zh-Hans-CN` gives `zh-CN`. */
function shortTag(tag: string, likely: Record<string, string>): string {
  const [usualScript] = likely[languageOfTag(tag)]?.split('_') ?? []
  return tag.replace(`-${usualScript}-`, '-')
}

/** The locales that have a region, the commonest first. Of two rare ones, that of the language's main region is first. */
async function localesToIndex(): Promise<string[]> {
  const { likely } = (await openServer({})).locale.supplement
  const tags = (await listLocales()).filter((tag) => HAS_REGION.test(tag)).map((tag) => shortTag(tag, likely))
  const isInMainRegion = (tag: string): boolean => tag.split('-')[1] === likely[languageOfTag(tag)]?.split('_')[1]
  return [...new Set(tags)].sort((a, b) => rarityOf(a) - rarityOf(b) || Number(isInMainRegion(b)) - Number(isInMainRegion(a)))
}

async function compileIndex(): Promise<IndexEntry[]> {
  const entries: IndexEntry[] = []
  const seen = new Set<string>()
  /** Whether no earlier locale of the language had these facts. */
  function isNew(locale: string, facts: unknown): boolean {
    const key = JSON.stringify([languageOfTag(locale), facts])
    if (seen.has(key)) return false
    seen.add(key)
    return true
  }

  for (const locale of await localesToIndex()) {
    const server = await openServer({ locale, icu: DEFAULT_ICU })
    const onEachRelease = await Promise.all(ICU_RELEASES.map((release) => openServer({ locale, icu: release })))
    // An older release may lack the language, and then answers in English.
    const lists = wordLists(locale, onEachRelease.filter((some) => some.locale.hasData))
    const numbers = numberFacts(server)
    const scales = scalesOf(server)
    const hasNewWords = isNew(locale, [lists.months, lists.weekdays, lists.periods, numbers.zero])
    const hasNewNumbers = isNew(locale, [numbers, new NumberSettings(server.locale, 'currency').element('currencyFormat')])
    if (!hasNewWords && !hasNewNumbers) continue
    entries.push({ locale, ...numbers, ...(hasNewWords && lists), ...(isNew(locale, scales) && { scales }) })
  }
  return entries
}

const lines = (await compileIndex()).map((entry) => JSON.stringify(entry))
const source = `// Made by \`npm run data\`.\nexport default [\n${lines.join(',\n')}]\n`
writeFileSync(OUTPUT, source)
console.log(`${lines.length} locales in the index, ${Math.round(Buffer.byteLength(source) / 1e3)} kB`)
