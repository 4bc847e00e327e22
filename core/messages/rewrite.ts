/** What Yii makes of a pattern before ICU sees it: names become numbers, and what has no param is put in quotes. */
import { branchesOf, isGroup, split, whole, within, type Group, type Slice } from './outline.ts'

export interface Rewritten {
  text: string
  /** For each character, its place in the pattern. */
  origins: number[]
  /** The names, by their new numbers. */
  names: string[]
}

class Rewriter implements Rewritten {
  text = ''
  readonly origins: number[] = []
  readonly names: string[] = []
  private readonly numbers = new Map<string, number>()

  constructor(private readonly isGiven: (name: string) => boolean) {}

  private copy({ text, start }: Slice): void {
    this.text += text
    for (let i = 0; i < text.length; i++) this.origins.push(start + i)
  }

  private add(text: string, origin: number): void {
    this.text += text
    for (let i = 0; i < text.length; i++) this.origins.push(origin)
  }

  private numberOf(name: string): number {
    if (!this.numbers.has(name)) this.numbers.set(name, this.names.push(name) - 1)
    return this.numbers.get(name)!
  }

  private group(group: Group): number | undefined {
    const { name, type, parts, start, end } = group
    const quote = this.isGiven(name) ? '' : "'"
    const brace = (text: string, origin: number): void => this.add(quote + text + quote, origin)
    const between = (from: number, to: number): void => this.copy(within(group, from - start, to - start))
    brace('{', start)
    if (quote) this.copy(parts[0])
    else this.add(String(this.numberOf(name)), parts[0].start)
    const branches = type === 'plural' || type === 'select' ? branchesOf(group) : []
    if (!branches) return start
    let from = parts[0].end
    for (const { body } of branches) {
      between(from, body.start - 1)
      brace('{', body.start - 1)
      const { length } = this.text
      // A branch that Yii refuses is left empty.
      if (this.message(body) !== undefined) this.text = this.text.slice(0, (this.origins.length = length))
      brace('}', body.end)
      from = body.end + 1
    }
    between(from, end - 1)
    brace('}', end - 1)
    return undefined
  }

  /** Gives the place of what Yii refuses, if it does. */
  message(stretch: Slice): number | undefined {
    const pieces = split(stretch)
    if (typeof pieces === 'number') return pieces
    for (const piece of pieces) {
      const refused = isGroup(piece) ? this.group(piece) : this.copy(piece)
      if (typeof refused === 'number') return refused
    }
    return undefined
  }
}

/** A number is the place of what Yii refuses. */
export function rewrite(pattern: string, isGiven: (name: string) => boolean): Rewritten | number {
  const rewriter = new Rewriter(isGiven)
  return rewriter.message(whole(pattern)) ?? rewriter
}
