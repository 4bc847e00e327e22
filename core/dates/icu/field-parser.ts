/** The state of parsing by an ICU pattern: the place in the text, and the fields that have been read. */
import { integerIn } from '../../locales/digits.ts'
import { MARKS, MINUS } from '../../numbers/icu/look-alikes.ts'
import { matchAt } from '../../support/text.ts'
import { HEBREW_MILLENNIUM } from '../calendars/hebrew.ts'
import { negated } from '../civil.ts'
import type { YearSpan } from '../php/parse.ts'
import type { DateObserver } from '../observer.ts'
import { TextCursor } from '../text-cursor.ts'
import type { DateLocale } from './date-locale.ts'
import type { FieldName } from './field-name.ts'
import type { ZoneMatch } from './parse-zone.ts'
import type { IcuPattern } from './styles.ts'

/**
 * `strict` and `lenient` are ICU's own modes. `typed` is Formatlab's mode for user input: it is as strict about the
 * date, but also takes what a person would type in place of what ICU prints, such as a plain space for a no-break one.
 */
export type ParseMode = 'strict' | 'lenient' | 'typed'

interface ParsedInteger {
  value: number
  /** How many characters it was written with, or 0 for numerals without digits. */
  length: number
}

/** Matches a minus, digits and an exponent. ICU uses its general number parser in dates, so `1e1` is a valid day. */
const numberSyntax = (digit: string): RegExp =>
  new RegExp(`${MARKS}*(${MINUS}?)${MARKS}*(${digit}+)(?:[eE]([+-]?\\p{Nd}+))?`, 'uy')

const DIGIT_OR_HAN = '[\\p{Nd}〇一二三四五六七八九]'
const NUMBER = numberSyntax('\\p{Nd}')
/** Chinese numerals are digits only in the numbering system `hanidec`. Elsewhere `18七月` is a day and a month. */
const HANIDEC_NUMBER = numberSyntax(DIGIT_OR_HAN)
/** A person may type either kind of digit, but does not mix them in one number. */
const TYPED_NUMBER = new RegExp(`(-?)(\\p{Nd}+|${DIGIT_OR_HAN}+)`, 'uy')
const MAX_NUMBER_LENGTH = 100
const MAX_HEBREW_YEAR_IN_MILLENNIUM = 999
const MAX_DAY_OF_MONTH = 31
/** ICU keeps a field in a 32-bit integer. */
const FIELD_LIMIT = 2 ** 31

export class FieldParser extends TextCursor {
  /** The fields in the order in which they were set. Of two that contradict each other, the later wins. */
  readonly fields = new Map<FieldName, { value: number; start: number; end: number }>()
  zone: ZoneMatch | undefined
  /** The key of the day period that the text names, such as `evening1`. */
  period: string | undefined
  isLeapMonth = false
  hasTwoDigitYear = false
  yearSpan: YearSpan | undefined
  /**
   * The first reason why a strict parser would have failed, if a lenient parser let a field overflow, as in 31
   * February.
   */
  overflow: string | undefined

  /** Where the current field starts in the text. */
  fieldStart = 0
  /** The current field's letter in the pattern. */
  letter = ''
  /** Why the current field's number was not taken. */
  numberError: string | undefined
  /** The numbering system of each pattern letter that does not use the locale's, such as `{ y: 'jpanyear' }`. */
  private readonly systems: Record<string, string>

  constructor(
    text: string,
    { pattern, numbers = {} }: IcuPattern,
    readonly dates: DateLocale,
    readonly mode: ParseMode,
    observer?: DateObserver,
  ) {
    super(text, pattern, observer)
    this.systems = numbers
  }

  get typed(): boolean {
    return this.mode === 'typed'
  }

  get lenient(): boolean {
    return this.mode === 'lenient'
  }

  set(name: FieldName, value: number): void {
    // Deleting first moves the field to the end of the order.
    this.fields.delete(name)
    this.fields.set(name, { value, start: this.fieldStart, end: this.at })
    this.observer?.set(name, value)
  }

  get(name: FieldName): number | undefined {
    return this.fields.get(name)?.value
  }

  /** Which of these fields was set last. */
  latest(...names: FieldName[]): FieldName | undefined {
    return [...this.fields.keys()].findLast((name) => names.includes(name))
  }

  /** Throws an error that points at a field. A lenient parser only notes the reason, and lets the field overflow. */
  reject(name: FieldName, reason: string): void {
    const field = this.fields.get(name)
    if (this.lenient) this.overflow ??= reason
    else this.fail(reason, field?.start ?? 0, field?.end ?? this.text.length)
  }

  /** Reads a number that is not written in digits, such as 元 or Hebrew letters, by trying each possible value. */
  private spelledNumber(): number | undefined {
    const system = this.systems[this.letter]
    if (!system || this.done || /\d/.test(this.text[this.at]!)) return undefined
    const numerals = this.dates.numerals(system)
    const isHebrewYear = system === 'hebr' && this.letter === 'y'
    const max = isHebrewYear ? MAX_HEBREW_YEAR_IN_MILLENNIUM : MAX_DAY_OF_MONTH
    const spellings = Array.from({ length: max }, (_, index) => numerals(index + 1, 1))
    const index = this.name(spellings)
    if (index === undefined) return undefined
    return index + 1 + (isHebrewYear ? HEBREW_MILLENNIUM : 0)
  }

  /**
   * The text that a number may take up. ICU counts code units, so a digit beyond U+FFFF counts twice. The mode `typed`
   * counts characters.
   */
  private textAhead(width: number): string {
    const ahead = this.text.slice(this.at, this.at + MAX_NUMBER_LENGTH)
    return this.typed ? [...ahead].slice(0, width).join('') : ahead.slice(0, width)
  }

  private numberSyntax(): RegExp {
    if (this.typed) return TYPED_NUMBER
    const system = this.systems[this.letter] ?? this.dates.locale.numberingSystem
    return system === 'hanidec' ? HANIDEC_NUMBER : NUMBER
  }

  /** Reads a number in any script, of at most `width` characters. */
  number(width = Infinity): ParsedInteger | undefined {
    const spelled = this.spelledNumber()
    if (spelled !== undefined) return { value: spelled, length: 0 }
    const match = matchAt(this.numberSyntax(), this.textAhead(width), 0)
    if (!match) return undefined
    const [whole, minus, digits = '', exponent = ''] = match
    // In a run of numbers such as `yyyyMMdd`, ICU allows no negative one.
    if (minus && width !== Infinity) return undefined
    const power = exponent.startsWith('-') ? -integerIn(exponent) : integerIn(exponent)
    const size = Math.trunc(integerIn(digits) * 10 ** power)
    if (Number.isNaN(size) || size >= FIELD_LIMIT) return undefined
    this.at += whole.length
    return { value: minus ? negated(size) : size, length: [...whole].length }
  }

  /** Typed text may have a plain space for a no-break one, and a plain `i` for the Turkish ones. */
  protected override fold(text: string): string {
    return super.fold(this.typed ? text.replace(/[\u00a0\u202f]/g, ' ').replace(/[İı]/g, 'i') : text)
  }

  /**
   * Reads a name, and gives its index in its list. Each group holds lists of equal priority, such as both forms of the
   * wide month names. ICU takes the first group with a match, even if a later group has a longer match. The mode
   * `typed` takes the longest match of any group.
   */
  firstName(groups: string[][][]): number | undefined {
    if (this.typed) return this.name(...groups.flat())
    for (const lists of groups) {
      const index = this.name(...lists)
      if (index !== undefined) return index
    }
    return undefined
  }
}
