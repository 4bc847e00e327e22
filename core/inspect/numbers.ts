/** Explains a printed number: what each piece of its pattern prints, and how to write the same format in other code. */
import { settingsOf } from '../advice/numbers/values.ts'
import type { Case } from '../cases/case.ts'
import { setupFor } from '../cases/setups.ts'
import { evaluateQuietly } from '../evaluate.ts'
import { checkCase, opOf } from '../ops/table.ts'
import { attempt } from '../support/errors.ts'
import { MAX_EXPLAINED_TOKENS, type ExplainedToken } from './explain.ts'
import { asIntlNumberFormat } from './intl-code.ts'
import { asNumberFormat, asPattern, type NumberCode } from './number-code.ts'
import { numberTokens } from './number-tokens.ts'

export interface NumberDetails {
  /** For one of Yii's formats, the ICU number pattern that is equivalent to its style and options. */
  pattern?: NumberCode & { currencyCode?: string }
  /** The format as a call of PHP's `number_format()`. */
  php: NumberCode
  /** The format as JavaScript's `Intl.NumberFormat`. */
  intl: NumberCode
  tokens: ExplainedToken[]
}

/** Explains the number that a case prints. It returns `undefined` unless a `NumberFormatter` does the printing. */
export async function explainNumber(input: Case): Promise<NumberDetails | undefined> {
  const { result } = await evaluateQuietly(input)
  if (typeof result !== 'string') return undefined
  const checked = checkCase(input)
  const { number } = opOf(checked).parts(checked, await setupFor(input.config), result)
  const settings = number && settingsOf(number)
  if (!number || !settings) return undefined

  let patternText = number.pattern
  let pattern: NumberDetails['pattern']
  if (patternText === undefined) {
    pattern = { ...asPattern(settings), currencyCode: settings.currency }
    patternText = pattern.code
  }
  const tokens = attempt(() => numberTokens(patternText, settings, number.output)) ?? []
  return {
    pattern,
    php: asNumberFormat(settings),
    intl: asIntlNumberFormat(settings),
    tokens: tokens.slice(0, MAX_EXPLAINED_TOKENS),
  }
}
