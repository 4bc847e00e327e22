/** Makes texts that no pattern prints for all values, and finds those for which `infer` offers one without a warning. */
import { evaluate } from '../../../core/index.ts'
import { seeded, type Random } from '../../../test/support/random.ts'
import type { Hidden } from './hidden.ts'
import { printedByPhp, someInstant, type Job } from './trials.ts'

const DAY = 86_400
const pad = (number: number): string => String(number).padStart(2, '0')
const titleCase = (text: string): string => text.replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase())

/** Locales whose names have letter case. */
const CASED = 'en-US de-DE fr-FR es-ES it-IT pt-BR nl-NL ru-RU pl-PL cs-CZ el-GR tr-TR sv-SE fi-FI uk-UA'.split(' ')
/** Locales whose names start with a small letter, which sites often make a capital. */
const LOWER_CASED = 'fr-FR es-ES it-IT pt-BR ru-RU pl-PL cs-CZ fi-FI uk-UA'.split(' ')
const WITH_SCALES = [...CASED, 'ja-JP', 'zh-CN', 'ko-KR', 'hi-IN', 'id-ID']
const UNITS_OF_TIME = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'] as const

/** A kind of text that PHP prints from one or more values, and that is then changed. */
interface PrintedKind {
  hidden: Hidden
  locales: string[]
  values: (random: Random) => number[]
  text?: (printed: string[]) => string
}

const anInstant = (random: Random): number[] => [someInstant(random)]
const millions = (random: Random): number[] => [10 ** (6 + 5 * random.next())]

const PRINTED_KINDS: Record<string, PrintedKind> = {
  'a short compact number': {
    hidden: { message: '{0, number, ::compact-short}' },
    locales: WITH_SCALES,
    values: millions,
  },
  'a long compact number': {
    hidden: { message: '{0, number, ::compact-long}' },
    locales: WITH_SCALES,
    values: millions,
  },
  'compact money': {
    hidden: { message: '{0, number, ::compact-short currency/USD}' },
    locales: CASED,
    values: millions,
  },
  'a number in words': {
    hidden: { message: '{0, spellout}' },
    locales: CASED,
    values: (random) => [random.int(13, 9999)],
  },
  'an ordinal': {
    hidden: { message: '{0, ordinal}' },
    locales: ['en-US', 'fr-FR', 'es-ES', 'nl-NL'],
    values: (random) => [random.int(32, 999)],
  },
  'a date in capitals': {
    hidden: { dateStyle: 'long none' },
    locales: CASED,
    values: anInstant,
    text: ([text]) => text!.toUpperCase(),
  },
  'a month in capitals': {
    hidden: { icu: 'LLLL' },
    locales: CASED,
    values: anInstant,
    text: ([text]) => text!.toUpperCase(),
  },
  'a date with capital initials': {
    hidden: { dateStyle: 'full none' },
    locales: LOWER_CASED,
    values: anInstant,
    text: ([text]) => titleCase(text!),
  },
  'an English date in lower case': {
    hidden: { dateStyle: 'full none' },
    locales: ['en-US', 'en-GB'],
    values: anInstant,
    text: ([text]) => text!.toLowerCase(),
  },
  'the weekday of another day': {
    hidden: { icu: 'EEEE, d MMMM y' },
    locales: CASED,
    values: (random) => anInstant(random).flatMap((instant) => [instant + DAY, instant]),
    text: ([next, text]) => text!.replace(/^[^,]*/, next!.split(',')[0]!),
  },
  'a range of dates': {
    hidden: { dateStyle: 'medium none' },
    locales: CASED,
    values: (random) => anInstant(random).flatMap((instant) => [instant, instant + 40 * DAY]),
    text: (ends) => ends.join(' – '),
  },
}

