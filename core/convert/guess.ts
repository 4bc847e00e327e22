/**
 * Guesses a pattern's dialect. Each dialect gets a score, its oddness, for how unusual the pattern would be in it, and
 * the lowest scores win. An everyday date scores 0, a stray letter adds 2.5, and an unknown token adds 6.
 */
import { rowOfToken, type Dialect, type PlainDialect } from '../patterns/dialect.ts'
import { dateConstantNamed } from '../patterns/php-constants.ts'
import { hasPhpPrefix } from '../patterns/php-prefix.ts'
import { attempt } from '../support/errors.ts'
import { groupBy } from '../support/group-by.ts'
import { DIALECT_NAMES, dialectNamed, DIALECTS, type DialectName } from './dialects.ts'
import { isMarkedAsPhp } from './dialects/pasted-php.ts'
import { differencesOf } from './guess/differences.ts'
import { dotnet, isDotnetPlaceholder, isGoLayout } from './guess/foreign.ts'
import { unlikelinessOf, type KnownDialect } from './guess/habits.ts'
import { oddnessOf } from './guess/oddness.ts'
import { describeOtherText } from './guess/other-texts.ts'
import { printKeyOf } from './matching.ts'
import { neutralParts } from './neutral.ts'

/** Dialects in which a pattern prints the same. */
interface Reading {
  dialects: DialectName[]
  /** What sets this reading apart from the others, such as "yy is the year, 4 digits". It is empty if it is the only one. */
  difference: string
}

/** All that can be said of a pattern's dialect. */
export interface DialectGuess {
  /** The likeliest of the dialects that Formatlab converts, however unlikely it is. */
  likeliest: DialectName
  /** The likely readings, the likeliest first. */
  readings: Reading[]
  /** A language that Formatlab does not convert, if the pattern may be in it and would print something else there. */
  foreign?: '.NET' | 'Go'
  /** Why the pattern should not be converted on this guess. It is left out where the guess is sure. */
  doubt?: string
}

/** A reading is a candidate unless it is at least this much odder than the best. */
const MARGIN = 2
/** A pattern of a single field says little of its dialect, so more readings count. */
const MARGIN_OF_ONE_FIELD = 3
/** One letter, perhaps repeated or after a `%`. */
const ONE_FIELD = /^%?([A-Za-z])\1*$/
/** From this oddness on, a reading is no date or time that people write. A minute that follows no hour reaches it. */
const TOO_ODD = 4
/** Where the user has named the dialect, it takes more to doubt it, such as two misplaced fields. */
const TOO_ODD_IF_NAMED = 5

interface Scored {
  name: KnownDialect
  oddness: number
}

const tableOf = (name: KnownDialect): Dialect => (name === '.NET' ? dotnet : DIALECTS[name])
const isConvertible = (name: KnownDialect): name is DialectName => name !== '.NET'

function score(name: KnownDialect, pattern: string): Scored {
  const dialect = tableOf(name)
  const tokens = dialect.tokenize(pattern)
  return { name, oddness: unlikelinessOf(name, tokens) + oddnessOf(dialect, tokens) }
}

/** Gives two dialects the same key if the pattern prints the same in both. */
function readingKey(name: KnownDialect, pattern: string): string {
  const dialect = tableOf(name)
  const parts = attempt(() => neutralParts(dialect, pattern))
  if (!parts) return `refused by ${name}`
  const keys = parts.map(({ part, source }) => {
    // A token may alter how its field prints, as PostgreSQL's `MON` does with "in capitals".
    const alteration = rowOfToken(dialect, source)?.altered ?? ''
    return printKeyOf(part) + alteration
  })
  return keys.join('')
}

/** Whether a pattern prints the same in a dialect as it does in .NET. */
export function printsAsInDotnet(name: DialectName, pattern: string): boolean {
  return !isDotnetPlaceholder(pattern) && readingKey(name, pattern) === readingKey('.NET', pattern)
}

