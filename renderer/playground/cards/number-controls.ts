/** The controls for the options of Yii's number formats. Each stands for one constant of PHP's `NumberFormatter`. */
import { NAMED_VALUES } from '../../../core/entries/tables.ts'

/** Where a control's value is kept: in one of the format's two JSON arguments, or in the config's symbols. */
export type Source = 'options' | 'textOptions' | 'symbols'

export interface NumberControl {
  label: string
  source: Source
  /** The name of the constant. */
  name: string
  /** If this is set, the control is a drop-down list. It maps each label to the value that the label stands for. */
  choices?: Record<string, string>
}

const ROUNDING_MODES = {
  'Up to the ceiling': 'ROUND_CEILING',
  'Down to the floor': 'ROUND_FLOOR',
  'Towards zero': 'ROUND_DOWN',
  'Away from zero': 'ROUND_UP',
  'Half to even': 'ROUND_HALFEVEN',
  'Half down': 'ROUND_HALFDOWN',
  'Half up': 'ROUND_HALFUP',
}

const OPTIONS: NumberControl[] = [
  { label: 'Rounding mode', source: 'options', name: 'ROUNDING_MODE', choices: ROUNDING_MODES },
  { label: 'Grouping', source: 'options', name: 'GROUPING_USED', choices: { On: '1', Off: '0' } },
  { label: 'Least decimals', source: 'options', name: 'MIN_FRACTION_DIGITS' },
  { label: 'Most decimals', source: 'options', name: 'MAX_FRACTION_DIGITS' },
  { label: 'Least digits', source: 'options', name: 'MIN_INTEGER_DIGITS' },
  { label: 'Prefix', source: 'textOptions', name: 'POSITIVE_PREFIX' },
  { label: 'Suffix', source: 'textOptions', name: 'POSITIVE_SUFFIX' },
  { label: 'Negative prefix', source: 'textOptions', name: 'NEGATIVE_PREFIX' },
  { label: 'Negative suffix', source: 'textOptions', name: 'NEGATIVE_SUFFIX' },
]

const NUMBER_SYMBOLS: NumberControl[] = [
  { label: 'Decimal mark', source: 'symbols', name: 'DECIMAL_SEPARATOR_SYMBOL' },
  { label: 'Group mark', source: 'symbols', name: 'GROUPING_SEPARATOR_SYMBOL' },
  { label: 'Minus sign', source: 'symbols', name: 'MINUS_SIGN_SYMBOL' },
]

/** ICU has separate marks for amounts of money. */
const CURRENCY_SYMBOLS: NumberControl[] = [
  { label: 'Decimal mark', source: 'symbols', name: 'MONETARY_SEPARATOR_SYMBOL' },
  { label: 'Group mark', source: 'symbols', name: 'MONETARY_GROUPING_SEPARATOR_SYMBOL' },
  { label: 'Currency sign', source: 'symbols', name: 'CURRENCY_SYMBOL' },
]

export function controlsFor(format: string): NumberControl[] {
  const symbols = format === 'currency' ? CURRENCY_SYMBOLS : NUMBER_SYMBOLS
  return [...OPTIONS, ...symbols]
}

/**
 * What a control shows for a value of the JSON. A rounding mode that is a number shows as its name, and `true` as `1`.
 */
export function controlText({ name }: NumberControl, value: unknown): string {
  if (name === 'ROUNDING_MODE' && typeof value === 'number') return NAMED_VALUES.ROUNDING_MODE![value] ?? ''
  if (typeof value === 'boolean') return value ? '1' : '0'
  return String(value ?? '')
}

/** What goes into the JSON for a control's text. Options are numbers, unless they name a constant. */
export function controlValue({ source }: NumberControl, text: string): string | number {
  const isNumber = source === 'options' && /^\d/.test(text)
  return isNumber ? Number(text) : text
}
