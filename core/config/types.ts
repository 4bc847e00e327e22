import type { Attributes, Symbols, TextAttributes } from '../numbers/icu/settings.ts'
import type { IcuRelease, PhpVersion } from '../releases/releases.ts'

/** As in PHP, `null` leaves a property at its default. */
type Optional<T> = { [K in keyof T]?: T[K] | null }

interface SharedProperties {
  /** Whether the server has the intl extension. */
  intl: boolean
  php: PhpVersion
  icu: IcuRelease
  /** The clock, as ISO 8601 text. */
  now: string
  locale: string
  timeZone: string
  dateFormat: string
  timeFormat: string
  datetimeFormat: string
  decimalSeparator: string
  thousandSeparator: string
  currencyCode: string
  nullDisplay: string
  booleanFormat: [no: string, yes: string]
}

interface Yii2Properties extends SharedProperties {
  language: string
  defaultTimeZone: string
  calendar: 'gregorian' | 'traditional'
  currencyDecimalSeparator: string
  numberFormatterOptions: Attributes
  numberFormatterTextOptions: TextAttributes
  numberFormatterSymbols: Symbols
  sizeFormatBase: 1000 | 1024
  systemOfUnits: 'metric' | 'imperial'
  intSize: 32 | 64
  /** The entries of a Yii `messages/xx/yii.php` catalogue. */
  messages: Record<string, string>
}

interface ClassicProperties extends SharedProperties {
  dbFormat: Partial<Record<'date' | 'time' | 'datetime' | 'dbtimeshort' | 'dbdatetimeshort', string>>
  roundingIncrement: number | string
  roundingIncrCurrency: number | string
  numberFormatOptions: Attributes
  numberTextFormatOptions: TextAttributes
  sizeFormat: { base?: number; decimals?: number; decimalSeparator?: string | null }
  formatDefs: Record<string, (string | null)[]>
}

export interface Yii2Config extends Optional<Yii2Properties> {
  profile?: 'yii2' | null
}

export interface ClassicConfig extends Optional<ClassicProperties> {
  profile: 'classic'
}

export type Config = Yii2Config | ClassicConfig
export type Profile = 'yii2' | 'classic'
export type ConfigKey = 'profile' | keyof Yii2Properties | keyof ClassicProperties
