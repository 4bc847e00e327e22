/**
 * The constants of PHP's `NumberFormatter`, and what setting each attribute does.
 *
 * Mirrors `DecimalFormat::setAttribute()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/decimfmt.cpp
 */
import { ROUNDING_MODES } from '../digits.ts'
import { PAD_POSITIONS } from './pattern-reader.ts'
import { UNSET, type NumberProperties } from './pattern.ts'
import { MAX_DIGITS } from './precision.ts'

/** Each list here is in the order of PHP's constants, so that an index is the constant's value. */
export const SYMBOLS = [
  'DECIMAL_SEPARATOR_SYMBOL',
  'GROUPING_SEPARATOR_SYMBOL',
  'PATTERN_SEPARATOR_SYMBOL',
  'PERCENT_SYMBOL',
  'ZERO_DIGIT_SYMBOL',
  'DIGIT_SYMBOL',
  'MINUS_SIGN_SYMBOL',
  'PLUS_SIGN_SYMBOL',
  'CURRENCY_SYMBOL',
  'INTL_CURRENCY_SYMBOL',
  'MONETARY_SEPARATOR_SYMBOL',
  'EXPONENTIAL_SYMBOL',
  'PERMILL_SYMBOL',
  'PAD_ESCAPE_SYMBOL',
  'INFINITY_SYMBOL',
  'NAN_SYMBOL',
  'SIGNIFICANT_DIGIT_SYMBOL',
  'MONETARY_GROUPING_SEPARATOR_SYMBOL',
] as const
export const TEXT_ATTRIBUTES = [
  'POSITIVE_PREFIX',
  'POSITIVE_SUFFIX',
  'NEGATIVE_PREFIX',
  'NEGATIVE_SUFFIX',
  'PADDING_CHARACTER',
  'CURRENCY_CODE',
  'DEFAULT_RULESET',
  'PUBLIC_RULESETS',
] as const

export type SymbolName = (typeof SYMBOLS)[number]
type TextAttribute = (typeof TEXT_ATTRIBUTES)[number]

type Setter = (properties: NumberProperties, value: number) => void
type DigitKind = 'Integer' | 'Fraction' | 'Significant'

/** Where a minimum and a maximum contradict each other, the one that is set last wins. */
function setMin(kind: DigitKind): Setter {
  return (properties, value) => {
    const max = properties[`max${kind}`]
    if (max >= 0 && max < value) properties[`max${kind}`] = value
    properties[`min${kind}`] = value
  }
}

function setMax(kind: DigitKind): Setter {
  return (properties, value) => {
    if (properties[`min${kind}`] > value) properties[`min${kind}`] = value
    properties[`max${kind}`] = kind === 'Fraction' ? Math.min(value, MAX_DIGITS) : value
  }
}

function setMinAndMax(kind: DigitKind): Setter {
  return (properties, value) => {
    setMin(kind)(properties, value)
    setMax(kind)(properties, value)
  }
}

function setNumber(name: 'groupingSize' | 'secondaryGroupingSize' | 'width'): Setter {
  return (properties, value) => {
    properties[name] = value
  }
}

function setFlag(name: 'groupingUsed' | 'decimalAlwaysShown'): Setter {
  return (properties, value) => {
    properties[name] = value !== 0
  }
}

/** The setter of an attribute that affects only parsing. */
const ignored: Setter = () => undefined

/** `SIGNIFICANT_DIGITS_USED` sets a minimum of 1 and this maximum, unless either is set already. */
const DEFAULT_MAX_SIGNIFICANT = 6

const ATTRIBUTE_SETTERS = {
  PARSE_INT_ONLY: ignored,
  GROUPING_USED: setFlag('groupingUsed'),
  DECIMAL_ALWAYS_SHOWN: setFlag('decimalAlwaysShown'),
  MAX_INTEGER_DIGITS: setMax('Integer'),
  MIN_INTEGER_DIGITS: setMin('Integer'),
  INTEGER_DIGITS: setMinAndMax('Integer'),
  MAX_FRACTION_DIGITS: setMax('Fraction'),
  MIN_FRACTION_DIGITS: setMin('Fraction'),
  FRACTION_DIGITS: setMinAndMax('Fraction'),
  MULTIPLIER(properties, value) {
    // A multiplier replaces the factor of 100 that a percent sign implies.
    properties.shift = 0
    properties.multiplier = value || 1
  },
  GROUPING_SIZE: setNumber('groupingSize'),
  ROUNDING_MODE(properties, value) {
    properties.roundingMode = ROUNDING_MODES[value] ?? properties.roundingMode
    properties.allowsFastFormat = false
  },
  ROUNDING_INCREMENT(properties, value) {
    properties.increment = value > 0 ? String(value) : undefined
  },
  FORMAT_WIDTH: setNumber('width'),
  PADDING_POSITION(properties, value) {
    properties.padPosition = PAD_POSITIONS[value] ?? properties.padPosition
    properties.allowsFastFormat = false
  },
  SECONDARY_GROUPING_SIZE: setNumber('secondaryGroupingSize'),
  SIGNIFICANT_DIGITS_USED(properties, value) {
    const areUsed = properties.minSignificant >= 0 || properties.maxSignificant >= 0
    const areWanted = value !== 0
    if (areUsed === areWanted) return
    properties.minSignificant = areWanted ? 1 : UNSET
    properties.maxSignificant = areWanted ? DEFAULT_MAX_SIGNIFICANT : UNSET
  },
  MIN_SIGNIFICANT_DIGITS: setMin('Significant'),
  MAX_SIGNIFICANT_DIGITS: setMax('Significant'),
  LENIENT_PARSE: ignored,
} satisfies Record<string, Setter>

export type Attribute = keyof typeof ATTRIBUTE_SETTERS
export const ATTRIBUTES = Object.keys(ATTRIBUTE_SETTERS) as Attribute[]

/** The attributes whose values are constants, which are written by name. */
export const NAMED_VALUES: Partial<Record<Attribute, readonly string[]>> = {
  ROUNDING_MODE: ROUNDING_MODES,
  PADDING_POSITION: PAD_POSITIONS,
}

export type AttributeValue = number | boolean | string
/** Values for `NumberFormatter::setAttribute()`, by the names of PHP's constants. They are applied in their order. */
export type Attributes = Partial<Record<Attribute, AttributeValue>>
/** Values for `NumberFormatter::setTextAttribute()`, by the names of PHP's constants. */
export type TextAttributes = Partial<Record<TextAttribute, string>>
/** Values for `NumberFormatter::setSymbol()`, by the names of PHP's constants. */
export type Symbols = Partial<Record<SymbolName, string>>

/** Does what `NumberFormatter::setAttribute()` does. PHP makes an integer of every value but the increment. */
export function setAttribute(properties: NumberProperties, name: Attribute, value: AttributeValue): void {
  const constant = NAMED_VALUES[name]?.indexOf(String(value)) ?? -1
  const number = constant < 0 ? Number(value) : constant
  ATTRIBUTE_SETTERS[name](properties, name === 'ROUNDING_INCREMENT' ? number : Math.trunc(number))
}
