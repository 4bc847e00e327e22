/** What the rows of the table have in common, which decides how it is laid out. */
import type { Warning } from '../../../core/index.ts'
import type { AnsweredRow } from './answers.ts'

/** The column of values has room for a number, for a date and time, or for those with an offset. */
const VALUE_LENGTHS = [12, 19, 25]

/** The advice that every row gets, which is mostly about the pattern. The table shows it once. */
export function sharedAdviceOf(rows: AnsweredRow[]): Warning[] {
  const [first = [], ...others] = rows.flatMap(({ answer, isStale }) => (isStale ? [] : [answer!.reply.warnings]))
  const isInAll = ({ code }: Warning): boolean => others.every((some) => some.some((other) => other.code === code))
  return others.length === 0 ? [] : first.filter(isInAll)
}

/** The classes that take the room from the columns which are empty in every row. */
export function emptyColumnsOf(rows: AnsweredRow[], sharedCodes: string[]): Record<string, boolean> {
  const isOwn = ({ code }: Warning): boolean => !sharedCodes.includes(code)
  return {
    'no-why': rows.every(({ row }) => row.why === ''),
    'no-other': rows.every(({ answer }) => answer?.other === undefined),
    'no-advice': !rows.some(({ answer }) => answer?.reply.warnings.some(isOwn)),
  }
}

/** How many characters the column of values has room for. It changes in steps, so that typing seldom moves it. */
export function valueLengthOf(rows: AnsweredRow[], isMessage: boolean): number {
  const longest = isMessage ? Infinity : Math.max(...rows.map(({ row }) => row.value.length))
  return VALUE_LENGTHS.find((length) => length >= longest) ?? VALUE_LENGTHS.at(-1)!
}
