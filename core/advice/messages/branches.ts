/**
 * Rules on plurals whose branches do not fit the language. In `{n, plural, one{# file} other{# files}}`, `one{# file}`
 * is a branch, `one` is its selector, and `#` prints the number.
 */
import { categoryOf, pluralBranch } from '../../messages/branching.ts'
import { isInside, type Placeholder, type WrittenBranch } from '../../messages/placeholders.ts'
import type { Edit, Message } from '../../parts/message.ts'
import { describeValue } from '../../support/errors.ts'
import { isTypoOf, nearestOf } from '../../support/names.ts'
import { guessUnless, messageCase, type Diagnostic, type Rule } from '../rule.ts'
import {
  branchFor,
  counterpartInSource,
  hasHash,
  insertAfter,
  insertAt,
  PLURAL_KEYWORDS,
  pluralsOf,
  useText,
} from './shared.ts'

const RUSSIAN = { locale: 'ru-RU' }

/** The plural form that a number takes in the message's language, such as `one` or `few`. */
const formOf = (context: Message, value: number): string => categoryOf(context.server.locale, 'cardinal', value)

const unknownBranches = ({ branches }: Placeholder): WrittenBranch[] =>
  branches.filter(({ selector }) => selector !== '=' && !PLURAL_KEYWORDS.includes(selector))

/** A plural with its branch `other`. */
interface ValidPlural {
  plural: Placeholder
  other: WrittenBranch
}

/** The placeholders of the type `plural` that have a branch `other` and only valid selectors. */
function validPlurals(context: Message): ValidPlural[] {
  return pluralsOf(context).flatMap((plural) => {
    if (plural.kind !== 'plural' || unknownBranches(plural).length > 0) return []
    const other = branchFor(plural, 'other')
    return other ? { plural, other } : []
  })
}

/** The placeholders that print a plural's number by its name, such as `{n}` or `{n, number}`. */
const numberPlaceholders = (context: Message, plural: Placeholder): Placeholder[] =>
  context.placeholders.filter(({ name, branches }) => name === plural.name && branches.length === 0)

function printsNumber(context: Message, plural: Placeholder, branch: WrittenBranch): boolean {
  return hasHash(branch) || numberPlaceholders(context, plural).some((number) => isInside(number, branch.body))
}

/** Matches text that ends in a placeholder, with only spaces and HTML tags after that. */
const ENDS_IN_PLACEHOLDER = /\}(?:\s|&nbsp;|<[^<>]*>)*$/
/** How many characters before a plural are searched for a placeholder. */
const PLACEHOLDER_REACH = 100

/** Whether a reader sees the number: inside the branch `other`, or just before the plural, as in `{count} {n, plural, …}`. */
function showsNumber(context: Message, { plural, other }: ValidPlural): boolean {
  if (printsNumber(context, plural, other)) return true
  const textBefore = context.pattern.slice(Math.max(0, plural.start - PLACEHOLDER_REACH), plural.start)
  return ENDS_IN_PLACEHOLDER.test(textBefore)
}

/** Matches the word for 1 in the languages in which 21 takes the same form, such as Russian, Serbian and Lithuanian. */
const SPELT_ONE =
  /(?<![\p{L}\d])(?:1|од[иі]н|[оа]дн[аоуіиэ]|адзін|еден|едн[ао]|ј?едан|једн[аоу]|jed(?:an|n[aou])|vien(?:as|ą|a|s|u)|ein[ns]?)(?![\p{L}\d])/iu

/** Turns a text that was written for 1 into a text for any number: "1 file" and "file" both become "# file". */
function withHash(text: string): string {
  if (text.includes('#')) return text
  return SPELT_ONE.test(text) ? text.replace(SPELT_ONE, '#') : `# ${text}`
}

