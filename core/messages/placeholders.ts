/** Every placeholder of a message as its author wrote it, in every branch. */
import { BRANCHING_TYPES, isPluralType } from './icu-syntax.ts'
import { branchesOf, isGroup, isTyped, split, trimmed, whole, within, type Group, type Slice } from './outline.ts'

export interface WrittenBranch {
  /** Without spaces and any offset. A choice has one branch, with an empty selector, for its whole style. */
  key: Slice
  /** As `branching.ts` wants them. */
  selector: string
  limit: number
  body: Slice
  /** The text that stands directly in it. */
  texts: Slice[]
}

export interface Placeholder extends Group {
  /** In small letters, and empty for none. */
  kind: string
  offset: number
  branches: WrittenBranch[]
  /** The placeholder and the branch that it stands in. */
  parent?: [Placeholder, WrittenBranch]
}

const OFFSET = /^\s*offset:\s*([\d.]*)/

function branchOf(selector: Slice, body: Slice): WrittenBranch {
  const key = trimmed(within(selector, OFFSET.exec(selector.text)?.[0].length ?? 0))
  const limit = key.text[0] === '=' ? Number(key.text.slice(1) || NaN) : NaN
  return { key, selector: Number.isNaN(limit) ? key.text : '=', limit, body, texts: [] }
}

function collect(stretch: Slice, found: Placeholder[], parent?: Placeholder['parent']): void {
  const pieces = split(stretch)
  for (const piece of typeof pieces === 'number' ? [] : pieces) {
    if (!isGroup(piece)) {
      parent?.[1].texts.push(piece)
      continue
    }
    const [kind, style] = [piece.type?.toLowerCase() ?? '', piece.parts[2]]
    const written =
      kind === 'choice'
        ? style && [{ selector: within(style, 0, 0), body: style }]
        : BRANCHING_TYPES.includes(kind)
          ? branchesOf(piece)
          : []
    const branches = (written ?? []).map(({ selector, body }) => branchOf(selector, body))
    const offset = isPluralType(kind) ? Number(OFFSET.exec(style?.text ?? '')?.[1] ?? 0) : 0
    const placeholder: Placeholder = { ...piece, kind, offset, branches, parent }
    found.push(placeholder)
    for (const branch of branches) collect(branch.body, found, [placeholder, branch])
  }
}

/** In the order of the text. In a plain pattern spaces are part of a name, and braces need not come out even. */
export function placeholdersOf(pattern: string): Placeholder[] {
  const found: Placeholder[] = []
  if (isTyped(pattern)) collect(whole(pattern), found)
  else
    for (const { 0: text, 1: name = '', index: start } of pattern.matchAll(/\{([^{}]+)\}/g)) {
      const stretch = { text, start, end: start + text.length }
      found.push({
        ...stretch,
        parts: [within(stretch, 1, text.length - 1)],
        name,
        type: undefined,
        kind: '',
        offset: 0,
        branches: [],
      })
    }
  return found
}

export const isInside = (inner: Slice, outer: Slice): boolean => inner.start >= outer.start && inner.end <= outer.end

/** From the nearest out. */
export const ancestorsOf = ({ parent }: Placeholder): Placeholder[] =>
  parent ? [parent[0], ...ancestorsOf(parent[0])] : []
