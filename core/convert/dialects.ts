/** The table of the dialects in which date patterns are written. */
import { FormatlabError, describeValue } from '../support/errors.ts'
import { didYouMean, own } from '../support/names.ts'
import type { Dialect } from '../patterns/dialect.ts'
import { icu } from '../patterns/icu.ts'
import { php } from '../patterns/php.ts'
import { carbon } from './dialects/carbon.ts'
import { dateFns } from './dialects/date-fns.ts'
import { excel } from './dialects/excel.ts'
import { luxon } from './dialects/luxon.ts'
import { dayjs, moment } from './dialects/moment.ts'
import { mysql } from './dialects/mysql.ts'
import { bootstrapDatepicker, flatpickr, jqueryUi } from './dialects/pickers.ts'
import { postgres } from './dialects/postgres.ts'
import { strftime } from './dialects/strftime.ts'

/** The dialects, in the order in which the command and the workbench list them. */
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
  carbon,
  mysql,
  postgres,
  excel,
}

/** A language of date patterns: PHP's `date()`, ICU, `strftime()`, or that of a library, a date picker, a database or Excel. */
export type DialectName = keyof typeof DIALECTS
export const DIALECT_NAMES = Object.keys(DIALECTS) as DialectName[]

/** Looks up a dialect by a name that a user gave, and throws if there is none. */
export function dialectNamed(name: unknown): Dialect {
  const text = typeof name === 'string' ? name : ''
  const dialect = own(DIALECTS, text)
  if (dialect) return dialect
  const hint = didYouMean(text, DIALECT_NAMES) || `. Choose from ${DIALECT_NAMES.join(', ')}`
  throw new FormatlabError('invalid-argument', `${describeValue(name)} is not a dialect${hint}`)
}
