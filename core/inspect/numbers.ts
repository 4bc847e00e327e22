/** Explains a printed number: its pattern run by run, and the same format as other code. */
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
  /** For one of Yii's formats, the bare pattern that its style and options come to. */
  pattern?: NumberCode & { currencyCode?: string }
  /** The format as a call of PHP's `number_format()`. */
  php: NumberCode
  /** The format as JavaScript's `Intl.NumberFormat`. */
  intl: NumberCode
  tokens: ExplainedToken[]
}

/** It gives `undefined` unless a `NumberFormatter` prints the case. */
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
