/** Prints a number by a skeleton, as a message's `{n, number, ::…}` does. */
import { digitsOf } from '../../locales/digits.ts'
import type { Locale } from '../../locales/locale.ts'
import { FormatlabError, describeValue } from '../../support/errors.ts'
import { fill } from '../../support/text.ts'
import { digitsOfNumber, fractionPart, parseDigits, type Digits } from '../digits.ts'
import { multiplied } from '../exact.ts'
import { affixesOf } from './affixes.ts'
import { compacted } from './skeleton/compact.ts'
import { hasSymbol, parseNumberPattern, type Affix, type NumberProperties } from './pattern.ts'
import { compileNumber, exponentText } from './print.ts'
import { localeCurrency, NumberSettings } from './settings.ts'
import { rounderOf, type Rounded } from './skeleton/rounding.ts'
import { parseSkeleton, type Skeleton } from './skeleton/syntax.ts'

type Sides = NumberProperties['positive']

const swapped = (sides: Sides, from: string, to: string): Sides =>
  sides.map((affix): Affix =>
    affix.map((part) => (typeof part !== 'string' && part.symbol === from ? { symbol: to } : part)),
  ) as Sides

function settingsOf(locale: Locale, { unit = {}, sign, width, numbers, notation }: Skeleton): NumberSettings {
  const { currency, percent } = unit
  const isNamed = currency && width === 'full-name'
  const layout =
    currency && !isNamed
      ? sign?.accounting
        ? 'accounting'
        : 'currency'
      : percent && !notation?.compact
        ? 'percent'
        : 'decimal'
  const settings = new NumberSettings(locale, 'decimal')
  // A few currencies have a pattern of their own in a locale, and that of the locale's own currency serves any other.
  const special = [currency, localeCurrency(locale)]
    .map((code) => locale.get<string[]>('currencyLayouts', code ?? '')?.[0])
    .find(Boolean)
  const pattern = (currency && !isNamed && special) || settings.element(`${layout}Format`)!
  const { positive, negative, groupingSize, secondaryGroupingSize } = parseNumberPattern(
    percent === '‰' ? pattern.replaceAll('%', '‰') : pattern,
  )
  Object.assign(settings.properties, { positive, negative, groupingSize, secondaryGroupingSize })
  if (isNamed) settings.properties.positive = [[], [' ', { symbol: '¤¤¤' }]]
  if (currency) {
    const symbols: Record<string, string | undefined> = {
      narrow: locale.get('narrowCurrencySymbols', currency),
      'iso-code': currency,
      hidden: '',
    }
    settings.setCurrency(currency).setSymbols({ CURRENCY_SYMBOL: symbols[width ?? ''] })
  }
  if (numbers && !Object.hasOwn(locale.supplement.numberingSystems, numbers))
    throw new FormatlabError('invalid-pattern', `ICU has no numbering system ${describeValue(numbers)}`)
  return numbers ? settings.useNumberingSystem(numbers, digitsOf(locale, numbers)) : settings
}

function signOf(shownAs: string | undefined, { negative, digits }: Digits): '-' | '+' | '' {
  if (shownAs === 'never' || (!digits && (shownAs === 'except-zero' || shownAs === 'negative'))) return ''
  return negative ? '-' : shownAs === 'always' || shownAs === 'except-zero' ? '+' : ''
}

function signed({ positive, negative }: Pick<NumberProperties, 'positive' | 'negative'>, sign: string): Sides {
  if (!sign) return positive
  const usual: Sides = [[{ symbol: '-' }, ...positive[0]], positive[1]]
  return swapped(negative && (sign === '-' || hasSymbol(negative, '-')) ? negative : usual, '-', sign)
}

export function compileSkeleton(locale: Locale, text: string): (value: number) => string {
  const skeleton = parseSkeleton(text)
  const {
    notation: { compact, exponent } = {},
    unit,
    scale,
    grouping = compact ? 'min2' : 'auto',
    integer = [1, -1],
  } = skeleton
  const settings = settingsOf(locale, skeleton)
  const { properties } = settings
  const layout = { ...properties }
  const round = rounderOf(skeleton, settings)
  const leastInFirstGroup =
    { min2: 2, auto: Number(locale.get('numbers', 'minimumGroupingDigits') ?? 1) }[grouping] ?? 1
  if (grouping === 'thousands' || (grouping === 'on-aligned' && layout.groupingSize <= 0))
    Object.assign(properties, { groupingSize: 3, secondaryGroupingSize: 3 })

  /** The mantissa, rounded, and the exponent. */
  function scientific(number: Digits, point = number.point): [Rounded, number] {
    const power = !number.digits ? 0 : exponent!.engineering ? Math.floor((point - 1) / 3) * 3 : point - 1
    const mantissa = round({ ...number, point: number.point - power })
    return mantissa.point + power > point && number.digits ? scientific(number, point + 1) : [mantissa, power]
  }

  return (value) => {
    if (!Number.isFinite(value)) return compileNumber(settings)(value)
    const exact = scale ? multiplied(digitsOfNumber(value), Number(scale)) : digitsOfNumber(value)
    const [number, more] = exponent
      ? scientific(exact)
      : compact
        ? compacted(locale, unit?.currency && skeleton.width !== 'full-name' ? 'currency' : compact, exact, round)
        : [round(exact)]
    // A few forms have no digit at all, such as the French "mille".
    if (typeof more === 'string' && !more.includes('0'))
      return (
        (signOf(skeleton.sign?.shown, number)
          ? settings.symbol(number.negative ? 'MINUS_SIGN_SYMBOL' : 'PLUS_SIGN_SYMBOL')
          : '') + more
      )
    const short = typeof more === 'string' ? parseNumberPattern(more) : undefined
    Object.assign(properties, {
      positive: signed(short ?? layout, signOf(skeleton.sign?.shown, number)),
      minFraction: number.leastDecimals,
      maxFraction: 999,
      minInteger: integer[0],
      maxInteger: integer[1] || -1,
      decimalAlwaysShown: skeleton.point === 'always',
      groupingUsed:
        grouping !== 'off' && Math.max(number.point, integer[0]) - properties.groupingSize >= leastInFirstGroup,
    })
    if (typeof more === 'number')
      properties.positive = [
        properties.positive[0],
        [
          exponentText(settings, more, exponent!.digits, exponent!.plus) +
            (affixesOf(settings, false).spaceBeforeSuffix ? '\u00a0' : ''),
          ...properties.positive[1],
        ],
      ]
    // A bound of no whole digits would make a pattern's printer add a decimal.
    const kept = integer[1] === 0 ? parseDigits(`.${fractionPart(number)}`) : number
    const printed = compileNumber(settings)({ ...kept, negative: false })
    return compact && unit?.percent
      ? fill(locale.get('compact', unit.percent) ?? `{0}${unit.percent}`, printed)
      : printed
  }
}
