/** The table of config properties. Validation, the JSON Schema, the form and the manual are all made from it. */
import * as v from 'valibot'
import { ATTRIBUTES, NAMED_VALUES, SYMBOLS, TEXT_ATTRIBUTES, type Attribute } from '../numbers/icu/settings.ts'
import {
  FIRST_ICU,
  ICU_RELEASES,
  PHP_VERSION_PATTERN,
  PHP_VERSIONS,
  DEFAULT_ICU,
  DEFAULT_PHP,
} from '../releases/releases.ts'
import { LIMITS } from '../support/limits.ts'
import type { ConfigKey, Profile } from './types.ts'

export interface Property {
  schema: v.GenericSchema
  /** The words after "must be" in an error, for a property whose schema would give an unclear message. */
  wants?: string
  /** The description that the form and the manual show. */
  means: string
  /** Describes the default for the form and the manual, such as `the locale’s`. */
  defaultText: string
  /** The profile that has this property, unless both have it. */
  only?: Profile
  /** Set if the property describes the server, and so is no property of Yii's formatter class. */
  server?: true
  /** The values to choose from. */
  choices?: readonly (string | number | boolean)[]
  /** The keys that the value may have, if it is an object. */
  names?: readonly string[]
}

const text = v.string()
/** The longest name of a locale that PHP takes (`INTL_MAX_LOCALE_LEN`). */
const localeName = v.pipe(text, v.maxLength(156))
const digitCount = v.pipe(v.number(), v.minValue(-LIMITS.digits.max), v.maxValue(LIMITS.digits.max))
/** ICU keeps a numeric attribute in 32 bits. */
const attributeNumber = v.pipe(v.number(), v.minValue(-2e9), v.maxValue(2e9))
/** A decimal such as `0.05`, with no more digits on either side than `LIMITS.digits` allows. */
const decimalText = v.pipe(text, v.regex(/^\d{1,1000}(\.\d{1,1000})?$/))
const increment = v.union([v.pipe(v.number(), v.minValue(0)), decimalText])

/** A property that takes one of a few values. */
const choice = <T extends string | number>(choices: readonly T[]): Pick<Property, 'schema' | 'choices'> => ({
  schema: v.picklist(choices),
  choices,
})

/** A property that takes an object with any of these keys. */
function named(
  names: readonly string[],
  schemaOf: (name: string) => v.GenericSchema,
): Pick<Property, 'schema' | 'names'> {
  const entries = names.map((name) => [name, v.optional(schemaOf(name))] as const)
  return { schema: v.strictObject(Object.fromEntries(entries)), names }
}

function attributeValue(name: string): v.GenericSchema {
  const constants = NAMED_VALUES[name as Attribute]
  // A constant is given by its name or by its number, which is its place in the list.
  if (constants) return v.union([v.picklist(constants), v.picklist([...constants.keys()])])
  if (/DIGITS$|SIZE$|WIDTH$/.test(name)) return digitCount
  return v.union([attributeNumber, v.boolean()])
}

/** Matches a release such as `72.1` from `first` to 999. JSON Schema can bound a number in text only by a pattern. */
function releasesFrom(first: number): RegExp {
  const tens = Math.floor(first / 10)
  const majors = [`${tens}[${first % 10}-9]`, `[${tens + 1}-9]\\d`, '[1-9]\\d\\d']
  return new RegExp(`^(${majors.join('|')})(\\.\\d+){0,2}$`)
}

const icuRelease = v.union([
  v.pipe(v.number(), v.minValue(FIRST_ICU), v.maxValue(999)),
  v.pipe(text, v.regex(releasesFrom(FIRST_ICU))),
])
const attributes = named(ATTRIBUTES, attributeValue)
const textAttributes = named(TEXT_ATTRIBUTES, () => text)
const FORMAT = 'a style (short, medium, long, full) or a pattern'
const OF_LOCALE = 'the locale’s'