/** Lists names as in "moment, dayjs or carbon". */
export function eitherOf(names: string[]): string {
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} or ${names.at(-1)}` : names.join('')
}

function foreignGuess(likeliest: DialectName, foreign: '.NET' | 'Go'): DialectGuess {
  const what = foreign === 'Go' ? 'a layout of Go' : 'a format of .NET'
  return { likeliest, readings: [], foreign, doubt: `This looks like ${what}, which Formatlab does not convert` }
}

/** The readings of groups of dialects. A group that has only .NET is left out, since nobody can choose it. */
function readingsOf(groups: KnownDialect[][], pattern: string): Reading[] {
  const differences = differencesOf(
    groups.map(([first]) => tableOf(first!)),
    pattern,
  )
  const readings = groups.map((names, index) => ({
    dialects: names.filter(isConvertible),
    difference: differences[index]!,
  }))
  return readings.filter(({ dialects }) => dialects.length > 0)
}

/** Weighs every dialect for a pattern, and says whether the guess is sure enough to convert on. */
export function weighDialects(pattern: string): DialectGuess {
  const needsNoGuess = pattern === '' || isMarkedAsPhp(pattern) || dateConstantNamed(pattern) !== undefined
  if (needsNoGuess) return { likeliest: 'php', readings: [{ dialects: ['php'], difference: '' }] }
  const known: KnownDialect[] = [...DIALECT_NAMES, '.NET']
  const ranked = known.map((name) => score(name, pattern)).sort((a, b) => a.oddness - b.oddness)
  const likeliest = ranked.map(({ name }) => name).find(isConvertible)!
  if (isGoLayout(pattern)) return foreignGuess(likeliest, 'Go')
  if (isDotnetPlaceholder(pattern)) return foreignGuess(likeliest, '.NET')
  const otherText = describeOtherText(pattern)
  if (otherText) return { likeliest, readings: [], doubt: otherText }

  const least = ranked[0]!.oddness
  if (least === Infinity) {
    return { likeliest, readings: [], doubt: 'This has no field of a date or a time in any dialect' }
  }
  const margin = ONE_FIELD.test(pattern) ? MARGIN_OF_ONE_FIELD : MARGIN
  const likely = ranked.filter(({ oddness }) => oddness < least + margin).map(({ name }) => name)
  const groups = [...groupBy(likely, (name) => readingKey(name, pattern)).values()]
  const readings = readingsOf(groups, pattern)
  const names = eitherOf(readings.flatMap(({ dialects }) => dialects))
  if (least >= TOO_ODD) {
    const closest = names && `. It comes closest in ${names}`
    return { likeliest, readings, doubt: `This is no usual date or time in any dialect${closest}` }
  }
  if (readings.length === 0) return foreignGuess(likeliest, '.NET')
  if (groups.length === 1) return { likeliest, readings }
  const doubt = `This may be a pattern of ${names}`
  if (readings.length === groups.length) {
    return { likeliest, readings, doubt: `${doubt}, which do not all print the same` }
  }
  return { likeliest, readings, foreign: '.NET', doubt: `${doubt}, or a format of .NET, which prints something else` }
}

/** Why a pattern seems not to be written for the dialect that the user has named. */
export interface Misfit {
  reason: string
  /** The dialect in which the pattern is an everyday one, if there is just one such reading. */
  likelier?: DialectName
  /** Whether it is known what the pattern is instead. If not, it may just be an unusual one. */
  isExplained: boolean
}

/** Finds a pattern that makes no sense in its named dialect, as `YYYY-MM-DD` makes none in MySQL's. */
export function misfitIn(name: DialectName, pattern: string): Misfit | undefined {
  const dialect = dialectNamed(name)
  if (isMarkedAsPhp(pattern) || dateConstantNamed(pattern)) return undefined
  const otherText = describeOtherText(pattern)
  if (otherText) return { reason: otherText, isExplained: true }
  if (!/[A-Za-z]/.test(pattern) || oddnessOf(dialect, dialect.tokenize(pattern)) < TOO_ODD_IF_NAMED) return undefined
  const { likeliest, doubt } = weighDialects(pattern)
  if (doubt === undefined && likeliest === name) return undefined
  const reason = `Read as ${name}, this is no usual date or time`
  if (doubt !== undefined) return { reason, isExplained: false }
  return { reason: `${reason}, but it is one in ${likeliest}`, likelier: likeliest, isExplained: true }
}

/**
 * Guesses which dialect a date pattern is written in. Where several read it equally well, the more common one wins,
 * starting with PHP and ICU. It always gives a name. A `convert` case without `from` also tells whether the guess is sure.
 *
 * @example
 * guessDialect('%d.%m.%Y') // 'strftime'
 */
export function guessDialect(pattern: string): DialectName {
  return weighDialects(pattern).likeliest
}

/** A number pattern has places for digits, and no common date letters except in a unit at its end, as in `0.0 km`. */
function looksLikeNumber(pattern: string): boolean {
  const unquoted = pattern.replace(/'[^']*'|\\./g, '')
  const withoutUnit = unquoted.replace(/[A-Za-z]+$/, '')
  return /[0#@]/.test(unquoted) && !/[dmYyHhis]/.test(withoutUnit)
}

/** Guesses among the dialects that PHP itself takes, which include ICU's number patterns. */
export function guessPlainDialect(pattern: string): PlainDialect {
  if (hasPhpPrefix(pattern)) return 'php'
  if (looksLikeNumber(pattern)) return 'icu-number'
  return score('icu', pattern).oddness < score('php', pattern).oddness ? 'icu' : 'php'
}
