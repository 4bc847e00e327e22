/** Places in a file, as lines and columns. */

/** A stretch of a line with what stands around it, less the indentation and what is far away. */
export type Excerpt = [before: string, marked: string, after: string]

const REACH = 70

export class Lines {
  private knownStarts: number[] | undefined

  constructor(private readonly text: string) {}

  /** Most files have nothing to report, so their lines are never counted. */
  private get starts(): number[] {
    this.knownStarts ??= [
      this.text[0] === '\ufeff' ? 1 : 0,
      ...[...this.text.matchAll(/\r\n?|\n/g)].map(({ 0: end, index }) => index + end.length),
    ]
    return this.knownStarts
  }

  /** From 1. */
  lineOf(offset: number): number {
    let [low, high] = [0, this.starts.length - 1]
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (this.starts[middle]! <= offset) low = middle
      else high = middle - 1
    }
    return low + 1
  }

  /** Past the last line, the end of the text. */
  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length
  }

  /** Of a stretch that runs over several lines, the first. */
  placeOf(start: number, end: number): { line: number; column: number; endColumn: number; excerpt: Excerpt } {
    const line = this.lineOf(start)
    const first = this.starts[line - 1]!
    const [rest = ''] = this.text.slice(start, start + REACH + 1).split(/[\r\n]/)
    const [shown, length] = [
      rest.length > REACH ? `${rest.slice(0, REACH)}...` : rest.trimEnd(),
      Math.max(1, Math.min(end - start, rest.length)),
    ]
    const before =
      start - first > REACH ? `...${this.text.slice(start - REACH, start)}` : this.text.slice(first, start).trimStart()
    const column = start - first + 1
    return { line, column, endColumn: column + length, excerpt: [before, shown.slice(0, length), shown.slice(length)] }
  }
}
