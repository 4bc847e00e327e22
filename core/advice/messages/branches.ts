/** Plurals whose branches do not fit the language. */
import type { Fix } from '../../cases/case.ts'
import { categoryOf, pluralBranch } from '../../messages/branching.ts'
import { isInside, type Placeholder, type WrittenBranch } from '../../messages/placeholders.ts'
import type { Edit, Message } from '../../parts/message.ts'
import { describeValue } from '../../support/errors.ts'
import { isTypoOf, nearestOf } from '../../support/names.ts'
import { choiceOf, guessUnless, messageCase, type Diagnostic, type Rule } from '../rule.ts'
import { before, branchFor, KEYWORDS, pluralsOf, twinInSource } from './shared.ts'

const RUSSIAN = { locale: 'ru-RU' }
const category = (s: Message, value: number): string => categoryOf(s.server.locale, 'cardinal', value)
const strangers = ({ branches }: Placeholder): WrittenBranch[] =>
  branches.filter(({ selector }) => selector !== '=' && !KEYWORDS.includes(selector))

/** The cardinal ones whose selectors are all sound, each with its branch other. */
const soundPlurals = (s: Message): [Placeholder, WrittenBranch][] =>
  pluralsOf(s).flatMap((plural) => {
    const other = plural.kind === 'plural' && strangers(plural).length === 0 && branchFor(plural, 'other')
    return other ? [[plural, other] as [Placeholder, WrittenBranch]] : []
  })

const printsOf = (s: Message, { name }: Placeholder): Placeholder[] =>
  s.placeholders.filter((other) => other.name === name && other.branches.length === 0)

const hasNumber = (s: Message, plural: Placeholder, { texts, body }: WrittenBranch): boolean =>
  texts.some(({ text }) => text.includes('#')) || printsOf(s, plural).some((print) => isInside(print, body))

const showsNumber = (s: Message, plural: Placeholder, other: WrittenBranch): boolean =>
  hasNumber(s, plural, other) ||
  /\}(?:\s|&nbsp;|<[^<>]*>)*$/.test(s.pattern.slice(Math.max(0, plural.start - 100), plural.start))

/** The word for 1 in the languages in which 21 takes its form. */
const ONE =
  /(?<![\p{L}\d])(?:1|од[иі]н|[оа]дн[аоуіиэ]|адзін|еден|едн[ао]|ј?едан|једн[аоу]|jed(?:an|n[aou])|vien(?:as|ą|a|s|u)|ein[ns]?)(?![\p{L}\d])/iu

/** The text for 1 as one for 21. */
function numbered(text: string): string {
  if (text.includes('#')) return text
  return ONE.test(text) ? text.replace(ONE, '#') : `# ${text}`
}

