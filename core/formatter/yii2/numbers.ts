/**
 * Yii's number formats. A number is printed by ICU, by `number_format()` on a server without intl, or as a string of
 * digits if a float cannot hold it. This follows `asInteger()` to `asOrdinal()`, and `createNumberFormatter()`, in
 * https://github.com/yiisoft/yii2/blob/2.0.55/framework/i18n/Formatter.php
 */
import { BoundedCache } from '../../support/cache.ts'
import { attempt, FormatlabError } from '../../support/errors.ts'
import type { Yii2Config } from '../../config/types.ts'
import { checkAs } from '../../config/validate.ts'
import { digitsOfNumber, parseDigits, digitsToText, roundFraction, shifted, type Digits } from '../../numbers/digits.ts'
import { PERCENT_SHIFT } from '../../numbers/icu/pattern.ts'
import { compileNumber, type NumberPrinter } from '../../numbers/icu/print.ts'
import { integerFormat, isPhpInteger, numberFormat, sprintfE, toInteger } from '../../numbers/php/number.ts'
import { readIcuNumber, readNumber } from '../../numbers/icu/read.ts'
import { NumberSettings, type Attributes, type TextAttributes } from '../../numbers/icu/settings.ts'
import { compileSpeller, type Spelling } from '../../numbers/spelled/speller.ts'
import type { PhpQuirks } from '../../releases/quirks.ts'
import type { Server } from '../server.ts'
import { badValue, decimalsArgument, isEmpty, isNull, numericText } from '../values.ts'
import { formatDigitString, integerOf, takesStringPath, timesHundred } from './string-path.ts'

export type NumberKind = 'integer' | 'decimal' | 'percent' | 'scientific' | 'currency'

/** The arguments of one call. */
export interface NumberCall {
  kind: NumberKind
  decimals?: number
  code?: string
  options?: Attributes | null
  textOptions?: TextAttributes | null
  /** Sizes and units are printed without grouping. */
  ungrouped?: boolean
}

export interface Separators {
  decimal: string
  thousand: string
}

/** Calls without options are cached by their count of decimals, up to this count. */
const MAX_SIMPLE_DECIMALS = 19
/** PHP prints a float with 14 digits, so a number with more may have been printed as a string of digits. */
const FLOAT_DIGITS = 14
/** The decimals of `sprintf('%E')`, which Yii uses without intl. */
const DEFAULT_SCIENTIFIC_DECIMALS = 6

/** Checks the arguments of a call. */
export function numberCall(kind: NumberKind, decimals: unknown, options: unknown, textOptions: unknown): NumberCall {
  checkAs('numberFormatterOptions', options, 'options')
  checkAs('numberFormatterTextOptions', textOptions, 'textOptions')
  return { kind, decimals: decimalsArgument(decimals), options, textOptions } as NumberCall
}

/** Yii's `normalizeNumericValue()`. An empty value is 0, and so is -0. */
export function numericValue(value: unknown, quirks: PhpQuirks): number {
  if (typeof value === 'number') return value === 0 ? 0 : value
  if (isEmpty(value)) return 0
  const text = numericText(value, quirks)
  if (text === undefined) throw badValue(value, 'is not numeric: PHP takes digits with a point, such as 1234.56')
  return Number(text)
}

/** Says what to write in place of an attribute's value that is not an integer. */
function integerHint(name: string, value: number | boolean): string {
  if (typeof value === 'boolean') return `Write ${Number(value)}`
  if (name !== 'ROUNDING_INCREMENT') return `Write ${Math.trunc(value)}`
  return `Round the value first, or use NumberFormatter with a pattern such as #,##${value}`
}

/**
 * `NumberFormatter` itself takes `false` and 0.05, but Yii's `setFormatterIntAttribute()` does not let them through.
 */
function checkIntegers(options: Attributes | null | undefined, source: string): void {
  for (const [name, value] of Object.entries(options ?? {})) {
    // Text is the name of a constant, which is an integer in PHP.
    if (typeof value === 'string' || Number.isInteger(value)) continue
    throw new FormatlabError(
      'invalid-argument',
      `Yii takes only integers in ${source}, and ${name} is ${value}. ${integerHint(name, value)}`,
    )
  }
}

/** PHP's `(int)` of a float. An integer that a JavaScript number cannot hold exactly is given as digits. */
function truncated(number: number): number | Digits {
  // `|| 0` turns -0 into 0.
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return Math.trunc(number) || 0
  return parseDigits(String(toInteger(number)))
}

/** Whether a call has no arguments besides a small count of decimals, so that the count alone can be its cache key. */
function isSimpleCall({ decimals = 0, code, options, textOptions, ungrouped }: NumberCall): boolean {
  const hasOptions = !isNull(code) || !isNull(options) || !isNull(textOptions) || ungrouped
  return !hasOptions && decimals >= 0 && decimals <= MAX_SIMPLE_DECIMALS
}

export const needsIntl = (what: string): FormatlabError =>
  new FormatlabError('needs-intl', `Yii formats ${what} only with the intl extension`)

