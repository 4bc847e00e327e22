import type { Attributes, Symbols, TextAttributes } from '../numbers/icu/settings.ts'
import type { IcuData, IcuRelease, IcuZoneSource, PhpVersion } from '../releases/releases.ts'

/** As in PHP, `null` leaves a property at its default. */
type Optional<T> = { [K in keyof T]?: T[K] | null }

interface SharedProperties {
  /**
   * Whether the server has the intl extension.
   * @defaultValue true
   */
  intl: boolean
  /**
   * The server's PHP version, with or without its patch number.
   * @defaultValue '8.2'
   * @example '8.4.27'
   */
  php: PhpVersion
  /**
   * The server's ICU release, from 66 on. If Formatlab has no data for that release, it uses the nearest that it has.
   * @defaultValue 72
   */
  icu: IcuRelease
  /**
   * With `en`, the server's ICU has data for English only, as on Alpine without the package `icu-data-full`.
   * @defaultValue 'full'
   */
  icuData: IcuData
  /**
   * With `system`, the server's ICU follows the current rules of time zones, as on Ubuntu. With `bundled`, it follows
   * the rules that it was released with.
   * @defaultValue 'bundled'
   */
  icuZones: IcuZoneSource
  /**
   * Fixes the clock, as ISO 8601 text. By default the real clock is used.
   * @example '2024-01-31T10:30:00Z'
   */
  now: string
  /**
   * The locale of dates and numbers, as a BCP 47 tag or in ICU's form.
   * @defaultValue 'en-US'
   * @example 'de-CH'
   */
  locale: string
  /**
   * The time zone of the output.
   * @defaultValue 'UTC'
   * @example 'Europe/Berlin'
   */
  timeZone: string
  /**
   * The format of `asDate`: a style (`short`, `medium`, `long`, `full`) or a pattern.
   * @defaultValue 'medium'
   * @example 'php:d.m.Y'
   */
  dateFormat: string
  /**
   * The format of `asTime`: a style or a pattern.
   * @defaultValue 'medium'
   * @example 'php:H:i'
   */
  timeFormat: string
  /**
   * The format of `asDatetime`: a style or a pattern.
   * @defaultValue 'medium'
   * @example 'php:d.m.Y H:i'
   */
  datetimeFormat: string
  /**
   * The decimal separator, in place of the locale's.
   * @example ','
   */
  decimalSeparator: string
  /**
   * The grouping separator, in place of the locale's. Empty text turns grouping off.
   * @example "'"
   */
  thousandSeparator: string
  /**
   * The ISO 4217 code of the currency, in place of the locale's.
   * @example 'EUR'
   */
  currencyCode: string
  /**
   * What `null` is printed as.
   * @defaultValue '<span class="not-set">(not set)</span>'
   */
  nullDisplay: string
  /**
   * The words for false and true.
   * @defaultValue ['No', 'Yes']
   */
  booleanFormat: [no: string, yes: string]
}

