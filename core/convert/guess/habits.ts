/** How unlikely each dialect is before a pattern's fields are looked at, in the units of `oddnessOf`. */
import type { Token } from '../../patterns/dialect.ts'
import type { DialectName } from '../dialects.ts'

/** A dialect that Formatlab converts, or the one that it only recognises by its fields. */
export type KnownDialect = DialectName | '.NET'

/**
 * People who use Formatlab mostly bring PHP's and ICU's patterns. flatpickr copies most of PHP's letters, so it is
 * rare enough to count only where PHP's reading is odd.
 */
const RARITY: Record<KnownDialect, number> = {
  php: 0,
  icu: 0,
  strftime: 0,
  moment: 0.2,
  carbon: 0.3,
  mysql: 0.3,
  dayjs: 0.4,
  'date-fns': 0.8,
  luxon: 0.9,
  'jquery-ui': 1,
  'bootstrap-datepicker': 1.05,
  postgres: 1.1,
  excel: 1.15,
  '.NET': 1.2,
  flatpickr: 2,
}

/** A way of writing that the users of some dialects have or shun, and what it adds to those dialects' oddness. */
interface Habit {
  dialects: KnownDialect[]
  /** `fields` has the text of each field. */
  applies: (fields: string[]) => boolean
  oddness: number
}

/** Whether some fields are in capitals and others in small letters. Words such as `AM/PM` and `Mon` do not count. */
function mixesCase(fields: string[]): boolean {
  const runs = fields.filter((text) => /^([a-z])\1*$/i.test(text)).join('')
  return /[a-z]/.test(runs) && /[A-Z]/.test(runs)
}

const HABITS: Habit[] = [
  // Excel ignores letter case, so `yyyy-MM-dd` works there, but comes from a dialect in which the case counts.
  { dialects: ['excel'], applies: mixesCase, oddness: 3 },
  { dialects: ['postgres'], applies: mixesCase, oddness: 1 },
  // Single letters alone, as in `d/m/y`, are PHP's way.
  {
    dialects: ['excel', 'jquery-ui', 'bootstrap-datepicker', 'luxon', '.NET'],
    applies: (fields) => fields.every((text) => text.length === 1),
    oddness: 1.25,
  },
  // Moment reads `y` and `yyyy` as the year of an era, which its users hardly want.
  { dialects: ['moment'], applies: (fields) => fields.some((text) => text.startsWith('y')), oddness: 2.5 },
  // These print the year as `y` does, and differ from it only in other calendars and eras.
  { dialects: ['icu', 'date-fns'], applies: (fields) => fields.some((text) => /^[uUr]/.test(text)), oddness: 2.5 },
  { dialects: ['moment', 'carbon'], applies: (fields) => fields.includes('Y'), oddness: 1 },
  // Only Excel has a field in brackets, `[h]`. Elsewhere that is text, which is hardly a lone h.
  { dialects: ['excel'], applies: (fields) => fields.some((text) => /^\[[hms]+\]$/i.test(text)), oddness: -2.5 },
  // A PHP programmer meets the macros, such as `LT`, in Carbon first.
  { dialects: ['carbon'], applies: (fields) => fields.some((text) => /^l/i.test(text)), oddness: -0.2 },
]

export function unlikelinessOf(name: KnownDialect, tokens: Token[]): number {
  const fields = tokens.filter(({ kind }) => kind === 'field').map(({ text }) => text)
  const shown = HABITS.filter(({ dialects, applies }) => dialects.includes(name) && applies(fields))
  return shown.reduce((total, { oddness }) => total + oddness, RARITY[name])
}
