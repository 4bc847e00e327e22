/** Makes up entries in each translator's syntax, about half of them damaged as translators damage them. */
import type { CatalogueEntry, Translator } from '../../../../core/project/translators/entry.ts'
import type { Random } from '../../../support/random.ts'
import type { Job } from './real.ts'

export interface Generated {
  entry: CatalogueEntry
  job: Job
}

const LANGUAGES = ['de', 'fr', 'pt_BR', 'ru', 'pl', 'cs', 'ar', 'ja', 'tr', 'lv', 'sl', 'ro', 'de_AT']
const NAMES = ['name', 'title', 'userName', 'max_size', 'date']
const WRONG_NAMES = ['vrednost', 'nom', 'kullanici']

/** Matches what is left of a placeholder or a condition that was not filled in. A filled name stands in `‹›`. */
export const RAW = new RegExp(String.raw`(?<!‹)\b(?:${[...NAMES, ...WRONG_NAMES].join('|')})|\[\d+,|\{\d\}|Inf`, 'i')

/** Ordinary text, some of which looks like a placeholder. */
const WORDS = [
  ...['Paket', 'отправлено', '已发送', 'très bien', 'Hinweis:', 'note : ceci', 'um 10:30', '<b>neu</b>', '(ok)'],
  ...['https://a.example/b?c=d', 'mailto:team@a.example', 'URL:n', 'cache:on', '<i style="color:red">!</i>'],
]
const PERCENTAGES = ['100%', '50% off', '5 % de 20 %', '%25', 'a%20b%C3%A9']

const COUNTS = [...Array(26).keys(), 100, 101, 102, 103, 111, 1000]

function shuffled<T>(random: Random, items: T[]) {
  const keyed = items.map((item) => ({ item, key: random.next() }))
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item)
}

const someNames = (random: Random) => shuffled(random, NAMES).slice(0, random.int(1, 3))

function sentence(random: Random, placeholders: string[], words = [...WORDS, ...PERCENTAGES]) {
  const text = random.some(1, 3, () => random.pick(words))
  return ['Text', ...shuffled(random, [...placeholders, ...text])].join(' ')
}

/** Renames, adds or drops a name, or leaves all as they are. */
function changedNames(random: Random, names: string[]) {
  const wrong = random.pick(WRONG_NAMES)
  return random.pick([names, names, names, names.slice(1), [wrong, ...names.slice(1)], [wrong, ...names]])
}

function generated(translator: Translator, source: string, job: Job): Generated {
  return { entry: { translator, language: job.language, key: 'app.key', forms: [job.text], sources: [source] }, job }
}

const samplesOf = (names: string[], keyOf = (name: string) => name) =>
  Object.fromEntries(names.map((name) => [keyOf(name), `‹${name}›`]))

export function laravelEntry(random: Random): Generated {
  const names = someNames(random)
  const language = random.pick(LANGUAGES)
  const params = samplesOf(names)
  const spell = (name: string) => {
    if (WRONG_NAMES.includes(name)) return `:${name}`
    const capitalized = name[0]!.toUpperCase() + name.slice(1)
    const right = [
      `:${name}`,
      `:${capitalized}`,
      `:${name.toUpperCase()}`,
      `:${name}en`,
      `「:${name}」を`,
      `":${name}"`,
    ]
    return random.chance(0.05) ? random.pick([`: ${name}`, `：${name}`]) : random.pick(right)
  }
  const source = sentence(
    random,
    names.map((name) => `:${name}`),
  )
  const form = (...more: string[]) => sentence(random, [...more, ...changedNames(random, names).map(spell)])
  if (random.chance(0.6)) return generated('laravel', source, { library: 'laravel', language, params, text: form() })

  const conditions = random.pick([
    ['', ''],
    ['', '', ''],
    ['{0} ', '{1} ', '[2,*] '],
    ['[0,1]', '[2,19] ', '[20,Inf] '],
    ['{1} ', ' [2,*] '],
  ])
  const losesBars = conditions[0] !== '' && random.chance(0.15)
  const text = conditions.map((condition) => condition + form(':count')).join(losesBars ? ' ' : '|')
  const plural = `{1} ${source}|[2,*] :count ${source}`
  return generated('laravel', plural, { library: 'laravel', language, params, text, counts: COUNTS })
}

