/** Lists every placeholder of a message as its author wrote it, in every branch, for advice and for the workbench. */
import type { Selectable } from './branching.ts'
import { BRANCHING_TYPES, isPluralType } from './icu-syntax.ts'
import { branchesOf, insideBraces, isGroup, isTyped, split, trimmed, sliceOf, subslice } from './outline.ts'
import type { Branch, Group, Slice } from './outline.ts'

export interface WrittenBranch extends Selectable {
  /** The selector as written, without its spaces and without a leading `offset:1`. */
  key: Slice
  body: Slice
  /** The text that stands directly in the body, outside its placeholders. */
  texts: Slice[]
}

export interface Placeholder extends Group {
  /** The type in lower case, or empty text if there is none. */
  kind: string
  /** The number after a plural's `offset:`, or else 0. */
  offset: number
  /** The branches of a `choice` are not split: its whole style is one branch, with an empty selector. */
  branches: WrittenBranch[]
  /** Where this placeholder stands, if it is nested in another. */
  parent?: [placeholder: Placeholder, branch: WrittenBranch]
}

/** Matches the `offset:1` that may open a plural's branches, and captures its number. */
const OFFSET = /^\s*offset:\s*([\d.]*)/

function writtenBranch({ selector, body }: Branch): WrittenBranch {
  const offsetLength = OFFSET.exec(selector.text)?.[0].length ?? 0
  const key = trimmed(subslice(selector, offsetLength))
  const explicitValue = /^=(.+)/s.exec(key.text)?.[1]
  const limit = explicitValue === undefined ? NaN : Number(explicitValue)
  return { key, selector: Number.isNaN(limit) ? key.text : '=', limit, body, texts: [] }
}

function branchesIn(group: Group, kind: string): Branch[] {
  const [, , style] = group.parts
  if (!style || !BRANCHING_TYPES.includes(kind)) return []
  if (kind === 'choice') return [{ selector: subslice(style, 0, 0), body: style }]
  return branchesOf(group) ?? []
}

function placeholderOf(group: Group, parent: Placeholder['parent']): Placeholder {
  const kind = group.type?.toLowerCase() ?? ''
  const [, , style] = group.parts
  const offset = isPluralType(kind) ? OFFSET.exec(style?.text ?? '')?.[1] : undefined
  const branches = branchesIn(group, kind).map(writtenBranch)
  return { ...group, kind, offset: Number(offset ?? 0), branches, parent }
}

/**
 * Adds the placeholders of a message to `found`. If the message is a branch's body, its literal texts go to that
 * branch's `texts`.
 */
function collect(message: Slice, found: Placeholder[], parent?: Placeholder['parent']): void {
  const [, parentBranch] = parent ?? []
  for (const token of split(message).tokens ?? []) {
    if (!isGroup(token)) {
      parentBranch?.texts.push(token)
      continue
    }
    const placeholder = placeholderOf(token, parent)
    found.push(placeholder)
    for (const branch of placeholder.branches) collect(branch.body, found, [placeholder, branch])
  }
}

/** In a pattern without types, spaces are part of a name, and the braces need not match. */
function untypedPlaceholders(pattern: string): Placeholder[] {
  return [...pattern.matchAll(/\{[^{}]+\}/g)].map((match) => {
    const slice = subslice(sliceOf(pattern), match.index, match.index + match[0].length)
    const name = insideBraces(slice)
    return { ...slice, parts: [name], name: name.text, type: undefined, kind: '', offset: 0, branches: [] }
  })
}

/** Every placeholder of a pattern, in the order of the text. */
export function placeholdersOf(pattern: string): Placeholder[] {
  if (!isTyped(pattern)) return untypedPlaceholders(pattern)
  const found: Placeholder[] = []
  collect(sliceOf(pattern), found)
  return found
}

export const isInside = (inner: Slice, outer: Slice): boolean => inner.start >= outer.start && inner.end <= outer.end

/** The placeholders that this one is nested in, nearest first. */
export function ancestorsOf({ parent }: Placeholder): Placeholder[] {
  if (!parent) return []
  const [outer] = parent
  return [outer, ...ancestorsOf(outer)]
}
