/** Cuts a number pattern into runs, such as `#,##0`, `.` and `00`, and finds each run's piece of the output. */
import { affixesOf } from '../numbers/icu/affixes.ts'
import { separatorsOf } from '../numbers/icu/print.ts'
import { NumberSettings } from '../numbers/icu/settings.ts'
import { digitCounts, usesSignificant } from '../numbers/icu/to-pattern.ts'
import type { Token } from '../patterns/dialect.ts'
import { icuNumber } from '../patterns/icu-number.ts'
import type { FieldGroup } from '../patterns/units.ts'
import { attempt } from '../support/errors.ts'
import { describeToken, type ExplainedToken } from './explain.ts'

type DigitRole = 'integer' | 'point' | 'fraction' | 'exponent'
/** An affix is a symbol or text before or after the digits. Padding has no run of its own, and shows in the digits. */
type Role = DigitRole | 'affix'

interface Run {
  token: Token
  role: Role
  /** False for a run that does not print this number, because it is in the wrong half of `positive;negative`. */
  isUsed: boolean
}

/** Numbers borrow the colours of date fields. */
const COLOURS: Record<DigitRole, FieldGroup> = { integer: 'day', point: 'other', fraction: 'month', exponent: 'hour' }

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`

function roleOf({ kind, text }: Token, previous: Role): Role {
  if (kind !== 'field') return 'affix'
  if (text === 'E' && previous !== 'affix') return 'exponent'
  if (previous === 'exponent' && (text === '0' || text === '+')) return 'exponent'
  if (text === '.') return 'point'
  if (!/^[\d#@,]$/.test(text)) return 'affix'
  return previous === 'point' || previous === 'fraction' ? 'fraction' : 'integer'
}

function runsOf(pattern: string, isNegative: boolean): Run[] {
  const tokens = icuNumber.tokenize(pattern)
  const semicolon = tokens.findIndex(({ kind, text }) => kind === 'field' && text === ';')

  // The digits always come from the first half. The affixes come from the half for the value's sign.
  function isUsed(index: number, role: Role): boolean {
    if (semicolon === -1) return true
    return role === 'affix' && isNegative ? index > semicolon : index < semicolon
  }

  const runs: Run[] = []
  for (const [index, token] of tokens.entries()) {
    const last = runs.at(-1)
    const role = roleOf(token, last?.role ?? 'affix')
    if (role !== 'affix' && last?.role === role) last.token = { ...last.token, text: last.token.text + token.text }
    else runs.push({ token, role, isUsed: isUsed(index, role) })
  }
  return runs
}

function looksNegative(output: string, settings: NumberSettings): boolean {
  const negative = affixesOf(settings, true)
  const differsFromPositive = JSON.stringify(negative) !== JSON.stringify(affixesOf(settings, false))
  return differsFromPositive && output.startsWith(negative.prefix) && output.endsWith(negative.suffix)
}

/**
 * Cuts the output into a piece for each role: `1,234.50` gives `1,234`, `.` and `50`. It gives no pieces if the output
 * does not start and end with its affixes, as can happen with padding.
 */
function piecesOf(output: string, settings: NumberSettings, isNegative: boolean): Partial<Record<DigitRole, string>> {
  const { prefix, suffix } = affixesOf(settings, isNegative)
  if (!output.startsWith(prefix) || !output.endsWith(suffix)) return {}
  const number = output.slice(prefix.length, output.length - suffix.length).trim()
  const exponentSymbol = settings.symbol('EXPONENTIAL_SYMBOL')
  const [mantissa = '', exponent] = settings.properties.exponentDigits > 0 ? number.split(exponentSymbol) : [number]
  const [decimal] = separatorsOf(settings)
  const [integer, fraction] = decimal ? mantissa.split(decimal) : [mantissa]
  return {
    integer: usesSignificant(settings.properties) ? mantissa : integer,
    point: fraction === undefined ? '' : decimal,
    fraction: fraction ?? '',
    exponent: exponent && exponentSymbol + exponent,
  }
}

function meaningsOf(settings: NumberSettings): Record<DigitRole, string> {
  const { minInteger, minFraction, maxFraction, primaryGroupSize: groupSize } = digitCounts(settings)
  const grouping = groupSize ? `, in groups of ${groupSize}` : ''
  const integer = `the integer, of at least ${counted(minInteger, 'digit')}${grouping}`
  const decimals = counted(maxFraction, 'decimal')
  return {
    integer: usesSignificant(settings.properties) ? 'the significant digits' : integer,
    point: 'the locale’s decimal separator',
    fraction: minFraction === maxFraction ? decimals : `${minFraction} to ${decimals}`,
    exponent: 'the power of ten',
  }
}

/** What an affix prints. For a symbol such as `%`, that is found by making the pattern `%0` and taking its prefix. */
function affixOutput({ kind, text, value }: Token, settings: NumberSettings): string | undefined {
  if (kind === 'literal' || text === 'E') return value
  // Padding and the name of a currency depend on the number, so they have no fixed text.
  if (text === '*' || text === '¤¤¤') return undefined
  const alone = attempt(() => new NumberSettings(settings.locale, { pattern: `${text}0` }))
  if (!alone) return undefined
  Object.assign(alone, { currency: settings.currency, symbols: settings.symbols })
  return affixesOf(alone, false).prefix
}

export function numberTokens(pattern: string, settings: NumberSettings, output: string): ExplainedToken[] {
  const isNegative = looksNegative(output, settings)
  const pieces = piecesOf(output, settings, isNegative)
  const meanings = meaningsOf(settings)
  return runsOf(pattern, isNegative).map(({ token, role, isUsed }): ExplainedToken => {
    if (role === 'affix') {
      return { ...describeToken(icuNumber, token), output: isUsed ? affixOutput(token, settings) : '' }
    }
    const digits = { text: token.text, kind: 'field', group: COLOURS[role] } as const
    if (!isUsed) return { ...digits, means: 'ignored: the first half gives the digits', output: '' }
    return { ...digits, means: meanings[role], output: pieces[role] }
  })
}
