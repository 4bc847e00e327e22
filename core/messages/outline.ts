/**
 * A message as Yii sees it: text, and groups in braces. Yii finds the groups by counting braces, and ignores
 * apostrophes.
 * This follows `tokenizePattern()` in https://github.com/yiisoft/yii2/blob/2.0.55/framework/i18n/MessageFormatter.php
 */
import { checkLimit } from '../support/limits.ts'

/** A part of the pattern, with its offsets in the whole pattern. */
export interface Slice {
  text: string
  start: number
  end: number
}

/** A pair of braces with what is inside them, such as `{name, type, style}`. */
export interface Group extends Slice {
  /** The inside, cut at its first two commas. The parts keep their spaces. */
  parts: [name: Slice, type?: Slice, style?: Slice]
  /** The first part without its spaces. */
  name: string
  /** The second part without its spaces. */
  type: string | undefined
}

/** A selector, and the message inside the braces after it. */
export interface Branch {
  selector: Slice
  body: Slice
}

/** Matches what Yii accepts as the name of a placeholder: letters, digits, `_` and `.`. */
export const NAME = /^[\p{L}\p{N}_.]+$/u

/**
 * Whether a pattern has a placeholder with a type, as in `{n, number}`. If no placeholder has a type, Yii only replaces
 * each `{name}`.
 */
export const isTyped = (pattern: string): boolean => /\{\s*[\p{L}\p{N}_.]+\s*,/u.test(pattern)

export const isGroup = (token: Slice): token is Group => 'parts' in token
/** The slice that covers all of a text. */
export const sliceOf = (text: string): Slice => ({ text, start: 0, end: text.length })

/** A part of a slice. `from` and `to` count from the start of that slice. */
export const subslice = ({ text, start }: Slice, from: number, to = text.length): Slice => ({
  text: text.slice(from, to),
  start: start + from,
  end: start + to,
})

const isBlank = (character: string | undefined): boolean => character !== undefined && ' \t\n\r\0\v'.includes(character)

/** A slice without the characters that PHP's `trim()` removes. */
export function trimmed(slice: Slice): Slice {
  let from = 0
  let to = slice.text.length
  while (isBlank(slice.text[from])) from++
  while (to > from && isBlank(slice.text[to - 1])) to--
  return subslice(slice, from, to)
}

export const insideBraces = (group: Slice): Slice => subslice(group, 1, group.text.length - 1)

function cutAtCommas(inside: Slice): Group['parts'] {
  const first = inside.text.indexOf(',')
  if (first < 0) return [inside]
  const name = subslice(inside, 0, first)
  const second = inside.text.indexOf(',', first + 1)
  if (second < 0) return [name, subslice(inside, first + 1)]
  return [name, subslice(inside, first + 1, second), subslice(inside, second + 1)]
}

function groupOf(slice: Slice): Group {
  const parts = cutAtCommas(insideBraces(slice))
  const [name, type] = parts
  return { ...slice, parts, name: trimmed(name).text, type: type && trimmed(type).text }
}

/**
 * `tokens` alternate between text and groups, and start and end with text. If the braces do not match, there is only
 * the offset of the unmatched brace.
 */
type Outline = { tokens: Slice[] } | { tokens: undefined; unmatchedAt: number }

/** Cuts a message into its text and its outermost groups. */
export function split(message: Slice): Outline {
  const { text, start } = message
  const tokens: Slice[] = []
  let depth = 0
  let tokenStart = 0
  // Yii starts at the first opening brace, so a closing brace before that is plain text.
  const firstBrace = text.indexOf('{')
  if (firstBrace < 0) return { tokens: [subslice(message, 0)] }
  for (let at = firstBrace; at < text.length; at++) {
    if (text[at] === '{') {
      if (depth === 0) {
        tokens.push(subslice(message, tokenStart, at))
        tokenStart = at
      }
      depth++
      // A level of nesting is two braces: the placeholder's, and its branch's.
      checkLimit('depth', Math.floor(depth / 2))
    } else if (text[at] === '}') {
      if (depth === 0) return { tokens: undefined, unmatchedAt: start + at }
      depth--
      if (depth === 0) {
        tokens.push(groupOf(subslice(message, tokenStart, at + 1)))
        tokenStart = at + 1
      }
    }
  }
  if (depth > 0) return { tokens: undefined, unmatchedAt: start + tokenStart }
  tokens.push(subslice(message, tokenStart))
  return { tokens }
}

/** The branches in a group's style. It is `undefined` if there is no style, or if its braces do not match. */
export function branchesOf(group: Group): Branch[] | undefined {
  const [, , style] = group.parts
  const tokens = style && split(style).tokens
  return tokens?.flatMap((token, i) =>
    isGroup(token) ? [{ selector: tokens[i - 1]!, body: insideBraces(token) }] : [],
  )
}