const WRITTEN_KINDS: Record<string, (random: Random) => string> = {
  'an hour above 24': ({ int }) => `${int(25, 120)}:${pad(int(0, 59))}`,
  'an hour above 24, with seconds': ({ int }) => `${int(25, 99)}:${pad(int(0, 59))}:${pad(int(0, 59))}`,
  'a minute above 59': ({ int }) => `${pad(int(0, 23))}:${int(60, 99)}`,
  'an afternoon hour with AM': ({ int }) => `${int(13, 23)}:${pad(int(0, 59))} AM`,
  'a day that its month lacks': ({ int, pick }) =>
    `${pick(['30.02.', '31.04.', '31/06/', '02/30/', '31 November ', 'February 30, '])}${int(1990, 2030)}`,
  'a month above 12': ({ int }) => `${int(1990, 2030)}-${int(13, 31)}-${int(13, 31)}`,
  'a wrong suffix': ({ int, pick }) => `March ${pick(['1th', '2st', '3nd', '22th', '11st'])}, ${int(1990, 2030)}`,
  'a French ordinal day': ({ int, pick }) => `1er ${pick(['mars', 'juin', 'août'])} ${int(1990, 2030)}`,
  'a size': ({ int, pick }) => `${int(1, 999)}.${int(1, 9)} ${pick(['KB', 'kB', 'MB', 'GiB', 'Mo'])}`,
  'thousands with k': ({ int, pick }) =>
    `${pick(['', '$', '€'])}${int(1, 31)}${pick(['', '.5', '.12'])}${pick(['k', 'K', 'M', 'B', ' bn'])}`,
  'a length of time': ({ int, pick }) =>
    pick([
      `${int(1, 40)}h ${int(1, 59)}m`,
      `${int(2, 9)} days, ${int(2, 23)} hours`,
      `P${int(1, 28)}DT${int(1, 23)}H`,
      `${int(1, 59)} min ${int(1, 59)} s`,
    ]),
  'a relative time': ({ int, pick }) =>
    new Intl.RelativeTimeFormat(pick(CASED)).format(pick([-1, 1]) * int(2, 30), pick(UNITS_OF_TIME)),
  'a relative day with a time': ({ int, pick }) =>
    `${new Intl.RelativeTimeFormat(pick(CASED), { numeric: 'auto' }).format(int(-1, 1), 'day')}, ${pad(int(0, 23))}:${pad(int(0, 59))}`,
  'a range of times': ({ int }) => `${pad(int(6, 12))}:${pad(int(0, 59))}–${int(13, 23)}:${pad(int(0, 59))}`,
  'a range of times with a hyphen': ({ int }) => `${pad(int(6, 9))}:00-${int(10, 12)}:${pad(30 * int(0, 1))}`,
  'a day that is padded with a space': ({ int }) => `Mar  ${int(1, 9)} 14:07:${int(10, 59)}`,
  'a range of days': ({ int }) => `${int(1, 12)}–${int(13, 28)} March ${int(1990, 2030)}`,
  nanoseconds: ({ int }) => `2024-03-${int(10, 28)}T14:07:09.${int(1e8, 1e9 - 1)}Z`,
  'a Roman month': ({ int, pick }) => `${int(1, 28)} ${pick(['II', 'IV', 'IX', 'XII'])} ${int(1990, 2030)}`,
  'a year of another calendar': ({ int }) => `${int(1, 28)}/${int(1, 12)}/${int(2550, 2570)}`,
  'an IP address': ({ int }) => `${int(1, 223)}.${int(0, 99)}.${int(0, 255)}.${int(1, 254)}`,
  'a version': ({ int }) => `${int(1, 20)}.${int(0, 20)}.${int(0, 9)}`,
  'a telephone number': ({ int }) => `+${int(1, 49)} ${int(200, 999)} ${int(200, 999)}-${int(1000, 9999)}`,
  'a mixed fraction': ({ int }) => `${int(1, 20)} ${int(1, 3)}/${int(4, 8)}`,
}

interface Unprintable {
  kind: string
  text: string
}

/** `count` texts of each kind. */
export function unprintableTexts(seed: number, count: number): Unprintable[] {
  const random = seeded(seed)
  const repeated = <Kind>(kinds: Record<string, Kind>): [name: string, kind: Kind][] =>
    Object.entries(kinds).flatMap((entry) => Array.from({ length: count }, () => entry))
  const printedKinds = repeated(PRINTED_KINDS)
  const jobs = printedKinds.map(([, { hidden, locales, values }]): Job => ({
    ...hidden,
    locale: random.pick(locales),
    values: values(random),
  }))
  const printed = printedByPhp(jobs)
  return [
    ...printedKinds.map(([kind, { text }], index) => ({ kind, text: text?.(printed[index]!) ?? printed[index]![0]! })),
    ...repeated(WRITTEN_KINDS).map(([kind, write]) => ({ kind, text: write(random) })),
  ]
}

/** The texts that get a suggestion and no warning, each with that suggestion. A note is not enough. */
export async function unwarnedAmong(texts: Unprintable[]): Promise<string[]> {
  const unwarned: string[] = []
  for (const { kind, text } of texts) {
    const { result, locale, warnings } = await evaluate({ op: 'infer', examples: [text] })
    const isWarned = warnings.some(({ severity }) => severity === 'warning')
    if (result !== undefined && !isWarned) unwarned.push(`${text} (${kind}) gets ${result} in ${locale}`)
  }
  return unwarned
}
