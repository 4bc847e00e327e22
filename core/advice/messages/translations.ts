/** Translations that no longer fit the message that they translate. */
import type { Fix } from '../../cases/case.ts'
import { trimmed } from '../../messages/outline.ts'
import { placeholdersOf, type Placeholder } from '../../messages/placeholders.ts'
import type { Edit, Message } from '../../parts/message.ts'
import { describeValue } from '../../support/errors.ts'
import { isTypoOf, nearestOf } from '../../support/names.ts'
import { choiceOf, guessUnless, messageCase, MAX_DIAGNOSTICS, type Rule } from '../rule.ts'
import { before, sourceOf, some, VALIDATORS_FILL } from './shared.ts'

const GERMAN = { locale: 'de-DE' }
const isNamed = ({ name }: Placeholder): boolean => /^[\p{L}\p{M}\p{N}_. -]+$/u.test(name) && name.trim() !== ''

/** The placeholders of the translation, and those of its source. */
function both(s: Message): [ours: Placeholder[], theirs: Placeholder[]] | undefined {
  const theirs = s.pattern === '' ? undefined : sourceOf(s).placeholders
  return theirs && [placeholdersOf(s.pattern).filter(isNamed), theirs.filter(isNamed)]
}

function lackedBy(others: Placeholder[], placeholders: Placeholder[]): Placeholder[] {
  const known = new Set(others.map(({ name }) => name))
  return placeholders.filter(({ name }) => !known.has(name) && known.add(name)).slice(0, MAX_DIAGNOSTICS)
}

const selectorsOf = (placeholders: Placeholder[], name: string): string[] =>
  placeholders.flatMap((one) =>
    one.name === name && one.kind === 'select' ? one.branches.map(({ key }) => key.text) : [],
  )

const wordsOf = (name: string): string[] => name.split(/[_.-]|(?=[A-Z])/).map((word) => word.toLowerCase())

/** A name that a translator made up is no number, and has no word of the source's, as `last_name` has of `first_name`. */
function mayBeOtherParam(name: string, meant: string): boolean {
  if (/\d/.test(name) || VALIDATORS_FILL.includes(name)) return true
  return !isTypoOf(name, meant) && wordsOf(name).some((word) => wordsOf(meant).includes(word))
}

export const TRANSLATIONS: Rule<Message>[] = [
  {
    code: 'placeholder-not-in-source',
    severity: 'warning',
    description: 'A translation has a placeholder that its source lacks.',
    example: messageCase('Hallo {Benutzer}!', undefined, GERMAN, 'Hello {user}!'),
    silences: ['placeholder-dropped'],
    check: (s) => {
      const [ours = [], theirs = []] = both(s) ?? []
      const spare = lackedBy(ours, theirs).map(({ name }) => name)
      // A validator passes the value to each of its messages.
      const hasValue = spare.length === 0 && theirs.some(({ name }) => name === 'attribute')
      const strangers = lackedBy(theirs, ours).filter(({ name }) => !(hasValue && name === 'value'))
      return strangers.map(({ name, parts }) => {
        const places = ours
          .filter((one) => one.name === name)
          .map((one) => (s.isTyped ? trimmed(one.parts[0]) : one.parts[0]))
        const use = (other: string): Fix => s.edit(`Use {${other}}`, ...places.map((place): Edit => [place, other]))
        const meant = nearestOf(name, spare)
        const isOnlyChoice = spare.length === 1 && strangers.length === 1 && !mayBeOtherParam(name, spare[0]!)
        const isSure = meant?.toLowerCase() === name.trim().toLowerCase() || isOnlyChoice
        // Of several names that a placeholder might have, only a person can pick the right one.
        const choices = meant && [meant, ...(isSure ? [] : spare.filter((other) => other !== meant))]
        return {
          message: `The source has no placeholder ${describeValue(name)}, so no param is passed for it, and it is printed as it is.`,
          span: s.spanOf(parts[0]),
          ...(choices && choiceOf(choices.map((other) => guessUnless(isSure, use(other))))),
        }
      })
    },
  },
  {
    code: 'placeholder-dropped',
    severity: 'note',
    description: 'The source prints a param that the translation never names.',
    example: messageCase('Der Ordner ist leer.', undefined, GERMAN, '{folder} is empty.'),
    check: (s) => {
      const [ours = [], theirs = []] = both(s) ?? []
      const isPrinted = ({ kind, branches }: Placeholder): boolean =>
        branches.length === 0 ||
        (kind !== 'select' &&
          kind !== 'choice' &&
          branches.some(({ texts }) => texts.some(({ text }) => text.includes('#'))))
      return lackedBy(ours, theirs.filter(isPrinted)).map(({ name, text, branches }) => {
        const back = branches.length > 0 ? `{${name}, number}` : text
        return {
          message: `The source prints ${name}, and this translation leaves it out.`,
          span: s.spanOf({ start: 0, end: s.pattern.length }),
          fix: s.edit(`Put ${back} back`, [before({ start: s.pattern.length }), ` ${back}`]),
        }
      })
    },
  },
  {
    code: 'select-key-not-in-source',
    severity: 'warning',
    description: 'A `select` of a translation has a selector that its source lacks, and lacks one that it has.',
    example: messageCase(
      '{who, select, weiblich{Sie} other{Er}}',
      undefined,
      GERMAN,
      '{who, select, female{She} other{He}}',
    ),
    check: (s) =>
      some(s, ({ kind }) => kind === 'select').flatMap(({ name, branches }) => {
        const theirs = selectorsOf(both(s)?.[1] ?? [], name)
        const lacking = [...new Set(theirs)].filter((selector) => !branches.some(({ key }) => key.text === selector))
        return branches
          .filter(({ key }) => lacking.length > 0 && !theirs.includes(key.text))
          .slice(0, MAX_DIAGNOSTICS)
          .map(({ key }, i, strangers) => {
            const meant = strangers.length === lacking.length ? lacking[i]! : nearestOf(key.text, lacking)!
            // A translation may also choose by a value that its source has no need of, such as female.
            const isSure = isTypoOf(key.text, meant)
            return {
              message: `${name} is never ${describeValue(key.text)}: selectors are values from the program, and are not translated.`,
              span: s.spanOf(key),
              fix: guessUnless(isSure, s.edit(`Use ${meant}`, [key, meant])),
            }
          })
      }),
  },
]
