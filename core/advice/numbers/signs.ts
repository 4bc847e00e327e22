/** Rules on surprising minus signs, and on options that the argument `decimals` overrules. */
import { compileNumber } from '../../numbers/icu/print.ts'
import type { NumberValue } from '../../parts/parts.ts'
import { digitValue } from '../../locales/digits.ts'
import { fix, formatCase, type Rule } from '../rule.ts'
import { settingsOf } from './values.ts'

const UNICODE_MINUS = '\u2212'

/** Whether a text has digits, of any script, and all of them are zero. */
function isAllZeros(text: string): boolean {
  if (/[1-9]/.test(text)) return false
  const digits = [...text].map(digitValue).filter((digit) => digit >= 0)
  return digits.length > 0 && digits.every((digit) => digit === 0)
}

/**
 * Whether a printed zero is marked as negative. ICU may mark it with brackets, as in `(0.00)`, so the output is
 * compared with what ICU prints for 0.
 */
function isMarkedNegative(context: NumberValue): boolean {
  const settings = settingsOf(context)
  if (settings) return compileNumber(settings)(0) !== context.output
  return context.output.includes('-') || context.output.includes(UNICODE_MINUS)
}

export const MINUS_SIGNS: Rule<NumberValue>[] = [
  {
    code: 'negative-zero',
    severity: 'warning',
    description: 'A small negative number is rounded to zero and keeps its minus, as in `-0.00`.',
    example: formatCase(-0.004, ['decimal', 2]),
    check: (context) => {
      if (!context.output) return undefined
      const value = Number(context.value)
      const isNegative = value < 0 || Object.is(value, -0)
      if (!isNegative || !isAllZeros(context.output) || !isMarkedNegative(context)) return undefined
      return {
        message: 'The value rounds to zero and keeps its minus. In PHP, round it first and add 0.',
        span: context.wholeValueSpan,
        fixes: [fix('Pass 0', { value: 0 })],
      }
    },
  },
  {
    code: 'unicode-minus-sign',
    severity: 'note',
    description:
      'The locale prints the Unicode minus sign (U+2212) and not a hyphen. Programs that read the number back do not take it for a sign.',
    example: formatCase(-48.5, ['decimal', 1], { locale: 'sv-SE' }),
    check: ({ output, numberCall, yii2 }) => {
      if (!output.includes(UNICODE_MINUS)) return undefined
      const numberFormatterSymbols = { ...yii2?.config.numberFormatterSymbols, MINUS_SIGN_SYMBOL: '-' }
      return {
        message: 'This minus is U+2212, not a hyphen. PHP, databases and spreadsheets do not read it as a sign.',
        fixes: numberCall && [fix('Set MINUS_SIGN_SYMBOL to -', { config: { numberFormatterSymbols } })],
      }
    },
  },
]

export const OVERRULED_OPTIONS: Rule<NumberValue>[] = [
  {
    code: 'decimals-override-options',
    severity: 'warning',
    description:
      'A call passes both `decimals` and an option for the number of fraction digits. Yii applies `decimals` last, so the option has no effect.',
    example: formatCase(48.5, ['decimal', 3, { MIN_FRACTION_DIGITS: 0 }]),
    check: ({ withIntl, numberCall, formatCall }) => {
      if (!withIntl || !numberCall?.options || numberCall.decimals === undefined) return undefined
      const { decimals, options } = numberCall
      const overruled = Object.entries(options).find(
        ([name, value]) => name.endsWith('FRACTION_DIGITS') && value !== decimals,
      )
      if (!overruled) return undefined
      const [optionName] = overruled
      const limits = Object.entries({ MAX_FRACTION_DIGITS: decimals, MIN_FRACTION_DIGITS: decimals })
      const missingLimits = Object.fromEntries(limits.filter(([name]) => !(name in options)))
      // These are the arguments after `decimals` and `options`.
      const laterArgs = formatCall!.args.slice(2)
      return {
        message: `Yii sets both the least and the most fraction digits to ${decimals} after the options, so ${optionName} has no effect.`,
        fixes: [
          fix('Pass null for decimals, and set both limits in the options', {
            format: [formatCall!.row.name, null, { ...missingLimits, ...options }, ...laterArgs],
          }),
        ],
      }
    },
  },
]