export function symfonyEntry(random: Random): Generated {
  const names = someNames(random)
  const language = random.pick(LANGUAGES)
  const keyOf = random.pick([
    (name: string) => `%${name}%`,
    (name: string) => `%${name}%`,
    (name: string) => `{${name}}`,
  ])
  const params = samplesOf(names, keyOf)
  const spell = (name: string) => {
    const key = keyOf(name)
    if (!WRONG_NAMES.includes(name) && random.chance(0.05)) return random.pick([key.slice(1), key.slice(0, -1)]) + ','
    return random.pick([key, `«${key}»`, `${key}en`])
  }
  const source = sentence(random, names.map(keyOf))
  const form = (...more: string[]) => sentence(random, [...more, ...changedNames(random, names).map(spell)])
  if (random.chance(0.6)) return generated('symfony', source, { library: 'symfony', language, params, text: form() })

  const conditions = random.pick([
    [''],
    ['', ''],
    ['one: ', 'few: ', 'more: '],
    ['{0} ', ' {1} ', ' ]1,Inf[ '],
    ['{0,1}', ']1,4[', ']4,Inf['],
    ['{0} ', '', '', ''],
    ['[0,1] ', '[2,*] '],
  ])
  const text = conditions.map((condition) => condition + form('%count%')).join('|')
  const plural = `${source}|%count% ${source}`
  return generated('symfony', plural, { library: 'symfony', language, params, text, counts: COUNTS })
}

export function icuEntry(random: Random): Generated {
  const names = someNames(random)
  const plural = (one: string, other: string) => `{count, plural, one {${one}} other {${other}}}`
  const source = `${sentence(
    random,
    names.map((name) => `{${name}}`),
  )} ${plural('# a', '# b')}`
  const spell = (name: string) =>
    random.pick([...Array(20).fill(`{${name}}`), `{ ${name} }`, `l’{${name}}`, `l'{${name}}`])
  const whole = `${plural('# c', sentence(random, ['#']))} ${sentence(random, changedNames(random, names).map(spell))}`
  const [from, to] = random.pick([
    ...Array(8).fill(['', '']),
    ['other', 'andere'],
    ['plural,', 'plural'],
    ['plural', 'plurale'],
    ['} other', '}, other'],
    ['# c}', '# c'],
    ['# c', '{count} c'],
    ['# c', '{count, number} c'],
  ])
  const job = { language: random.pick(LANGUAGES), text: whole.replace(from, to), params: samplesOf(names) }
  return generated('icu', source, { library: 'icu', ...job, counts: COUNTS })
}

export function printfEntry(random: Random): Generated {
  const types = random.some(1, 3, () => random.pick(['s', 's', 'd']))
  const params = types.map((type, index) => (type === 'd' ? 7 : `‹${index + 1}›`))
  const source = types.map((type) => `%${type}`).join(' and ')
  const inOrder = types.map((type) => `%${type}`)
  const byPosition = shuffled(
    random,
    types.map((type, index) => `%${index + 1}$${type}`),
  )
  const conversions = random.pick([inOrder, byPosition, byPosition.slice(1)])
  const slips = ['%s', '%S', '%4$s', '%1$', '%1 $s', '%0$s', '%', "%'", '%é', '%.2f', '%5%', ...PERCENTAGES]
  const ending = random.chance(0.5) ? random.pick(slips) : random.pick(['', '100%%', "%1$'*8s", '%1$-4s'])
  const text = [...conversions, random.pick(WORDS), ending].join(' ')
  return generated(random.pick(['gettext', 'plain']), source, { library: 'printf', language: 'de', text, params })
}
