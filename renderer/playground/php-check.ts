/** The button "Check on my PHP" runs a case on the machine's own PHP, and compares that answer with Formatlab's. */
import type { Case, Reply } from '../../core/index.ts'
import type { Responses } from '../../electron/contract.ts'
import { engine } from '../engine/client.ts'
import { invoke } from '../services/bridge.ts'

export interface PhpCheck {
  /** The pattern that PHP was given, with Yii's styles and conversions resolved. */
  pattern: string
  ours: Reply
  theirs: Responses['php:ask']
  agrees: boolean
}

const NEEDS_A_PATTERN =
  'This needs a case with a pattern, which PHP can print without Yii: a date, a time, a number pattern or a message with intl.'

/** Throws for a case that PHP cannot answer without Yii. */
export async function compareWithPhp(input: Case | undefined): Promise<PhpCheck> {
  const withoutYii = input && (await engine.rawCase(input))
  if (!input || !withoutYii) throw new Error(NEEDS_A_PATTERN)

  // The message for PHP has been through Yii's rewriting, so our engine gets the original, or it would rewrite it
  // twice.
  const isMessage = withoutYii.op === 'message'
  const [theirs, ours] = await Promise.all([
    invoke('php:ask', withoutYii),
    engine.evaluate(isMessage ? input : withoutYii, { advice: false }),
  ])
  // If PHP leaves a message unformatted, its answer is the rewritten pattern. Yii would print the original pattern.
  if (isMessage && theirs.result === withoutYii.pattern) theirs.result = input.pattern

  // PHP writes a very large or very small float with an exponent, so parsed numbers are compared as numbers.
  const isFloat = withoutYii.op === 'parse' && withoutYii.dialect === 'icu-number'
  const agrees = ours.result === theirs.result || (isFloat && Number(ours.result) === Number(theirs.result))
  return { pattern: withoutYii.pattern, ours, theirs, agrees }
}