/** Reports a branch `one` that does not print its number, although 21 takes it too. */
function oneLacksNumber(context: Message, { plural, other }: ValidPlural, one: WrittenBranch): Diagnostic[] {
  if (!printsNumber(context, plural, other) || printsNumber(context, plural, one)) return []
  const isPrintedOutside = numberPlaceholders(context, plural).some((number) => !isInside(number, plural))
  if (isPrintedOutside) return []
  const edits: Edit[] = [[one.body, withHash(one.body.text)]]
  if (!branchFor(plural, '=1')) edits.push(insertAt(one.key.start, `=1{${one.body.text}} `))
  return [
    {
      message: `In ${context.server.locale.name} the branch one is also for 21, 31 and 101, which print ${describeValue(one.body.text)} here, without their number.`,
      span: context.spanOf(one.key),
      fixes: [context.edit('Put # in one, and keep this text for =1', ...edits)],
    },
  ]
}

/** The text of a branch without its number and its spaces. */
const wordsOf = ({ body }: WrittenBranch): string => body.text.replace(/[\d#\s]/g, '')

/** Reports a plural that has `=1` in place of `one`, so that 21 takes `other`. */
function lacksBranchOne(context: Message, valid: ValidPlural): Diagnostic[] {
  const { plural, other } = valid
  const exactlyOne = branchFor(plural, '=1')
  if (!exactlyOne || !showsNumber(context, valid) || wordsOf(exactlyOne) === wordsOf(other)) return []
  const needsHash = printsNumber(context, plural, other) && !printsNumber(context, plural, exactlyOne)
  const text = needsHash ? withHash(exactlyOne.body.text) : exactlyOne.body.text
  return [
    {
      message: `In ${context.server.locale.name} 21, 31 and 101 take the same form as 1, but =1 is for 1 alone, so they get ${describeValue(other.body.text)}.`,
      span: context.spanOf(exactlyOne.key),
      fixes: [context.edit('Add the branch one', insertAfter(exactlyOne, ` one{${text}}`))],
    },
  ]
}

/** Trying the counts from 1 to this number finds every plural form of everyday whole numbers. */
const MAX_COUNT = 200

/**
 * Finds the plural forms whose numbers end up in the branch `other`, and maps each form to its smallest such number.
 * The form `one` is left out, since the rule `one-is-not-only-1` covers it.
 */
function formsInOther(context: Message, { plural, other }: ValidPlural): Map<string, number> {
  const forms = new Map<string, number>()
  for (let count = 1; count <= MAX_COUNT; count++) {
    const form = formOf(context, count - plural.offset)
    if (form === 'one' || forms.has(form)) continue
    if (pluralBranch(plural.branches, count, form) === other) forms.set(form, count)
  }
  return forms
}

function missingForms(context: Message, valid: ValidPlural): Diagnostic[] {
  const { plural, other } = valid
  const isAllOneText = plural.branches.every(({ body }) => body.text === other.body.text)
  if (!showsNumber(context, valid) || isAllOneText) return []
  const forms = formsInOther(context, valid)
  if (forms.size < 2) return []
  const missing = [...forms.keys()].filter((form) => form !== 'other')
  const title = `Add ${missing.map((form) => `${form} (for ${forms.get(form)})`).join(' and ')}`
  const copies = missing.map((form) => `${form}{${other.body.text}} `).join('')
  return [
    {
      message: `In ${context.server.locale.name}, ${[...forms.values()].join(' and ')} take different forms, but all get the branch other.`,
      span: context.spanOf(other.key),
      fixes: [context.edit(title, insertAt(other.key.start, copies))],
    },
  ]
}

/** What people write for a count of 0. */
const WORD_FOR_NONE = /^(?:no|none|null|nil|empty)$/i

/** What translators make of the keyword `one`. */
const TRANSLATED_ONE = /^(?:un[aoe]?|uma?|ein[es]?|een|en|ett|jed[ae]n|один|bir|satu|yksi|egy|aon)$/iu

/** Matches any valid selector but `other`. */
const SPECIFIC_SELECTOR = /^(=|zero$|one$|two$|few$|many$)/

/**
 * Works out which valid selector was meant by the branch's unknown selector: `1` stands for `=1`, and `ohter` for
 * `other`.
 */
function intendedSelector(
  context: Message,
  plural: Placeholder,
  branch: WrittenBranch,
): { selector: string; isSure: boolean } | undefined {
  const written = branch.key.text
  if (/^\d+$/.test(written)) return { selector: `=${written}`, isSure: true }
  if (WORD_FOR_NONE.test(written) && !branchFor(plural, '=0')) return { selector: '=0', isSure: false }

  const unused = PLURAL_KEYWORDS.filter((keyword) => !branchFor(plural, keyword))
  const nearest = nearestOf(written, unused)
  if (nearest && isTypoOf(written, nearest)) return { selector: nearest, isSure: true }

  // A translator may have translated the selector that the source has in the same place.
  const sourceBranches = counterpartInSource(context, plural)?.branches ?? []
  const inSource = sourceBranches[plural.branches.indexOf(branch)]?.key.text
  if (inSource && SPECIFIC_SELECTOR.test(inSource) && !branchFor(plural, inSource)) {
    const isTranslatedOne = ['=1', 'one'].includes(inSource) && TRANSLATED_ONE.test(written)
    return { selector: inSource, isSure: isTranslatedOne && sourceBranches.length === plural.branches.length }
  }
  return nearest ? { selector: nearest, isSure: false } : undefined
}

function unknownSelectors(context: Message, plural: Placeholder): Diagnostic[] {
  // No plural needs more branches than there are keywords.
  const branches = unknownBranches(plural).slice(0, PLURAL_KEYWORDS.length)
  return branches.map((branch) => {
    const intended = intendedSelector(context, plural, branch)
    return {
      message: `${describeValue(branch.key.text)} never matches. A selector is =N or one of ${PLURAL_KEYWORDS.join(', ')}, in English in every language.`,
      span: context.spanOf(branch.key),
      fixes: intended && [guessUnless(intended.isSure, useText(context, intended.selector, branch.key))],
    }
  })
}

export const BRANCHES: Rule<Message>[] = [
  {
    code: 'unknown-plural-keyword',
    severity: 'warning',
    description:
      'A branch of a plural has a selector that never matches, often because it was translated. A selector is a number such as `=1`, or one of `zero`, `one`, `two`, `few`, `many` and `other`.',
    example: messageCase('{n, plural, uno{# foto} other{# fotos}}', { n: 1 }),
    check: (context) => pluralsOf(context).flatMap((plural) => unknownSelectors(context, plural)),
  },
  {
    code: 'one-is-not-only-1',
    severity: 'warning',
    isGuess: true,
    description:
      'In languages such as Russian, 21, 31 and 101 take the same form as 1. The plural is written as if only 1 did, so with intl those numbers get the wrong text.',
    example: messageCase('{n, plural, one{один файл} few{# файла} other{# файлов}}', { n: 21 }, RUSSIAN),
    check: (context) => {
      if (!context.withIntl || formOf(context, 21) !== 'one') return undefined
      return validPlurals(context).flatMap((valid) => {
        const one = branchFor(valid.plural, 'one')
        return one ? oneLacksNumber(context, valid, one) : lacksBranchOne(context, valid)
      })
    },
  },
  {
    code: 'missing-plural-form',
    severity: 'note',
    description:
      'The language has more plural forms than the plural has branches, so numbers that need different words all get the branch `other`.',
    example: messageCase('{n, plural, one{# файл} other{# файлов}}', { n: 3 }, RUSSIAN),
    check: (context) => {
      if (!context.withIntl) return undefined
      return validPlurals(context).flatMap((valid) => missingForms(context, valid))
    },
  },
  {
    code: 'zero-branch-never-used',
    severity: 'warning',
    description:
      'A plural has a branch `zero`, but the language has no such form, so the branch is never taken. The selector for the number 0 is `=0`.',
    example: messageCase('{n, plural, zero{No files} one{# file} other{# files}}', { n: 0 }),
    check: (context) =>
      validPlurals(context).flatMap(({ plural }) => {
        const zero = branchFor(plural, 'zero')
        if (!zero || branchFor(plural, '=0') || formOf(context, 0) === 'zero') return []
        const taken = pluralBranch(plural.branches, 0, formOf(context, -plural.offset))!
        if (zero.body.text === taken.body.text) return []
        return {
          message: `${context.server.locale.name} has no form zero, so 0 takes the branch ${taken.key.text}. The selector for 0 is =0.`,
          span: context.spanOf(zero.key),
          fixes: [useText(context, '=0', zero.key)],
        }
      }),
  },
]
