import type { Fix } from '../../cases/case.ts'
import { convertPattern } from '../../convert/convert.ts'
import { DATE_KINDS } from '../../dates/icu/styles.ts'
import { icu } from '../../patterns/icu.ts'
import { BoundedCache } from '../../support/cache.ts'
import { attempt, patternSpan, type Span } from '../../support/errors.ts'
import { Scene, type SceneFields } from './scene.ts'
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

const WORDS = /(?<!\p{L})(?:at|of|on|de|del|um|Uhr|uur|kl|klo|ore|alle|hrs)(?!\p{L})/gu

interface Letters {
  fields: WrittenField[]
  /** Fields that spell a word, and were meant as text. `letter` is the whole word. */
  words: WrittenField[]
}

function lettersOf(pattern: WrittenPattern): Letters {
  const all = attempt(() => fieldsOf(pattern)) ?? []
  const found = [...pattern.text.matchAll(WORDS)]
  if (found.length === 0 && pattern.dialect === 'icu') return { words: [], fields: all }
  const isField = new Uint8Array(pattern.text.length)
  for (const { start, end } of all) isField.fill(1, start, end)
  const spelled = found
    .map(({ 0: letter, index }) => ({ letter, count: 1, start: index, end: index + letter.length }))
    .filter(({ start, end }) => isField.subarray(start, end).every(Boolean))
  // The T and the Z of ISO 8601.
  const iso = all.filter(({ letter, start, end }) => {
    const [before, after] = [start - 1, end].map((at) => (isField[at] ? pattern.text[at]! : ' ')) as [string, string]
    const fits =
      letter === 'T' ? 'dj'.includes(before) && 'HhGg'.includes(after) : letter === 'Z' && 'suv'.includes(before)
    return fits && pattern.dialect === 'php'
  })
  const words = [...spelled, ...iso].sort((a, b) => a.start - b.start)
  for (const { start, end } of words) isField.fill(0, start, end)
  return { words, fields: all.filter(({ start }) => isField[start]) }
}

const NO_LETTERS: Letters = { fields: [], words: [] }
const LETTERS = { php: new BoundedCache<Letters>(200), icu: new BoundedCache<Letters>(200) }

export class DatePattern extends Scene {
  private known: Letters | undefined

  constructor(
    scene: SceneFields,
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

  get words(): WrittenField[] {
    return this.letters.words
  }

  /** All that advice on it may depend on beside the server and its text, as the bits of one number. */
  get use(): number {
    const { dialect, kind, offset } = this.pattern
    const kindBits = kind ? DATE_KINDS.indexOf(kind) + 1 : 0
    return (offset << 5) | (kindBits << 3) | (+(dialect === 'php') << 2) | (+this.withIntl << 1) | +this.prints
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
