/** The rule on keys of a case that the engine does not read. */
import type { Case } from '../../cases/case.ts'
import { PROPERTIES } from '../../config/properties.ts'
import type { StrayKeys } from '../../parts/typed.ts'
import { describeValue } from '../../support/errors.ts'
import { isTypoOf, nearestOf, own } from '../../support/names.ts'
import { MAX_DIAGNOSTICS, type Diagnostic, type Rule } from '../rule.ts'

const CONFIG_KEYS = Object.keys(PROPERTIES)

/** Other words that people use for a key, of a case or of its config. The first that the op reads is suggested. */
const SYNONYMS: Record<string, string[]> = {
  args: ['params', 'format'],
  parameters: ['params'],
  date: ['value'],
  input: ['value'],
  text: ['value', 'pattern'],
  message: ['pattern'],
  format: ['pattern'],
  pattern: ['format'],
  dialect: ['from'],
  example: ['examples'],
  expected: ['expect'],
  warnings: ['warns'],
  options: ['config'],
  settings: ['config'],
  lang: ['locale'],
  tz: ['timeZone'],
  zone: ['timeZone'],
}

const sortedLetters = (word: string): string => [...word.toLowerCase()].sort().join('')

/** The known key that `key` is a misspelling of. Swapped letters, as in `cofnig`, count as one slip. */
function misspelt(key: string, known: string[]): string | undefined {
  const nearest = nearestOf(key, known)
  if (nearest === undefined) return undefined
  const hasSameLetters = key.length === nearest.length && sortedLetters(key) === sortedLetters(nearest)
  return hasSameLetters || isTypoOf(key, nearest) ? nearest : undefined
}

function meantKey(key: string, opKeys: string[]): string | undefined {
  const known = [...opKeys, ...CONFIG_KEYS]
  const synonym = own(SYNONYMS, key)?.find((other) => known.includes(other))
  return synonym ?? misspelt(key, known)
}

function suggestion(key: string, opKeys: string[]): string | undefined {
  const meant = meantKey(key, opKeys)
  if (meant === undefined) return undefined
  if (opKeys.includes(meant)) return `Did you mean ${meant}?`
  return `It is a setting: write "config": {"${meant}": …}.`
}

function diagnosticOn(key: string, { op, opKeys, caseKeys, isInTest }: StrayKeys): Diagnostic | undefined {
  if (key.startsWith('_')) return undefined
  const ignored = `The op ${op} does not read the key ${describeValue(key)}, so it is ignored.`
  const hint = suggestion(key, opKeys)
  if (hint) return { message: `${ignored} ${hint}` }
  if (caseKeys.includes(key)) return { message: `${ignored} It belongs to another op.` }
  return isInTest ? undefined : { message: `${ignored} To keep a label of your own, start its key with _.` }
}

export const STRAY_KEYS: Rule<StrayKeys>[] = [
  {
    code: 'unknown-case-key',
    severity: 'note',
    description:
      'A case has a key that its op does not read, such as a misspelt one, or a setting outside `config`. Keys that start with `_` are yours. So are those of a case with `expect`, `throws` or `warns`, unless they resemble a real key.',
    example: { op: 'format', value: 1234.5, format: 'decimal', locale: 'de' } as Case,
    check: (strays) => strays.keys.slice(0, MAX_DIAGNOSTICS).flatMap((key) => diagnosticOn(key, strays) ?? []),
  },
]
