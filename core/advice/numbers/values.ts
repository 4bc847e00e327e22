/** Rules on numbers that are printed with other digits, rounding or spaces than their author expects. */
import type { CasePatch, Fix } from '../../cases/case.ts'
import { readLooseNumber } from '../../formatter/classic/read-numbers.ts'
import { numericText } from '../../formatter/values.ts'
import { numericValue } from '../../formatter/yii2/numbers.ts'
import { formatDigitString, integerOf, timesHundred } from '../../formatter/yii2/string-path.ts'
import {
  digitsOfNumber,
  integerPart,
  parseDigits,
  digitsToText,
  roundFraction,
  roundSignificant,
  shifted,
  type Digits,
} from '../../numbers/digits.ts'
import { affixesOf } from '../../numbers/icu/affixes.ts'
import { compileNumber, separatorsOf } from '../../numbers/icu/print.ts'
import { NumberSettings } from '../../numbers/icu/settings.ts'
import { isNumeric } from '../../numbers/php/number.ts'
import type { NumberValue } from '../../parts/parts.ts'
import { withArgument } from '../../parts/written-pattern.ts'
import { patternSettings, renderedNumber } from '../../parts/plain-values.ts'
import type { Token } from '../../patterns/dialect.ts'
import { icuNumber } from '../../patterns/icu-number.ts'
import { attempt } from '../../support/errors.ts'
import { fix, formatCase, type Rule } from '../rule.ts'

const NO_BREAK_SPACE = /[\u00a0\u202f]/

/** A percent of this size would print as 200% or more, which is seldom meant. */
export const MIN_SUSPECT_PERCENT = 2
export const PERCENT_MESSAGE = 'A percent is multiplied by 100 first: 0.45 prints as 45%, and 45 as 4,500%.'

/** From this size on, a value that was divided by 100 would still be suspect, so that fix is not offered. */
const MIN_HUGE_PERCENT = 200

/** The exact digits of the value, as it was written. */
function writtenNumber({ value }: NumberValue): Digits | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? digitsOfNumber(value) : undefined
  const text = numericText(value)
  return text === undefined ? undefined : parseDigits(text.trim())
}

function endsInFive(context: NumberValue): boolean {
  const { value, numberCall } = context
  // This shortcut saves turning most floats into text. If at most three decimals are printed, a value that lies halfway
  // has at most four. Below 1e9, multiplying by 1e4 is precise enough to test that.
  const printsFewDecimals = numberCall?.kind === 'decimal' && (numberCall.decimals ?? 3) <= 3
  if (printsFewDecimals && typeof value === 'number' && Math.abs(value) < 1e9) {
    const hasMoreThanFourDecimals = Math.round(value * 1e4) / 1e4 !== value
    if (hasMoreThanFourDecimals) return false
  }
  return writtenNumber(context)?.digits.endsWith('5') ?? false
}

/** Only a number that ends in 5 can lie halfway, unless a pattern or an option rounds it to an increment. */
function mayLieHalfway(context: NumberValue): boolean {
  const { pattern, numberCall, yii2 } = context
  if (pattern !== undefined || numberCall?.options || yii2?.config.numberFormatterOptions) return true
  return endsInFive(context)
}

function choosesRoundingMode({ numberCall, yii2 }: NumberValue): boolean {
  if (!numberCall) return false
  return (numberCall.options?.ROUNDING_MODE ?? yii2!.config.numberFormatterOptions?.ROUNDING_MODE) !== undefined
}

/** The value's text, if it is too long for a float, so that Yii formats it as a string and without ICU. */
const digitStringOf = ({ numberCall, value, yii2 }: NumberValue): string | undefined =>
  numberCall && yii2!.numbers.digitString(value, numberCall.kind)

/** The settings of the `NumberFormatter` that printed the result, if one did. */
export function settingsOf(context: NumberValue): NumberSettings | undefined {
  const { output, withIntl, pattern, numberCall } = context
  if (!output || !withIntl) return undefined
  if (pattern !== undefined) return patternSettings(pattern, context.server)
  if (!numberCall || digitStringOf(context) !== undefined) return undefined
  return context.yii2!.numbers.settings(numberCall)
}

