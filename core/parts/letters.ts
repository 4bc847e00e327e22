/**
 * Sorts the letters of a date pattern into fields and words. In `d.m.Y at H:i` PHP takes `a` and `t` for fields, but
 * the author meant the word "at", and advice has to tell the two apart.
 */
import type { DateDialect } from '../patterns/dialect.ts'
import { icu } from '../patterns/icu.ts'
import { isPhpLetter, PHP_CHARACTERS } from '../patterns/php.ts'
import { wordsIn, type Word } from '../patterns/words.ts'
import { attempt } from '../support/errors.ts'

/** One letter of a PHP pattern, or a run of one letter in an ICU pattern. Offsets count from after any `php:`. */
export interface WrittenField {
  letter: string
  count: number
  start: number
  end: number
}

/** Letters that were meant as text. `letter` holds the whole word. */
export interface WrittenWord extends WrittenField {
  /** True if the word is certainly meant to be printed. It is false for a value such as `now`, or a misspelt field. */
  isCertainlyText: boolean
}

export interface Letters {
  /** The letters that are meant as fields, including those that the dialect does not know. */
  fields: WrittenField[]
  words: WrittenWord[]
}

const LETTER = /^[A-Za-z]$/
const DIGIT = /\d/

/** Every letter that is neither quoted nor escaped. */
function bareLetters(text: string, dialect: DateDialect): WrittenField[] {
  if (dialect === 'icu') {
    const runs = icu.tokenize(text).filter(({ kind }) => kind !== 'literal')
    return runs.map(({ text: run, start, end }) => ({ letter: run.charAt(0), count: run.length, start, end }))
  }
  // PHP's tokenizer would count a letter that is no field as text, but such a letter is often a mistake.
  const letters = [...text.matchAll(PHP_CHARACTERS)].filter(([piece]) => LETTER.test(piece))
  return letters.map((match) => ({ letter: match[0], count: 1, start: match.index, end: match.index + 1 }))
}

/** A pattern, with a mark on each character that is still taken for part of a field. */
class MarkedPattern {
  private readonly marks: boolean[]

  constructor(
    readonly text: string,
    fields: WrittenField[],
  ) {
    this.marks = new Array<boolean>(text.length).fill(false)
    for (const { start, end } of fields) this.marks.fill(true, start, end)
  }

  isField(index: number): boolean {
    return this.marks[index] ?? false
  }

  unmark(words: WrittenWord[]): void {
    for (const { start, end } of words) this.marks.fill(false, start, end)
  }

  /**
   * The character at `index` if it belongs to a field or is a digit, as in `T00:00`. Any other character gives a space.
   */
  fieldOrDigitAt(index: number): string {
    const character = this.text.charAt(index)
    return this.isField(index) || DIGIT.test(character) ? character : ' '
  }
}

const asWritten = ({ text, ...word }: Word): WrittenWord => ({ ...word, letter: text, count: 1 })

/** Whether none of the word's letters is quoted or escaped. */
function isBare({ text, start }: Word, pattern: MarkedPattern): boolean {
  if (pattern.text[start - 1] === '\\') return false
  return [...text.matchAll(/[A-Za-z]/g)].every(({ index }) => pattern.isField(start + index))
}

/** A backslash escapes only one letter in PHP, so the `t` of `\at` is still a field. */
function isHalfEscaped({ text, start, isCertainlyText }: Word, pattern: MarkedPattern): boolean {
  const startsEscaped = pattern.text[start - 1] === '\\' && !pattern.isField(start)
  return isCertainlyText && startsEscaped && [...text.slice(1)].some(isPhpLetter)
}

/** Whether a PHP field stands where ISO 8601 has its `T` or its `Z`, as in `Y-m-dTH:i:sZ`. */
function isIsoLetter({ letter, start, end }: WrittenField, pattern: MarkedPattern): boolean {
  if (!pattern.isField(start)) return false
  const before = pattern.fieldOrDigitAt(start - 1)
  const after = pattern.fieldOrDigitAt(end)
  if (letter === 'T') return /[dj]/.test(before) && /[HhGg\d]/.test(after)
  return letter === 'Z' && /[suv\d]/.test(before)
}

/** Splits the letters of a pattern into fields and words: `H:i Uhr` has the fields `H` and `i`, and the word "Uhr". */
export function splitLetters(text: string, dialect: DateDialect): Letters {
  const letters = attempt(() => bareLetters(text, dialect)) ?? []
  const candidates = letters.length > 0 ? wordsIn(text) : []
  if (candidates.length === 0 && dialect === 'icu') return { words: [], fields: letters }

  const pattern = new MarkedPattern(text, letters)
  const words = candidates.filter((word) => isBare(word, pattern)).map(asWritten)
  if (dialect === 'php') {
    const halfEscaped = candidates.filter((word) => isHalfEscaped(word, pattern))
    // A half-escaped word starts one character earlier, at its backslash.
    words.push(...halfEscaped.map((word) => asWritten({ ...word, start: word.start - 1 })))
  }
  pattern.unmark(words)

  if (dialect === 'php') {
    const isoLetters = letters.filter((field) => isIsoLetter(field, pattern))
    const isoWords = isoLetters.map((field) => ({ ...field, isCertainlyText: true }))
    pattern.unmark(isoWords)
    words.push(...isoWords)
  }
  words.sort((a, b) => a.start - b.start)
  return { words, fields: letters.filter(({ start }) => pattern.isField(start)) }
}
