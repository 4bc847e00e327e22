/** Numbers in the 2014 design: exact decimals, ties away from zero, rounding increments, and no minus on zero. */
import { FormatlabError, describeValue } from '../../support/errors.ts'
import type { ClassicConfig } from '../../config/types.ts'
import {
  digitsOfNumber,
  fractionPart,
  grouped,
  integerPart,
  parseDigits,
  plain,
  roundFraction,
  roundSignificant,
  shifted,
  type Digits,
} from '../../numbers/digits.ts'
import { divided, roundToIncrement } from '../../numbers/exact.ts'
import { compileNumber } from '../../numbers/icu/print.ts'
import { parseNumberPattern } from '../../numbers/icu/pattern.ts'
import { localeCurrency, NumberSettings, type Attributes, type NumberStyle } from '../../numbers/icu/settings.ts'
import type { Server } from '../server.ts'
import { badValue, decimalsArgument, isEmpty, isNull, numericText, textArgument } from '../values.ts'
import { dashed, fallbackRow } from './format-defs.ts'

const SWISS = ['de-CH', 'fr-CH', 'it-CH']
export const SIZE_UNITS = ['B', 'KB', 'MB', 'GB', 'TB', 'PB']
export const SIZE_PREFIXES = ['', 'kilo', 'mega', 'giga', 'tera', 'peta']

function exactValue(value: unknown): Digits {
  if (typeof value === 'number' && Number.isFinite(value)) return digitsOfNumber(value)
  const text = numericText(value)
  if (text === undefined) throw badValue(value, 'is not numeric: give digits with a point, such as 1234.56')
  return parseDigits(text.trim())
}

function toIncrement(number: Digits, increment: unknown): Digits {
  if (isNull(increment)) return number
  const step = typeof increment === 'number' || numericText(increment) !== undefined ? exactValue(increment) : undefined
  if (!step || (step.negative && step.digits))
    throw new FormatlabError('invalid-argument', `An increment is a number from 0 up, not ${describeValue(increment)}`)
  return step.digits ? roundToIncrement(number, plain(step), 'ROUND_HALFUP') : number
}

function countOfDecimals(value: unknown): number | undefined {
  const decimals = decimalsArgument(value)
  if (decimals !== undefined && decimals < 0)
    throw new FormatlabError('invalid-argument', `decimals cannot be negative, as ${decimals} is`)
  return decimals
}

const isGrouped = (grouping: unknown): boolean => isNull(grouping) || !isEmpty(grouping)

export class ClassicNumbers {
  constructor(
    private readonly server: Server,
    private readonly config: ClassicConfig,
  ) {}

  get separators(): [decimal: string, thousand: string] {
    const settings = this.server.intl ? new NumberSettings(this.server.numberLocale, 'decimal') : undefined
    const row = fallbackRow(this.config)
    return [
      this.config.decimalSeparator ?? settings?.symbol('DECIMAL_SEPARATOR_SYMBOL') ?? row.decimal,
      this.config.thousandSeparator ?? settings?.symbol('GROUPING_SEPARATOR_SYMBOL') ?? row.thousand,
    ]
  }

  private withIcu(
    number: Digits,
    source: NumberStyle | { pattern: string },
    digits: Attributes,
    grouping: unknown,
    code?: string,
  ): string {
    if (!this.server.intl) throw new FormatlabError('needs-intl', 'A number pattern works only with the intl extension')
    const [decimal, thousand] = [this.config.decimalSeparator ?? undefined, this.config.thousandSeparator ?? undefined]
    const settings = new NumberSettings(this.server.numberLocale, source)
    const ownDigits = typeof source === 'object' ? parseNumberPattern(source.pattern) : undefined
    settings
      .setText({ ...this.config.numberTextFormatOptions, ...(code && { CURRENCY_CODE: code }) })
      .setAttributes({ ROUNDING_MODE: 'ROUND_HALFUP', ...this.config.numberFormatOptions })
      .setAttributes({ ...digits, ...(!isGrouped(grouping) && { GROUPING_USED: 0 }) })
      .setSymbols({
        DECIMAL_SEPARATOR_SYMBOL: decimal,
        MONETARY_SEPARATOR_SYMBOL: decimal,
        GROUPING_SEPARATOR_SYMBOL: thousand,
        MONETARY_GROUPING_SEPARATOR_SYMBOL: thousand,
      })
    if (ownDigits)
      Object.assign(settings.properties, { minFraction: ownDigits.minFraction, maxFraction: ownDigits.maxFraction })
    settings.properties.signedZero = false
    return compileNumber(settings)(number)
  }

