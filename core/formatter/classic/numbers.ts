/** Numbers in the classic profile: exact decimals, ties away from zero, rounding increments, and no minus on zero. */
import { FormatlabError, describeValue } from '../../support/errors.ts'
import type { ClassicConfig } from '../../config/types.ts'
import {
  digitsOfNumber,
  fractionPart,
  grouped,
  integerPart,
  parseDigits,
  digitsToText,
  roundFraction,
  roundSignificant,
  shifted,
  type Digits,
} from '../../numbers/digits.ts'
import { divided, roundToIncrement } from '../../numbers/exact.ts'
import { compileNumber } from '../../numbers/icu/print.ts'
import { parseNumberPattern, PERCENT_SHIFT } from '../../numbers/icu/pattern.ts'
import { localeCurrency, NumberSettings, type Attributes, type NumberStyle } from '../../numbers/icu/settings.ts'
import type { Server } from '../server.ts'
import { badValue, decimalsArgument, isEmpty, isNull, numericText, textArgument } from '../values.ts'
import type { Separators } from '../yii2/numbers.ts'
import { dashed, fallbackRow } from './format-defs.ts'

/** In these locales, francs are rounded to the smallest coin unless the config says otherwise. */
const SWISS_LOCALES = ['de-CH', 'fr-CH', 'it-CH']
const SMALLEST_SWISS_COIN = '0.05'

export const SIZE_UNITS = ['B', 'KB', 'MB', 'GB', 'TB', 'PB']
export const SIZE_PREFIXES = ['', 'kilo', 'mega', 'giga', 'tera', 'peta']
export const DEFAULT_SIZE_BASE = 1024

/** Up to this many decimals are padded with zeros. With more, trailing zeros are dropped. */
const MAX_PADDED_DECIMALS = 5
/** ICU keeps at most 999 digits, and in scientific notation one of them is before the point. */
const ALL_DECIMALS = 998

const isZero = (number: Digits): boolean => number.digits === ''
const isBelowZero = (number: Digits): boolean => number.negative && !isZero(number)

function exactValue(value: unknown): Digits {
  if (typeof value === 'number' && Number.isFinite(value)) return digitsOfNumber(value)
  const text = numericText(value)
  if (text === undefined) throw badValue(value, 'is not numeric: give digits with a point, such as 1234.56')
  return parseDigits(text.trim())
}

/** Rounds to a multiple of the increment. An increment of zero, or none, leaves the number as it is. */
function toIncrement(number: Digits, increment: unknown): Digits {
  if (isNull(increment)) return number
  const isNumeric = typeof increment === 'number' || numericText(increment) !== undefined
  const step = isNumeric ? exactValue(increment) : undefined
  if (!step || isBelowZero(step)) {
    throw new FormatlabError('invalid-argument', `An increment is a number from 0 up, not ${describeValue(increment)}`)
  }
  return isZero(step) ? number : roundToIncrement(number, digitsToText(step), 'ROUND_HALFUP')
}

function countOfDecimals(value: unknown): number | undefined {
  const decimals = decimalsArgument(value)
  if (decimals !== undefined && decimals < 0) {
    throw new FormatlabError('invalid-argument', `decimals cannot be negative, as ${decimals} is`)
  }
  return decimals
}

/** Grouping is on by default. An argument that is falsy in PHP, such as `false` or `'0'`, turns it off. */
const isGrouped = (grouping: unknown): boolean => isNull(grouping) || !isEmpty(grouping)

/** The `NumberFormatter` settings that one call adds to those of the config. */
interface IcuCall {
  /** The attributes that set the numbers of digits. */
  digits?: Attributes
  grouping?: unknown
  currencyCode?: string
}

export class ClassicNumbers {
  constructor(
    private readonly server: Server,
    private readonly config: ClassicConfig,
  ) {}

  private get localeSeparators(): Separators {
    if (!this.server.intl) return fallbackRow(this.config)
    const settings = new NumberSettings(this.server.numberLocale, 'decimal')
    return {
      decimal: settings.symbol('DECIMAL_SEPARATOR_SYMBOL'),
      thousand: settings.symbol('GROUPING_SEPARATOR_SYMBOL'),
    }
  }

  get separators(): Separators {
    const { decimal, thousand } = this.localeSeparators
    return { decimal: this.config.decimalSeparator ?? decimal, thousand: this.config.thousandSeparator ?? thousand }
  }

  private withIcu(number: Digits, source: NumberStyle | { pattern: string }, call: IcuCall): string {
    const { config, server } = this
    if (!server.intl) throw new FormatlabError('needs-intl', 'A number pattern works only with the intl extension')
    const textOptions = { ...config.numberTextFormatOptions }
    if (call.currencyCode) textOptions.CURRENCY_CODE = call.currencyCode
    const callOptions = { ...call.digits }
    if (!isGrouped(call.grouping)) callOptions.GROUPING_USED = 0
    const decimal = config.decimalSeparator ?? undefined
    const thousand = config.thousandSeparator ?? undefined
    const settings = new NumberSettings(server.numberLocale, source)
      .setText(textOptions)
      .setAttributes({ ROUNDING_MODE: 'ROUND_HALFUP', ...config.numberFormatOptions })
      .setAttributes(callOptions)
      .setSymbols({
        DECIMAL_SEPARATOR_SYMBOL: decimal,
        MONETARY_SEPARATOR_SYMBOL: decimal,
        GROUPING_SEPARATOR_SYMBOL: thousand,
        MONETARY_GROUPING_SEPARATOR_SYMBOL: thousand,
      })
    if (typeof source === 'object') {
      // A pattern's own decimals win over those of the config's options.
      const { minFraction, maxFraction } = parseNumberPattern(source.pattern)
      Object.assign(settings.properties, { minFraction, maxFraction })
    }
    settings.properties.signedZero = false
    return compileNumber(settings)(number)
  }

