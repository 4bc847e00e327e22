/** A message taken apart: its params, the branches that it took, and what each form of a number gets. */
import type { Case, Reply } from '../cases/case.ts'
import { evaluate, setupFor } from '../evaluate.ts'
import { messagesOf, paramsOf, type MessageParams } from '../formatter/messages.ts'
import type { Server } from '../formatter/server.ts'
import { categoryOf, pluralKindOf } from '../messages/branching.ts'
import { isPluralType } from '../messages/icu-syntax.ts'
import { asFloat, kindOf, type Params } from '../messages/params.ts'
import { placeholdersOf, type Placeholder } from '../messages/placeholders.ts'
import type { Trace } from '../messages/with-intl.ts'
import { attempt } from '../support/errors.ts'

export interface FormRow {
  value: number
  /** The language's form for it, such as `few`. */
  form: string
  /** The selector of the branch that it takes. */
  branch?: string
  reply: Reply
  /** The case's own number has this form, and takes this branch. */
  isTaken: boolean
}

export interface MessageDetails {
  pattern: string
  taken: { start: number; end: number }[]
  tables: { name: string; rows: FormRow[] }[]
}

/** The sample of a number that counts something. */
export const SAMPLE_COUNT = 3

/** Each name in the message, with a value to try it with. */
export function sampleParams(pattern: string): Map<string, string | number> {
  const samples = new Map<string, string | number>()
  const all = (attempt(() => placeholdersOf(pattern)) ?? []).filter(({ name }) => /^[\p{L}\p{N}_./-]+$/u.test(name))
  for (const { name, kind, branches, parts } of all.slice(0, 100)) {
    const number = /percent|%/.test(parts[2]?.text ?? '') && kind === 'number' ? 0.45 : SAMPLE_COUNT
    const sample = { text: branches[0]?.key.text ?? name, date: 1_412_606_460, integer: number, number }[kindOf(kind)]
    if (kind || !samples.has(name)) samples.set(name, sample)
  }
  return samples
}

const CANDIDATES = [...Array.from({ length: 200 }, (_, i) => i + 1), 0, 1e6, 1.5]

/** The numbers that have a branch of their own, and one of each form. Where 21 is like 1 it is shown too, as that is what people miss. */
function numbersFor({ locale }: Server, { kind, branches, offset }: Placeholder): [value: number, form: string][] {
  const formOf = (value: number): string => categoryOf(locale, pluralKindOf(kind), value - offset)
  const values = new Set(
    branches
      .filter(({ selector }) => selector === '=')
      .map(({ limit }) => limit)
      .slice(0, 8),
  )
  const forms = new Set<string>()
  for (const value of CANDIDATES.map((candidate) => candidate + offset))
    if (!values.has(value) && !forms.has(formOf(value))) {
      values.add(value)
      forms.add(formOf(value))
    }
  if (kind === 'plural' && formOf(21 + offset) === 'one') values.add(21 + offset)
  return [...values].sort((a, b) => a - b).map((value) => [value, formOf(value)])
}

export async function explainMessage(question: Case): Promise<MessageDetails | undefined> {
  const setup = question.op === 'message' && (await setupFor(question.config).catch(() => undefined))
  if (!setup) return undefined
  const [{ pattern = '' }, { server }, params] = [question, setup, paramsOf(question.params)]
  const placeholders = attempt(() => placeholdersOf(pattern)) ?? []
  const takenWith = (given: Params): Set<number> => {
    const trace: Trace = { taken: [], strays: [] }
    attempt(() => messagesOf(server).attempt(pattern, given, trace))
    return new Set(trace.taken)
  }
  const branchIn = (taken: Set<number>, { branches }: Placeholder): Placeholder['branches'][number] | undefined =>
    branches.find(({ body }) => taken.has(body.start - 1))
  const taken = takenWith(params)
  const reached = placeholders.filter((one) => isPluralType(one.kind) && branchIn(taken, one))
  const plurals = reached.filter(({ name }, i) => reached.findIndex((other) => other.name === name) === i).slice(0, 3)

  async function rowsOf(plural: Placeholder): Promise<FormRow[]> {
    const own = categoryOf(
      server.locale,
      pluralKindOf(plural.kind),
      asFloat(params[plural.name], plural.name) - plural.offset,
    )
    const rows = numbersFor(server, plural).map(async ([value, form]) => {
      const given = { ...params, [plural.name]: value }
      const branch = branchIn(takenWith(given), plural)
      const reply = await evaluate({ ...question, params: given as MessageParams }, { advice: false })
      return {
        value,
        form,
        branch: branch?.key.text,
        reply,
        isTaken: form === own && branch === branchIn(taken, plural),
      }
    })
    return Promise.all(rows)
  }
  return {
    pattern,
    taken: placeholders.flatMap((one) => {
      const branch = branchIn(taken, one)
      return branch ? [{ start: branch.key.start, end: branch.body.end + 1 }] : []
    }),
    tables: await Promise.all(plurals.map(async (plural) => ({ name: plural.name, rows: await rowsOf(plural) }))),
  }
}
