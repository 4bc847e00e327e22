/**
 * A string literal of a source file. It has two forms: the raw one in the file, with its escapes, and the text that it
 * stands for. This file maps places from the text to the file, and turns a change of the text into an edit of the file.
 */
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

/** Matches a run of escapes that give characters by number, such as `\xC2\xA0`, `\101` or `\u{a0}`. */
const NUMERIC_ESCAPES = /(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|u\{[\da-fA-F]+\}))+/g

/**
 * The numeric escapes of a raw text, for checking that an edit keeps them. They may be the bytes of a character in any
 * encoding, so they must not be split or rewritten.
 */
function numericEscapesIn(raw: string): string {
  const runs = raw.replaceAll('\\\\', ' ').match(NUMERIC_ESCAPES) ?? []
  return runs.join()
}

/** Matches raw text that ends in an odd number of backslashes, the last of which would escape the closing quote. */
const ESCAPES_CLOSING_QUOTE = /(?<!\\)(\\\\)*\\$/

/** For each index into the text of a part, and for its end, gives the index into `raw`. */
function rawIndicesOf({ raw, quoting }: Quoted): number[] {
  const indices: number[] = []
  let rawIndex = 0
  for (const match of raw.matchAll(quoting.escapes)) {
    for (; rawIndex < match.index; rawIndex++) indices.push(rawIndex)
    // Every character that an escape stands for is placed at the start of that escape.
    const { length } = quoting.unescape(match[0])
    for (let count = 0; count < length; count++) indices.push(match.index)
    rawIndex += match[0].length
  }
  for (; rawIndex <= raw.length; rawIndex++) indices.push(rawIndex)
  return indices
}

/** The one change that turns `before` into `after`: what is left once their common start and end are taken off. */
function differenceOf(before: string, after: string): { start: number; removedLength: number; inserted: string } {
  const shorter = Math.min(before.length, after.length)
  let head = 0
  while (head < shorter && before[head] === after[head]) head++
  let tail = 0
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++
  return { start: head, removedLength: before.length - head - tail, inserted: after.slice(head, after.length - tail) }
}

/** One quoted text, or several parts that are joined, as in `'d.m.' . 'Y'`. */
export class Literal {
  /** What the whole literal stands for. */
  readonly text: string
  private readonly partTexts: string[]
  /** For each part that has been asked about, the result of `rawIndicesOf`. */
  private readonly rawIndices: number[][] = []

  constructor(private readonly parts: Quoted[]) {
    this.partTexts = parts.map(({ raw, quoting }) => decoded(raw, quoting))
    this.text = this.partTexts.join('')
  }

  /** Finds the number of the part that holds an index into the text, and the index within that part. */
  private locate(index: number): { part: number; within: number } {
    let part = 0
    let within = index
    while (part < this.parts.length - 1 && within >= this.partTexts[part]!.length) {
      within -= this.partTexts[part]!.length
      part++
    }
    return { part, within }
  }

  private rawIndex(part: number, index: number): number {
    const quoted = this.parts[part]!
    if (!quoted.raw.includes('\\')) return index
    this.rawIndices[part] ??= rawIndicesOf(quoted)
    return this.rawIndices[part][index] ?? quoted.raw.length
  }

  /** The offset in the file of the character at this index of the text. */
  offsetOf(index: number): number {
    const { part, within } = this.locate(index)
    return this.parts[part]!.start + this.rawIndex(part, within)
  }

  /** Whether the language drops a backslash that the author meant for the pattern, as Twig does. */
  get dropsBackslash(): boolean {
    return this.parts.some(({ raw, quoting }) => quoting.dropped?.test(raw))
  }

  /** The literal for a range of this literal's text. It works only on a literal with a single part. */
  slice(start: number, end: number): Literal {
    const whole = this.parts[0]!
    const from = this.rawIndex(0, start)
    const to = this.rawIndex(0, end)
    return new Literal([{ ...whole, raw: whole.raw.slice(from, to), start: whole.start + from }])
  }

  /**
   * The edit of the file that makes the literal stand for `text`, and keeps as much as it can of how it was written.
   * Gives `undefined` where the change reaches over two parts, or would touch a numeric escape.
   */
  editTo(text: string): SourceEdit | undefined {
    const { start: changeStart, removedLength, inserted } = differenceOf(this.text, text)
    const { part, within: from } = this.locate(changeStart)
    const to = from + removedLength
    const oldText = this.partTexts[part]!
    if (to > oldText.length) return undefined
    const newText = oldText.slice(0, from) + inserted + oldText.slice(to)

    const { raw, start, quoting } = this.parts[part]!
    const rawBefore = raw.slice(0, this.rawIndex(part, from))
    const rawAfter = raw.slice(this.rawIndex(part, to))
    const patched = rawBefore + quoting.escape(inserted) + rawAfter
    // A new backslash may run together with what follows it, which is avoided by writing the whole part afresh.
    const rewritten = quoting.escape(newText)
    const candidates = inserted.endsWith('\\') ? [rewritten] : [patched, rewritten]
    const isSafe = (newRaw: string): boolean =>
      decoded(newRaw, quoting) === newText &&
      numericEscapesIn(newRaw) === numericEscapesIn(raw) &&
      !ESCAPES_CLOSING_QUOTE.test(newRaw)
    const newRaw = candidates.find(isSafe)
    return newRaw === undefined ? undefined : { start, end: start + raw.length, text: newRaw }
  }
}

/** Makes these edits in a text. They must not overlap. */
export function applyEdits(text: string, edits: SourceEdit[]): string {
  let result = ''
  let from = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(from, edit.start) + edit.text
    from = edit.end
  }
  return result + text.slice(from)
}
