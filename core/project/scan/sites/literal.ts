/** Text in quotes in a source file: what it stands for, where each character of that is written, and how to change it. */
import type { Quoting } from './quoting.ts'

/** What stands between one pair of quotes, and where in the file that starts. */
export interface Quoted {
  raw: string
  start: number
  quoting: Quoting
}

export interface SourceEdit {
  start: number
  end: number
  text: string
}

const decoded = (raw: string, { escapes, unescape }: Quoting): string => raw.replace(escapes, unescape)

/** Such as `\xC2\xA0`. These are bytes, so to write the characters with their numbers, or to part them, would change the text. */
const numbersIn = (raw: string): string =>
  String(raw.replaceAll('\\\\', ' ').match(/(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|u\{[\da-fA-F]+\}))+/g))

/** For each place in what a quoted text stands for, and for its end, the place in `raw`. */
function rawIndicesOf({ raw, quoting }: Quoted): number[] {
  const indices: number[] = []
  let from = 0
  for (const { 0: escape, index } of raw.matchAll(quoting.escapes)) {
    while (from < index) indices.push(from++)
    const { length } = quoting.unescape(escape)
    for (let count = 0; count < length; count++) indices.push(index)
    from += escape.length
  }
  while (from <= raw.length) indices.push(from++)
  return indices
}

/** One quoted text, or several that are joined. */
export class Literal {
  readonly text: string
  private readonly texts: string[]
  private readonly rawIndices: number[][] = []

  constructor(private readonly parts: Quoted[]) {
    this.texts = parts.map(({ raw, quoting }) => decoded(raw, quoting))
    this.text = this.texts.join('')
  }

  /** The part that holds a place, and the place within it. */
  private partAt(index: number): [part: number, index: number] {
    let part = 0
    let within = index
    while (part < this.parts.length - 1 && within >= this.texts[part]!.length) {
      within -= this.texts[part]!.length
      part++
    }
    return [part, within]
  }

  private rawIndex(part: number, index: number): number {
    const quoted = this.parts[part]!
    if (!quoted.raw.includes('\\')) return index
    this.rawIndices[part] ??= rawIndicesOf(quoted)
    return this.rawIndices[part][index] ?? quoted.raw.length
  }

  /** In the file. */
  offsetOf(index: number): number {
    const [part, within] = this.partAt(index)
    return this.parts[part]!.start + this.rawIndex(part, within)
  }

  get dropsBackslash(): boolean {
    return this.parts.some(({ raw, quoting }) => quoting.dropped?.test(raw))
  }

  /** A stretch of a text that is one part, as a literal of its own. */
  slice(start: number, end: number): Literal {
    const whole = this.parts[0]!
    const from = this.rawIndex(0, start)
    return new Literal([{ ...whole, raw: whole.raw.slice(from, this.rawIndex(0, end)), start: whole.start + from }])
  }

  /** The smallest edit of the file that makes it this text; `undefined` where that would reach over two parts, or change bytes. */
  editTo(text: string): SourceEdit | undefined {
    const shorter = Math.min(text.length, this.text.length)
    let head = 0
    while (head < shorter && text[head] === this.text[head]) head++
    let tail = 0
    while (head + tail < shorter && text.at(-1 - tail) === this.text.at(-1 - tail)) tail++

    const [index, from] = this.partAt(head)
    const { raw, start, quoting } = this.parts[index]!
    const old = this.texts[index]!
    const to = from + this.text.length - head - tail
    if (to > old.length) return undefined
    const middle = text.slice(head, text.length - tail)
    const wanted = old.slice(0, from) + middle + old.slice(to)
    const small =
      raw.slice(0, this.rawIndex(index, from)) + quoting.escape(middle) + raw.slice(this.rawIndex(index, to))

    // An escape that runs into its neighbour is avoided by writing the whole part again.
    const choices = middle.endsWith('\\') ? [quoting.escape(wanted)] : [small, quoting.escape(wanted)]
    const escapesItsQuote = (one: string): boolean => /(?<!\\)(\\\\)*\\$/.test(one)
    const written = choices.find(
      (one) => decoded(one, quoting) === wanted && numbersIn(one) === numbersIn(raw) && !escapesItsQuote(one),
    )
    return written === undefined ? undefined : { start, end: start + raw.length, text: written }
  }
}

/** The text with these edits made. They must not overlap. */
export function edited(text: string, edits: SourceEdit[]): string {
  let result = ''
  let from = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(from, edit.start) + edit.text
    from = edit.end
  }
  return result + text.slice(from)
}
