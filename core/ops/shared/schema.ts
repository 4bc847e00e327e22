/** Builds the schema of an op's case, from which both its type and its checks come, and checks a case against it. */
import * as v from 'valibot'
import type { Case } from '../../cases/case.ts'
import type { PlainDialect } from '../../patterns/dialect.ts'
import { describeValue, FormatlabError } from '../../support/errors.ts'
import { checkLimit, type LIMITS } from '../../support/limits.ts'
import { perObject } from '../../support/cache.ts'

export type CaseSchema<Input> = v.GenericSchema<unknown, Input> & { entries: v.ObjectEntries }

/** A field's schema must give what the published `Case` declares. A field that `Case` lacks fails the type check. */
type FieldsOfCase<Fields> = {
  [Name in keyof Fields]: Name extends keyof Case ? v.GenericSchema<unknown, Case[Name]> : never
}

export const invalidCase = (message: string): FormatlabError => new FormatlabError('invalid-case', message)

/** Makes an error message that ends with the wrong value, as in "strict must be true or false, not 1". */
export function butNot(message: string): (issue: { input: unknown }) => string {
  return ({ input }) => `${message}, not ${describeValue(input)}`
}

/** A field that the schema lets pass, because the code that uses it can say better what is wrong with it. */
export const checkedLater = <Type>(): v.GenericSchema<unknown, Type> => v.custom<Type>(() => true)

/** A field that must be present. What it holds is checked where it is used. */
export function present<Type>(message: string): v.GenericSchema<unknown, Type> {
  return v.custom<Type>((value) => value !== undefined, message)
}

/**
 * A step for `v.pipe` that limits a length. It throws instead of adding an issue, so that the error keeps its code,
 * `limit-exceeded`.
 */
export function limitedBy<Type extends { length: number }>(limit: keyof typeof LIMITS): v.RawCheckAction<Type> {
  return v.rawCheck<Type>(({ dataset }) => {
    if (dataset.typed) checkLimit(limit, dataset.value.length)
  })
}

const PLAIN_DIALECTS: PlainDialect[] = ['php', 'icu', 'icu-number']

export function plainDialect(op: Case['op']): v.GenericSchema<unknown, PlainDialect> {
  return v.picklist(PLAIN_DIALECTS, butNot(`The dialect of ${op} must be ${PLAIN_DIALECTS.join(' or ')}`))
}

const RENDER_DIALECTS = [...PLAIN_DIALECTS, 'interval' as const]

export const renderDialect = v.picklist(
  RENDER_DIALECTS,
  butNot(`The dialect of render must be ${RENDER_DIALECTS.join(' or ')}`),
)

const BAD_WARNS = 'warns must be a list of advice codes'

/** The fields that a case of any op may have. */
const SHARED_FIELDS = {
  id: v.optional(checkedLater<Case['id']>()),
  config: v.optional(checkedLater<Case['config']>()),
  verbatim: v.optional(v.boolean(butNot('verbatim must be true or false'))),
  // Each of these three options is used by only one op, but every op rejects a wrong value for it.
  like: v.optional(v.literal('yii2', butNot('like can only be "yii2"'))),
  lenient: v.optional(v.boolean(butNot('lenient must be true or false'))),
  strict: v.optional(v.boolean(butNot('strict must be true or false'))),
  expect: v.optional(checkedLater<Case['expect']>()),
  throws: v.optional(checkedLater<Case['throws']>()),
  warns: v.optional(v.array(v.string(BAD_WARNS), BAD_WARNS)),
}

/** The schema of a case of this op. The fields are checked in their order, and the first fault is reported. */
export function caseSchema<const Name extends Case['op'], Fields extends v.ObjectEntries>(
  op: Name,
  fields: Fields & FieldsOfCase<Fields>,
): v.ObjectSchema<{ op: v.LiteralSchema<Name, undefined> } & Fields & typeof SHARED_FIELDS, undefined> {
  return v.object({ op: v.literal(op), ...fields, ...SHARED_FIELDS })
}

const fieldsOf = perObject((schema: CaseSchema<unknown>) =>
  Object.entries(schema.entries).map(([name, field]) => ({ name, field, isOptional: field.type === 'optional' })),
)

/**
 * Throws unless the case fits the schema. It goes field by field, so that a field that is missing gets its own
 * message, and so that the case is not copied: it keeps the order of its keys, and any fields that its op ignores.
 */
export function assertFits<Input>(
  schema: CaseSchema<Input>,
  input: Record<string, unknown>,
): asserts input is Record<string, unknown> & Input {
  for (const { name, field, isOptional } of fieldsOf(schema)) {
    const value = input[name]
    if (isOptional && value === undefined) continue
    const { issues } = v.safeParse(field, value)
    if (issues) throw invalidCase(issues[0].message)
  }
}
