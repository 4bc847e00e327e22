import type { Case } from '../cases/case.ts'
import type { Config } from '../config/types.ts'
import { evaluate } from '../evaluate.ts'
import type { Value } from '../formatter/values.ts'

/** Whether examples are dates or numbers. Where they can be both, as `20240305` or `12.05`, bare digits make a date and all else a number. */
export async function likelierKind(
  examples: string[],
  config: Config,
  dates: 'php' | 'icu',
  value?: Value,
): Promise<NonNullable<Case['dialect']>> {
  const fits = async (dialect: Case['dialect']): Promise<string | undefined> =>
    (await evaluate({ op: 'infer', dialect, examples, value, config }, { advice: false })).candidates?.[0]
  const [date, number] = [await fits(dates), await fits('icu-number')]
  if (number === undefined) return dates
  const hasName = /MMM|LLL|EEE|QQQ|[FlD]|^M|M$|[aA]$/.test(date?.replace(/'[^']*'|\\./g, '') ?? '')
  return date !== undefined && (hasName || /^\d{8,}$/.test(examples[0]!)) ? dates : 'icu-number'
}
