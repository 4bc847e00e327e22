/** Awkward params for a message. Each set of params differs from the case's own in as little as it can. */
import { phpWallToUtc } from '../../dates/zones/php-zones.ts'
import type { MessageParams } from '../../formatter/messages.ts'
import type { Server } from '../../formatter/server.ts'
import type { Value } from '../../formatter/values.ts'
import { pluralBranch } from '../../messages/branching.ts'
import { isPluralType } from '../../messages/icu-syntax.ts'
import { kindOf } from '../../messages/params.ts'
import { ancestorsOf, type Placeholder } from '../../messages/placeholders.ts'
import type { Message } from '../../parts/message.ts'
import { formOf, numbersFor } from '../message.ts'
import { placeOf, wallSeconds, zoneOf } from './clocks.ts'
import type { AwkwardValue } from './value.ts'

/** A value for one param. `undefined` leaves the param out. */
interface Trial {
  value: Value
  why: string
}

const MAX_PLACEHOLDERS = 12
const UNKNOWN_KEY = 'unknown'

const NOT_PASSED: Trial = { value: undefined, why: 'not passed' }

const NUMBERS: Trial[] = [
  { value: 0, why: 'zero' },
  { value: -1, why: 'negative' },
  { value: 1.5, why: 'a fraction' },
  { value: 1_234_567, why: 'large enough to be grouped' },
  { value: '1,5', why: 'text with a decimal comma' },
]

const TEXTS: Trial[] = [
  { value: "O'Brien", why: 'an apostrophe' },
  { value: '{x} #', why: 'the marks of a message' },
  { value: '<b>Tom & Jerry</b>', why: 'markup' },
  { value: '', why: 'empty text' },
  { value: null, why: 'NULL' },
]

function dateTrials(server: Server): Trial[] {
  const zone = zoneOf(server, 'icu')
  const timestampAt = (wall: string): number => phpWallToUtc(zone, wallSeconds(wall))
  return [
    { value: timestampAt('2024-12-30 12:00:00'), why: '30 December 2024, in week 1 of 2025' },
    { value: timestampAt('2025-06-15 00:00:00'), why: `midnight in ${placeOf(zone)}` },
    { value: timestampAt('2025-06-15 12:00:00'), why: `noon in ${placeOf(zone)}` },
    { value: timestampAt('2024-02-29 12:00:00'), why: 'the leap day of 2024' },
    { value: '2025-06-15', why: 'a date as text, not a timestamp' },
  ]
}

function pluralTrials(server: Server, plural: Placeholder): Trial[] {
  const adjective = plural.kind === 'selectordinal' ? 'ordinal' : 'plural'
  const afterOffset = plural.offset === 0 ? '' : ', after the offset'
  return numbersFor(server, plural).map((value) => {
    const form = `the ${adjective} form “${formOf(server, plural, value)}” in ${server.locale.tag.language}`
    const hasOwnBranch = plural.branches.some(({ limit }) => limit === value)
    if (!hasOwnBranch) return { value, why: form + afterOffset }
    return { value, why: plural.offset === 0 ? `${form}, with the branch =${value}` : `the branch =${value}` }
  })
}

function selectTrials({ branches }: Placeholder): Trial[] {
  const keys = branches.map(({ selector }) => selector).filter((key) => key !== 'other')
  const trials = keys.map((key): Trial => ({ value: key, why: `the branch “${key}”` }))
  const inCapitals = keys[0]?.toUpperCase()
  if (inCapitals && !keys.includes(inCapitals)) trials.push({ value: inCapitals, why: 'a key in capitals' })
  if (!keys.includes(UNKNOWN_KEY)) trials.push({ value: UNKNOWN_KEY, why: 'a key that has no branch' })
  return trials
}

/** The values that take each branch of a placeholder. One without branches has none. */
function branchTrials(server: Server, placeholder: Placeholder): Trial[] {
  if (isPluralType(placeholder.kind)) return pluralTrials(server, placeholder)
  return placeholder.kind === 'select' ? selectTrials(placeholder) : []
}

function generalTrials(server: Server, { kind }: Placeholder): Trial[] {
  if (kindOf(kind) === 'date') return [...dateTrials(server), NOT_PASSED]
  return [...(kindOf(kind) === 'text' ? TEXTS : NUMBERS), NOT_PASSED]
}

/** The params that make the message take the branches in which a placeholder stands. */
function paramsToReach(server: Server, { parent }: Placeholder): Record<string, Value> {
  if (!parent) return {}
  const [outer, branch] = parent
  const further = paramsToReach(server, outer)
  if (outer.kind === 'select') return { ...further, [outer.name]: branch.selector }
  if (!isPluralType(outer.kind)) return further
  const takesBranch = (value: number): boolean =>
    pluralBranch(outer.branches, value, formOf(server, outer, value)) === branch
  const number = numbersFor(server, outer).find(takesBranch)
  return number === undefined ? further : { ...further, [outer.name]: number }
}

function withTrial(message: Message, placeholder: Placeholder, { value, why }: Trial): AwkwardValue {
  const { name } = placeholder
  const params = { ...message.params, ...paramsToReach(message.server, placeholder), [name]: value }
  if (value === undefined) delete params[name]
  return { params: params as MessageParams, why: `${name}: ${why}` }
}

/** The placeholders worth varying: those with a type, or else the plain ones. */
function variedPlaceholders({ placeholders }: Message): Placeholder[] {
  const typed = placeholders.filter(({ kind }) => kind !== '')
  return (typed.length > 0 ? typed : placeholders).slice(0, MAX_PLACEHOLDERS)
}

/** A message without placeholders has no awkward params. */
export function awkwardParams(message: Message): AwkwardValue[] {
  const placeholders = variedPlaceholders(message)
  const firstOfEachName = placeholders.filter(
    (placeholder) => placeholder === placeholders.find(({ name }) => name === placeholder.name),
  )
  // The params that reach a nested plural also take a branch of the outer select, and the plural's reason says more.
  const innermostFirst = placeholders.toSorted((a, b) => ancestorsOf(b).length - ancestorsOf(a).length)
  const forBranches = innermostFirst.flatMap((placeholder) =>
    branchTrials(message.server, placeholder).map((trial) => withTrial(message, placeholder, trial)),
  )
  const general = firstOfEachName.flatMap((placeholder) =>
    generalTrials(message.server, placeholder).map((trial) => withTrial(message, placeholder, trial)),
  )
  return [...forBranches, ...general]
}