interface Yii2Properties extends SharedProperties {
  /**
   * The language of words such as "3 days ago". It defaults to the locale up to its `@`.
   * @example 'ru'
   */
  language: string
  /**
   * The time zone of input that names none.
   * @defaultValue 'UTC'
   */
  defaultTimeZone: string
  /**
   * With `traditional`, dates use the locale's own calendar, or the one that its `@calendar=` names.
   * @defaultValue 'gregorian'
   */
  calendar: 'gregorian' | 'traditional'
  /**
   * The decimal separator of money, in place of the locale's. It applies only with intl.
   * @example ','
   */
  currencyDecimalSeparator: string
  /**
   * Attributes of PHP's `NumberFormatter`, by the names of their constants.
   * @example { MAX_FRACTION_DIGITS: 1, ROUNDING_MODE: 'ROUND_HALFUP' }
   */
  numberFormatterOptions: Attributes
  /**
   * Text attributes of PHP's `NumberFormatter`, by the names of their constants.
   * @example { NEGATIVE_PREFIX: '(', NEGATIVE_SUFFIX: ')' }
   */
  numberFormatterTextOptions: TextAttributes
  /**
   * Symbols of PHP's `NumberFormatter`, by the names of their constants.
   * @example { CURRENCY_SYMBOL: 'Fr.' }
   */
  numberFormatterSymbols: Symbols
  /**
   * The number of bytes in a kilobyte. With 1024, sizes are in kibibytes, mebibytes and so on.
   * @defaultValue 1024
   */
  sizeFormatBase: 1000 | 1024
  /**
   * The units of lengths and weights.
   * @defaultValue 'metric'
   */
  systemOfUnits: 'metric' | 'imperial'
  /**
   * The bits in the server's integers. With 32, years up to 1901 and from 2038 are printed without intl.
   * @defaultValue 64
   */
  intSize: 32 | 64
  /**
   * The entries of Yii's catalogue `messages/xx/yii.php`, for Yii's exact words. By default the words come from CLDR.
   * @example { Yes: 'Ja', No: 'Nein' }
   */
  messages: Record<string, string>
}

interface ClassicProperties extends SharedProperties {
  /**
   * The PHP patterns in which the database keeps dates. They default to `Y-m-d`, `H:i:s` and so on.
   * @example { date: 'd.m.Y' }
   */
  dbFormat: Partial<Record<'date' | 'time' | 'datetime' | 'dbtimeshort' | 'dbdatetimeshort', string>>
  /**
   * Decimals are rounded to a multiple of this.
   * @example 0.25
   */
  roundingIncrement: number | string
  /**
   * Money is rounded to a multiple of this. It defaults to 0.05 for francs in Switzerland.
   * @example '0.05'
   */
  roundingIncrCurrency: number | string
  /**
   * Attributes of PHP's `NumberFormatter`, by name. Unless they say otherwise, the rounding mode is `ROUND_HALFUP`.
   * @example { ROUNDING_MODE: 'ROUND_DOWN' }
   */
  numberFormatOptions: Attributes
  /**
   * Text attributes of PHP's `NumberFormatter`, by name.
   * @example { NEGATIVE_PREFIX: '(', NEGATIVE_SUFFIX: ')' }
   */
  numberTextFormatOptions: TextAttributes
  /**
   * How `asSize` prints: the bytes in a kilobyte, the number of decimals, and the separator before them.
   * @defaultValue { base: 1024, decimals: 2 }
   */
  sizeFormat: { base?: number; decimals?: number; decimalSeparator?: string | null }
  /** Extends the table of patterns and separators that is used without intl. Each locale has a list of 15 slots. */
  formatDefs: Record<string, (string | null)[]>
}

/**
 * The properties of Yii 2's formatter, and the server that it runs on. A property that is left out or `null` has its
 * default.
 * @example
 * const config: Yii2Config = { php: '8.3', icu: 74, locale: 'de-DE', timeZone: 'Europe/Berlin' }
 */
export interface Yii2Config extends Optional<Yii2Properties> {
  /** Chooses Yii 2.0's formatter, which is the default. */
  profile?: 'yii2' | null
}

/**
 * The properties of the classic formatter, and the server that it runs on. A property that is left out or `null` has
 * its default.
 * @example
 * const config: ClassicConfig = { profile: 'classic', locale: 'de-CH', intl: false }
 */
export interface ClassicConfig extends Optional<ClassicProperties> {
  /** Chooses the classic formatter, a design of 2014. */
  profile: 'classic'
}

/** A server and the settings of its formatter, in either profile. `profile` tells the two apart. */
export type Config = Yii2Config | ClassicConfig
/** Which formatter a config is for. */
export type Profile = 'yii2' | 'classic'
/** The name of a property of either profile. */
export type ConfigKey = 'profile' | keyof Yii2Properties | keyof ClassicProperties
