/** For each property of a config, a call of the formatter whose result shows what that property does. */
import { isRecord } from '../../core/entries/basics.ts'
import type { ConfigKey } from '../../core/entries/config.ts'
import type { Case, Config } from '../../core/index.ts'

interface Sample {
  format: string
  value: string | number | boolean | null
  /** The argument that follows the value, if the call has one. */
  argument?: string
  /** Settings that replace the config's, for a property that shows only under them, and the words that say so. */
  under?: { settings: Pick<Config, 'intl' | 'timeZone'>; words: string }
}

/** It is late in the day, so that a change of zone can change the date too. */
const MOMENT = '2014-10-06 22:41:00'

const LONG_DATE: Sample = { format: 'date', value: '2014-10-06', argument: 'long' }
const TIME: Sample = { format: 'time', value: MOMENT }
const DECIMAL: Sample = { format: 'decimal', value: -1234567.891 }
/** It has more decimals than any format prints by default, so a way of rounding shows. */
const ROUNDED: Sample = { format: 'decimal', value: -1234567.8915 }
const MONEY: Sample = { format: 'currency', value: 1234.57 }
const DURATION: Sample = { format: 'duration', value: 3720 }

const WITHOUT_INTL = { settings: { intl: false }, words: 'without intl' }
const IN_ALMATY = { settings: { timeZone: 'Asia/Almaty' }, words: 'in Asia/Almaty' }

const SAMPLES: Record<ConfigKey, Sample> = {
  profile: DECIMAL,
  intl: LONG_DATE,
  // The letter p came with PHP 8.0, and X with 8.2.
  php: { format: 'date', value: '2014-10-06', argument: 'php:X p', under: WITHOUT_INTL },
  icu: { format: 'datetime', value: MOMENT, argument: 'long' },
  icuData: LONG_DATE,
  // Kazakhstan changed its clocks in 2024, which older releases of ICU do not know.
  icuZones: { format: 'time', value: '2025-06-01 12:00:00', under: IN_ALMATY },
  intSize: { format: 'date', value: '2040-10-06', argument: 'long' },
  now: { format: 'relativeTime', value: MOMENT },
  messages: { format: 'boolean', value: true },
  locale: { format: 'date', value: '2014-10-06', argument: 'full' },
  language: DURATION,
  timeZone: { format: 'datetime', value: MOMENT },
  defaultTimeZone: TIME,
  dateFormat: { format: 'date', value: '2014-10-06' },
  timeFormat: TIME,
  datetimeFormat: { format: 'datetime', value: MOMENT },
  calendar: LONG_DATE,
  dbFormat: { format: 'datetime', value: MOMENT, argument: 'db' },
  decimalSeparator: DECIMAL,
  thousandSeparator: DECIMAL,
  currencyDecimalSeparator: MONEY,
  currencyCode: MONEY,
  numberFormatterOptions: ROUNDED,
  numberFormatterTextOptions: DECIMAL,
  numberFormatterSymbols: DECIMAL,
  numberFormatOptions: ROUNDED,
  numberTextFormatOptions: DECIMAL,
  roundingIncrement: DECIMAL,
  roundingIncrCurrency: MONEY,
  sizeFormatBase: { format: 'shortSize', value: 1500000 },
  sizeFormat: { format: 'size', value: 1500000 },
  systemOfUnits: { format: 'length', value: 1500 },
  formatDefs: { format: 'date', value: '2014-10-06' },
  nullDisplay: { format: 'date', value: null },
  booleanFormat: { format: 'boolean', value: true },
}

/** Matches the keys of a map, such as `CURRENCY_SYMBOL`, that act only on money. */
const KEY_OF_MONEY = /CURRENCY|MONETARY/

function sampleOf(name: ConfigKey, config: Config): Sample {
  const setting = (config as Record<string, unknown>)[name]
  const isAboutMoney = isRecord(setting) && Object.keys(setting).some((key) => KEY_OF_MONEY.test(key))
  return isAboutMoney && name.startsWith('number') ? MONEY : SAMPLES[name]
}

export function sampleCase(name: ConfigKey, config: Config): Case {
  const { format, value, argument, under } = sampleOf(name, config)
  return {
    op: 'format',
    config: { ...config, ...under?.settings },
    format: argument ? [format, argument] : format,
    value,
  }
}

/** The sample as a user would write it in PHP, such as `asDate('2014-10-06', 'long')`. */
export function sampleCall(name: ConfigKey, config: Config): string {
  const { format, value, argument, under } = sampleOf(name, config)
  const method = `as${format.charAt(0).toUpperCase()}${format.slice(1)}`
  const values = argument ? [value, argument] : [value]
  const written = values.map((some) => (typeof some === 'string' ? `'${some}'` : String(some)))
  const call = `${method}(${written.join(', ')})`
  return under ? `${call} ${under.words}` : call
}
