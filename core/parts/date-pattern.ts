/** What a date-pattern rule receives: the pattern's fields, and ways to point at them and to replace them. */
import type { Fix } from '../cases/case.ts'
import { convertPattern } from '../convert/convert.ts'
import type { IcuPattern } from '../dates/icu/styles.ts'
import type { DateDialect } from '../patterns/dialect.ts'
import { withPhpPrefix } from '../patterns/php-prefix.ts'
import { BoundedCache } from '../support/cache.ts'
import { patternSpan, type Span } from '../support/errors.ts'
import { RuleContext, type ContextFields } from './context.ts'
import { splitLetters, type Letters, type WrittenField, type WrittenWord } from './letters.ts'
import { effectivePattern, type WrittenPattern } from './written-pattern.ts'

export type { WrittenField, WrittenWord }

/** The letters to look for in each dialect, such as `{ icu: 'hK', php: 'gh' }`. */
type LettersByDialect = Partial<Record<DateDialect, string>>

const NO_LETTERS: Letters = { fields: [], words: [] }
const CACHED_PATTERNS = 200
const LETTER_CACHES = {
  php: new BoundedCache<Letters>(CACHED_PATTERNS),
  icu: new BoundedCache<Letters>(CACHED_PATTERNS),
}

const MAX_LABEL_LENGTH = 80
const ELLIPSIS = '...'

function shortened(label: string): string {
  if (label.length <= MAX_LABEL_LENGTH) return label
  return label.slice(0, MAX_LABEL_LENGTH - ELLIPSIS.length) + ELLIPSIS
}

export class DatePattern extends RuleContext {
  readonly pattern: WrittenPattern
  /** True where the pattern prints a date, and false where it reads text. */
  readonly prints: boolean
  private cachedLetters: Letters | undefined

  constructor(context: ContextFields, { pattern, prints }: { pattern: WrittenPattern; prints: boolean }) {
    super(context)
    this.pattern = pattern
    this.prints = prints
  }

  private get letters(): Letters {
    const { isStyle, dialect, text } = this.pattern
    if (isStyle) return NO_LETTERS
    this.cachedLetters ??= LETTER_CACHES[dialect].get(text, () => splitLetters(text, dialect))
    return this.cachedLetters
  }

  /** The fields of the pattern, without the letters that spell its `words`. */
  get fields(): WrittenField[] {
    return this.letters.fields
  }

  /** The words that the author meant as text, but did not quote or escape. */
  get words(): WrittenWord[] {
    return this.letters.words
  }

  /**
   * Sums up everything that a rule may read of this part, apart from the server and the pattern's text. Advice skips a
   * pattern that drew no warning under the same key, so a property that rules start to read must be added here.
   */
  get cacheKey(): string {
    const { dialect, kind, offset } = this.pattern
    return `${dialect} ${kind} ${offset} ${this.withIntl} ${this.prints}`
  }

  /** The pattern that the server ends up running, after styles are looked up and the formatter has converted it. */
  get effective(): IcuPattern & { dialect: DateDialect } {
    return effectivePattern(this.pattern, { server: this.server, engine: this.yii2 })
  }

  /**
   * A copy of this part with another dialect or another text, for rules that try out what the author may have meant.
   */
  readAs(dialect: DateDialect, text = this.pattern.text): DatePattern {
    return new DatePattern(this, { pattern: { ...this.pattern, dialect, text }, prints: this.prints })
  }

  /** The fields that are written with one of these letters. */
  find(letters: LettersByDialect): WrittenField[] {
    const wanted = letters[this.pattern.dialect]
    return wanted ? this.fields.filter(({ letter }) => wanted.includes(letter)) : []
  }

  has(letters: LettersByDialect): boolean {
    return this.find(letters).length > 0
  }

  /** Where a field stands in the pattern as it was written, with any `php:`. Without a field, the whole pattern. */
  spanOf(field?: Pick<WrittenField, 'start' | 'end'>): Span {
    const { text, offset } = this.pattern
    const { start, end } = field ?? { start: 0, end: text.length }
    return patternSpan(start + offset, end + offset)
  }

  /**
   * The pattern's text with each of `fields` replaced by what `write` gives for it. `fields` must be sorted by place.
   */
  rewritten(fields: WrittenField[], write: (field: WrittenField) => string): string {
    const { text } = this.pattern
    let result = ''
    let copiedUpTo = 0
    for (const field of fields) {
      result += text.slice(copiedUpTo, field.start) + write(field)
      copiedUpTo = field.end
    }
    return result + text.slice(copiedUpTo)
  }

  /** Makes a fix that replaces the whole pattern with `text`. Its title is, for example, "Use yyyy-MM-dd". */
  usePattern(text: string, dialect = this.pattern.dialect): Fix {
    if (this.pattern.isIcuOnly && dialect === 'php') {
      return this.usePattern(convertPattern(text, { from: 'php', to: 'icu' }).pattern)
    }
    return { title: `Use ${shortened(this.labelOf(text, dialect))}`, patch: this.pattern.replace(text, dialect) }
  }

  /**
   * A new pattern as a fix's title shows it. If the dialect changes and no `php:` shows the change, the label names the
   * dialect: "Y-m-d as a PHP pattern".
   */
  private labelOf(text: string, dialect: DateDialect): string {
    // `kind` is the format that takes the pattern: `date`, `time` or `datetime`. It is absent where PHP is called directly.
    const isYiiFormat = this.yii2 !== undefined && this.pattern.kind !== undefined
    if (dialect === 'php' && isYiiFormat) return withPhpPrefix(text)
    const hadPrefix = this.pattern.offset > 0
    if (dialect === this.pattern.dialect || hadPrefix) return text
    return `${text} as ${dialect === 'php' ? 'a PHP' : 'an ICU'} pattern`
  }
}