/**
 * What ICU would print in the locale for a number that is too long for a float, after Yii has rounded it as a string.
 */
function printedInLocale({ numberCall, yii2 }: NumberValue, digitString: string): string | undefined {
  const { kind } = numberCall!
  const defaultDecimals = kind === 'decimal' || kind === 'currency' ? 2 : 0
  const decimals = numberCall!.decimals ?? defaultDecimals
  let text = digitString
  if (kind === 'percent') text = timesHundred(text)
  if (kind === 'integer') text = integerOf(text)
  const rounded = formatDigitString(text, decimals, '.', '')
  const print = compileNumber(yii2!.numbers.settings({ ...numberCall!, decimals }))
  if (!isNumeric(rounded)) return undefined
  const digits = parseDigits(rounded.trim())
  // ICU multiplies a percent by 100 itself, so the multiplication above is undone.
  return print(kind === 'percent' ? shifted(digits, -2) : digits)
}

/** The value's digits, if it is above 2^53. From there on, a float cannot hold every whole number. */
function unsafeNumber(context: NumberValue): Digits | undefined {
  const mayBeUnsafe = Math.abs(Number(context.value)) >= 2 ** 53
  const written = mayBeUnsafe ? writtenNumber(context) : undefined
  // As a float, 2^53 + 1 is equal to 2^53, so the exact digits decide.
  return written && BigInt(integerPart(written)) > 2n ** 53n ? written : undefined
}

/** Whether the digits in the output differ from the `written` digits of the value. */
function printsOtherDigits(context: NumberValue, written: Digits): boolean {
  const { formatName, output } = context
  const settings = settingsOf(context)
  if (settings) {
    const exact = formatName === 'integer' ? roundFraction(written, 0, 'ROUND_DOWN') : written
    return compileNumber(settings)(exact) !== output
  }
  // Formats such as `spellout` may print no digits, so the test is whether a float holds the value exactly.
  if (!context.numberCall) return digitsToText(digitsOfNumber(Number(context.value))) !== digitsToText(written)
  // Without ICU the output has only Latin digits. This keeps those digits, and drops an exponent such as `E+15`.
  const printed = output.replace(/E[+-]\d+$/, '').replace(/\D/g, '')
  if (formatName !== 'scientific') return !printed.startsWith(integerPart(written))
  const { digits } = roundSignificant(written, printed.length, 'ROUND_HALFUP')
  return printed !== digits.padEnd(printed.length, '0')
}

const withOrdinarySpaces = (text: string): string => text.replace(new RegExp(NO_BREAK_SPACE, 'g'), ' ')

/** The text attributes, such as `POSITIVE_SUFFIX`, that would put plain spaces before and after the number. */
function ordinarySpaceAffixes(settings: NumberSettings): Record<string, string> {
  const attributes: Record<string, string> = {}
  for (const sign of ['POSITIVE', 'NEGATIVE']) {
    const affixes = affixesOf(settings, sign === 'NEGATIVE')
    const prefix = affixes.prefix + (affixes.spaceAfterPrefix ? '\u00a0' : '')
    const suffix = (affixes.spaceBeforeSuffix ? '\u00a0' : '') + affixes.suffix
    if (NO_BREAK_SPACE.test(prefix)) attributes[`${sign}_PREFIX`] = withOrdinarySpaces(prefix)
    if (NO_BREAK_SPACE.test(suffix)) attributes[`${sign}_SUFFIX`] = withOrdinarySpaces(suffix)
  }
  return attributes
}

function ordinarySpacesFix({ formatCall, numberCall, formatName }: NumberValue, settings: NumberSettings): Fix {
  const patch: CasePatch = {}
  const [, groupMark] = separatorsOf(settings)
  if (NO_BREAK_SPACE.test(groupMark)) patch.config = { thousandSeparator: withOrdinarySpaces(groupMark) }
  const affixes = ordinarySpaceAffixes(settings)
  if (Object.keys(affixes).length > 0) {
    // `asInteger()` has no argument for the decimals, so its text options come one place earlier.
    const textOptionsIndex = formatName === 'integer' ? 1 : 2
    patch.format = withArgument(formatCall!, textOptionsIndex, { ...numberCall!.textOptions, ...affixes }).format
  }
  return fix('Use plain spaces', patch)
}

