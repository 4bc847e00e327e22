/** Cuts a stream of bytes into lines of text, without ever holding more than one long line. */
import { FormatlabError } from '../support/errors.ts'
import { limitError, LIMITS } from '../support/limits.ts'
import { encodingFault, encodingOf, strictDecoder } from './decode.ts'

export interface Line {
  number: number
  /** A line that is too long or wrongly encoded is an error, and the lines after it are still read. */
  text: string | FormatlabError
}

function joined(parts: Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0]!
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0))
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0)
  return whole
}

class LineCutter {
  private readonly decode: (bytes: Uint8Array) => string
  private pending: Uint8Array[] = []
  private size = 0
  private number = 1
  private afterReturn = false

  constructor(private readonly encoding: string) {
    this.decode = strictDecoder(encoding)
  }

  private keep(bytes: Uint8Array): void {
    this.size += bytes.length
    if (this.size <= LIMITS.line.most) this.pending.push(bytes)
    else this.pending = []
  }

  finish(): Line {
    const line = { number: this.number++, text: this.size > LIMITS.line.most ? limitError('line') : this.decoded() }
    this.pending = []
    this.size = 0
    return line
  }

  private decoded(): Line['text'] {
    try {
      return this.decode(joined(this.pending))
    } catch {
      return new FormatlabError('invalid-file', `This line cannot be read: ${encodingFault(this.encoding)}`)
    }
  }

  /** The whole lines in the middle of a chunk are decoded together, which is much quicker, unless one is at fault. */
  push(bytes: Uint8Array): Line[] {
    const [start, end] = [bytes.indexOf(10) + 1, bytes.lastIndexOf(10)]
    if (end < start || end - start > LIMITS.line.most) return this.cut(bytes)
    let middle: string
    try {
      middle = this.decode(bytes.subarray(start, end + 1))
    } catch {
      return this.cut(bytes)
    }
    const lines = this.cut(bytes.subarray(0, start))
    for (const text of middle.split(middle.includes('\r') ? /\r\n?|\n/ : '\n').slice(0, -1))
      lines.push({ number: this.number++, text: text.charCodeAt(0) === 0xfeff ? text.slice(1) : text })
    return lines.concat(this.cut(bytes.subarray(end + 1)))
  }

  private cut(bytes: Uint8Array): Line[] {
    const lines: Line[] = []
    let start = 0
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at]!
      if (byte !== 10 && byte !== 13) continue
      const endsPair = byte === 10 && this.afterReturn && at === start && this.size === 0
      this.afterReturn = byte === 13
      if (!endsPair) {
        this.keep(bytes.subarray(start, at))
        lines.push(this.finish())
      }
      start = at + 1
    }
    if (start < bytes.length) this.keep(bytes.subarray(start))
    return lines
  }
}

/** Gives the lines of each chunk together, so that a reader can answer them together. Blank lines are left out. */
export async function* readLines(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
  asked?: string,
): AsyncGenerator<Line[]> {
  const filled = (lines: Line[]): Line[] => lines.filter(({ text }) => typeof text !== 'string' || text.trim() !== '')
  let cutter: LineCutter | undefined
  let wide: TextDecoder | undefined
  for await (const chunk of chunks) {
    if (!cutter) {
      const encoding = encodingOf(chunk, name, asked)
      // In UTF-16 a byte 10 can be half of any character, so it is turned into UTF-8 first.
      wide = encoding.startsWith('utf-16') ? new TextDecoder(encoding) : undefined
      cutter = new LineCutter(wide ? 'utf-8' : encoding)
    }
    yield filled(cutter.push(wide ? new TextEncoder().encode(wide.decode(chunk, { stream: true })) : chunk))
  }
  if (cutter) yield filled([cutter.finish()])
}
