/** Records the steps of a parser of numbers. Its tokens are the parts of a number, such as the prefix and the fraction. */
import type { NumberObserver, NumberPart } from '../../numbers/observer.ts'
import type { Outcome, ParseRecord, Progress, ReadField, Step, StepToken } from './steps.ts'

/** The groups only give the parts colours of their own. */
const PART_TOKENS: Record<NumberPart, StepToken> = {
  prefix: { text: 'prefix', kind: 'field', group: 'other', means: 'a sign, a symbol or text' },
  integer: { text: 'integer', kind: 'field', group: 'year', means: 'digits, with any grouping separators' },
  fraction: { text: 'fraction', kind: 'field', group: 'month', means: 'the decimal separator and its digits' },
  exponent: { text: 'exponent', kind: 'field', group: 'hour', means: 'a power of ten' },
  nonFinite: { text: 'symbol', kind: 'field', group: 'year', means: 'infinity, or not a number' },
  suffix: { text: 'suffix', kind: 'field', group: 'other', means: 'a sign, a symbol or text' },
  skipped: { text: 'skipped', kind: 'literal', group: 'other', means: 'space, padding or a direction mark' },
}

/** What goes before the digits of a part, in a number such as `12.5e3`. */
const DIGIT_MARKS: Partial<Record<NumberPart, string>> = { fraction: '.', exponent: 'e' }

class NumberRecord implements ParseRecord {
  steps: Step[] = []
  failure: string | undefined
  negative = false
  divisor = 1

  constructor(private readonly text: string) {}

  get used(): number {
    return this.steps.at(-1)?.end ?? 0
  }

  progress(): Progress {
    return { text: this.text, steps: this.steps, used: this.used, unreached: [] }
  }

  outcome(): Outcome {
    const digits = this.steps.map(({ made }) => made ?? '').join('')
    const fields: ReadField[] = [
      { name: 'sign', value: this.negative ? '-' : '+', source: 'text' },
      { name: 'digits', value: digits, source: 'text' },
    ]
    if (this.divisor !== 1) fields.push({ name: 'divided by', value: String(this.divisor), source: 'pattern' })
    return { fields, adjustments: [] }
  }
}

export class NumberRecorder implements NumberObserver {
  /** The record of the latest parse. */
  record: NumberRecord | undefined

  start(text: string): void {
    this.record = new NumberRecord(text)
  }

  take(part: NumberPart, end: number, digits?: string): void {
    const { steps, used } = this.record!
    if (end === used) return
    const last = steps.at(-1)
    // Padding is skipped one character at a time, and makes one step.
    if (last?.text === PART_TOKENS[part].text && !digits) {
      last.end = end
      return
    }
    const made = digits ? (DIGIT_MARKS[part] ?? '') + digits : undefined
    steps.push({ ...PART_TOKENS[part], start: used, end, made })
  }

  fail(reason: string): void {
    this.record!.failure = reason
  }

  finish({ negative, used }: { negative: boolean; used: number }): void {
    const record = this.record!
    record.negative = negative
    record.steps = record.steps.filter(({ end }) => end <= used)
  }

  divide(divisor: number): void {
    this.record!.divisor = divisor
  }
}
