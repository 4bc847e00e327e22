/** Turns offsets into a file's text into lines and columns, which count from 1. */

/** A marked part of a line, with the code before and after it. The indentation is left out, and long sides are cut. */
export type Excerpt = [before: string, marked: string, after: string]

interface Place {
  line: number
  column: number
  endColumn: number
  excerpt: Excerpt
}

/** An excerpt shows at most this many characters on each side of where its mark starts. */
const EXCERPT_REACH = 70

const BYTE_ORDER_MARK = '\ufeff'

function lineStartsOf(text: string): number[] {
  const starts = [text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0]
  for (const lineBreak of text.matchAll(/\r\n?|\n/g)) starts.push(lineBreak.index + lineBreak[0].length)
  return starts
}

export class Lines {
  private knownStarts: number[] | undefined

  constructor(private readonly text: string) {}

  /** Most files have nothing to report, so their lines are never counted. */
  private get starts(): number[] {
    this.knownStarts ??= lineStartsOf(this.text)
    return this.knownStarts
  }

  /** Finds the line of an offset by binary search. */
  lineOf(offset: number): number {
    let low = 0
    let high = this.starts.length - 1
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if (this.starts[middle]! <= offset) low = middle
      else high = middle - 1
    }
    return low + 1
  }

  /** The offset at which a line starts. For a line past the last, it is the end of the text. */
  startOf(line: number): number {
    return this.starts[line - 1] ?? this.text.length
  }

  private textBefore(offset: number, lineStart: number): string {
    if (offset - lineStart > EXCERPT_REACH) return `...${this.text.slice(offset - EXCERPT_REACH, offset)}`
    return this.text.slice(lineStart, offset).trimStart()
  }

  /** The place of the text between two offsets. If that runs over several lines, only its first line is marked. */
  placeOf(start: number, end: number): Place {
    const line = this.lineOf(start)
    const lineStart = this.startOf(line)
    const column = start - lineStart + 1
    const [restOfLine = ''] = this.text.slice(start, start + EXCERPT_REACH + 1).split(/[\r\n]/)
    const isCut = restOfLine.length > EXCERPT_REACH
    const shown = isCut ? `${restOfLine.slice(0, EXCERPT_REACH)}...` : restOfLine.trimEnd()
    const markedLength = Math.max(1, Math.min(end - start, restOfLine.length))
    const excerpt: Excerpt = [
      this.textBefore(start, lineStart),
      shown.slice(0, markedLength),
      shown.slice(markedLength),
    ]
    return { line, column, endColumn: column + markedLength, excerpt }
  }
}
