/**
 * Reads a number skeleton, such as `currency/EUR .00`. ICU calls each of its words a stem.
 *
 * Mirrors `skeleton::parseSkeleton()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/number_skeletons.cpp
 */
import type { IcuQuirks } from '../../../releases/quirks.ts'
import { FormatlabError, describeValue } from '../../../support/errors.ts'
import { checkLimit } from '../../../support/limits.ts'
import { own } from '../../../support/names.ts'
import { ROUNDING_MODES, type RoundingMode } from '../../digits.ts'

/** A range for a count of digits. `max` can be `Infinity`. */
export interface Bounds {
  min: number
  max: number
}

/** How to choose where a stem bounds both the decimals and the significant digits. */
export interface Priority {
  /** Whether the bound that keeps more digits rounds the number. Otherwise the one that keeps fewer does. */
  relaxed: boolean
  /** Whether the bound that does not round the number still pads it with zeros to its own minimum. */
  keepsZeros: boolean
}

interface SkeletonPrecision {
  fraction?: Bounds
  significant?: Bounds
  priority?: Priority
  increment?: string
  /** With `/w` at the end of the stem, a whole number gets no decimals. */
  hidesZerosIfWhole?: boolean
}

export interface Exponent {
  digits: number
  plus: boolean
  /** Whether the exponent is a multiple of three. */
  engineering: boolean
}

/**
 * Each stem sets one of these properties. A property of type `string` holds the end of its stem, such as `min2` for
 * `group-min2`.
 */
export interface Skeleton {
  notation?: { compact?: 'short' | 'long'; exponent?: Exponent }
  unit?: { percent?: '%' | '‰'; currency?: string }
  precision?: SkeletonPrecision
  rounding?: RoundingMode
  integer?: Bounds
  scale?: string
  grouping?: string
  width?: string
  sign?: { display: string; accounting: boolean }
  point?: string
  numbers?: string
}

/** The concise spellings of stems, each with its long form. */
const SHORTHANDS: Record<string, string> = {
  K: 'compact-short',
  KK: 'compact-long',
  '%': 'percent',
  '%x100': 'percent scale/100',
  ',_': 'group-off',
  ',?': 'group-min2',
  ',!': 'group-on-aligned',
  '+!': 'sign-always',
  '+_': 'sign-never',
  '+?': 'sign-except-zero',
  '+-': 'sign-negative',
  '()': 'sign-accounting',
  '()!': 'sign-accounting-always',
  '()?': 'sign-accounting-except-zero',
  '()-': 'sign-accounting-negative',
  latin: 'numbering-system/latn',
}

/**
 * Counts the digits of a stem such as `.00##`. A `*` or a `+` in place of the optional digits means any number of them.
 */
function bounds(required = '', optional = ''): Bounds {
  const max = /[*+]/.test(optional) ? Infinity : required.length + optional.length
  return { min: required.length, max }
}

/**
 * `.0/@@*` asks for at least two significant digits, and `.0/@#` for at most two. `letter` is the `r` (relaxed) or `s`
 * (strict) that may end the stem.
 */
function withPriority(significant: Bounds, letter: string | undefined): SkeletonPrecision {
  if (letter) return { significant, priority: { relaxed: letter === 'r', keepsZeros: false } }
  const relaxed = significant.max === Infinity
  const digits = relaxed ? significant.min : significant.max
  return { significant: { min: 1, max: digits }, priority: { relaxed, keepsZeros: true } }
}

/** An expression for a stem, and a function that makes a value of its groups. */
type StemRule<T> = [syntax: RegExp, read: (groups: string[]) => T]

/** A count of decimals, such as `.00#`. */
const FRACTION = '(?:precision-integer|\\.(?![*+])(0*)([*+]|#*))'
/**
 * The significant digits that may follow `FRACTION`. The look-ahead lists the forms that ICU allows: `/@@*`,
 * `/@#` and `/@@#r`.
 */
const SIGNIFICANT_OPTION = '(?:/(?=@+[*+]$|@#*$|@+#*[rs]$)(@+)([*+]|#*)([rs]?))?'

function readFraction([required, optional, significant, optionalSignificant, priority]: string[]): SkeletonPrecision {
  const fraction = bounds(required, optional)
  if (!significant) return { fraction }
  return { fraction, ...withPriority(bounds(significant, optionalSignificant), priority) }
}