export class Yii2Numbers {
  private readonly printers = new BoundedCache<NumberPrinter>(30)
  /**
   * The printers of simple calls by their count of decimals. Looking one up is faster than building a key for
   * `printers`.
   */
  private readonly simplePrinters: Partial<Record<NumberKind, NumberPrinter[]>> = {}

  constructor(
    private readonly server: Server,
    private readonly config: Yii2Config,
  ) {}

  /**
   * Yii writes `$currency ?: $this->currencyCode`, so a code that PHP takes for false, such as `''`, falls back to the
   * config's.
   */
  private currencyOf({ code }: NumberCall): string | undefined {
    return isEmpty(code) ? (this.config.currencyCode ?? undefined) : code
  }

  /** The separators that apply where ICU does not print the number. */
  private separators({ ungrouped }: NumberCall): Separators {
    const { decimalSeparator, thousandSeparator } = this.config
    return { decimal: decimalSeparator ?? '.', thousand: ungrouped ? '' : (thousandSeparator ?? ',') }
  }

  /**
   * The settings of the `NumberFormatter` that Yii creates. They apply in Yii's order, the config's before the
   * call's.
   */
  settings(call: NumberCall): NumberSettings {
    const { kind, decimals, options, textOptions, ungrouped } = call
    const { config } = this
    checkIntegers(config.numberFormatterOptions, 'numberFormatterOptions')
    checkIntegers(options, 'options')
    const currency = kind === 'currency' ? this.currencyOf(call) : undefined
    const group = ungrouped ? '' : (config.thousandSeparator ?? undefined)
    const settings = new NumberSettings(this.server.numberLocale, kind === 'integer' ? 'decimal' : kind)
      .setText(config.numberFormatterTextOptions ?? undefined)
      .setText({ CURRENCY_CODE: currency, ...textOptions })
      .setAttributes(config.numberFormatterOptions ?? undefined)
      .setAttributes(ungrouped ? { GROUPING_USED: 0, ...options } : (options ?? undefined))
    if (decimals !== undefined) settings.setAttributes({ MAX_FRACTION_DIGITS: decimals, MIN_FRACTION_DIGITS: decimals })
    settings
      .setSymbols({
        DECIMAL_SEPARATOR_SYMBOL: config.decimalSeparator ?? undefined,
        MONETARY_SEPARATOR_SYMBOL: config.currencyDecimalSeparator ?? undefined,
        GROUPING_SEPARATOR_SYMBOL: group,
        MONETARY_GROUPING_SEPARATOR_SYMBOL: group,
      })
      .setSymbols(config.numberFormatterSymbols ?? undefined)
    if (kind === 'integer') settings.setAttributes({ FRACTION_DIGITS: 0 })
    return currency ? settings.setCurrency(currency) : settings
  }

  private printer(call: NumberCall): NumberPrinter {
    if (!isSimpleCall(call)) return this.printers.get(JSON.stringify(call), () => compileNumber(this.settings(call)))
    this.simplePrinters[call.kind] ??= []
    const printers = this.simplePrinters[call.kind]!
    // The first slot is for a call that gives no count of decimals.
    const slot = call.decimals === undefined ? 0 : call.decimals + 1
    printers[slot] ??= compileNumber(this.settings(call))
    return printers[slot]
  }

  /** Without ICU, money is its currency's code and then the amount. */
  private withCode(call: NumberCall, amount: string): string {
    // Here Yii tests only for null, unlike in `currencyOf`, so an empty code is printed as it is.
    const code = call.code ?? this.config.currencyCode
    if (isNull(code)) {
      throw new FormatlabError('invalid-config', 'There is no currency: pass a code or set currencyCode')
    }
    return `${code} ${amount}`
  }

  private printDigitString(text: string, call: NumberCall): string {
    const { decimal, thousand } = this.separators(call)
    const print = (digits: string, decimals: number): string => formatDigitString(digits, decimals, decimal, thousand)
    if (call.kind === 'integer') return print(integerOf(text), 0)
    if (call.kind === 'percent') return `${print(timesHundred(text), call.decimals ?? 0)}%`
    if (call.kind === 'currency') return this.withCode(call, print(text, 2))
    return print(text, call.decimals ?? 2)
  }

  /** PHP's `(int) $number`. */
  private castToInteger(number: number): bigint {
    const fits64Bits = number >= -(2 ** 63) && number < 2 ** 63
    if (this.server.quirks.warnsOfHugeFloat && !fits64Bits) {
      throw badValue(number, `does not fit an integer: PHP ${this.server.php} warns of it, which Yii makes an error`)
    }
    return toInteger(number)
  }

