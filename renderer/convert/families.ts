/** The dialects, sorted by where their patterns are written. */
import { phpString, visibleJson } from '../../core/entries/config.ts'
import type { DialectName } from '../../core/index.ts'

export interface Family {
  title: string
  dialects: DialectName[]
  /** Writes a pattern as it is pasted there. */
  literal: (pattern: string, dialect: DialectName) => string
}

/** A string of SQL. MySQL takes a backslash in it for an escape, and PostgreSQL does not. */
function sqlString(pattern: string, dialect: DialectName): string {
  const escaped = dialect === 'mysql' ? pattern.replaceAll('\\', '\\\\') : pattern
  return `'${escaped.replaceAll("'", "''")}'`
}

export const FAMILIES: Family[] = [
  { title: 'In PHP', dialects: ['php', 'icu', 'carbon', 'strftime'], literal: (pattern) => phpString(pattern) },
  {
    title: 'In databases and spreadsheets',
    dialects: ['mysql', 'postgres', 'excel'],
    // Excel's formats are typed into a dialog, without quotes around them.
    literal: (pattern, dialect) => (dialect === 'excel' ? pattern : sqlString(pattern, dialect)),
  },
  {
    title: 'In JavaScript',
    dialects: ['luxon', 'date-fns', 'moment', 'dayjs'],
    literal: (pattern) => visibleJson(pattern),
  },
  {
    title: 'In date pickers',
    dialects: ['jquery-ui', 'flatpickr', 'bootstrap-datepicker'],
    literal: (pattern) => visibleJson(pattern),
  },
]
