/** For each property of a config, a call of the formatter whose result shows what that property does. */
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
  numberFormatterOptions: DECIMAL,
  numberFormatterTextOptions: DECIMAL,
  numberFormatterSymbols: DECIMAL,
  numberFormatOptions: DECIMAL,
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

export function sampleCase(name: ConfigKey, config: Config): Case {
  const { format, value, argument, under } = SAMPLES[name]
  return {
    op: 'format',
    config: { ...config, ...under?.settings },
    format: argument ? [format, argument] : format,
    value,
  }
}

/** The sample as a user would write it in PHP, such as `asDate('2014-10-06', 'long')`. */
export function sampleCall(name: ConfigKey): string {
  const { format, value, argument, under } = SAMPLES[name]
  const method = `as${format.charAt(0).toUpperCase()}${format.slice(1)}`
  const values = argument ? [value, argument] : [value]
  const written = values.map((some) => (typeof some === 'string' ? `'${some}'` : String(some)))
  const call = `${method}(${written.join(', ')})`
  return under ? `${call} ${under.words}` : call
}