function oneIsNotOnly1(s: Message, plural: Placeholder, other: WrittenBranch): Diagnostic | [] {
  const [one, first] = [branchFor(plural, 'one'), branchFor(plural, '=1')]
  const { name } = s.server.locale
  if (one) {
    const isShownOutside = printsOf(s, plural).some((print) => !isInside(print, plural))
    if (!hasNumber(s, plural, other) || hasNumber(s, plural, one) || isShownOutside) return []
    const kept: Edit[] = first ? [] : [[before(one.key), `=1{${one.body.text}} `]]
    return {
      message: `In ${name} the branch one is also for 21, 31 and 101, which print ${describeValue(one.body.text)} here, without their number.`,
      span: s.spanOf(one.key),
      fix: s.edit('Put # in one, and keep this text for =1', ...kept, [one.body, numbered(one.body.text)]),
    }
  }
  const words = ({ body }: WrittenBranch): string => body.text.replace(/[\d#\s]/g, '')
  if (!first || !showsNumber(s, plural, other) || words(first) === words(other)) return []
  const text = hasNumber(s, plural, other) && !hasNumber(s, plural, first) ? numbered(first.body.text) : first.body.text
  return {
    message: `In ${name} 21, 31 and 101 take the same form as 1, but =1 is for 1 alone, so they get ${describeValue(other.body.text)}.`,
    span: s.spanOf(first.key),
    fix: s.edit('Add the branch one', [before({ start: first.body.end + 1 }), ` one{${text}}`]),
  }
}

/** What people write for a count of 0, and what translators make of `one`. */
const NONE = /^(?:no|none|null|nil|empty)$/i
const WORD_FOR_ONE = /^(?:un[aoe]?|uma?|ein[es]?|een|en|ett|jed[ae]n|один|bir|satu|yksi|egy|aon)$/iu

/** The selector that was meant: a number, the one in the same place of the source, or else the nearest keyword. */
function selectorFixes(s: Message, plural: Placeholder, branch: WrittenBranch): Fix[] {
  const { key } = branch
  const use = (meant: string, isSure: boolean): Fix[] => [guessUnless(isSure, s.edit(`Use ${meant}`, [key, meant]))]
  if (/^\d+$/.test(key.text)) return use(`=${key.text}`, true)

  if (NONE.test(key.text) && !branchFor(plural, '=0')) return use('=0', false)
  const free = KEYWORDS.filter((keyword) => !branchFor(plural, keyword))
  const nearest = nearestOf(key.text, free)
  if (nearest && isTypoOf(key.text, nearest)) return use(nearest, true)

  const twins = twinInSource(s, plural)?.branches ?? []
  const theirs = twins[plural.branches.indexOf(branch)]?.key.text
  if (theirs && !branchFor(plural, theirs) && /^(=|zero$|one$|two$|few$|many$)/.test(theirs)) {
    return use(
      theirs,
      twins.length === plural.branches.length && /^(=1|one)$/.test(theirs) && WORD_FOR_ONE.test(key.text),
    )
  }
  return nearest ? use(nearest, false) : []
}

export const BRANCHES: Rule<Message>[] = [
  {
    code: 'unknown-plural-keyword',
    severity: 'warning',
    description: 'A selector of a plural is neither `=N` nor one of CLDR’s six keywords.',
    example: messageCase('{n, plural, uno{# foto} other{# fotos}}', { n: 1 }),
    check: (s) =>
      pluralsOf(s).flatMap((plural) =>
        strangers(plural)
          .slice(0, 6)
          .map((branch) => ({
            message: `${describeValue(branch.key.text)} never matches. A selector is =N or one of ${KEYWORDS.join(', ')}, in English in every language.`,
            span: s.spanOf(branch.key),
            ...choiceOf(selectorFixes(s, plural, branch)),
          })),
      ),
  },
  {
    code: 'one-is-not-only-1',
    severity: 'warning',
    isGuess: true,
    description: 'With intl, 21 is `one` in the language, and the plural is written as if only 1 were.',
    example: messageCase('{n, plural, one{один файл} few{# файла} other{# файлов}}', { n: 21 }, RUSSIAN),
    check: (s) =>
      s.withIntl &&
      category(s, 21) === 'one' &&
      soundPlurals(s).flatMap(([plural, other]) => oneIsNotOnly1(s, plural, other)),
  },
  {
    code: 'missing-plural-form',
    severity: 'note',
    description: 'With intl, numbers of several of the language’s forms all end up in `other`.',
    example: messageCase('{n, plural, one{# файл} other{# файлов}}', { n: 3 }, RUSSIAN),
    check: (s) =>
      s.withIntl &&
      soundPlurals(s).flatMap(([plural, other]) => {
        if (!showsNumber(s, plural, other) || plural.branches.every(({ body }) => body.text === other.body.text))
          return []
        const forms = new Map<string, number>()
        for (let value = 1; value <= 200; value++) {
          const form = category(s, value - plural.offset)
          if (form !== 'one' && !forms.has(form) && pluralBranch(plural.branches, value, form) === other)
            forms.set(form, value)
        }
        const lacking = [...forms].filter(([form]) => form !== 'other')
        if (forms.size < 2) return []
        return {
          message: `In ${s.server.locale.name}, ${[...forms.values()].join(' and ')} take different forms, but all get the branch other.`,
          span: s.spanOf(other.key),
          fix: s.edit(`Add ${lacking.map(([form, value]) => `${form} (for ${value})`).join(' and ')}`, [
            before(other.key),
            lacking.map(([form]) => `${form}{${other.body.text}} `).join(''),
          ]),
        }
      }),
  },
  {
    code: 'zero-branch-never-used',
    severity: 'warning',
    description: 'A plural has `zero` and no `=0`, in a language without that form.',
    example: messageCase('{n, plural, zero{No files} one{# file} other{# files}}', { n: 0 }),
    check: (s) =>
      soundPlurals(s).flatMap(([plural]) => {
        const zero = category(s, 0) !== 'zero' && !branchFor(plural, '=0') && branchFor(plural, 'zero')
        const taken = pluralBranch(plural.branches, 0, category(s, -plural.offset))!
        if (!zero || zero.body.text === taken.body.text) return []
        return {
          message: `${s.server.locale.name} has no form zero, so 0 takes the branch ${taken.key.text}. The selector for 0 is =0.`,
          span: s.spanOf(zero.key),
          fix: s.edit('Use =0', [zero.key, '=0']),
        }
      }),
  },
]
