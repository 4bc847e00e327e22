/** What the rules on messages share. */
import type { Fix } from '../../cases/case.ts'
import { isPluralType } from '../../messages/icu-syntax.ts'
import { placeholdersOf, type Placeholder, type WrittenBranch } from '../../messages/placeholders.ts'
import type { Edit, Message } from '../../parts/message.ts'
import { perObject } from '../../support/cache.ts'
import { MAX_DIAGNOSTICS } from '../rule.ts'

export const KEYWORDS = ['zero', 'one', 'two', 'few', 'many', 'other']

/** Yii's validators fill these in after the message is translated. */
export const VALIDATORS_FILL = ['attribute', 'value']

/** The first few placeholders that `is` holds for, so that a long message costs no more than its length. */
export const some = (s: Message, is: (placeholder: Placeholder) => unknown): Placeholder[] =>
  s.placeholders.filter(is).slice(0, MAX_DIAGNOSTICS)
export const pluralsOf = (s: Message): Placeholder[] => some(s, ({ kind }) => isPluralType(kind))

export const branchFor = ({ branches }: Placeholder, key: string): WrittenBranch | undefined =>
  branches.find((branch) => branch.key.text === key)

/** The placeholders of the untranslated message, unless there is none or it is itself refused. */
export const sourceOf = perObject((s: Message): { placeholders?: Placeholder[] } => ({
  placeholders: s.source === undefined || s.refusalOf(s.source) ? undefined : placeholdersOf(s.source),
}))

export const twinInSource = (s: Message, { name, parts }: Placeholder): Placeholder | undefined =>
  sourceOf(s).placeholders?.find(
    (other) => other.name === name && other.branches.length > 0 === Boolean(parts[2]?.text.includes('{')),
  )

export const before = ({ start }: { start: number }): Edit[0] => ({ start, end: start })

/** The fix, if ICU takes what it makes. */
export const ifSound = (s: Message, fix: Fix): { fix?: Fix } => (s.refusalOf(fix.patch.pattern!) ? {} : { fix })
