/** A message as Yii sees it: text and groups in braces, found by counting braces and blind to apostrophes. */
import { checkLimit } from '../support/limits.ts'

/** A stretch of the pattern. */
export interface Slice {
  text: string
  start: number
  end: number
}

/** `{name, type, style}`, cut at its first two commas. The parts keep their spaces. */
export interface Group extends Slice {
  parts: [name: Slice, type?: Slice, style?: Slice]
  /** Trimmed. */
  name: string
  type: string | undefined
}

export type Piece = Slice | Group

/** A selector, and the group after it, whose braces hold a message. */
export interface Branch {
  selector: Slice
  body: Slice
}

export const NAME = /^[\p{L}\p{N}_.]+$/u

/** Only a typed pattern goes to a formatter. In any other, Yii just replaces each `{name}`. */
export const isTyped = (pattern: string): boolean => /\{\s*[\p{L}\p{N}_.]+\s*,/u.test(pattern)

export const isGroup = (piece: Piece): piece is Group => 'parts' in piece
export const whole = (text: string): Slice => ({ text, start: 0, end: text.length })

export const within = ({ text, start }: Slice, from: number, to = text.length): Slice => ({
  text: text.slice(from, to),
  start: start + from,
  end: start + to,
})

const isBlank = (character: string | undefined): boolean => character !== undefined && ' \t\n\r\0\v'.includes(character)

/** As PHP's `trim()`. */
export function trimmed(stretch: Slice): Slice {
  let [from, to] = [0, stretch.text.length]
  while (isBlank(stretch.text[from])) from++
  while (to > from && isBlank(stretch.text[to - 1])) to--
  return within(stretch, from, to)
}

const inside = (group: Slice): Slice => within(group, 1, group.text.length - 1)

function groupOf(stretch: Slice): Group {
  const body = inside(stretch)
  const first = body.text.indexOf(',')
  const second = first < 0 ? -1 : body.text.indexOf(',', first + 1)
  const parts: Group['parts'] =
    first < 0
      ? [body]
      : second < 0
        ? [within(body, 0, first), within(body, first + 1)]
        : [within(body, 0, first), within(body, first + 1, second), within(body, second + 1)]
  return { ...stretch, parts, name: trimmed(parts[0]).text, type: parts[1] && trimmed(parts[1]).text }
}

/** Text and groups in turn, with text at both ends. Where the braces do not come out even, it is the place of the odd one. */
export function split(stretch: Slice): Piece[] | number {
  const { text } = stretch
  const pieces: Piece[] = []
  let [depth, from] = [0, 0]
  for (let at = text.indexOf('{'); at >= 0 && at < text.length; at++) {
    if (text[at] === '{') {
      if (depth === 0) pieces.push(within(stretch, from, (from = at)))
      depth++
      // A level of nesting is two braces: the placeholder's, and its branch's.
      checkLimit('depth', Math.floor(depth / 2))
    } else if (text[at] === '}') {
      if (--depth < 0) return stretch.start + at
      if (depth === 0) pieces.push(groupOf(within(stretch, from, (from = at + 1))))
    }
  }
  return depth > 0 ? stretch.start + from : [...pieces, within(stretch, from)]
}

/** `undefined` without a style, or where its braces do not come out even. */
export function branchesOf({ parts: [, , style] }: Group): Branch[] | undefined {
  const pieces = style && split(style)
  if (typeof pieces !== 'object') return undefined
  return pieces.flatMap((piece, i) => (isGroup(piece) ? [{ selector: pieces[i - 1]!, body: inside(piece) }] : []))
}
