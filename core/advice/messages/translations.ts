/** Rules on translations that do not fit their source, which is the untranslated message. */
import type { Case, Fix } from '../../cases/case.ts'
import { trimmed } from '../../messages/outline.ts'
import { placeholdersOf, type Placeholder } from '../../messages/placeholders.ts'
import type { Edit, Message } from '../../parts/message.ts'
import { describeValue } from '../../support/errors.ts'
import { isTypoOf, nearestOf } from '../../support/names.ts'
import { guessUnless, messageCase, MAX_DIAGNOSTICS, type Diagnostic, type Rule } from '../rule.ts'
import {
  branchFor,
  firstOfEachName,
  hasHash,
  insertAt,
  placeholdersWhere,
  sourceOf,
  useText,
  VALIDATOR_PARAMS,
} from './shared.ts'

/** Makes a case for an example, from an English message and its German translation. */
const translationCase = (source: string, german: string): Case => ({
  ...messageCase(german, undefined, { locale: 'de-DE' }),
  source,
})

/** Whether braces hold a name in any script, and not something like CSS or JSON. */
const isNamed = ({ name }: Placeholder): boolean => /^[\p{L}\p{M}\p{N}_. -]+$/u.test(name) && name.trim() !== ''

interface Placeholders {
  inTranslation: Placeholder[]
  inSource: Placeholder[]
}

/** The placeholders to compare. There are none without a source, or where the translation is still empty. */
function placeholdersToCompare(context: Message): Placeholders {
  const inSource = context.pattern === '' ? undefined : sourceOf(context).placeholders
  if (!inSource) return { inTranslation: [], inSource: [] }
  return { inTranslation: placeholdersOf(context.pattern).filter(isNamed), inSource: inSource.filter(isNamed) }
}

/** The `placeholders` whose name does not occur in `others`. Each name is listed once. */
function notIn(placeholders: Placeholder[], others: Placeholder[]): Placeholder[] {
  const otherNames = new Set(others.map(({ name }) => name))
  return firstOfEachName(placeholders.filter(({ name }) => !otherNames.has(name))).slice(0, MAX_DIAGNOSTICS)
}

/** Splits a name such as `firstName` or `first_name` into its words. */
const wordsOf = (name: string): string[] => name.split(/[_.-]|(?=[A-Z])/).map((word) => word.toLowerCase())

/** Whether a name may be a real param, and not a translation of `sourceName`, as `last_name` may be beside `first_name`. */
function mayBeOtherParam(name: string, sourceName: string): boolean {
  if (/\d/.test(name) || VALIDATOR_PARAMS.includes(name)) return true
  return !isTypoOf(name, sourceName) && wordsOf(name).some((word) => wordsOf(sourceName).includes(word))
}

function placeholdersNotInSource(context: Message): Diagnostic[] {
  const { inTranslation, inSource } = placeholdersToCompare(context)
  const unusedNames = notIn(inSource, inTranslation).map(({ name }) => name)
  // A validator passes `value` to each of its messages, so a translation may add that.
  const mayAddValue = unusedNames.length === 0 && inSource.some(({ name }) => name === 'attribute')
  const unknown = notIn(inTranslation, inSource).filter(({ name }) => !(mayAddValue && name === 'value'))

  function renamingFixes(name: string): Fix[] {
    const nearest = nearestOf(name, unusedNames)
    if (!nearest) return []
    const differsOnlyInCase = nearest.toLowerCase() === name.trim().toLowerCase()
    const isOnlyChoice = unusedNames.length === 1 && unknown.length === 1 && !mayBeOtherParam(name, nearest)
    const isSure = differsOnlyInCase || isOnlyChoice
    // Where several names are possible, all are offered, since only a person can pick the right one.
    const choices = isSure ? [nearest] : [nearest, ...unusedNames.filter((other) => other !== nearest)]
    // Only ICU allows spaces around a name. If the message is not typed, it never reaches ICU, so the fix removes the
    // spaces too.
    const places = inTranslation
      .filter((placeholder) => placeholder.name === name)
      .map(({ parts }) => (context.isTyped ? trimmed(parts[0]) : parts[0]))
    return choices.map((choice) => {
      const edits = places.map((place): Edit => [place, choice])
      return guessUnless(isSure, context.edit(`Use {${choice}}`, ...edits))
    })
  }

  return unknown.map(({ name, parts }) => ({
    message: `The source has no placeholder ${describeValue(name)}, so no param is passed for it, and it is printed as it is.`,
    span: context.spanOf(parts[0]),
    fixes: renamingFixes(name),
  }))
}

/** Whether a placeholder prints its param, and does not only choose a branch by it. */
function printsParam({ kind, branches }: Placeholder): boolean {
  if (branches.length === 0) return true
  return kind !== 'select' && kind !== 'choice' && branches.some(hasHash)
}

function selectorsNotInSource(context: Message, select: Placeholder): Diagnostic[] {
  const { name, branches } = select
  const { inSource } = placeholdersToCompare(context)
  const sourceSelects = inSource.filter((other) => other.name === name && other.kind === 'select')
  const sourceSelectors = new Set(sourceSelects.flatMap((other) => other.branches.map(({ key }) => key.text)))
  const missing = [...sourceSelectors].filter((selector) => !branchFor(select, selector))
  if (missing.length === 0) return []
  const unknown = branches.filter(({ key }) => !sourceSelectors.has(key.text)).slice(0, MAX_DIAGNOSTICS)
  return unknown.map(({ key }, index) => {
    const meant = unknown.length === missing.length ? missing[index]! : nearestOf(key.text, missing)!
    // A translation may also choose by a value that its source has no need of, such as `female`.
    const isSure = isTypoOf(key.text, meant)
    return {
      message: `${name} is never ${describeValue(key.text)}: selectors are values from the program, and are not translated.`,
      span: context.spanOf(key),
      fixes: [guessUnless(isSure, useText(context, meant, key))],
    }
  })
}

export const TRANSLATIONS: Rule<Message>[] = [
  {
    code: 'placeholder-not-in-source',
    severity: 'warning',
    description:
      'A translation has a placeholder that the original message lacks, often because its name was translated. No param is passed for it, so it is printed as it is.',
    example: translationCase('Hello {user}!', 'Hallo {Benutzer}!'),
    silences: ['placeholder-dropped'],
    check: placeholdersNotInSource,
  },
  {
    code: 'placeholder-dropped',
    severity: 'note',
    description: 'The original message prints a param, and its translation leaves that out.',
    example: translationCase('{folder} is empty.', 'Der Ordner ist leer.'),
    check: (context) => {
      const { inTranslation, inSource } = placeholdersToCompare(context)
      const end = context.pattern.length
      return notIn(inSource.filter(printsParam), inTranslation).map(({ name, text, branches }) => {
        const restored = branches.length > 0 ? `{${name}, number}` : text
        return {
          message: `The source prints ${name}, and this translation leaves it out.`,
          span: context.spanOf({ start: 0, end }),
          fixes: [context.edit(`Put ${restored} back`, insertAt(end, ` ${restored}`))],
        }
      })
    },
  },
  {
    code: 'select-key-not-in-source',
    severity: 'warning',
    description:
      "A `select` in a translation has a new selector in place of one of the original's. Selectors are values from the program, and must not be translated.",
    example: translationCase('{who, select, female{She} other{He}}', '{who, select, weiblich{Sie} other{Er}}'),
    check: (context) => {
      const selects = placeholdersWhere(context, ({ kind }) => kind === 'select')
      return selects.flatMap((select) => selectorsNotInSource(context, select))
    },
  },
]