  private withoutIcu(number: Digits, least: number, most: number, grouping: unknown): string {
    const [decimal, thousand] = this.separators
    const rounded = roundFraction(number, most, 'ROUND_HALFUP')
    const fraction = fractionPart(rounded).padEnd(least, '0')
    const integer = grouped(integerPart(rounded) || '0', isGrouped(grouping) ? thousand : '')
    return (rounded.negative && rounded.digits ? '-' : '') + integer + (fraction && decimal + fraction)
  }

  /** Up to five decimals are padded with zeros; from six on, trailing zeros go. */
  private fixed(number: Digits, style: 'decimal' | 'percent', decimals: unknown, grouping: unknown): string {
    if (typeof decimals === 'string') return this.withIcu(number, { pattern: decimals }, {}, grouping)
    const most = countOfDecimals(decimals)!
    const least = most > 5 ? 0 : most
    if (this.server.intl)
      return this.withIcu(number, style, { MAX_FRACTION_DIGITS: most, MIN_FRACTION_DIGITS: least }, grouping)
    return style === 'percent'
      ? `${this.withoutIcu(shifted(number, 2), least, most, grouping)}%`
      : this.withoutIcu(number, least, most, grouping)
  }

  integer(value: unknown, grouping: unknown): string {
    return this.fixed(exactValue(value), 'decimal', 0, grouping)
  }

  decimal(value: unknown, decimals: unknown, increment: unknown, grouping: unknown): string {
    return this.fixed(
      toIncrement(exactValue(value), increment ?? this.config.roundingIncrement),
      'decimal',
      decimals ?? 2,
      grouping,
    )
  }

  percent(value: unknown, decimals: unknown, grouping: unknown): string {
    return this.fixed(exactValue(value), 'percent', decimals ?? 0, grouping)
  }

  scientific(value: unknown, decimals: unknown): string {
    if (typeof decimals === 'string') return this.withIcu(exactValue(value), { pattern: decimals }, {}, true)
    const most = countOfDecimals(decimals) ?? 998
    if (this.server.intl)
      return this.withIcu(
        exactValue(value),
        'scientific',
        { MIN_INTEGER_DIGITS: 1, MIN_FRACTION_DIGITS: 0, MAX_FRACTION_DIGITS: most },
        true,
      )
    const number = roundSignificant(exactValue(value), most + 1, 'ROUND_HALFUP')
    const exponent = number.digits ? number.point - 1 : 0
    return `${this.withoutIcu(shifted(number, -exponent), 0, most, false)}E${exponent}`
  }

  currency(value: unknown, given: unknown, increment: unknown, grouping: unknown): string {
    const { config, server } = this
    const code =
      textArgument(given, 'code') ??
      config.currencyCode ??
      (server.intl ? localeCurrency(server.locale) : fallbackRow(config).currency)
    const swiss = code?.toUpperCase() === 'CHF' && SWISS.includes(dashed(config.locale ?? '')) ? '0.05' : undefined
    const number = toIncrement(exactValue(value), increment ?? config.roundingIncrCurrency ?? swiss)
    if (code === '') return this.fixed(number, 'decimal', 2, grouping)
    return server.intl
      ? this.withIcu(number, 'currency', {}, grouping, code)
      : `${code} ${this.withoutIcu(number, 2, 2, grouping)}`
  }

  size(value: unknown, verbose: unknown): string {
    const { base = 1024, decimals = 2, decimalSeparator } = this.config.sizeFormat ?? {}
    let number = exactValue(value)
    let power = 0
    for (; power < 5 && !number.negative && divided(number, base).point > 0; power++) number = divided(number, base)
    const text = plain(roundFraction(number, decimals, 'ROUND_HALFUP'))
    const unit = isEmpty(verbose) ? SIZE_UNITS[power] : `${SIZE_PREFIXES[power]}byte${text === '1' ? '' : 's'}`
    return `${text.replace('.', () => decimalSeparator ?? '.')} ${unit}`
  }
}
