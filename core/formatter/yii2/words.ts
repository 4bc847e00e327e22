/**
 * The words for relative times, durations and sizes. They are Yii's if the language is English or the config has Yii's
 * catalogue. Otherwise CLDR's words stand in.
 */
import { serverOf } from '../../config/server.ts'
import type { Yii2Config } from '../../config/types.ts'
import type { IntervalUnit } from '../../dates/php/interval.ts'
import { loadLocale, type Locale } from '../../locales/locale.ts'
import { pluralForm, type PluralForms } from '../../locales/plurals.ts'
import type { Messages } from '../../messages/messages.ts'
import type { Params } from '../../messages/params.ts'
import { decimalStyle } from '../../messages/styles.ts'
import { digitsOfNumber, digitsToText, roundFraction } from '../../numbers/digits.ts'
import { own } from '../../support/names.ts'
import { fill } from '../../support/text.ts'

const DECIMAL_PREFIXES = ['', 'kilo', 'mega', 'giga', 'tera', 'peta']
const BINARY_PREFIXES = ['', 'kibi', 'mebi', 'gibi', 'tebi', 'pebi']
const DECIMAL_SYMBOLS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB']
const BINARY_SYMBOLS = ['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB']

/** The language that words are printed in. It defaults to the locale without keywords such as `@calendar=…`. */
export const languageOf = (config: Yii2Config): string => config.language ?? serverOf(config).locale.split('@')[0]!

/** ICU picks a plural form for a number as it is printed by default, that is, rounded to three decimals. */
export const pluralDigits = (count: number): string =>
  Number.isFinite(count) ? digitsToText(roundFraction(digitsOfNumber(count), 3, 'ROUND_HALFEVEN')) : '0'

/** One of a unit in English, such as "a day" or "an hour". */
export const oneOf = (unit: IntervalUnit): string => (unit === 'hour' ? 'an hour' : `a ${unit}`)

/** A phrase with an amount of time in it. */
interface Phrase {
  /** The English phrase, with `{0}` for the amount. */
  template: string
  /** The amount in English if it is exactly one. */
  singular: string
  /** The phrase's key in the locale's section `words`. */
  cldrKey: string
}

interface SizeUnit {
  /** 0 is bytes, 1 is kilobytes or kibibytes, and so on. */
  power: number
  isBinary: boolean
  isShort: boolean
}

/** Each method tries the config's catalogue, then CLDR's words, and last Yii's English. */
export class Words {
  constructor(
    private readonly locale: Locale,
    private readonly config: Yii2Config,
    private readonly messages: Messages,
  ) {}

  /** Whether the words are Yii's own. If not, they are CLDR's, and a real server may print different words. */
  get isExact(): boolean {
    return Boolean(this.config.messages) || this.locale.tag.language === 'en' || !this.locale.hasData
  }

  private printCount(count: number): string {
    return this.messages.host.intl ? decimalStyle(this.locale).print(count) : String(count)
  }

  /** Prints the catalogue's translation of one of Yii's English messages, if it has one. */
  translated(message: string, params: Params = {}): string | undefined {
    const translation = own(this.config.messages ?? undefined, message)
    return translation ? this.messages.print(translation, params) : undefined
  }

  /** An entry of CLDR's words, unless Yii's own words apply. */
  private cldrEntry<T = string>(key: string): T | undefined {
    return this.isExact ? undefined : this.locale.get<T>('words', key)
  }

  private fromCldr(key: string, count: number, printed = this.printCount(count)): string | undefined {
    const forms = this.cldrEntry<PluralForms>(key)
    return forms && fill(pluralForm(this.locale, forms, pluralDigits(count)), printed)
  }

  /** Words an amount of a unit. The amount is called `delta`, as it is in Yii's messages. */
  private phrase(unit: IntervalUnit, delta: number, { template, singular, cldrKey }: Phrase): string {
    const message = fill(template, `{delta, plural, =1{${singular}} other{# ${unit}s}}`)
    const localized = this.translated(message, { delta }) ?? this.fromCldr(cldrKey, delta)
    return localized ?? fill(template, delta === 1 ? singular : `${this.printCount(delta)} ${unit}s`)
  }

  relative(unit: IntervalUnit, delta: number, isFuture: boolean): string {
    const singular = oneOf(unit)
    if (isFuture) return this.phrase(unit, delta, { template: 'in {0}', singular, cldrKey: `${unit}.future` })
    return this.phrase(unit, delta, { template: '{0} ago', singular, cldrKey: `${unit}.past` })
  }

  duration(unit: IntervalUnit, delta: number): string {
    return this.phrase(unit, delta, { template: '{0}', singular: `1 ${unit}`, cldrKey: unit })
  }

  justNow(): string {
    return this.translated('just now') ?? this.cldrEntry('now') ?? 'just now'
  }

  /** Joins a printed number to a unit of size, in the plural form that suits `count`. */
  size(unit: SizeUnit, count: number, printed: string): string {
    const symbol = (unit.isBinary ? BINARY_SYMBOLS : DECIMAL_SYMBOLS)[unit.power]!
    const prefix = (unit.isBinary ? BINARY_PREFIXES : DECIMAL_PREFIXES)[unit.power]!
    const name = `${prefix}byte`
    const message = unit.isShort ? `{nFormatted} ${symbol}` : `{nFormatted} {n, plural, =1{${name}} other{${name}s}}`
    const localized = this.translated(message, { n: count, nFormatted: printed }) ?? this.cldrSize(unit, count, printed)
    if (localized !== undefined) return localized
    if (unit.isShort) return `${printed} ${symbol}`
    return count === 1 ? `${printed} ${name}` : `${printed} ${name}s`
  }

  private cldrSize({ power, isBinary, isShort }: SizeUnit, count: number, printed: string): string | undefined {
    const key = `${DECIMAL_PREFIXES[power]}byte`
    if (!isBinary || power === 0) return this.fromCldr(isShort ? `${key}.short` : key, count, printed)
    // A symbol such as KiB is left as it is in English.
    if (isShort) return undefined
    // CLDR has no kibibyte, but it has a prefix such as `kibi{0}` to put before its word for a byte.
    const prefix = this.cldrEntry(`${key}.binary`)
    const bytes = this.fromCldr('byte', count, '{0}')
    if (!prefix || !bytes) return undefined
    const firstWord = /\p{L}[\p{L}\p{M}]*/u
    const template = bytes.replace(firstWord, (word) => fill(prefix, word.toLowerCase()))
    return fill(template, printed)
  }
}

export function loadLanguage(config: Yii2Config): Promise<Locale> {
  const { icu, icuData } = serverOf(config)
  return loadLocale(languageOf(config), icu, icuData)
}
