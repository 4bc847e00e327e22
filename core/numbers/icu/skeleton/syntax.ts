/** Reads a number skeleton, such as `currency/EUR .00`. */
import { FormatlabError, describeValue } from '../../../support/errors.ts'
import { checkLimit } from '../../../support/limits.ts'
import { own } from '../../../support/names.ts'
import { ROUNDING_MODES, type RoundingMode } from '../../digits.ts'

/** The least and the most. -1 is no bound. */
export type Bounds = [least: number, most: number]

export interface SkeletonPrecision {
  fraction?: Bounds
  significant?: Bounds
  /** Where both are given: whether the one that keeps more digits rounds, and whether the other's zeros stay. */
  contest?: { finerWins: boolean; keepsZeros: boolean }
  increment?: string
  /** A whole number gets no decimals. */
  bareWhole?: boolean
}

export interface Skeleton {
  notation?: { compact?: 'short' | 'long'; exponent?: { digits: number; plus: boolean; engineering: boolean } }
  unit?: { percent?: '%' | '‰'; currency?: string }
  precision?: SkeletonPrecision
  rounding?: RoundingMode
  integer?: Bounds
  scale?: string
  grouping?: string
  width?: string
  sign?: { shown: string; accounting: boolean }
  point?: string
  numbers?: string
}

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

const bounds = (least = '', more = ''): Bounds => [least.length, /[*+]/.test(more) ? -1 : least.length + more.length]

/**
 * `.0/@@*` asks for two digits at least, `.0/@#` for two at most, and `.0/@@r` and `.0/@@s` let the two bounds compete.
 */
function contestOf(least: string, more: string, priority: string): SkeletonPrecision {
  const significant = bounds(least, more)
  if (priority) return { significant, contest: { finerWins: priority === 'r', keepsZeros: false } }
  const finerWins = significant[1] < 0
  return { significant: [1, Math.max(...significant)], contest: { finerWins, keepsZeros: true } }
}

const CONTEST = '(?:/(?=@+[*+]$|@#*$|@+#*[rs]$)(@+)([*+]|#*)([rs]?))?'

const PRECISIONS: [RegExp, (groups: string[]) => SkeletonPrecision][] = [
  [/^(?:precision-unlimited|\.[*+])$/, () => ({ fraction: [0, -1] })],
  [
    new RegExp(`^(?:precision-integer|\\.(?![*+])(0*)([*+]|#*))${CONTEST}$`),
    ([least, more, digits, moreDigits, priority]) => ({
      fraction: bounds(least, more),
      ...(digits && contestOf(digits, moreDigits!, priority!)),
    }),
  ],
  [/^(@+)([*+]|#*)$/, ([least, more]) => ({ significant: bounds(least, more) })],
  [/^precision-increment\/(\d+(?:\.\d+)?)$/, ([increment]) => ({ increment })],
  [/^precision-currency-standard$/, () => ({})],
]

const STEMS: [RegExp, (groups: string[]) => Skeleton][] = [
  [/^compact-(short|long)$/, ([compact]) => ({ notation: { compact: compact as 'short' } })],
  [/^notation-simple$/, () => ({ notation: {} })],
  [
    /^(scientific|engineering)(?:\/[*+](e+))?(?:\/sign-(always|auto))?$/,
    ([kind, digits = 'e', sign]) => ({
      notation: { exponent: { digits: digits.length, plus: sign === 'always', engineering: kind === 'engineering' } },
    }),
  ],
  [
    /^E(E?)(\+!)?(0+)$/,
    ([twice, plus, digits]) => ({
      notation: { exponent: { digits: digits!.length, plus: !!plus, engineering: !!twice } },
    }),
  ],
  [/^(percent|permille)$/, ([kind]) => ({ unit: { percent: kind === 'percent' ? '%' : '‰' } })],
  [/^base-unit$/, () => ({ unit: {} })],
  [/^currency\/([A-Za-z]{3})$/, ([code]) => ({ unit: { currency: code!.toUpperCase() } })],
  [
    /^rounding-mode-(ceiling|floor|down|up|half-even|half-down|half-up)$/,
    ([mode]) => ({ rounding: ROUNDING_MODES.find((name) => name === `ROUND_${mode!.replace('-', '').toUpperCase()}`) }),
  ],
  [/^integer-width-trunc$/, () => ({ integer: [0, 0] })],
  [/^integer-width\/(?!$)([*+]|#*)(0*)$/, ([more, least]) => ({ integer: bounds(least, more) })],
  [/^(0+)$/, ([least]) => ({ integer: bounds(least, '*') })],
  [/^scale\/(-?\d+(?:\.\d+)?(?:E-?\d{1,3})?)$/, ([scale]) => ({ scale })],
  [/^group-(off|min2|auto|on-aligned|thousands)$/, ([grouping]) => ({ grouping })],
  [/^unit-width-(narrow|short|full-name|iso-code|hidden)$/, ([width]) => ({ width })],
  [/^sign-(auto|always|never|except-zero|negative)$/, ([sign]) => ({ sign: { shown: sign!, accounting: false } })],
  [
    /^sign-accounting(?:-(always|except-zero|negative))?$/,
    ([sign = 'auto']) => ({ sign: { shown: sign, accounting: true } }),
  ],
  [/^decimal-(auto|always)$/, ([point]) => ({ point })],
  [/^numbering-system\/(\w+)$/, ([numbers]) => ({ numbers })],
]

/** ICU knows these, and Formatlab has no data or no rules for them. */
const NOT_BUILT =
  /^((measure-|per-measure-)?unit\/|usage\/|\.[*+]\/@|precision-currency-cash|unit-width-(formal|variant)|rounding-mode-(half-(odd|ceiling|floor)|unnecessary))/

function readBy<T>(table: [RegExp, (groups: string[]) => T][], stem: string): T | undefined {
  const [expression, read] = table.find(([candidate]) => candidate.test(stem)) ?? []
  return read?.(expression!.exec(stem)!.slice(1))
}

function readStem(stem: string): Skeleton | undefined {
  const precision = readBy(PRECISIONS, stem.replace(/\/w$/, ''))
  return precision ? { precision: { ...precision, bareWhole: stem.endsWith('/w') } } : readBy(STEMS, stem)
}

export function parseSkeleton(text: string): Skeleton {
  const skeleton: Skeleton = {}
  for (const stem of text
    .split(/\s+/)
    .flatMap((word) => (own(SHORTHANDS, word) ?? word).split(' '))
    .filter(Boolean)) {
    checkLimit('digits', stem.length)
    const part = readStem(stem)
    if (!part && NOT_BUILT.test(stem))
      throw new FormatlabError('unsupported', `Formatlab does not have ${describeValue(stem)} in number skeletons`)
    if (!part || Object.keys(part)[0]! in skeleton)
      throw new FormatlabError(
        'invalid-pattern',
        `A number skeleton cannot have ${describeValue(stem)}${part ? ' as well' : ''}`,
      )
    Object.assign(skeleton, part)
  }
  return skeleton
}
