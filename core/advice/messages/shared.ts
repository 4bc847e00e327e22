/** What the rules on messages share. */
import type { Fix } from '../../cases/case.ts'
import { isPluralType } from '../../messages/icu-syntax.ts'
import { placeholdersOf, type Placeholder, type WrittenBranch } from '../../messages/placeholders.ts'
import type { Edit, Message } from '../../parts/message.ts'
import { perObject } from '../../support/cache.ts'
import { MAX_DIAGNOSTICS } from '../rule.ts'

/** The names of CLDR's plural forms, which are the same in every language. */
export const PLURAL_KEYWORDS = ['zero', 'one', 'two', 'few', 'many', 'other']

/** Yii's validators fill in these params after the message is translated. */
export const VALIDATOR_PARAMS = ['attribute', 'value']

/** The first few placeholders that pass a test. The limit keeps advice on a very long message quick. */
export function placeholdersWhere(context: Message, test: (placeholder: Placeholder) => boolean): Placeholder[] {
  return context.placeholders.filter(test).slice(0, MAX_DIAGNOSTICS)
}

export const pluralsOf = (context: Message): Placeholder[] =>
  placeholdersWhere(context, ({ kind }) => isPluralType(kind))

/** Keeps only the first placeholder of each name. */
export function firstOfEachName(placeholders: Placeholder[]): Placeholder[] {
  const firsts = new Map<string, Placeholder>()
  for (const placeholder of placeholders) {
    if (!firsts.has(placeholder.name)) firsts.set(placeholder.name, placeholder)
  }
  return [...firsts.values()]
}

export const branchFor = ({ branches }: Placeholder, key: string): WrittenBranch | undefined =>
  branches.find((branch) => branch.key.text === key)

/** The third part of a placeholder, such as `percent` in `{n, number, percent}`. It is empty if there is none. */
export const styleOf = (placeholder: Placeholder | undefined): string => placeholder?.parts[2]?.text.trim() ?? ''

/**
 * Whether a placeholder is written with branches. This works even if the type is misspelt, when its `branches` are
 * empty.
 */
export const isWrittenWithBranches = (placeholder: Placeholder): boolean => styleOf(placeholder).includes('{')

/** Whether a branch has a `#` of its own, outside any placeholder within it. */
export const hasHash = ({ texts }: WrittenBranch): boolean => texts.some(({ text }) => text.includes('#'))

/**
 * The placeholders of the source, which is the untranslated message. They are missing if the case has no source, or an
 * invalid one.
 */
export const sourceOf = perObject((context: Message): { placeholders?: Placeholder[] } => {
  const { source } = context
  if (source === undefined || context.syntaxErrorOf(source)) return {}
  return { placeholders: placeholdersOf(source) }
})

/** The placeholder of the untranslated message that corresponds to `placeholder` in the translation. */
export function counterpartInSource(context: Message, placeholder: Placeholder): Placeholder | undefined {
  const hasBranches = isWrittenWithBranches(placeholder)
  return sourceOf(context).placeholders?.find((other) => {
    const otherHasBranches = other.branches.length > 0
    return other.name === placeholder.name && otherHasBranches === hasBranches
  })
}

export const insertAt = (index: number, text: string): Edit => [{ start: index, end: index }, text]

/** An edit that adds text after a branch's closing brace. */
export const insertAfter = ({ body }: WrittenBranch, text: string): Edit => insertAt(body.end + 1, text)

/** A fix that puts `text` in each of `places`, with the title "Use" and that text. */
export function useText(context: Message, text: string, ...places: Edit[0][]): Fix {
  return context.edit(`Use ${text}`, ...places.map((place): Edit => [place, text]))
}
