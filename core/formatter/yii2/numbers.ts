/** Yii's number formats: through ICU, through `number_format()`, or as a string of digits. */
import { BoundedCache } from '../../support/cache.ts'
import { attempt, FormatlabError } from '../../support/errors.ts'
import type { Yii2Config } from '../../config/types.ts'
import { checkAs } from '../../config/validate.ts'
import { digitsOfNumber, parseDigits, plain, roundFraction, shifted, type Digits } from '../../numbers/digits.ts'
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

export function numberCall(kind: NumberKind, decimals: unknown, options: unknown, textOptions: unknown): NumberCall {
  checkAs('numberFormatterOptions', options, 'options')
  checkAs('numberFormatterTextOptions', textOptions, 'textOptions')
  return { kind, decimals: decimalsArgument(decimals), options, textOptions } as NumberCall
}

export function numericValue(value: unknown, quirks: PhpQuirks): number {
  if (typeof value === 'number') return value === 0 ? 0 : value
  if (isEmpty(value)) return 0
  const text = numericText(value, quirks)
  if (text === undefined) throw badValue(value, 'is not numeric: PHP takes digits with a point, such as 1234.56')
  return Number(text)
}

/** `NumberFormatter` itself takes `false` and 0.05, but Yii does not let them through. */
function checkIntegers(options: Attributes | null | undefined, source: string): void {
  for (const [name, value] of Object.entries(options ?? {}))
    if (typeof value !== 'string' && !Number.isInteger(value))
      throw new FormatlabError(
        'invalid-argument',
        `Yii takes only integers in ${source}, and ${name} is ${value}. ${typeof value === 'boolean' ? `Write ${Number(value)}` : name === 'ROUNDING_INCREMENT' ? `Round the value first, or use NumberFormatter with a pattern such as #,##${value}` : `Write ${Math.trunc(value)}`}`,
      )
}

export const needsIntl = (what: string): FormatlabError =>
  new FormatlabError('needs-intl', `Yii formats ${what} only with the intl extension`)

export class Yii2Numbers {
  private readonly printers = new BoundedCache<NumberPrinter>(30)
  /** Calls without options, by their count of decimals: the hot path builds no key. */
  private readonly plainPrinters: Partial<Record<NumberKind, NumberPrinter[]>> = {}

  constructor(
    private readonly server: Server,
    private readonly config: Yii2Config,
  ) {}

  private currencyOf({ code }: NumberCall): string | undefined {
    return (code === '0' ? undefined : code) || (this.config.currencyCode ?? undefined)
  }

  private separators({ ungrouped }: NumberCall): [decimal: string, thousand: string] {
    return [this.config.decimalSeparator ?? '.', ungrouped ? '' : (this.config.thousandSeparator ?? ',')]
  }

