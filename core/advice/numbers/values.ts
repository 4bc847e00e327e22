/** Numbers that do not come out as they went in. */
import type { Fix } from '../../cases/case.ts'
import { readLooseNumber } from '../../formatter/classic/read-numbers.ts'
import { numericText } from '../../formatter/values.ts'
import { numericValue } from '../../formatter/yii2/numbers.ts'
import { formatDigitString, integerOf, timesHundred } from '../../formatter/yii2/string-path.ts'
import {
  digitsOfNumber,
  integerPart,
  parseDigits,
  plain,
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
import { patternSettings, renderedNumber } from '../../ops/render.ts'
import { icuNumber } from '../../patterns/icu-number.ts'
import { attempt } from '../../support/errors.ts'
import { fix, formatCase, type Rule } from '../rule.ts'

const NO_BREAK = /[\u00a0\u202f]/

function writtenNumber({ value }: NumberValue): Digits | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? digitsOfNumber(value) : undefined
  const text = numericText(value)
  return text === undefined ? undefined : parseDigits(text.trim())
}

/** Tells most floats without spelling them out: with few decimals to print, a tie has only one more. */
function mayEndInFive(s: NumberValue): boolean {
  const { value, call } = s
  const isPlain =
    typeof value === 'number' && call?.kind === 'decimal' && Math.abs(value) < 1e9 && (call.decimals ?? 3) <= 3
  return (!isPlain || Math.round(value * 1e4) / 1e4 === value) && /5$/.test(writtenNumber(s)?.digits ?? '')
}

const digitStringOf = ({ call, value, engine }: NumberValue): string | undefined =>
  call && engine!.numbers.digitString(value, call.kind)

/** The `NumberFormatter` that printed the result, if one did. */
export function settingsOf(s: NumberValue): NumberSettings | undefined {
  if (!s.output || !s.withIntl) return undefined
  if (s.pattern !== undefined) return patternSettings(s.pattern, s.server)
  return s.call && digitStringOf(s) === undefined ? s.engine!.numbers.settings(s.call) : undefined
}

function printsOtherDigits(s: NumberValue, written: Digits): boolean {
  const settings = settingsOf(s)
  if (settings)
    return (
      compileNumber(settings)(s.name === 'integer' ? roundFraction(written, 0, 'ROUND_DOWN') : written) !== s.output
    )
  if (!s.call) return plain(digitsOfNumber(Number(s.value))) !== plain(written)
  const printed = s.output.replace(/E[+-]\d+$/, '').replace(/\D/g, '')
  if (s.name === 'scientific')
    return printed !== roundSignificant(written, printed.length, 'ROUND_HALFUP').digits.padEnd(printed.length, '0')
  return !printed.startsWith(integerPart(written))
}

function plainSpacesFix(s: NumberValue, settings: NumberSettings): Fix {
  const plainSpaces = (text: string): string => text.replace(/[\u00a0\u202f]/g, ' ')
  const [positive, negative] = [affixesOf(settings, false), affixesOf(settings, true)]
  const texts = Object.entries({ POSITIVE: positive, NEGATIVE: negative }).flatMap(
    ([sign, { prefix, suffix, spaceAfterPrefix, spaceBeforeSuffix }]) => [
      [`${sign}_PREFIX`, prefix + (spaceAfterPrefix ? '\u00a0' : '')] as const,
      [`${sign}_SUFFIX`, (spaceBeforeSuffix ? '\u00a0' : '') + suffix] as const,
    ],
  )
  const changed = texts
    .filter(([, text]) => NO_BREAK.test(text))
    .map(([name, text]) => [name, plainSpaces(text)] as const)
  const group = separatorsOf(settings)[1]
  return fix('Use plain spaces', {
    ...(NO_BREAK.test(group) && { config: { thousandSeparator: plainSpaces(group) } }),
    ...(changed.length > 0 &&
      withArgument(s.called!, s.name === 'integer' ? 1 : 2, {
        ...s.call!.textOptions,
        ...Object.fromEntries(changed),
      })),
  })
}

