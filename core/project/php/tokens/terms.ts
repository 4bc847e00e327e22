/** A "term" is a token of PHP or Twig, or a bracketed group of terms. So `f(1, 2)` is two terms: `f` and the group. */
import { fileError } from '../../../files/decode.ts'
import type { FormatlabError } from '../../../support/errors.ts'

export interface Term {
  /**
   * `punctuation` includes the operators. A `group` is a pair of brackets with what stands between them.
   * A `string` is quoted text without variables. Text with variables in it is a `group` of the code that it holds.
   */
  kind: 'name' | 'variable' | 'number' | 'string' | 'punctuation' | 'group'
  /** The term as it is written. For a group, it is only the opening bracket or quote. */
  text: string
  /** Offsets into the source. `end` is exclusive. */
  start: number
  end: number
  /** The terms inside a group. It is empty for any other kind. */
  items: Term[]
}

const NO_ITEMS: Term[] = []

/** For each closing bracket, what it can close. */
const OPENERS: Record<string, string[]> = { ')': ['('], ']': ['[', '#['], '}': ['{'] }

export const isPunctuation = (term: Term | undefined, mark: string): boolean =>
  term?.kind === 'punctuation' && term.text === mark

export const isGroup = (term: Term | undefined, opener: string): term is Term & { kind: 'group' } =>
  term?.kind === 'group' && term.text === opener

/** PHP's keywords and the names of its functions may be in any letter case. `word` is in small letters. */
export const isWord = (term: Term | undefined, word: string): boolean =>
  term?.kind === 'name' && term.text.length === word.length && term.text.toLowerCase() === word

/** Splits terms at a punctuation mark, such as a call's arguments at their commas. */
export function splitAt(terms: Term[], mark: string): Term[][] {
  const parts: Term[][] = [[]]
  for (const term of terms) {
    if (isPunctuation(term, mark)) parts.push([])
    else parts.at(-1)!.push(term)
  }
  return parts
}

/** Every list of terms, the outermost first. It does not recurse, so code may be nested to any depth. */
export function listsIn(terms: Term[]): Term[][] {
  const lists = [terms]
  // The loop also reaches the lists that it appends.
  for (const list of lists) {
    for (const { items } of list) {
      if (items.length > 0) lists.push(items)
    }
  }
  return lists
}

/** Collects the terms that a lexer finds. */
export class TermTree {
  readonly terms: Term[] = []
  /** The groups that are open, the innermost last. */
  readonly open: Term[] = []
  /** How deep its groups have gone. */
  depth = 0
  /** The list that the next term goes into. */
  private list = this.terms

  /** `language` and `file` are for errors. */
  constructor(
    private readonly source: string,
    private readonly language: string,
    private readonly file: string,
  ) {}

  add(kind: Term['kind'], start: number, end: number, text = this.source.slice(start, end)): void {
    this.list.push({ kind, text, start, end, items: NO_ITEMS })
  }

  /** Opens a group. */
  begin(opener: string, start: number): void {
    const group: Term = { kind: 'group', text: opener, start, end: start, items: [] }
    this.list.push(group)
    this.list = group.items
    this.open.push(group)
    this.depth = Math.max(this.depth, this.open.length)
  }

  /** Whether this bracket closes the innermost group. */
  closes(bracket: string): boolean {
    return OPENERS[bracket]!.includes(this.open.at(-1)?.text ?? '')
  }

  /** Closes the innermost group. */
  finish(end: number): void {
    this.open.pop()!.end = end
    this.list = this.open.at(-1)?.items ?? this.terms
  }

  /** An error such as "the ) on line 3 has no partner". Such a fault is invalid in every version of the language. */
  error(what: string, at: number, fault: string): FormatlabError {
    const line = this.source.slice(0, at).split(/\r\n?|\n/).length
    return fileError(this.file, `it is not valid ${this.language}: the ${what} on line ${line} ${fault}`)
  }

  /** An error such as "the text that starts on line 3 is never closed". */
  unclosedError(what: string, at: number): FormatlabError {
    return this.error(what, at, 'is never closed')
  }
}
