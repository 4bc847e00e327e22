import type { Fix } from '../cases/case.ts'
import { convertPattern } from '../convert/convert.ts'
import { DATE_KINDS } from '../dates/icu/styles.ts'
import { icu } from '../patterns/icu.ts'
import { isPhpLetter } from '../patterns/php.ts'
import { wordsIn, type Word } from '../patterns/words.ts'
import { BoundedCache } from '../support/cache.ts'
import { attempt, patternSpan, type Span } from '../support/errors.ts'
import { RuleContext, type ContextFields } from './context.ts'
import type { WrittenPattern } from './written-pattern.ts'

/** One letter of a PHP pattern, or a run of one letter in an ICU pattern. Places are in the text after any `php:`. */
export interface WrittenField {
  letter: string
  count: number
  start: number
  end: number
}

function fieldsOf({ dialect, text }: WrittenPattern): WrittenField[] {
  if (dialect === 'icu')
    return icu
      .tokenize(text)
      .filter(({ kind }) => kind !== 'literal')
      .map(({ text: run, start, end }) => ({ letter: run[0]!, count: run.length, start, end }))
  return [...text.matchAll(/\\.|[A-Za-z]/gs)]
    .filter(([piece]) => piece.length === 1)
    .map(({ 0: letter, index }) => ({ letter, count: 1, start: index, end: index + 1 }))
}

/** Letters that were meant as text. `letter` is the whole word. */
export interface WrittenWord extends WrittenField {
  /** False where it may also be a value, or a misspelt field. */
  isText: boolean
}

interface Letters {
  fields: WrittenField[]
  words: WrittenWord[]
}

/** Whether a PHP field stands where ISO 8601 has its `T` or its `Z`. `fieldAt` gives a digit too, of a time that is written out. */
function isIsoLetter({ letter, start, end }: WrittenField, fieldAt: (index: number) => string): boolean {
  if (letter === 'T') return 'dj'.includes(fieldAt(start - 1)) && /[HhGg\d]/.test(fieldAt(end))
  return letter === 'Z' && /[suv\d]/.test(fieldAt(start - 1))
}

function lettersOf(pattern: WrittenPattern): Letters {
  const { text, dialect } = pattern
  const all = attempt(() => fieldsOf(pattern)) ?? []
  const found = all.length > 0 ? wordsIn(text) : []
  if (found.length === 0 && dialect === 'icu') return { words: [], fields: all }
  const isField = new Uint8Array(text.length)
  for (const { start, end } of all) isField.fill(1, start, end)

  const isBare = ({ text: word, start }: Word): boolean =>
    [...word.matchAll(/[A-Za-z]/g)].every(({ index }) => isField[start + index]) && text[start - 1] !== '\\'
  const spelled = found.filter(isBare).map(({ text: letter, ...word }) => ({ ...word, letter, count: 1 }))
  // A backslash escapes only one letter, so the t of \at is still a field.
  const isHalfEscaped = ({ text: word, start, isText }: Word): boolean =>
    isText && dialect === 'php' && text[start - 1] === '\\' && !isField[start] && [...word.slice(1)].some(isPhpLetter)
  for (const { text: letter, ...word } of found.filter(isHalfEscaped)) {
    spelled.push({ ...word, letter, count: 1, start: word.start - 1 })
  }
  for (const { start, end } of spelled) isField.fill(0, start, end)

  const fieldAt = (index: number): string => (isField[index] || /\d/.test(text.charAt(index)) ? text[index]! : ' ')
  const iso = dialect === 'php' ? all.filter((field) => isField[field.start] && isIsoLetter(field, fieldAt)) : []
  for (const { start } of iso) isField[start] = 0

  const words = [...spelled, ...iso.map((field) => ({ ...field, isText: true }))].sort((a, b) => a.start - b.start)
  return { words, fields: all.filter(({ start }) => isField[start]) }
}

const NO_LETTERS: Letters = { fields: [], words: [] }
const LETTERS = { php: new BoundedCache<Letters>(200), icu: new BoundedCache<Letters>(200) }

export class DatePattern extends RuleContext {
  private known: Letters | undefined

  constructor(
    scene: ContextFields,
    readonly pattern: WrittenPattern,
    /** False where it reads text. */
    readonly prints: boolean,
  ) {
    super(scene)
  }

  private get letters(): Letters {
    const { pattern } = this
    return (this.known ??= pattern.isStyle
      ? NO_LETTERS
      : LETTERS[pattern.dialect].get(pattern.text, () => lettersOf(pattern)))
  }

  /** Without those that spell `words`. */
  get fields(): WrittenField[] {
    return this.letters.fields
  }

  get words(): WrittenWord[] {
    return this.letters.words
  }

  /** All that advice on it may depend on beside the server and its text, as the bits of one number. */
  get use(): number {
    const { dialect, kind, offset } = this.pattern
    const kindBits = kind ? DATE_KINDS.indexOf(kind) + 1 : 0
    return (offset << 5) | (kindBits << 3) | (+(dialect === 'php') << 2) | (+this.withIntl << 1) | +this.prints
  }

  /** A pattern in the same place, but in another dialect or with another text. */
  readAs(dialect: WrittenPattern['dialect'], text = this.pattern.text): DatePattern {
    return new DatePattern(this, { ...this.pattern, dialect, text }, this.prints)
  }

  /** The fields with one of these letters, given for each dialect. */
  find(letters: { icu?: string; php?: string }): WrittenField[] {
    const wanted = letters[this.pattern.dialect] ?? ''
    return wanted ? this.fields.filter(({ letter }) => wanted.includes(letter)) : []
  }

  has(letters: { icu?: string; php?: string }): boolean {
    return this.find(letters).length > 0
  }

  spanOf({ start, end }: Pick<WrittenField, 'start' | 'end'> = { start: 0, end: this.pattern.text.length }): Span {
    return patternSpan(start + this.pattern.offset, end + this.pattern.offset)
  }

  /** The pattern with each of these fields rewritten. */
  rewritten(fields: WrittenField[], write: (field: WrittenField) => string): string {
    const { text } = this.pattern
    return (
      fields.map((field, i) => text.slice(fields[i - 1]?.end ?? 0, field.start) + write(field)).join('') +
      text.slice(fields.at(-1)?.end ?? 0)
    )
  }

  /** A fix that puts another pattern in place of this one, and names it. */
  usePattern(text: string, dialect = this.pattern.dialect): Fix {
    if (this.pattern.isIcuOnly && dialect === 'php')
      return this.usePattern(convertPattern(text, { from: 'php', to: 'icu' }).pattern)
    const prefixed = dialect === 'php' && this.engine && this.pattern.kind
    const label = prefixed
      ? `php:${text}`
      : dialect === this.pattern.dialect || this.pattern.offset
        ? text
        : `${text} as ${dialect === 'php' ? 'a PHP' : 'an ICU'} pattern`
    return {
      title: `Use ${label.length > 80 ? `${label.slice(0, 77)}...` : label}`,
      patch: this.pattern.replace(text, dialect),
    }
  }
}
