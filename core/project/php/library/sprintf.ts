/** PHP's `sprintf()`, for `%s`, `%d`, `%x` and `%f`. See https://www.php.net/manual/en/function.sprintf.php */
import { fractionPart, integerPart, roundFraction } from '../../../numbers/digits.ts'
import { exactDigits } from '../../../numbers/php/number.ts'
import { fromBytes, toBytes } from '../../../support/bytes.ts'
import type { Call } from '../runtime/native.ts'
import { asInteger, asNumber, asText } from '../values/conversions.ts'
import type { Scalar } from '../values/values.ts'
import { checkLength, pad, PAD_SIDES } from './lengths.ts'

/** A conversion is `%[position$][flags][width][.precision]type`, such as `%2$'*8.2f`. */
const CONVERSION = /%(?:(?<position>\d+)\$)?(?<flags>(?:[-+0 ]|'.)*)(?<width>\d*)(?:\.(?<precision>\d+))?(?<type>.?)/gs

/** The groups of `CONVERSION`. */
interface Conversion {
  position?: string
  flags: string
  width: string
  precision?: string
  type: string
}

const DEFAULT_PRECISION = 6
/** PHP prints at most this many decimals. */
const MAX_PRECISION = 53

function fixedPoint(size: number, decimals: number): string {
  const digits = roundFraction(exactDigits(size), decimals, 'ROUND_HALFEVEN')
  const whole = integerPart(digits) || '0'
  return decimals > 0 ? `${whole}.${fractionPart(digits).padEnd(decimals, '0')}` : whole
}

function convert(call: Call, value: Scalar, { type, flags, precision }: Conversion): string {
  if (type === 's') return precision ? fromBytes(toBytes(asText(value)).slice(0, Number(precision))) : asText(value)
  const number = asNumber(value)
  const isNegative = number < 0
  const plus = flags.includes('+') && !isNegative ? '+' : ''
  if (type === 'd') return plus + asText(asInteger(value))
  if (type === 'x' && !isNegative) return Math.trunc(number).toString(16)
  const decimals = Number(precision ?? DEFAULT_PRECISION)
  if (type.toLowerCase() !== 'f' || decimals > MAX_PRECISION) call.giveUp()
  return (isNegative ? '-' : plus) + fixedPoint(Math.abs(number), decimals)
}

function padToWidth(call: Call, text: string, { type, flags, width }: Conversion): string {
  // In the flags, a quote makes the next character the filler.
  const customFiller = /'(.)/s.exec(flags)?.[1]
  const filler = customFiller ?? (flags.includes('0') ? '0' : ' ')
  const isLeftAligned = flags.replace(/'./gs, '').includes('-')
  if (isLeftAligned && filler === '0') call.giveUp()
  // Zeros go between the sign of a number and its digits.
  const hasSignBeforeZeros = filler === '0' && type !== 's' && /^[+-]/.test(text)
  const sign = hasSignBeforeZeros ? text.charAt(0) : ''
  const side = isLeftAligned ? PAD_SIDES.STR_PAD_RIGHT : PAD_SIDES.STR_PAD_LEFT
  return sign + pad(call, text.slice(sign.length), { width: Number(width) - sign.length, filler, side })
}

export function sprintf(call: Call): string {
  let nextArgument = 1
  let length = 0
  return call.text(0).replace(CONVERSION, (...match: unknown[]) => {
    const conversion = match.at(-1) as Conversion
    if (conversion.type === '%') return '%'
    const index = conversion.position ? Number(conversion.position) : nextArgument++
    if (index >= call.args.length) call.giveUp()
    const value = call.scalar(call.value(index))
    const text = padToWidth(call, convert(call, value, conversion), conversion)
    length += text.length
    checkLength(call, length)
    return text
  })
}
