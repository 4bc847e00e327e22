/** PHP's functions of numbers. */
import { isNumeric, numberFormat, phpRound } from '../../../numbers/php/number.ts'
import type { Call, Library } from '../runtime/native.ts'
import { asInteger, PHP_INT_MAX, PHP_INT_MIN } from '../values/conversions.ts'
import { floatOf, isFloat, type PhpValue } from '../values/values.ts'
import { checkLength } from './lengths.ts'

function isNumericValue(call: Call): boolean {
  const value = call.value(0)
  if (typeof value === 'string') return isNumeric(value)
  return typeof value === 'number' || typeof value === 'bigint' || isFloat(value)
}

function formatNumber(call: Call): string {
  const number = call.number(0)
  const decimals = call.number(1)
  checkLength(call, decimals)
  return numberFormat(number, decimals, call.text(2, '.'), call.text(3, ','))
}

function abs(call: Call): PhpValue {
  const size = Math.abs(call.number(0))
  return isFloat(call.value(0)) ? floatOf(size) : size
}

function intdiv(call: Call): number {
  const divisor = call.number(1)
  if (divisor === 0) call.giveUp()
  // Adding 0 turns JavaScript's -0 into 0.
  return Math.trunc(call.number(0) / divisor) + 0
}

export const NUMBERS: Library = {
  constants: { PHP_INT_MAX, PHP_INT_MIN, M_PI: Math.PI },
  functions: {
    intval: (call) => asInteger(call.scalar(call.atMost(1).value(0))),
    floatval: (call) => floatOf(call.number(0)),
    is_numeric: isNumericValue,
    number_format: formatNumber,
    round: (call) => floatOf(phpRound(call.atMost(2).number(0), call.number(1))),
    floor: (call) => floatOf(Math.floor(call.number(0))),
    ceil: (call) => floatOf(Math.ceil(call.number(0))),
    abs,
    intdiv,
  },
}