export const NUMBER_VALUES: Rule<NumberValue>[] = [
  {
    code: 'no-break-space-in-number',
    severity: 'note',
    description: 'A printed number has U+00A0 or U+202F.',
    example: formatCase(1_234_567.5, ['decimal', 2], { locale: 'fr-FR' }),
    check: (s) => {
      const [space] = NO_BREAK.exec(s.output) ?? []
      const settings = space && s.call && settingsOf(s)
      return (
        space !== undefined && {
          message: `The space in this number is ${space === '\u00a0' ? 'U+00A0, a no-break space' : 'U+202F, a narrow no-break space'}. It looks like a plain one, and breaks comparing and exporting.`,
          ...(settings && { fix: plainSpacesFix(s, settings) }),
        }
      )
    },
  },
  {
    code: 'long-number-ignores-locale',
    severity: 'warning',
    description:
      'With intl, text too long for a 14-digit float is formatted as a string, and comes out unlike the locale’s numbers.',
    example: formatCase('1234567890123456.78', ['decimal', 2], { locale: 'de-DE' }),
    check: (s) => {
      const text = s.withIntl ? digitStringOf(s) : undefined
      if (text === undefined) return false
      const { kind, decimals = kind === 'decimal' || kind === 'currency' ? 2 : 0 } = s.call!
      const rounded = formatDigitString(
        kind === 'percent' ? timesHundred(text) : kind === 'integer' ? integerOf(text) : text,
        decimals,
        '.',
        '',
      )
      const print = compileNumber(s.engine!.numbers.settings({ ...s.call!, decimals }))
      const usual = isNumeric(rounded)
        ? print(shifted(parseDigits(rounded.trim()), kind === 'percent' ? -2 : 0))
        : undefined
      return (
        usual !== s.output && {
          message: `A 14-digit float would not spell this text the same way, so Yii formats it as a string and ignores the locale${usual ? `, which would print ${usual.slice(0, 80)}` : ''}.`,
          span: s.wholeValue,
          fix: fix('Pass it as a float', { value: Number(text) }),
        }
      )
    },
  },
  {
    code: 'big-number-loses-digits',
    severity: 'warning',
    description: 'A number above 2^53 is printed with other digits than it was written with.',
    example: formatCase('9007199254740993', 'ordinal'),
    check: (s) => {
      const written =
        s.output && (s.pattern !== undefined || s.engine) && Math.abs(Number(s.value)) >= 2 ** 53 && writtenNumber(s)
      if (!written || written.point < 16 || BigInt(integerPart(written)) <= 2n ** 53n) return false
      if (digitStringOf(s) !== undefined || !printsOtherDigits(s, written)) return false
      const decimals = Math.max(0, written.digits.length - written.point)
      return {
        message:
          'This number is past 2^53, where a float no longer holds every digit, and other digits are printed than were written.',
        span: s.wholeValue,
        fix: fix('Pass it as text to a format that keeps every digit', {
          op: 'format',
          value: plain(written),
          format: decimals ? ['decimal', decimals] : 'integer',
        }),
      }
    },
  },
  {
    code: 'localized-number-as-input',
    severity: 'warning',
    description: 'A number format gets text with grouping marks or a decimal comma.',
    example: formatCase('1.234,56', ['decimal', 2], { locale: 'de-DE' }),
    check: (s) => {
      const text = s.called && s.text !== undefined && !isNumeric(s.text) ? s.text.trim() : ''
      if (!/^[+-]?[\d\s.,'’]+$/.test(text)) return false
      const group = attempt(() => new NumberSettings(s.server.locale, 'decimal').symbol('GROUPING_SEPARATOR_SYMBOL'))
      const value = plain(readLooseNumber(text, s.server.config.thousandSeparator ?? group ?? ','))
      return {
        message: 'This is a number as people write it. PHP takes only digits and a point.',
        span: s.wholeValue,
        fix: fix(`Use ${value}`, { value }),
      }
    },
  },
  {
    code: 'half-even-rounding',
    severity: 'note',
    description: 'With intl and no `ROUNDING_MODE`, a value exactly halfway is rounded towards zero.',
    example: formatCase(2.5, ['decimal', 0]),
    check: (s) => {
      const isChosen =
        (s.call?.options?.ROUNDING_MODE ?? (s.call && s.engine!.config.numberFormatterOptions?.ROUNDING_MODE)) !==
        undefined
      // Only a number that ends in 5 can lie halfway, unless it is rounded to an increment.
      const mayTie =
        mayEndInFive(s) || s.pattern !== undefined || s.call?.options || s.engine?.config.numberFormatterOptions
      const settings = mayTie && !isChosen && s.name !== 'integer' && settingsOf(s)
      if (!settings) return false
      const halfUp = compileNumber(settings.setAttributes({ ROUNDING_MODE: 'ROUND_HALFUP' }))(
        s.call ? numericValue(s.value, s.server.quirks) : renderedNumber(s.value),
      )
      const numberFormatterOptions = { ...s.engine?.config.numberFormatterOptions, ROUNDING_MODE: 'ROUND_HALFUP' }
      return (
        halfUp !== s.output && {
          message: `The value lies exactly halfway, and ICU rounds to the even neighbour. Rounding half up, as PHP's round() does, gives ${halfUp}.`,
          span: s.wholeValue,
          ...(s.call && { fix: fix('Set ROUNDING_MODE to ROUND_HALFUP', { config: { numberFormatterOptions } }) }),
        }
      )
    },
  },
  {
    code: 'percent-times-100',
    severity: 'warning',
    description: '`percent`, or a number pattern with an unquoted `%`, gets a value of magnitude 2 or more.',
    example: formatCase(45, 'percent'),
    check: (s) => {
      const tokens = s.pattern !== undefined ? icuNumber.tokenize(s.pattern) : []
      const isSign = ({ kind, text }: (typeof tokens)[number]): boolean => kind === 'field' && text === '%'
      const written = (s.name === 'percent' || tokens.some(isSign)) && writtenNumber(s)
      const size = written ? Math.abs(Number(plain(written))) : 0
      if (!written || size < 2) return false
      const fraction = plain(shifted(written, -2))
      const quoted = tokens.map((token) => (isSign(token) ? "'%'" : token.text)).join('')
      const keep =
        s.pattern !== undefined
          ? fix(`Use ${quoted}`, { pattern: quoted })
          : fix('Print it as a decimal, and add the sign yourself', { format: ['decimal', s.called!.args[0] ?? 0] })
      const divide = fix(`Use ${fraction}`, {
        value: typeof s.value === 'number' ? Number(fraction) : fraction,
      })
      return {
        message: 'A percent is multiplied by 100 first: 0.45 prints as 45%, and 45 as 4,500%.',
        span: s.wholeValue,
        ...(size < 200 ? { fix: divide, otherFixes: [keep] } : { fix: keep }),
      }
    },
  },
]
