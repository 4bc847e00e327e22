/** Text in quotes in a source file: what it stands for, where each character of that is written, and how to change it. */

/** How a language writes text between two quotes. */
export interface Quoting {
  /** Matches each escape. */
  escapes: RegExp
  unescape: (escape: string) => string
  escape: (text: string) => string
}

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', f: '\f', e: '\x1b' }
const escapedControls = (text: string): string =>
  text.replaceAll('\n', '\\n').replaceAll('\r', '\\r').replaceAll('\t', '\\t')

function unescapedCode(escape: string): string {
  const [, mark = '', digits = ''] = /^\\(x|u\{|)([\da-f]+)/i.exec(escape)!
  return String.fromCodePoint(Math.min(parseInt(digits, mark ? 16 : 8), 0x10ffff))
}

export const PHP_QUOTINGS: Record<string, Quoting> = {
  // A backslash is doubled only where it has to be, as people write it.
  "'": {
    escapes: /\\['\\]/g,
    unescape: (escape) => escape[1]!,
    escape: (text) => text.replace(/\\(?=['\\]|$)|'/g, '\\$&'),
  },
  '"': {
    escapes: /\\(?:[nrtvfe\\$"]|[0-7]{1,3}|x[\da-fA-F]{1,2}|u\{[\da-fA-F]+\})/g,
    unescape: (escape) => (/^\\[0-7xu]/.test(escape) ? unescapedCode(escape) : (CONTROLS[escape[1]!] ?? escape[1]!)),
    escape: (text) => escapedControls(text.replace(/\\(?![A-Z])|[$"]/g, '\\$&')),
  },
}

/** Twig and gettext, where a backslash before any other character is dropped. */
export const cQuoting = (quote: string): Quoting => ({
  escapes: /\\[^]/g,
  unescape: (escape) => (escape[1] !== 'e' && CONTROLS[escape[1]!]) || escape[1]!,
  escape: (text) => escapedControls(text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`)),
})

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

/** The place in `raw` of a place in what it stands for. */
function rawIndex({ raw, quoting }: Quoted, index: number): number {
  let shift = 0
  for (const { 0: escape, index: at } of raw.matchAll(quoting.escapes)) {
    if (at - shift >= index) break
    shift += escape.length - quoting.unescape(escape).length
  }
  return index + shift
}

/** One quoted text, or several that are joined. */
export class Literal {
  readonly text: string
  private readonly texts: string[]

  constructor(private readonly parts: Quoted[]) {
    this.texts = parts.map(({ raw, quoting }) => decoded(raw, quoting))
    this.text = this.texts.join('')
  }

  /** The part that holds a place, and the place within it. */
  private partAt(index: number): [part: number, index: number] {
    let part = 0
    for (; part < this.parts.length - 1 && index >= this.texts[part]!.length; part++) index -= this.texts[part]!.length
    return [part, index]
  }

  /** In the file. */
  offsetOf(index: number): number {
    const [part, within] = this.partAt(index)
    return this.parts[part]!.start + rawIndex(this.parts[part]!, within)
  }

  /** The smallest edit of the file that makes it this text; `undefined` where that would reach over two parts, or change bytes. */
  editTo(text: string): SourceEdit | undefined {
    let [head, tail] = [0, 0]
    const shorter = Math.min(text.length, this.text.length)
    while (head < shorter && text[head] === this.text[head]) head++
    while (head + tail < shorter && text.at(-1 - tail) === this.text.at(-1 - tail)) tail++
    const [index, from] = this.partAt(head)
    const [part, old] = [this.parts[index]!, this.texts[index]!]
    const to = from + this.text.length - head - tail
    if (to > old.length) return undefined
    const middle = text.slice(head, text.length - tail)
    const wanted = old.slice(0, from) + middle + old.slice(to)
    const small =
      part.raw.slice(0, rawIndex(part, from)) + part.quoting.escape(middle) + part.raw.slice(rawIndex(part, to))
    // An escape that runs into its neighbour is avoided by writing the whole part again.
    const raw = [...(middle.endsWith('\\') ? [] : [small]), part.quoting.escape(wanted)].find(
      (one) =>
        decoded(one, part.quoting) === wanted &&
        numbersIn(one) === numbersIn(part.raw) &&
        !/(?<!\\)(\\\\)*\\$/.test(one),
    )
    return raw === undefined ? undefined : { start: part.start, end: part.start + part.raw.length, text: raw }
  }
}
