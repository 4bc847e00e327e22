/** Explains a message: which branches it took, and what it prints for each plural form of its numbers. */
import type { Case, Reply } from '../cases/case.ts'
import { setupFor } from '../cases/setups.ts'
import { evaluateQuietly } from '../evaluate.ts'
import { messagesOf, type MessageParams } from '../formatter/messages.ts'
import type { Server } from '../formatter/server.ts'
import { categoryOf, pluralKindOf } from '../messages/branching.ts'
import { isPluralType } from '../messages/icu-syntax.ts'
import { asFloat, type Params } from '../messages/params.ts'
import { placeholdersOf, type Placeholder } from '../messages/placeholders.ts'
import type { Trace } from '../messages/with-intl.ts'
import { opOf, type CheckedCase } from '../ops/table.ts'
import type { Message } from '../parts/message.ts'
import { attempt } from '../support/errors.ts'
import { validCase } from './case.ts'

export interface FormRow {
  value: number
  /** The language's plural form for the value, such as `few`. */
  form: string
  /** The selector of the branch that the value takes. */
  branch?: string
  reply: Reply
  /** Whether the case's own number has this form and takes this branch. */
  isTaken: boolean
}

export interface MessageDetails {
  pattern: string
  /** The branches that the case's own params take, each from its selector to its closing brace. */
  taken: { start: number; end: number }[]
  /** A table for each number that chooses a plural branch. */
  tables: { name: string; rows: FormRow[] }[]
}

type Branch = Placeholder['branches'][number]

const MAX_TABLES = 3
const MAX_EXACT_BRANCHES = 8
/**
 * The numbers among which an example of each plural form is sought, in order of preference. Some languages have a form
 * that only 0, millions or fractions take.
 */
const CANDIDATES = [...Array.from({ length: 200 }, (_, index) => index + 1), 0, 1e6, 1.5]
/** In Russian and others this number has the form `one`, which people tend to miss. */
const LIKE_ONE = 21

export const formOf = ({ locale }: Server, { kind, offset }: Placeholder, value: number): string =>
  categoryOf(locale, pluralKindOf(kind), value - offset)

/** The numbers worth showing: those that have a branch of their own, and one of each form. */
export function numbersFor(server: Server, plural: Placeholder): number[] {
  const exactBranches = plural.branches.filter(({ selector }) => selector === '=')
  const values = new Set(exactBranches.slice(0, MAX_EXACT_BRANCHES).map(({ limit }) => limit))
  const forms = new Set<string>()
  for (const candidate of CANDIDATES) {
    const value = candidate + plural.offset
    const form = formOf(server, plural, value)
    if (values.has(value) || forms.has(form)) continue
    values.add(value)
    forms.add(form)
  }
  const likeOne = LIKE_ONE + plural.offset
  if (plural.kind === 'plural' && formOf(server, plural, likeOne) === 'one') values.add(likeOne)
  return [...values].sort((a, b) => a - b)
}

/**
 * The branch of a placeholder that printing chose. The trace lists each chosen branch by the offset of its opening
 * brace.
 */
const takenBranch = ({ branches }: Placeholder, trace: Trace): Branch | undefined =>
  branches.find(({ body }) => trace.taken.includes(body.start - 1))

function traceWith({ server, pattern }: Message, params: Params): Trace {
  const trace: Trace = { taken: [], wrongZoneDates: [] }
  attempt(() => messagesOf(server).attempt(pattern, params, trace))
  return trace
}

async function formRows(input: CheckedCase, message: Message, plural: Placeholder): Promise<FormRow[]> {
  const { server } = message
  const ownForm = formOf(server, plural, asFloat(message.params[plural.name], plural.name))
  const ownBranch = takenBranch(plural, message.trace)
  const rows = numbersFor(server, plural).map(async (value): Promise<FormRow> => {
    const params = { ...message.params, [plural.name]: value }
    const form = formOf(server, plural, value)
    const branch = takenBranch(plural, traceWith(message, params))
    const reply = await evaluateQuietly({ ...input, params: params as MessageParams })
    return { value, form, branch: branch?.key.text, reply, isTaken: form === ownForm && branch === ownBranch }
  })
  return Promise.all(rows)
}

/** The first plural placeholder of each name that the printing reached. */
function reachedPlurals(placeholders: Placeholder[], trace: Trace): Placeholder[] {
  const byName = new Map<string, Placeholder>()
  for (const placeholder of placeholders) {
    const wasReached = isPluralType(placeholder.kind) && takenBranch(placeholder, trace) !== undefined
    if (wasReached && !byName.has(placeholder.name)) byName.set(placeholder.name, placeholder)
  }
  return [...byName.values()]
}

/** Explains the message of a case. It returns `undefined` if the case prints no message. */
export async function explainMessage(given: Case): Promise<MessageDetails | undefined> {
  const input = validCase(given)
  if (!input) return undefined
  const setup = await setupFor(input.config).catch(() => undefined)
  const message = setup && attempt(() => opOf(input).parts(input, setup, undefined).message)
  if (!message) return undefined

  const { pattern, trace } = message
  const placeholders = placeholdersOf(pattern)
  const branches = placeholders.flatMap((placeholder) => takenBranch(placeholder, trace) ?? [])
  const plurals = reachedPlurals(placeholders, trace).slice(0, MAX_TABLES)
  const tables = plurals.map(async (plural) => ({ name: plural.name, rows: await formRows(input, message, plural) }))
  return {
    pattern,
    taken: branches.map(({ key, body }) => ({ start: key.start, end: body.end + 1 })),
    tables: await Promise.all(tables),
  }
}
