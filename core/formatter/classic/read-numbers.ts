/** The 2014 design reads a number out of any text, and works out from the digits which mark is the decimal one. */
import { FormatlabError, describeValue, valueSpan } from '../../support/errors.ts'
import { checkNumberSize, parseDigits, shifted, type Digits } from '../../numbers/digits.ts'
import { multiplied } from '../../numbers/exact.ts'
import { badValue } from '../values.ts'
import { SIZE_PREFIXES, SIZE_UNITS } from './numbers.ts'

function decimalMark(body: string, thousand: string | undefined): string | undefined {
  const marks = body.replace(/\d/g, '')
  const last = marks.at(-1)
  if (marks.length !== 1) return marks.includes(last === '.' ? ',' : '.') ? last : undefined
  return last === thousand && /^[1-9]\d{0,2}.\d{3}$/.test(body) ? undefined : last
}

/** `thousand` is the formatter's separator. With `loneMarkIsDecimal`, `1,234` is never a thousand and more. */
export function readLooseNumber(text: string, thousand: string, loneMarkIsDecimal = false): Digits {
  const first = text.search(/\d/)
  if (first < 0) throw badValue(text, 'has no digits')
  const start = /(?<!\p{L})[.,]$/u.test(text.slice(Math.max(0, first - 3), first)) ? first - 1 : first
  let end = text.length
  while (!/\d/.test(text[end - 1]!)) end--
  const [before, after] = [text.slice(0, start), text.slice(end)]
  const fail = (reason: string): never => {
    throw new FormatlabError(
      'invalid-value',
      `${describeValue(text)} is not a number: ${reason}`,
      valueSpan(start, end),
    )
  }

  const inside = text.slice(start, end)
  const body = (thousand && thousand !== '.' && thousand !== ',' ? inside.replaceAll(thousand, '') : inside).replace(
    /[ \u00a0\u202f'’]/g,
    '',
  )
  const stranger = /[^\d.,]/u.exec(body)?.[0]
  if (stranger) fail(`${describeValue(stranger)} stands among its digits`)
  const mark = decimalMark(body, loneMarkIsDecimal ? undefined : thousand)
  const parts = mark ? body.split(mark) : [body]
  if (parts.length > 2) fail(`the decimal mark ${describeValue(mark)} stands more than once`)
  const number = parts.map((part) => part.replace(/\D/g, '')).join('.')
  checkNumberSize(number)
  return { ...parseDigits(number), negative: /[-−]/.test(before) || (before.includes('(') && after.includes(')')) }
}

export function readLooseScientific(text: string, thousand: string): Digits {
  const match = /(?<=[\d.,])[Ee]([+−-]?)(\d+)/.exec(text)
  if (!match) return readLooseNumber(text, thousand, true)
  checkNumberSize(`1e${match[2]}`)
  const rest = text.slice(match.index + match[0].length)
  if (/\d/.test(rest)) throw badValue(text, 'has digits after its exponent')
  const exponent = Number(match[2]) * (/[−-]/.test(match[1]!) ? -1 : 1)
  return shifted(readLooseNumber(text.slice(0, match.index) + rest, thousand, true), exponent)
}

const SIZE_POWERS = new Map(
  SIZE_UNITS.flatMap((unit, power) => {
    const words = ['byte', 'bytes', 'octet', 'octets'].map((word) => SIZE_PREFIXES[power]! + word)
    return [unit.toLowerCase(), unit.toLowerCase().replace('b', 'o'), ...words].map((name) => [name, power] as const)
  }),
)

export function readLooseSize(text: string, thousand: string, base: number): Digits {
  let number = readLooseNumber(text, thousand, true)
  const unit = /\d[\s.,]*(\p{L}+)\s*$/u.exec(text.trimEnd().slice(-40))?.[1]
  const power = SIZE_POWERS.get(unit?.toLowerCase() ?? '')
  if (power === undefined)
    throw badValue(text, `is not a size: it ends in none of ${SIZE_UNITS.join(', ')} or their names`)
  for (let step = 0; step < power; step++) number = multiplied(number, base)
  return number
}