/** Matches a number as people write it, such as `1.234,56` or `1'234`. */
const HUMAN_NUMBER = /^[+-]?[\d\s.,'’]+$/

const isPercentSign = ({ kind, text }: Token): boolean => kind === 'field' && text === '%'

function printsPercent({ formatName, pattern }: NumberValue): boolean {
  return pattern === undefined ? formatName === 'percent' : icuNumber.tokenize(pattern).some(isPercentSign)
}

/** A fix that prints the value as it is, without multiplying it. */
function unmultipliedFix({ pattern, formatCall }: NumberValue): Fix {
  if (pattern === undefined) {
    return fix('Print it as a decimal, and add the sign yourself', { format: ['decimal', formatCall!.args[0] ?? 0] })
  }
  const tokens = icuNumber.tokenize(pattern)
  const quoted = tokens.map((token) => (isPercentSign(token) ? "'%'" : token.text)).join('')
  return fix(`Use ${quoted}`, { pattern: quoted })
}

const MAX_SHOWN_LENGTH = 80

/** A float that is this close to a whole number was almost surely meant as that number, as `19.99 * 100` is. */
const FLOAT_ERROR = 1e-9

export const NUMBER_VALUES: Rule<NumberValue>[] = [
  {
    code: 'no-break-space-in-number',
    severity: 'note',
    description:
      'A printed number has a no-break space (U+00A0 or U+202F). It looks like a plain space, but does not compare equal to one.',
    example: formatCase(1_234_567.5, ['decimal', 2], { locale: 'fr-FR' }),
    check: (context) => {
      const match = NO_BREAK_SPACE.exec(context.output)
      if (!match) return undefined
      const space = match[0] === '\u00a0' ? 'U+00A0, a no-break space' : 'U+202F, a narrow no-break space'
      const settings = context.numberCall && settingsOf(context)
      return {
        message: `The space in this number is ${space}. It looks like a plain one, and breaks comparing and exporting.`,
        fixes: settings && [ordinarySpacesFix(context, settings)],
      }
    },
  },
  {
    code: 'long-number-ignores-locale',
    severity: 'warning',
    description:
      "The value is text with more digits than PHP prints of a float, which is 14. Yii then formats it without intl, so it does not look like the locale's other numbers.",
    example: formatCase('1234567890123456.78', ['decimal', 2], { locale: 'de-DE' }),
    check: (context) => {
      const digitString = context.withIntl ? digitStringOf(context) : undefined
      if (digitString === undefined) return undefined
      const inLocale = printedInLocale(context, digitString)
      if (inLocale === context.output) return undefined
      const comparison = inLocale ? `, which would print ${inLocale.slice(0, MAX_SHOWN_LENGTH)}` : ''
      return {
        message: `A 14-digit float would not spell this text the same way, so Yii formats it as a string and ignores the locale${comparison}.`,
        span: context.wholeValueSpan,
        fixes: [fix('Pass it as a float', { value: Number(digitString) })],
      }
    },
  },
  {
    code: 'big-number-loses-digits',
    severity: 'warning',
    description:
      'The value is above 2^53, where a float no longer holds every digit, so other digits are printed than were written.',
    example: formatCase('9007199254740993', 'ordinal'),
    check: (context) => {
      const isClassic = context.pattern === undefined && !context.yii2
      if (!context.output || isClassic) return undefined
      const written = unsafeNumber(context)
      if (!written || digitStringOf(context) !== undefined || !printsOtherDigits(context, written)) return undefined
      // `point` is the count of digits before the decimal point.
      const decimals = written.digits.length - written.point
      const format: CasePatch['format'] = decimals > 0 ? ['decimal', decimals] : 'integer'
      return {
        message:
          'This number is past 2^53, where a float no longer holds every digit, and other digits are printed than were written.',
        span: context.wholeValueSpan,
        fixes: [
          fix('Pass it as text to a format that keeps every digit', {
            op: 'format',
            value: digitsToText(written),
            format,
          }),
        ],
      }
    },
  },
  {
    code: 'localized-number-as-input',
    severity: 'warning',
    description:
      'The value is a number as people write it, with grouping marks or a decimal comma. PHP takes only digits and a point.',
    example: formatCase('1.234,56', ['decimal', 2], { locale: 'de-DE' }),
    check: (context) => {
      const { formatCall, text, server } = context
      if (!formatCall || text === undefined || isNumeric(text) || !HUMAN_NUMBER.test(text.trim())) return undefined
      const localMark = attempt(() => new NumberSettings(server.locale, 'decimal').symbol('GROUPING_SEPARATOR_SYMBOL'))
      const groupMark = server.config.thousandSeparator ?? localMark ?? ','
      const value = digitsToText(readLooseNumber(text.trim(), groupMark))
      return {
        message: 'This is a number as people write it. PHP takes only digits and a point.',
        span: context.wholeValueSpan,
        fixes: [fix(`Use ${value}`, { value })],
      }
    },
  },
  {
    code: 'half-even-rounding',
    severity: 'note',
    description:
      "The value lies exactly halfway between two results. Unless `ROUNDING_MODE` is set, ICU takes the even one, so 2.5 prints as 2 where PHP's `round()` gives 3.",
    example: formatCase(2.5, ['decimal', 0]),
    check: (context) => {
      const { formatName, numberCall, value, server, yii2 } = context
      if (formatName === 'integer' || choosesRoundingMode(context) || !mayLieHalfway(context)) return undefined
      const settings = settingsOf(context)
      if (!settings) return undefined
      const printHalfUp = compileNumber(settings.setAttributes({ ROUNDING_MODE: 'ROUND_HALFUP' }))
      const halfUp = printHalfUp(numberCall ? numericValue(value, server.quirks) : renderedNumber(value))
      if (halfUp === context.output) return undefined
      const numberFormatterOptions = { ...yii2?.config.numberFormatterOptions, ROUNDING_MODE: 'ROUND_HALFUP' }
      return {
        message: `The value lies exactly halfway, and ICU rounds to the even neighbour. Rounding half up, as PHP's round() does, gives ${halfUp}.`,
        span: context.wholeValueSpan,
        fixes: numberCall && [fix('Set ROUNDING_MODE to ROUND_HALFUP', { config: { numberFormatterOptions } })],
      }
    },
  },
  {
    code: 'integer-just-below',
    severity: 'warning',
    description:
      'The format `integer` is given a float that lies a hair below a whole number, as `19.99 * 100` does. Yii cuts the fraction off and does not round, so it prints one less.',
    example: formatCase(1998.9999999999998, 'integer'),
    check: (context) => {
      if (context.numberCall?.kind !== 'integer' || !context.output) return undefined
      const value = Number(context.value)
      const rounded = Math.round(value)
      const shortfall = Math.abs(rounded) - Math.abs(value)
      if (!(shortfall > 0 && shortfall <= FLOAT_ERROR)) return undefined
      return {
        message: `The value falls just short of ${rounded}, as floats do after arithmetic, and integer cuts it to ${Math.trunc(value)}. Pass it through round() first.`,
        span: context.wholeValueSpan,
        fixes: [fix(`Use ${rounded}`, { value: rounded })],
      }
    },
  },
  {
    code: 'percent-times-100',
    severity: 'warning',
    description:
      'A value of 2 or more is printed by the format `percent`, or by a number pattern with `%`. It is multiplied by 100 first, so 45 prints as 4,500%.',
    example: formatCase(45, 'percent'),
    check: (context) => {
      const written = printsPercent(context) ? writtenNumber(context) : undefined
      if (!written) return undefined
      const size = Math.abs(Number(digitsToText(written)))
      if (size < MIN_SUSPECT_PERCENT) return undefined
      const fraction = digitsToText(shifted(written, -2))
      const divide = fix(`Use ${fraction}`, { value: typeof context.value === 'number' ? Number(fraction) : fraction })
      const keep = unmultipliedFix(context)
      return {
        message: PERCENT_MESSAGE,
        span: context.wholeValueSpan,
        fixes: size < MIN_HUGE_PERCENT ? [divide, keep] : [keep],
      }
    },
  },
]