export const PROPERTIES: Record<ConfigKey, Property> = {
  profile: {
    ...choice(['yii2', 'classic']),
    means: 'Which formatter: Yii 2.0.x, or the 2014 design',
    defaultText: 'yii2',
    server: true,
  },
  intl: {
    schema: v.boolean(),
    choices: [true, false],
    means: 'Whether the server has the intl extension',
    defaultText: 'true',
    server: true,
  },
  php: {
    schema: v.pipe(text, v.regex(PHP_VERSION_PATTERN)),
    wants: `a PHP version from "${PHP_VERSIONS[0]}" to "${PHP_VERSIONS.at(-1)}", such as "8.4" or "8.4.27"`,
    choices: PHP_VERSIONS,
    means: 'The server’s PHP version, with or without its patch number',
    defaultText: DEFAULT_PHP,
    server: true,
  },
  icu: {
    schema: icuRelease,
    wants: `an ICU release from ${FIRST_ICU} on, such as 72 or "72.1"`,
    choices: ICU_RELEASES,
    means: `The server’s ICU release, from ${FIRST_ICU} on. The nearest of these answers for any other`,
    defaultText: String(DEFAULT_ICU),
    server: true,
  },
  icuData: {
    ...choice(['full', 'en']),
    means: 'With en, ICU has data for English only, as on Alpine without icu-data-full',
    defaultText: 'full',
    server: true,
  },
  icuZones: {
    ...choice(['bundled', 'system']),
    means: 'Whether ICU has the zone rules of its release, or the current ones of the system, as on Ubuntu',
    defaultText: 'bundled',
    server: true,
  },
  intSize: {
    ...choice([64, 32]),
    means: 'With 32, years up to 1901 and from 2038 are printed without intl',
    defaultText: '64',
    server: true,
    only: 'yii2',
  },
  now: { schema: text, means: 'The clock, as ISO 8601 text', defaultText: 'the real one', server: true },
  messages: {
    schema: v.record(text, text),
    means: 'The entries of Yii’s messages/xx/yii.php, for exact words in other languages',
    defaultText: 'words from CLDR',
    server: true,
    only: 'yii2',
  },
  locale: { schema: localeName, means: 'The locale of dates and numbers', defaultText: 'en-US' },
  language: {
    schema: localeName,
    means: 'The language of words',
    defaultText: 'the locale up to its @',
    only: 'yii2',
  },
  timeZone: { schema: text, means: 'The zone of the output', defaultText: 'UTC' },
  defaultTimeZone: { schema: text, means: 'The zone of input that names none', defaultText: 'UTC', only: 'yii2' },
  dateFormat: { schema: text, means: `Dates: ${FORMAT}`, defaultText: 'medium' },
  timeFormat: { schema: text, means: `Times: ${FORMAT}`, defaultText: 'medium' },
  datetimeFormat: { schema: text, means: `Dates with times: ${FORMAT}`, defaultText: 'medium' },
  calendar: {
    ...choice(['gregorian', 'traditional']),
    means: 'traditional obeys the locale’s calendar or its @calendar=',
    defaultText: 'gregorian',
    only: 'yii2',
  },
  dbFormat: {
    ...named(['date', 'time', 'datetime', 'dbtimeshort', 'dbdatetimeshort'], () => text),
    means: 'PHP patterns of the database',
    defaultText: 'Y-m-d, H:i:s and so on',
    only: 'classic',
  },
  decimalSeparator: { schema: text, means: 'The decimal separator', defaultText: OF_LOCALE },
  thousandSeparator: { schema: text, means: 'The grouping separator; empty for none', defaultText: OF_LOCALE },
  currencyDecimalSeparator: {
    schema: text,
    means: 'The decimal separator of money, with intl',
    defaultText: OF_LOCALE,
    only: 'yii2',
  },
  currencyCode: { schema: text, means: 'The ISO 4217 code of the currency', defaultText: OF_LOCALE },
  numberFormatterOptions: {
    ...attributes,
    means: 'NumberFormatter attributes, by name',
    defaultText: 'none',
    only: 'yii2',
  },
  numberFormatterTextOptions: {
    ...textAttributes,
    means: 'NumberFormatter text attributes, by name',
    defaultText: 'none',
    only: 'yii2',
  },
  numberFormatterSymbols: {
    ...named(SYMBOLS, () => text),
    means: 'NumberFormatter symbols, by name',
    defaultText: 'none',
    only: 'yii2',
  },
  numberFormatOptions: {
    ...attributes,
    means: 'NumberFormatter attributes, laid over ROUND_HALFUP',
    defaultText: 'none',
    only: 'classic',
  },
  numberTextFormatOptions: {
    ...textAttributes,
    means: 'NumberFormatter text attributes, by name',
    defaultText: 'none',
    only: 'classic',
  },
  roundingIncrement: {
    schema: increment,
    means: 'Decimals round to a multiple of this',
    defaultText: 'none',
    only: 'classic',
  },
  roundingIncrCurrency: {
    schema: increment,
    means: 'Money rounds to a multiple of this',
    defaultText: '0.05 for francs in Switzerland',
    only: 'classic',
  },
  sizeFormatBase: { ...choice([1024, 1000]), means: 'Bytes in a kilobyte', defaultText: '1024', only: 'yii2' },
  sizeFormat: {
    schema: v.strictObject({
      base: v.optional(v.pipe(v.number(), v.minValue(2), v.maxValue(1e9))),
      decimals: v.optional(v.pipe(digitCount, v.integer(), v.minValue(0))),
      decimalSeparator: v.nullish(text),
    }),
    names: ['base', 'decimals', 'decimalSeparator'],
    means: 'How sizes are printed',
    defaultText: 'base 1024, 2 decimals',
    only: 'classic',
  },
  systemOfUnits: {
    ...choice(['metric', 'imperial']),
    means: 'The units of lengths and weights',
    defaultText: 'metric',
    only: 'yii2',
  },
  formatDefs: {
    schema: v.record(text, v.pipe(v.array(v.nullable(text)), v.maxLength(15))),
    means: 'Extends the table that is used without intl: 15 slots a locale',
    defaultText: 'none',
    only: 'classic',
  },
  nullDisplay: { schema: text, means: 'What null prints as', defaultText: '<span class="not-set">(not set)</span>' },
  booleanFormat: {
    schema: v.strictTuple([text, text]),
    means: 'The words for false and true',
    defaultText: '["No", "Yes"]',
  },
}

/** The properties that a config of this profile may have. */
export function propertiesOf(profile: Profile): [key: ConfigKey, property: Property][] {
  const all = Object.entries(PROPERTIES) as [ConfigKey, Property][]
  return all.filter(([, { only }]) => only === undefined || only === profile)
}
