/**
 * The classic profile reads a number out of any text. A mark is a point or a comma, and the digits around the marks
 * show which of them is the decimal mark.
 */
import { FormatlabError, describeValue, valueSpan, type Span } from '../../support/errors.ts'
import { checkNumberSize, parseDigits, shifted, type Digits } from '../../numbers/digits.ts'
import { multiplied } from '../../numbers/exact.ts'
import { badValue } from '../values.ts'
import { SIZE_PREFIXES, SIZE_UNITS } from './numbers.ts'

/** Matches the spaces and apostrophes that group digits in one locale or another. */
const GROUPING_CHARACTERS = /[ \u00a0\u202f'’]/g
/** Matches a number with one mark that stands where a grouping separator would, such as `1,234`. */
const ONE_GROUP = /^[1-9]\d{0,2}.\d{3}$/

/**
 * Finds the decimal mark in `body`, which has only digits, points and commas: `,` in `1.234,5`, and none in
 * `1,234,567`.
 */
function decimalMark(body: string, thousand: string | undefined): string | undefined {
  const marks = body.replace(/\d/g, '')
  const last = marks.at(-1)
  if (marks.length === 1) {
    const isGroupingSeparator = last === thousand && ONE_GROUP.test(body)
    return isGroupingSeparator ? undefined : last
  }
  // If both marks occur, the last is the decimal mark. A mark that repeats on its own is a grouping separator.
  return marks.includes('.') && marks.includes(',') ? last : undefined
}

/** Where the number is in a text: from its first digit, or a mark just before that, to its last digit. */
function numberSpan(text: string): Span {
  const firstDigit = text.search(/\d/)
  if (firstDigit < 0) throw badValue(text, 'has no digits')
  // The point in `.5` belongs to the number, and the point in `Fr.5` does not. Three code units are enough to tell: one
  // for the mark, and up to two for a letter.
  const beforeDigit = text.slice(Math.max(0, firstDigit - 3), firstDigit)
  const startsWithMark = /(?<!\p{L})[.,]$/u.test(beforeDigit)
  let end = text.length
  while (!/\d/.test(text[end - 1]!)) end--
  return valueSpan(startsWithMark ? firstDigit - 1 : firstDigit, end)
}

/**
 * Removes the characters that can only be grouping separators. Points and commas stay, since either may be the decimal
 * mark.
 */
function withoutGrouping(text: string, thousand: string): string {
  const isMark = thousand === '.' || thousand === ','
  const rest = isMark ? text : text.replaceAll(thousand, '')
  return rest.replace(GROUPING_CHARACTERS, '')
}

/**
 * Reads the number in any text. `thousand` is the formatter's grouping separator. With `loneMarkIsDecimal`, the comma
 * of `1,234` is always a decimal mark.
 */
export function readLooseNumber(text: string, thousand: string, loneMarkIsDecimal = false): Digits {
  const span = numberSpan(text)
  const notANumber = (reason: string): FormatlabError =>
    new FormatlabError('invalid-value', `${describeValue(text)} is not a number: ${reason}`, span)

  const body = withoutGrouping(text.slice(span.start, span.end), thousand)
  const unexpected = /[^\d.,]/u.exec(body)?.[0]
  if (unexpected) throw notANumber(`${describeValue(unexpected)} stands among its digits`)
  const mark = decimalMark(body, loneMarkIsDecimal ? undefined : thousand)
  const parts = mark ? body.split(mark) : [body]
  if (parts.length > 2) throw notANumber(`the decimal mark ${describeValue(mark)} stands more than once`)
  const number = parts.map((part) => part.replace(/\D/g, '')).join('.')
  checkNumberSize(number)

  const before = text.slice(0, span.start)
  const isInParentheses = before.includes('(') && text.slice(span.end).includes(')')
  return { ...parseDigits(number), negative: /[-−]/.test(before) || isInParentheses }
}

/** Matches the exponent after a number, with its sign and its digits as groups. */
const EXPONENT = /(?<=[\d.,])[Ee]([+−-]?)(\d+)/

export function readLooseScientific(text: string, thousand: string): Digits {
  const match = EXPONENT.exec(text)
  if (!match) return readLooseNumber(text, thousand, true)
  const [whole, sign, digits] = match
  checkNumberSize(`1e${digits}`)
  const after = text.slice(match.index + whole.length)
  if (/\d/.test(after)) throw badValue(text, 'has digits after its exponent')
  const mantissa = readLooseNumber(text.slice(0, match.index) + after, thousand, true)
  const isNegative = sign === '-' || sign === '−'
  return shifted(mantissa, isNegative ? -Number(digits) : Number(digits))
}

/** The names of a unit in lower case, in English and in French: `kb`, `ko`, `kilobyte`, `kilooctets` and so on. */
function sizeNames(power: number): string[] {
  const symbol = SIZE_UNITS[power]!.toLowerCase()
  const words = ['byte', 'bytes', 'octet', 'octets'].map((word) => SIZE_PREFIXES[power]! + word)
  return [symbol, symbol.replace('b', 'o'), ...words]
}

/**
 * Matches the word after the last digit. Only the last `MAX_UNIT_LENGTH` characters are searched, since the search
 * takes quadratic time.
 */
const TRAILING_UNIT = /\d[\s.,]*(\p{L}+)\s*$/u
const MAX_UNIT_LENGTH = 40

export function readLooseSize(text: string, thousand: string, base: number): Digits {
  let number = readLooseNumber(text, thousand, true)
  const [, unit = ''] = TRAILING_UNIT.exec(text.trimEnd().slice(-MAX_UNIT_LENGTH)) ?? []
  const power = SIZE_UNITS.findIndex((_, index) => sizeNames(index).includes(unit.toLowerCase()))
  if (power < 0) throw badValue(text, `is not a size: it ends in none of ${SIZE_UNITS.join(', ')} or their names`)
  for (let step = 0; step < power; step++) number = multiplied(number, base)
  return number
}
