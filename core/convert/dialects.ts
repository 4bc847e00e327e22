import { FormatlabError, describeValue } from '../support/errors.ts'
import { didYouMean, own } from '../support/names.ts'
import type { Dialect } from '../patterns/dialect.ts'
import { icu } from '../patterns/icu.ts'
import { php } from '../patterns/php.ts'
import { dateFns } from './dialects/date-fns.ts'
import { luxon } from './dialects/luxon.ts'
import { dayjs, moment } from './dialects/moment.ts'
import { bootstrapDatepicker, flatpickr, jqueryUi } from './dialects/pickers.ts'
import { strftime } from './dialects/strftime.ts'

export const DIALECTS = {
  php,
  icu,
  strftime,
  luxon,
  'date-fns': dateFns,
  moment,
  dayjs,
  'jquery-ui': jqueryUi,
  flatpickr,
  'bootstrap-datepicker': bootstrapDatepicker,
}

export type DialectName = keyof typeof DIALECTS
export const DIALECT_NAMES = Object.keys(DIALECTS) as DialectName[]

export function dialectNamed(name: unknown): Dialect {
  const dialect = typeof name === 'string' ? own(DIALECTS, name) : undefined
  if (dialect) return dialect
  const hint =
    didYouMean(typeof name === 'string' ? name : '', DIALECT_NAMES) || `. Choose from ${DIALECT_NAMES.join(', ')}`
  throw new FormatlabError('invalid-argument', `${describeValue(name)} is not a dialect${hint}`)
}
