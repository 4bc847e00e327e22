/** Lists the rules on single fields of a date pattern, which run after the rules on the pattern as a whole. */
import type { AdviceCode } from '../../codes.ts'
import { CLOCKS } from './clocks.ts'
import { CONVENTIONS } from './conventions.ts'
import { FOREIGN_FIELDS } from './foreign-fields.ts'
import { ICU_LIMITS } from './icu-limits.ts'
import { PRINT_ONLY } from './print-only.ts'
import { WORDS } from './words.ts'
import { WRONG_LETTERS } from './wrong-letters.ts'

export const FIELD_RULES = [
  ...WORDS,
  ...WRONG_LETTERS,
  ...ICU_LIMITS,
  ...CLOCKS,
  ...FOREIGN_FIELDS,
  ...PRINT_ONLY,
  ...CONVENTIONS,
]

/** Once the whole pattern is known to be in the wrong dialect, any other advice on its letters is only noise. */
export const CODES_ON_LETTERS: AdviceCode[] = [
  'missing-php-prefix',
  'icu-letters-in-php-pattern',
  ...FIELD_RULES.map(({ code }) => code),
]