const PRECISIONS: StemRule<SkeletonPrecision>[] = [
  [/^(?:precision-unlimited|\.[*+])$/, () => ({ fraction: { min: 0, max: Infinity } })],
  [new RegExp(`^${FRACTION}${SIGNIFICANT_OPTION}$`), readFraction],
  [/^(@+)([*+]|#*)$/, ([required, optional]) => ({ significant: bounds(required, optional) })],
  [/^precision-increment\/(\d+(?:\.\d+)?)$/, ([increment]) => ({ increment })],
  [/^precision-currency-standard$/, () => ({})],
]

/** Reads the long form of scientific notation, such as `engineering/*ee/sign-always`. */
function readScientific([kind, digits = 'e', sign]: string[]): Skeleton {
  const exponent = { digits: digits.length, plus: sign === 'always', engineering: kind === 'engineering' }
  return { notation: { exponent } }
}

/** Reads the short form of scientific notation, such as `EE+!00`. */
function readShortScientific([secondE, plus, zeros = '']: string[]): Skeleton {
  const exponent = { digits: zeros.length, plus: Boolean(plus), engineering: Boolean(secondE) }
  return { notation: { exponent } }
}

function readRoundingMode([mode = '']: string[]): Skeleton {
  const constant = `ROUND_${mode.replace('-', '').toUpperCase()}`
  return { rounding: ROUNDING_MODES.find((name) => name === constant) }
}

const STEMS: StemRule<Skeleton>[] = [
  [/^compact-(short|long)$/, ([length]) => ({ notation: { compact: length as 'short' | 'long' } })],
  [/^notation-simple$/, () => ({ notation: {} })],
  [/^(scientific|engineering)(?:\/[*+](e+))?(?:\/sign-(always|auto))?$/, readScientific],
  [/^E(E?)(\+!)?(0+)$/, readShortScientific],
  [/^(percent|permille)$/, ([kind]) => ({ unit: { percent: kind === 'percent' ? '%' : '‰' } })],
  [/^base-unit$/, () => ({ unit: {} })],
  [/^currency\/([A-Za-z]{3})$/, ([code]) => ({ unit: { currency: code!.toUpperCase() } })],
  [/^rounding-mode-(ceiling|floor|down|up|half-even|half-down|half-up)$/, readRoundingMode],
  [/^integer-width-trunc$/, () => ({ integer: { min: 0, max: 0 } })],
  [/^integer-width\/(?!$)([*+]|#*)(0*)$/, ([optional, required]) => ({ integer: bounds(required, optional) })],
  [/^(0+)$/, ([required]) => ({ integer: bounds(required, '*') })],
  [/^scale\/(-?\d+(?:\.\d+)?(?:E-?\d{1,3})?)$/, ([scale]) => ({ scale })],
  [/^group-(off|min2|auto|on-aligned|thousands)$/, ([grouping]) => ({ grouping })],
  [/^unit-width-(narrow|short|full-name|iso-code|hidden)$/, ([width]) => ({ width })],
  [/^sign-(auto|always|never|except-zero|negative)$/, ([sign]) => ({ sign: { display: sign!, accounting: false } })],
  [
    /^sign-accounting(?:-(always|except-zero|negative))?$/,
    ([sign = 'auto']) => ({ sign: { display: sign, accounting: true } }),
  ],
  [/^decimal-(auto|always)$/, ([point]) => ({ point })],
  [/^numbering-system\/(\w+)$/, ([numbers]) => ({ numbers })],
]

/** ICU knows these stems, and Formatlab has no data or no rules for them. */
const UNSUPPORTED = [
  /^(measure-|per-measure-)?unit\//,
  /^usage\//,
  /^\.[*+]\/@/,
  /^precision-currency-cash/,
  /^unit-width-(formal|variant)/,
  /^rounding-mode-(half-odd|half-ceiling|half-floor|unnecessary)/,
]

/** ICU 67 does not know these stems yet. */
const LATER_STEMS = [/\/w$/, /\/@+#*[rs]$/, /^integer-width-trunc$/, /^sign-(accounting-)?negative$/]

function readBy<T>(rules: StemRule<T>[], stem: string): T | undefined {
  for (const [syntax, read] of rules) {
    const match = syntax.exec(stem)
    if (match) return read(match.slice(1))
  }
  return undefined
}

function readStem(stem: string): Skeleton {
  checkLimit('digits', stem.length)
  const precision = readBy(PRECISIONS, stem.replace(/\/w$/, ''))
  if (precision) return { precision: { ...precision, hidesZerosIfWhole: stem.endsWith('/w') } }
  const setting = readBy(STEMS, stem)
  if (setting) return setting
  if (UNSUPPORTED.some((syntax) => syntax.test(stem))) {
    throw new FormatlabError('unsupported', `Formatlab does not have ${describeValue(stem)} in number skeletons`)
  }
  throw new FormatlabError('invalid-pattern', `A number skeleton cannot have ${describeValue(stem)}`)
}

export function parseSkeleton(text: string, quirks: IcuQuirks): Skeleton {
  const words = text.split(/\s+/).filter(Boolean)
  const stems = words.flatMap((word) => (own(SHORTHANDS, word) ?? word).split(' '))
  const skeleton: Skeleton = {}
  for (const stem of stems) {
    const setting = readStem(stem)
    if (quirks.lacksLaterStems && LATER_STEMS.some((syntax) => syntax.test(stem))) {
      throw new FormatlabError('invalid-pattern', `This ICU is too old for ${describeValue(stem)} in a number skeleton`)
    }
    const isSetTwice = Object.keys(setting).some((key) => key in skeleton)
    if (isSetTwice) {
      throw new FormatlabError('invalid-pattern', `A number skeleton cannot have ${describeValue(stem)} as well`)
    }
    Object.assign(skeleton, setting)
  }
  return skeleton
}
