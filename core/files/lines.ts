/** Cuts a stream of bytes into lines of text, without ever holding more than one long line. */
import { FormatlabError } from '../support/errors.ts'
import { limitError, LIMITS } from '../support/limits.ts'
import { encodingFault, encodingOf, strictDecoder } from './decode.ts'

export interface Line {
  number: number
  /** A line that is too long or wrongly encoded is an error, and the lines after it are still read. */
  text: string | FormatlabError
}

const LINE_FEED = 0x0a
const CARRIAGE_RETURN = 0x0d
const BYTE_ORDER_MARK = 0xfeff
const MAX_LINE_BYTES = LIMITS.line.max

function concatenate(parts: Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0]!
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0))
  let at = 0
  for (const part of parts) {
    whole.set(part, at)
    at += part.length
  }
  return whole
}

class LineCutter {
  private readonly decode: (bytes: Uint8Array) => string
  /** The bytes of the line that has not ended yet. They are dropped once the line is too long. */
  private pending: Uint8Array[] = []
  /** The length of that line in bytes, including any that were dropped. */
  private pendingSize = 0
  private nextNumber = 1
  /** Whether the last line end was a carriage return, so that a line feed right after it ends no further line. */
  private afterReturn = false

  constructor(private readonly encoding: string) {
    this.decode = strictDecoder(encoding)
  }

  private keep(bytes: Uint8Array): void {
    this.pendingSize += bytes.length
    if (this.pendingSize <= MAX_LINE_BYTES) this.pending.push(bytes)
    else this.pending = []
  }

  private pendingText(): Line['text'] {
    if (this.pendingSize > MAX_LINE_BYTES) return limitError('line')
    try {
      return this.decode(concatenate(this.pending))
    } catch {
      return new FormatlabError('invalid-file', `This line cannot be read: ${encodingFault(this.encoding)}`)
    }
  }

  /** Ends the pending line, and gives it. */
  finish(): Line {
    const line = { number: this.nextNumber++, text: this.pendingText() }
    this.pending = []
    this.pendingSize = 0
    return line
  }

  /**
   * Gives the lines that end in this chunk. The lines between its first and last line feeds are decoded in one call,
   * which is quicker.
   */
  push(bytes: Uint8Array): Line[] {
    const start = bytes.indexOf(LINE_FEED) + 1
    const lastFeed = bytes.lastIndexOf(LINE_FEED)
    if (lastFeed < start || lastFeed - start > MAX_LINE_BYTES) return this.cut(bytes)
    let middle: string
    try {
      middle = this.decode(bytes.subarray(start, lastFeed + 1))
    } catch {
      // Decoding line by line finds which line is at fault.
      return this.cut(bytes)
    }
    const lines = this.cut(bytes.subarray(0, start))
    const lineEnd = middle.includes('\r') ? /\r\n?|\n/ : '\n'
    for (const text of middle.split(lineEnd).slice(0, -1)) {
      // Files that were joined have a byte-order mark where each of them started.
      const hasMark = text.charCodeAt(0) === BYTE_ORDER_MARK
      lines.push({ number: this.nextNumber++, text: hasMark ? text.slice(1) : text })
    }
    return lines.concat(this.cut(bytes.subarray(lastFeed + 1)))
  }

  /** Gives the lines that end in these bytes, and decodes each on its own. */
  private cut(bytes: Uint8Array): Line[] {
    const lines: Line[] = []
    let start = 0
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at]!
      if (byte !== LINE_FEED && byte !== CARRIAGE_RETURN) continue
      const isLineEmpty = at === start && this.pendingSize === 0
      const completesCrLf = byte === LINE_FEED && this.afterReturn && isLineEmpty
      this.afterReturn = byte === CARRIAGE_RETURN
      if (!completesCrLf) {
        this.keep(bytes.subarray(start, at))
        lines.push(this.finish())
      }
      start = at + 1
    }
    if (start < bytes.length) this.keep(bytes.subarray(start))
    return lines
  }
}

const withoutBlanks = (lines: Line[]): Line[] =>
  lines.filter(({ text }) => typeof text !== 'string' || text.trim() !== '')

/** Gives the lines of each chunk together, so that the caller can process them as a batch. Blank lines are left out. */
export async function* readLines(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
  requestedEncoding?: string,
): AsyncGenerator<Line[]> {
  let cutter: LineCutter | undefined
  let utf16: TextDecoder | undefined
  for await (const chunk of chunks) {
    if (!cutter) {
      const encoding = encodingOf(chunk, name, requestedEncoding)
      if (encoding.startsWith('utf-16')) utf16 = new TextDecoder(encoding)
      cutter = new LineCutter(utf16 ? 'utf-8' : encoding)
    }
    // In UTF-16 the byte of a line feed can be half of any character, so the text is turned into UTF-8 first.
    const bytes = utf16 ? new TextEncoder().encode(utf16.decode(chunk, { stream: true })) : chunk
    yield withoutBlanks(cutter.push(bytes))
  }
  if (cutter) yield withoutBlanks([cutter.finish()])
}
