/** Writes the patterns that might print some numbers, the likeliest first. Nothing here checks that they do. */
import { grouped } from '../../numbers/digits.ts'
import { icuNumber } from '../../patterns/icu-number.ts'
import { longestOf } from '../../support/text.ts'
import type { NumberParts } from './parts.ts'

/** What a locale prints for the symbols that may stand around a number. */
export interface AffixSymbols {
  minus: string
  /** The symbol of a pattern for each printed text, such as `¤` for `€`. */
  byText: Map<string, string>
}

type Affixes = Pick<NumberParts, 'prefix' | 'suffix'>

const DEFAULT_GROUP_SIZE = 3
/** The dash of a price such as "12,- €" stands for no cents, and is no minus sign. */
const NO_CENTS = /^[.,]-/

export function isNegative({ prefix, suffix }: Affixes, minus: string): boolean {
  return (prefix + suffix.replace(NO_CENTS, '')).includes(minus) || (prefix.includes('(') && suffix.includes(')'))
}

/**
 * The candidates for a pattern's decimals. The examples 1.5 and 1.25 give `.0#`, which requires the decimals that all
 * examples have, and `.##`, which requires none.
 */
function fractionPatterns(examples: NumberParts[]): string[] {
  const lengths = examples.map(({ fraction }) => fraction.length)
  const min = Math.min(...lengths)
  const max = Math.max(...lengths)
  if (max === 0) return ['']
  return [`.${'0'.repeat(min).padEnd(max, '#')}`, `.${'#'.repeat(max)}`]
}

function exponentPattern(exponent: string): string {
  const digits = exponent.replace(/^[+-]/, '')
  const width = /^0\d/.test(digits) ? digits.length : 1
  return `E${exponent.startsWith('+') ? '+' : ''}${'0'.repeat(width)}`
}

/** The part of a pattern before the point. `groups` are those of the longest example. */
function integerPatterns(examples: NumberParts[], groups: string[]): string[] {
  const integers = examples.map((example) => example.groups.join(''))
  // An integer such as 007, or none at all as in .5, shows how many digits the pattern requires.
  const paddedOrEmpty = integers.find((digits) => digits === '' || /^0\d/.test(digits))
  const zeros = '0'.repeat(paddedOrEmpty?.length ?? 1)

  // The first group may be short. Of the others, the last can differ in size from the rest, as in India's 12,34,567.
  const fullGroups = groups.slice(1)
  const lastSize = fullGroups.at(-1)?.length ?? DEFAULT_GROUP_SIZE
  const otherSize = fullGroups.at(-2)?.length ?? lastSize
  const width = otherSize === lastSize ? lastSize + 1 : lastSize + otherSize + 1
  const withGrouping = grouped(zeros.padStart(width, '#'), ',', lastSize, otherSize)

  if (groups.length > 1) return [withGrouping]
  if (groups[0]!.length > DEFAULT_GROUP_SIZE || paddedOrEmpty !== undefined) return [zeros || '#']
  // Under a thousand, an example does not show whether there is grouping.
  return [withGrouping, zeros]
}

/** The patterns without their affixes. */
function digitPatterns(examples: NumberParts[]): string[] {
  const { groups, exponent } = examples.reduce((a, b) => (b.groups.join().length > a.groups.join().length ? b : a))
  const isScientific = exponent !== undefined
  // Before an exponent stands one digit, or up to three in engineering notation, or as many as the example has.
  const integers = isScientific ? ['0', '##0', '0'.repeat(groups[0]!.length)] : integerPatterns(examples, groups)
  const ending = isScientific ? exponentPattern(exponent) : ''
  return fractionPatterns(examples).flatMap((fraction) => integers.map((integer) => integer + fraction + ending))
}

/** Text as a literal. A word is quoted whole, which reads better and is safe from symbols that ICU may add. */
function literal(text: string): string {
  const quoted = icuNumber.quote(text)
  return quoted.includes("'") ? quoted : quoted.replace(/[A-Za-z]+/g, "'$&'")
}

/** The ways to write a prefix or a suffix: with the locale's symbols as symbols, and as plain text. */
function affixPatterns(text: string, { byText }: AffixSymbols): string[] {
  const pieces = text.split(new RegExp(`(${longestOf([...byText.keys()])})`))
  const withSymbols = pieces.map((piece) => byText.get(piece) ?? literal(piece)).join('')
  return [...new Set([withSymbols, literal(text)])]
}

function withAffixes(digits: string, { prefix, suffix }: Affixes, symbols: AffixSymbols): string[] {
  const suffixes = affixPatterns(suffix, symbols)
  return affixPatterns(prefix, symbols).flatMap((start) => suffixes.map((end) => start + digits + end))
}

function withoutSign({ prefix, suffix }: Affixes, minus: string): Affixes {
  const unsigned = (text: string): string => text.replace(`${minus} `, '').replace(minus, '').replace(/[()]/, '')
  return { prefix: unsigned(prefix), suffix: unsigned(suffix) }
}

/** A pattern with `+` needs a negative half, or else ICU prints both signs, as in "-+3". */
function withMinusForPlus({ prefix, suffix }: Affixes, minus: string): Affixes | undefined {
  return prefix.includes('+') ? { prefix: prefix.replace('+', minus), suffix } : undefined
}

export function candidatePatterns(examples: NumberParts[], symbols: AffixSymbols): string[] {
  const { minus } = symbols
  const negative = examples.find((example) => isNegative(example, minus)) ?? withMinusForPlus(examples[0]!, minus)
  const positive = examples.find((example) => !isNegative(example, minus)) ?? withoutSign(negative!, minus)
  // By default ICU puts a minus before the prefix. Any other form needs a negative half after a `;`, as in
  // `0.00;(0.00)`.
  const needsSecondHalf =
    negative && (negative.prefix !== minus + positive.prefix || negative.suffix !== positive.suffix)
  return digitPatterns(examples).flatMap((digits) => {
    const firstHalves = withAffixes(digits, positive, symbols)
    if (!needsSecondHalf) return firstHalves
    const secondHalves = withAffixes(digits, negative, symbols)
    return firstHalves.flatMap((first) => secondHalves.map((second) => `${first};${second}`))
  })
}
