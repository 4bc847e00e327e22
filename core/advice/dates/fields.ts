/** What the rules on a pattern's fields share. */
import { convertPattern } from '../../convert/convert.ts'
import type { DatePattern, WrittenField } from '../../parts/date-pattern.ts'
import { MAX_DIAGNOSTICS, type Diagnostic } from '../rule.ts'

export const HOURS = { icu: 'HhKk', php: 'HhGg' }
/** The value of the examples. */
export const MOMENT = '2023-08-17 15:42:09'

/** One finding a field, and one fix that rewrites them all. */
export function each(
  s: DatePattern,
  fields: WrittenField[],
  message: (field: WrittenField) => string,
  write: (field: WrittenField) => string,
): Diagnostic[] {
  if (fields.length === 0) return []
  const fix = s.usePattern(s.rewritten(fields, write))
  return fields.slice(0, MAX_DIAGNOSTICS).map((field) => ({ message: message(field), span: s.spanOf(field), fix }))
}

export const written = ({ letter, count }: WrittenField): string => letter.repeat(Math.min(count, 8))
export const isPhp = ({ pattern }: DatePattern): boolean => pattern.dialect === 'php'
/** With intl, Yii turns a `php:` pattern into an ICU one. */
export const isConverted = (s: DatePattern): boolean => isPhp(s) && s.prints && s.withIntl && s.engine !== undefined
export const toIcu = ({ pattern }: DatePattern): string =>
  convertPattern(pattern.text, { from: pattern.dialect, to: 'icu' }).pattern
