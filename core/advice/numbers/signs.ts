/** Minus signs that surprise, and options that are overruled. */
import { compileNumber } from '../../numbers/icu/print.ts'
import type { NumberValue } from '../../parts/parts.ts'
import { digitValue } from '../../locales/digits.ts'
import { fix, formatCase, type Rule } from '../rule.ts'
import { settingsOf } from './values.ts'

export const SIGNS: Rule<NumberValue>[] = [
  {
    code: 'negative-zero',
    severity: 'warning',
    description: 'A number is printed as negative, and every digit of it is zero.',
    example: formatCase(-0.004, ['decimal', 2]),
    check: (s) => {
      const value = s.output ? Number(s.value) : 0
      if (!(value < 0 || Object.is(value, -0)) || /[1-9]/.test(s.output)) return false
      const digits = [...s.output].map(digitValue).filter((digit) => digit >= 0)
      if (digits.length === 0 || digits.some(Boolean)) return false
      const settings = settingsOf(s)
      return (
        (settings ? compileNumber(settings)(0) !== s.output : /[-\u2212]/.test(s.output)) && {
          message: 'The value rounds to zero and keeps its minus. In PHP, round it first and add 0.',
          span: s.wholeValue,
          fix: fix('Pass 0', { value: 0 }),
        }
      )
    },
  },
  {
    code: 'unicode-minus-sign',
    severity: 'note',
    description: 'A printed number has U+2212.',
    example: formatCase(-48.5, ['decimal', 1], { locale: 'sv-SE' }),
    check: (s) =>
      s.output.includes('\u2212') && {
        message: 'This minus is U+2212, not a hyphen. PHP, databases and spreadsheets do not read it as a sign.',
        ...(s.call && {
          fix: fix('Set MINUS_SIGN_SYMBOL to -', {
            config: { numberFormatterSymbols: { ...s.engine!.config.numberFormatterSymbols, MINUS_SIGN_SYMBOL: '-' } },
          }),
        }),
      },
  },
  {
    code: 'decimals-override-options',
    severity: 'warning',
    description: 'With intl, a call has `decimals`, and other fraction digits in its own options.',
    example: formatCase(48.5, ['decimal', 3, { MIN_FRACTION_DIGITS: 0 }]),
    check: ({ withIntl, call, called }) => {
      if (!withIntl || !call?.options || call.decimals === undefined) return false
      const { decimals, options } = call
      const [lost] =
        Object.entries(options).find(([name, value]) => name.endsWith('FRACTION_DIGITS') && value !== decimals) ?? []
      const both = { MAX_FRACTION_DIGITS: decimals, MIN_FRACTION_DIGITS: decimals }
      const others = Object.entries(both).filter(([name]) => !(name in options))
      return (
        lost !== undefined && {
          message: `Yii sets both the least and the most fraction digits to ${decimals} after the options, so ${lost} has no effect.`,
          fix: fix('Pass null for decimals, and set both limits in the options', {
            format: [called!.row.name, null, { ...Object.fromEntries(others), ...options }, ...called!.args.slice(2)],
          }),
        }
      )
    },
  },
]
