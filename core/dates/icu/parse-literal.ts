/**
 * Reads the text between the fields of an ICU pattern. If the input ends early, the next field reports the error.
 *
 * Mirrors `SimpleDateFormat::matchLiterals()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/smpdtfmt.cpp
 */
import type { Token } from '../../patterns/dialect.ts'
import { describeValue } from '../../support/errors.ts'
import type { FieldParser, ParseMode } from './field-parser.ts'
import { isNumericField } from './parse-fields.ts'

/** Unicode's `Pattern_White_Space`, which has the direction marks but no no-break space. */
const PATTERN_SPACE = /[\t-\r \u0085\u200e\u200f\u2028\u2029]/
/** The characters that match a space of the pattern. */
const TEXT_SPACES = /[\s\u0085\u200e\u200f]+/y
/** White space other than the no-break spaces. */
const BREAKING_SPACE = /[^\S\u00a0\u2007\u202f\ufeff]/
const BREAKING_SPACES = new RegExp(`${BREAKING_SPACE.source}*`, 'y')
/** A person may add or leave out any white space or direction mark. */
const TYPED_SPACE = /[\s\u200e\u200f\u061c]/
export const TYPED_SPACES = new RegExp(`${TYPED_SPACE.source}*`, 'y')

/** `before` and `after` are the fields around the literal. */
type LiteralReader = (parser: FieldParser, literal: string, before?: Token, after?: Token) => void

const describeCharacter = (character: string): string =>
  character === '\u202f' ? 'a narrow no-break space (U+202F)' : describeValue(character)

/** Requires every character of the literal. A run of spaces in the literal matches any run of spaces in the text. */
const strict: LiteralReader = (parser, literal) => {
  let followsSpace = false
  for (let i = 0; i < literal.length && !parser.done; i++) {
    const character = literal[i]!
    const isSpace = PATTERN_SPACE.test(character)
    if (!isSpace) {
      if (parser.text[parser.at] !== character) parser.expected(describeCharacter(character))
      parser.at++
    } else if (!followsSpace) {
      const spaces = parser.take(TEXT_SPACES)
      if (!spaces) parser.expected('a space')
    }
    followsSpace = isSpace
  }
}

/** Reads what a person typed. It ignores spaces and letter case, and lets dots and commas be left out. */
const typed: LiteralReader = (parser, literal) => {
  for (let i = 0; i < literal.length && !parser.done; i++) {
    const character = literal[i]!
    parser.take(TYPED_SPACES)
    if (TYPED_SPACE.test(character)) continue
    const isOptional = character === '.' || character === ','
    if (parser.text[parser.at]?.toLowerCase() === character.toLowerCase()) parser.at++
    else if (!isOptional && !parser.done) parser.expected(describeValue(character))
  }
}

/**
 * The separators that a lenient parser accepts before a field when the pattern's literal is not there, such as `/` for
 * `-`.
 */
function separatorsBefore(field = ''): RegExp {
  const isDateField = /^[yMdLc]/.test(field)
  const isTimeField = /^[kHmshK]/.test(field)
  if (isDateField) return /[-,./\p{White_Space}]*/uy
  if (isTimeField) return /[-.:\p{White_Space}]*/uy
  return /\p{White_Space}*/uy
}

export const isNameField = (token: Token | undefined): boolean => token?.kind === 'field' && !isNumericField(token)

function trimBreakingSpaces(text: string): string {
  const characters = [...text]
  const isKept = (character: string): boolean => !BREAKING_SPACE.test(character)
  return characters.slice(characters.findIndex(isKept), characters.findLastIndex(isKept) + 1).join('')
}

/** Takes as much of the literal as there is, and never fails. */
const lenient: LiteralReader = (parser, untrimmed, before, after) => {
  const start = parser.at
  const literal = trimBreakingSpaces(untrimmed)
  parser.take(BREAKING_SPACES)
  let matched = 0
  while (matched < literal.length && !parser.done) {
    const expected = literal[matched]!
    const actual = parser.text[parser.at]!
    const isDotAfterName = actual === '.' && parser.at === start && isNameField(before)
    if (PATTERN_SPACE.test(expected)) {
      parser.take(TEXT_SPACES)
      matched++
    } else if (actual === expected) {
      parser.at++
      matched++
    } else if (PATTERN_SPACE.test(actual) || isDotAfterName) parser.at++
    else break
  }
  if (matched > 0) return
  parser.at = start
  parser.take(separatorsBefore(after?.text))
}

export const LITERAL_READERS: Record<ParseMode, LiteralReader> = { strict, lenient, typed }
