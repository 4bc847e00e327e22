/** Draws cases that print numbers. */
import type { Case, Yii2Config } from '../../../core/index.ts'
import type { Random } from '../../../test/support/random.ts'
import { anyNumber, withBlanks, words, type Drawing } from './drawing.ts'

const SIGNIFICANT_OR_SCIENTIFIC = words('@@ @## @@@# #,#@# @@E0 0.00E0 ##0.##E0 00.###E+00 #E0 #.##E0 .0E0')
const INTEGER_PARTS = words('# 0 #,##0 #,##,##0 000 #,#50 #### #,###0 0,000 ##5')
// `withBlanks(n, choices)` adds n empty strings to the choices, so that a pattern often lacks that part.
const FRACTIONS = withBlanks(2, words('. .0 .00 .## .0## .05 .25 .000#'))
const PADDINGS = withBlanks(4, ['*x', '* '])
const AFFIXES = withBlanks(4, ['¤', '¤¤', '¤¤¤ ', '¤¤¤¤¤', '%', '‰', '+', '-', "'#'", ' kg', "o''c", '('])

export function numberPattern(random: Random): string {
  const withAffixes = (digits: string): string => random.pick(AFFIXES) + digits + random.pick(AFFIXES)
  const digits = random.chance(0.15)
    ? random.pick(SIGNIFICANT_OR_SCIENTIFIC)
    : random.pick(INTEGER_PARTS) + random.pick(FRACTIONS)
  const positive = random.pick(PADDINGS) + withAffixes(digits)
  return random.chance(0.2) ? `${positive};${withAffixes('#')}` : positive
}

export function renderIcuNumber({ random, locales }: Drawing): Case {
  const pattern = numberPattern(random)
  const value = anyNumber(random)
  const config: Yii2Config = { locale: random.pick(locales) }
  if (random.chance(0.3)) config.currencyCode = random.pick(words('EUR JPY KWD USD CHF'))
  return { op: 'render', dialect: 'icu-number', pattern, config, value }
}

/** A constant of PHP's `NumberFormatter`, and a value to set it to. */
type Setting = [name: string, value: string | number]

/** Attributes that take any integer from zero up, with the highest that is drawn. */
const MAX_OF_ATTRIBUTE = {
  GROUPING_USED: 1,
  DECIMAL_ALWAYS_SHOWN: 1,
  SIGNIFICANT_DIGITS_USED: 1,
  MAX_INTEGER_DIGITS: 5,
  MIN_INTEGER_DIGITS: 5,
  INTEGER_DIGITS: 5,
  MAX_FRACTION_DIGITS: 5,
  MIN_FRACTION_DIGITS: 5,
  FRACTION_DIGITS: 5,
  GROUPING_SIZE: 6,
  SECONDARY_GROUPING_SIZE: 6,
  MIN_SIGNIFICANT_DIGITS: 6,
  MAX_SIGNIFICANT_DIGITS: 6,
  ROUNDING_MODE: 6,
}
const TEXT_ATTRIBUTES = words('POSITIVE_PREFIX POSITIVE_SUFFIX NEGATIVE_PREFIX NEGATIVE_SUFFIX PADDING_CHARACTER')
const SYMBOLS = [
  ...words('DECIMAL_SEPARATOR GROUPING_SEPARATOR PERCENT MINUS_SIGN CURRENCY INTL_CURRENCY'),
  ...words('MONETARY_SEPARATOR EXPONENTIAL ZERO_DIGIT'),
]

/** Draws a value for every setting of a number formatter, and keeps a few of the settings. */
function numberSettings(random: Random): Yii2Config {
  const attributes: Setting[] = [
    ...Object.entries(MAX_OF_ATTRIBUTE).map(([name, max]): Setting => [name, random.int(0, max)]),
    ['MULTIPLIER', random.pick([1, 10, 3, -1, 1000])],
    ['ROUNDING_INCREMENT', random.pick([2, 5, 50])],
    ['FORMAT_WIDTH', random.int(5, 20)],
    ['PADDING_POSITION', random.int(0, 3)],
  ]
  const texts = TEXT_ATTRIBUTES.map((name): Setting => [name, random.pick(['(', '*', '-', '%', '¤'])])
  const symbols = SYMBOLS.map((name): Setting => [`${name}_SYMBOL`, random.pick(['_', 'Rp', '', '٠'])])
  // `random.some(min, max, draw)` makes a list of `min` to `max` drawn items.
  const keepUpTo = (max: number, settings: Setting[]): object =>
    Object.fromEntries(random.some(0, max, () => random.pick(settings)))
  return {
    numberFormatterOptions: keepUpTo(3, attributes),
    numberFormatterTextOptions: keepUpTo(1, texts),
    numberFormatterSymbols: keepUpTo(1, symbols),
  }
}

export function numberStyle({ random, locales }: Drawing): Case {
  const name = random.pick(['decimal', 'percent', 'scientific', 'currency'] as const)
  const config: Yii2Config = {}
  if (name === 'currency' && random.chance(0.7)) {
    config.currencyCode = random.pick(words('EUR JPY KWD USD CHF TRY CVE'))
  }
  config.locale = random.pick(locales)
  if (random.chance(0.7)) Object.assign(config, numberSettings(random))
  const decimals = name !== 'currency' && random.chance(0.4) ? random.int(0, 4) : null
  return { op: 'format', format: [name, decimals], config, value: anyNumber(random) }
}

export function numberWithoutIntl({ random }: Drawing): Case {
  const name = random.pick(['decimal', 'scientific'] as const)
  const decimals = random.int(0, 8)
  return { op: 'format', format: [name, decimals], config: { intl: false }, value: anyNumber(random) }
}

export function spelledNumber({ random, locales }: Drawing): Case {
  const value = random.pick([
    random.int(-20, 130),
    random.int(0, 3000),
    random.int(0, 1e7),
    random.int(1, 999) * 10 ** random.int(0, 12),
    random.int(-9999, 99_999) / 100,
    random.int(0, 1e9) / 10 ** random.int(1, 8),
  ])
  const name = random.chance(0.75) ? 'spellout' : 'ordinal'
  return { op: 'format', format: [name], config: { locale: random.pick(locales) }, value }
}