  /** Settings apply in Yii's order, the config's before the call's. */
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
      .setAttributes(
        decimals === undefined ? undefined : { MAX_FRACTION_DIGITS: decimals, MIN_FRACTION_DIGITS: decimals },
      )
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
    const { kind, decimals = -1, code, options, textOptions, ungrouped } = call
    if (
      isNull(code) &&
      isNull(options) &&
      isNull(textOptions) &&
      !ungrouped &&
      (call.decimals ?? 0) >= 0 &&
      decimals < 20
    )
      return ((this.plainPrinters[kind] ??= [])[decimals + 1] ??= compileNumber(this.settings(call)))
    return this.printers.get(JSON.stringify(call), () => compileNumber(this.settings(call)))
  }

  private withCode(call: NumberCall, amount: string): string {
    const code = call.code ?? this.config.currencyCode
    if (isNull(code))
      throw new FormatlabError('invalid-config', 'There is no currency: pass a code or set currencyCode')
    return `${code} ${amount}`
  }

  private printDigitString(text: string, call: NumberCall): string {
    const print = (digits: string, decimals: number): string =>
      formatDigitString(digits, decimals, ...this.separators(call))
    if (call.kind === 'integer') return print(integerOf(text), 0)
    if (call.kind === 'percent') return `${print(timesHundred(text), call.decimals ?? 0)}%`
    return call.kind === 'currency' ? this.withCode(call, print(text, 2)) : print(text, call.decimals ?? 2)
  }

  /** `(int) $number`. */
  private cast(number: number): bigint {
    if (this.server.quirks.warnsOfHugeFloat && !(number < 2 ** 63 && number >= -(2 ** 63)))
      throw badValue(number, `does not fit an integer: PHP ${this.server.php} warns of it, which Yii makes an error`)
    return toInteger(number)
  }

  private printWithoutIntl(number: number, call: NumberCall, isInteger: boolean): string {
    const { kind, decimals } = call
    const { quirks } = this.server
    const print = (value: number | bigint, places: number): string =>
      typeof value === 'bigint' && quirks.roundsIntegers
        ? integerFormat(value, places, ...this.separators(call))
        : numberFormat(Number(value), places, ...this.separators(call), quirks)
    // An integer stays one for as long as it fits.
    const times = (factor: number): number | bigint =>
      isInteger && quirks.roundsIntegers && isPhpInteger(number * factor)
        ? BigInt(String(number)) * BigInt(factor)
        : number * factor
    if (kind === 'integer') return print(this.cast(number), 0)
    if (kind === 'percent') return `${print(times(100), decimals ?? 0)}%`
    if (kind === 'scientific') return sprintfE(number, Math.max(0, decimals ?? 6))
    return kind === 'currency' ? this.withCode(call, print(times(1), 2)) : print(times(1), decimals ?? 2)
  }

  /** The text of a value that Yii formats as a string of digits. */
  digitString(value: unknown, kind: NumberKind): string | undefined {
    if (typeof value === 'number' || kind === 'scientific' || isEmpty(value)) return undefined
    const text = numericText(value)
    return text !== undefined && takesStringPath(text) ? text : undefined
  }

  print(value: unknown, call: NumberCall): string {
    // A bigint is a PHP integer for as long as it fits one.
    if (typeof value === 'bigint' && BigInt.asIntN(64, value) === value && this.server.intl)
      return this.printer(call)(parseDigits(String(value)))
    const number = numericValue(value, this.server.quirks)
    const digits = this.digitString(value, call.kind)
    if (digits !== undefined) return this.printDigitString(digits, call)
    if (!this.server.intl) return this.printWithoutIntl(number, call, typeof value !== 'string' && isPhpInteger(number))
    if (call.kind !== 'integer') return this.printer(call)(number)
    return this.printer(call)(
      Math.abs(number) < 2 ** 53 ? Math.trunc(number) || 0 : parseDigits(String(toInteger(number))),
    )
  }

  /** `more` is other text that may stand around the number. */
  read(text: string, call: NumberCall, more: string[] = []): Digits {
    const asPhpPrints = (): Digits => {
      const [decimal, group] = call.kind === 'scientific' ? ['.', ''] : this.separators({ ...call, ungrouped: false })
      const affixes = { percent: ['%'], currency: [this.currencyOf(call) ?? ''] }[call.kind as string] ?? []
      const number = readNumber(group ? text.replace(`-${group}`, '-'.padEnd(group.length + 1)) : text, {
        decimal,
        group,
        groupSize: 3,
        affixes: [...affixes, ...more],
      })
      return shifted(number, call.kind === 'percent' ? -2 : 0)
    }
    if (!this.server.intl) return asPhpPrints()
    const asIcuPrints = (): Digits => readIcuNumber(text, this.settings({ ...call, ungrouped: false }), more)
    // A long number may have come by the string path.
    return text.replace(/\D/g, '').length > 14
      ? (attempt(asIcuPrints) ?? attempt(asPhpPrints) ?? asIcuPrints())
      : asIcuPrints()
  }

  unformat(text: string, call: NumberCall): string {
    const number = this.read(text, call)
    if (call.kind === 'integer' && number.digits.length > number.point) throw badValue(text, 'is not a whole number')
    return plain(number)
  }

  speller(kind: 'spellout' | 'ordinal'): Spelling {
    if (!this.server.intl) throw needsIntl(kind === 'ordinal' ? 'ordinals' : 'spelled numbers')
    checkIntegers(this.config.numberFormatterOptions, 'numberFormatterOptions')
    const spelling = compileSpeller(
      this.server.numberLocale,
      kind === 'ordinal' ? 'digitsOrdinal' : kind,
      this.config.numberFormatterTextOptions?.DEFAULT_RULESET,
    )
    const options = this.config.numberFormatterOptions
    if (options?.ROUNDING_MODE === undefined) return spelling
    // ICU rounds a spelled number only once it has been given a rounding mode.
    const { maxFraction, roundingMode } = new NumberSettings(this.server.locale, 'decimal').setAttributes(
      options,
    ).properties
    return {
      ...spelling,
      spell: (value) =>
        spelling.spell(
          Number.isFinite(value)
            ? Number(plain(roundFraction(digitsOfNumber(value), maxFraction, roundingMode)))
            : value,
        ),
    }
  }
}