  /** `isInteger` says that PHP holds the number as an integer, which newer versions print exactly. */
  private printWithoutIntl(number: number, call: NumberCall, isInteger: boolean): string {
    const { kind, decimals } = call
    const { quirks } = this.server
    const { decimal, thousand } = this.separators(call)
    const print = (value: number | bigint, places: number): string => {
      if (typeof value === 'bigint' && quirks.roundsIntegers) return integerFormat(value, places, decimal, thousand)
      return numberFormat(Number(value), places, decimal, thousand, quirks)
    }
    // In PHP the product of two integers is an integer for as long as it fits one.
    const numberTimes = (factor: number): number | bigint => {
      const staysInteger = isInteger && quirks.roundsIntegers && isPhpInteger(number * factor)
      return staysInteger ? BigInt(String(number)) * BigInt(factor) : number * factor
    }
    if (kind === 'integer') return print(this.castToInteger(number), 0)
    if (kind === 'percent') return `${print(numberTimes(100), decimals ?? 0)}%`
    if (kind === 'scientific') return sprintfE(number, Math.max(0, decimals ?? DEFAULT_SCIENTIFIC_DECIMALS))
    if (kind === 'currency') return this.withCode(call, print(numberTimes(1), 2))
    return print(numberTimes(1), decimals ?? 2)
  }

  /** The text of a value that Yii formats as a string of digits. Any other value gives `undefined`. */
  digitString(value: unknown, kind: NumberKind): string | undefined {
    if (typeof value === 'number' || kind === 'scientific' || isEmpty(value)) return undefined
    const text = numericText(value)
    return text !== undefined && takesStringPath(text) ? text : undefined
  }

  print(value: unknown, call: NumberCall): string {
    const { intl, quirks } = this.server
    // A bigint is a PHP integer for as long as it fits in 64 bits, and ICU prints that exactly.
    const isInt64 = typeof value === 'bigint' && BigInt.asIntN(64, value) === value
    if (isInt64 && intl) return this.printer(call)(parseDigits(String(value)))
    const number = numericValue(value, quirks)
    const digits = this.digitString(value, call.kind)
    if (digits !== undefined) return this.printDigitString(digits, call)
    if (!intl) {
      const isInteger = typeof value !== 'string' && isPhpInteger(number)
      return this.printWithoutIntl(number, call, isInteger)
    }
    return this.printer(call)(call.kind === 'integer' ? truncated(number) : number)
  }

  private readWithoutIntl(text: string, call: NumberCall, unitWords: string[]): Digits {
    const { kind } = call
    const { decimal, thousand } = kind === 'scientific' ? { decimal: '.', thousand: '' } : this.separators(call)
    const affixes = [...unitWords]
    if (kind === 'percent') affixes.unshift('%')
    if (kind === 'currency') affixes.unshift(this.currencyOf(call) ?? '')
    // Yii has a bug: in a string of digits it counts the minus as a digit when grouping, and prints `-,123,456`. Spaces
    // replace that first separator, so that the offsets in errors stay right.
    const mended = text.replace(`-${thousand}`, `-${' '.repeat(thousand.length)}`)
    const observer = this.server.observers?.numbers
    const number = readNumber(mended, { decimal, group: thousand, groupSize: 3, affixes }, observer)
    if (kind !== 'percent') return number
    observer?.divide(10 ** PERCENT_SHIFT)
    return shifted(number, -PERCENT_SHIFT)
  }

  /** Reads a printed number. `unitWords` are other texts that may stand around it. Grouping is always allowed. */
  read(text: string, call: NumberCall, unitWords: string[] = []): Digits {
    const grouped = { ...call, ungrouped: false }
    const asPhpPrints = (): Digits => this.readWithoutIntl(text, grouped, unitWords)
    const observer = this.server.observers?.numbers
    const asIcuPrints = (): Digits => readIcuNumber(text, this.settings(grouped), unitWords, observer)
    if (!this.server.intl) return asPhpPrints()
    if (text.replace(/\D/g, '').length <= FLOAT_DIGITS) return asIcuPrints()
    // Yii may print a longer number without ICU even on a server with intl, so both readers are tried. If both fail,
    // ICU's reader runs again to throw its error.
    return attempt(asIcuPrints) ?? attempt(asPhpPrints) ?? asIcuPrints()
  }

  unformat(text: string, call: NumberCall): string {
    const number = this.read(text, call)
    const hasFraction = number.digits.length > number.point
    if (call.kind === 'integer' && hasFraction) throw badValue(text, 'is not a whole number')
    return digitsToText(number)
  }

  /** Gives the functions that spell a number for `asSpellout` or `asOrdinal`, and read it back. */
  speller(kind: 'spellout' | 'ordinal'): Spelling {
    if (!this.server.intl) throw needsIntl(kind === 'ordinal' ? 'ordinals' : 'spelled numbers')
    const { numberFormatterOptions: options, numberFormatterTextOptions: textOptions } = this.config
    checkIntegers(options, 'numberFormatterOptions')
    const ruleKind = kind === 'ordinal' ? 'digitsOrdinal' : kind
    const spelling = compileSpeller(this.server.numberLocale, ruleKind, textOptions?.DEFAULT_RULESET)
    // ICU rounds a spelled number only once it has been given a rounding mode.
    if (options?.ROUNDING_MODE === undefined) return spelling
    const { properties } = new NumberSettings(this.server.locale, 'decimal').setAttributes(options)
    const round = (value: number): number => {
      if (!Number.isFinite(value)) return value
      return Number(digitsToText(roundFraction(digitsOfNumber(value), properties.maxFraction, properties.roundingMode)))
    }
    return { ...spelling, spell: (value) => spelling.spell(round(value)) }
  }
}