  private withoutIcu(number: Digits, decimals: { min: number; max: number }, grouping: unknown): string {
    const { decimal, thousand } = this.separators
    const rounded = roundFraction(number, decimals.max, 'ROUND_HALFUP')
    const sign = isBelowZero(rounded) ? '-' : ''
    const integer = grouped(integerPart(rounded) || '0', isGrouped(grouping) ? thousand : '')
    const fraction = fractionPart(rounded).padEnd(decimals.min, '0')
    return fraction ? sign + integer + decimal + fraction : sign + integer
  }

  /** Prints a number without an exponent. `decimals` is a count, or an ICU pattern. */
  private fixed(number: Digits, style: 'decimal' | 'percent', decimals: unknown, grouping: unknown): string {
    if (typeof decimals === 'string') return this.withIcu(number, { pattern: decimals }, { grouping })
    const max = countOfDecimals(decimals)!
    const min = max > MAX_PADDED_DECIMALS ? 0 : max
    if (this.server.intl) {
      return this.withIcu(number, style, { digits: { MAX_FRACTION_DIGITS: max, MIN_FRACTION_DIGITS: min }, grouping })
    }
    if (style === 'percent') return `${this.withoutIcu(shifted(number, PERCENT_SHIFT), { min, max }, grouping)}%`
    return this.withoutIcu(number, { min, max }, grouping)
  }

  integer(value: unknown, grouping: unknown): string {
    return this.fixed(exactValue(value), 'decimal', 0, grouping)
  }

  decimal(value: unknown, decimals: unknown, increment: unknown, grouping: unknown): string {
    const number = toIncrement(exactValue(value), increment ?? this.config.roundingIncrement)
    return this.fixed(number, 'decimal', decimals ?? 2, grouping)
  }

  percent(value: unknown, decimals: unknown, grouping: unknown): string {
    return this.fixed(exactValue(value), 'percent', decimals ?? 0, grouping)
  }

  scientific(value: unknown, decimals: unknown): string {
    if (typeof decimals === 'string') return this.withIcu(exactValue(value), { pattern: decimals }, {})
    const max = countOfDecimals(decimals) ?? ALL_DECIMALS
    if (this.server.intl) {
      const digits = { MIN_INTEGER_DIGITS: 1, MIN_FRACTION_DIGITS: 0, MAX_FRACTION_DIGITS: max }
      return this.withIcu(exactValue(value), 'scientific', { digits })
    }
    const number = roundSignificant(exactValue(value), max + 1, 'ROUND_HALFUP')
    const exponent = isZero(number) ? 0 : number.point - 1
    const mantissa = this.withoutIcu(shifted(number, -exponent), { min: 0, max }, false)
    return `${mantissa}E${exponent}`
  }

  private defaultCurrency(): string | undefined {
    const { config, server } = this
    return config.currencyCode ?? (server.intl ? localeCurrency(server.locale) : fallbackRow(config).currency)
  }

  private defaultIncrement(currencyCode: string | undefined): number | string | undefined {
    const isSwiss = currencyCode?.toUpperCase() === 'CHF' && SWISS_LOCALES.includes(dashed(this.config.locale ?? ''))
    return this.config.roundingIncrCurrency ?? (isSwiss ? SMALLEST_SWISS_COIN : undefined)
  }

  currency(value: unknown, code: unknown, increment: unknown, grouping: unknown): string {
    const currencyCode = textArgument(code, 'code') ?? this.defaultCurrency()
    const number = toIncrement(exactValue(value), increment ?? this.defaultIncrement(currencyCode))
    if (currencyCode === '') return this.fixed(number, 'decimal', 2, grouping)
    if (this.server.intl) return this.withIcu(number, 'currency', { grouping, currencyCode })
    return `${currencyCode} ${this.withoutIcu(number, { min: 2, max: 2 }, grouping)}`
  }

  size(value: unknown, verbose: unknown): string {
    const { base = DEFAULT_SIZE_BASE, decimals = 2, decimalSeparator } = this.config.sizeFormat ?? {}
    let number = exactValue(value)
    let power = 0
    while (power < SIZE_UNITS.length - 1 && !number.negative) {
      const inNextUnit = divided(number, base)
      const isBelowOne = inNextUnit.point <= 0
      if (isBelowOne) break
      number = inNextUnit
      power++
    }
    const text = digitsToText(roundFraction(number, decimals, 'ROUND_HALFUP'))
    const word = SIZE_PREFIXES[power]! + (text === '1' ? 'byte' : 'bytes')
    const unit = isEmpty(verbose) ? SIZE_UNITS[power] : word
    return `${text.split('.').join(decimalSeparator ?? '.')} ${unit}`
  }
}
