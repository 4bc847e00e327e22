/** Reads the text between the fields of an ICU pattern. Text that ends early is no fault here. */
import type { Token } from '../../patterns/dialect.ts'
import { describeValue } from '../../support/errors.ts'
import { isNumericField, type FieldParser, type Manner } from './parse-fields.ts'

const PATTERN_SPACE = /[\t-\r \u0085\u200e\u200f\u2028\u2029]/
const TEXT_SPACES = /[\s\u0085\u200e\u200f]+/y
/** Those at which a line may break. */
const BREAKING = '[^\\S\\u00a0\\u2007\\u202f\\ufeff]'
const BREAKING_SPACES = new RegExp(`${BREAKING}*`, 'y')
export const TYPED_SPACES = /[\s\u200e\u200f\u061c]*/y

/** `before` and `after` are the fields around it. */
type LiteralReader = (parser: FieldParser, literal: string, before?: Token, after?: Token) => void

const strict: LiteralReader = (parser, literal) => {
  for (let i = 0; i < literal.length && !parser.done; i++) {
    const character = literal[i]!
    if (!PATTERN_SPACE.test(character)) {
      if (parser.text[parser.at] !== character)
        parser.expected(character === '\u202f' ? 'a narrow no-break space (U+202F)' : describeValue(character))
      parser.at++
    } else if (!PATTERN_SPACE.test(literal[i - 1] ?? 'x') && !parser.take(TEXT_SPACES)) parser.expected('a space')
  }
}

const typed: LiteralReader = (parser, literal) => {
  for (let i = 0; i < literal.length && !parser.done; i++) {
    const character = literal[i]!
    parser.take(TYPED_SPACES)
    if (/[\s\u200e\u200f\u061c]/.test(character)) continue
    if (parser.text[parser.at]?.toLowerCase() === character.toLowerCase()) parser.at++
    else if (!/[.,]/.test(character) && !parser.done) parser.expected(describeValue(character))
  }
}

/** What may stand before a field in place of the pattern's own text. */
function separatorsBefore({ text = '' }: Partial<Token> = {}): RegExp {
  if (/^[yMdLc]/.test(text)) return /[-,./\p{White_Space}]*/uy
  return /^[kHmshK]/.test(text) ? /[-.:\p{White_Space}]*/uy : /\p{White_Space}*/uy
}

export const isNameField = (token: Token | undefined): boolean => token?.kind === 'field' && !isNumericField(token)

/** Takes as much of the literal as there is, and never fails. */
const lenient: LiteralReader = (parser, written, before, after) => {
  const start = parser.at
  const kept = [...written].map((character) => !new RegExp(BREAKING).test(character))
  const literal = [...written].slice(kept.indexOf(true), kept.lastIndexOf(true) + 1).join('')
  parser.take(BREAKING_SPACES)
  let i = 0
  while (i < literal.length && !parser.done) {
    const here = parser.text[parser.at]!
    if (PATTERN_SPACE.test(literal[i]!)) {
      parser.take(TEXT_SPACES)
      i++
    } else if (here === literal[i]) [i, parser.at] = [i + 1, parser.at + 1]
    else if (PATTERN_SPACE.test(here) || (here === '.' && parser.at === start && isNameField(before))) parser.at++
    else break
  }
  if (i > 0) return
  parser.at = start
  parser.take(separatorsBefore(after))
}

export const LITERAL_READERS: Record<Manner, LiteralReader> = { strict, lenient, typed }
