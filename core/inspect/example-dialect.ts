/** Decides whether examples show dates or numbers, so that `infer` can be given a dialect. */
import type { Config } from '../config/types.ts'
import { evaluateQuietly } from '../evaluate.ts'
import type { Value } from '../formatter/values.ts'
import type { DateDialect, PlainDialect } from '../patterns/dialect.ts'

const QUOTED_OR_ESCAPED = /'[^']*'|\\./g
/** Matches a field that prints a word: ICU's `MMM` or `EEE`, PHP's `F`, `l`, `D` or `M`, or AM or PM at the end. */
const NAME_FIELD = /MMM|LLL|EEE|QQQ|[FlD]|^M|M$|[aA]$/
/** Eight digits or more without a separator, as in `20240305`. */
const DATE_STAMP = /^\d{8,}$/

/**
 * Returns `dateDialect` if the examples are more like dates, and `icu-number` if they are more like numbers. Text that
 * can be either, such as `12.05`, counts as a number unless it has the name of a month or a day, or is a `DATE_STAMP`.
 */
export async function likelierDialect(
  examples: string[],
  config: Config,
  dateDialect: DateDialect,
  value?: Value,
): Promise<PlainDialect> {
  async function bestPattern(dialect: PlainDialect): Promise<string | undefined> {
    const { candidates } = await evaluateQuietly({ op: 'infer', dialect, examples, value, config })
    return candidates?.[0]
  }

  if ((await bestPattern('icu-number')) === undefined) return dateDialect
  const datePattern = await bestPattern(dateDialect)
  if (datePattern === undefined) return 'icu-number'
  const hasName = NAME_FIELD.test(datePattern.replace(QUOTED_OR_ESCAPED, ''))
  return hasName || DATE_STAMP.test(examples[0]!) ? dateDialect : 'icu-number'
}
