import { convertPattern } from '../convert/convert.ts'
import type { DialectName } from '../convert/dialects.ts'
import { yiiIcuToPhp, yiiPhpToIcu } from '../convert/yii-tables.ts'
import { FormatlabError } from '../support/errors.ts'

/** The part of a `convert` case: which pattern is to be written in which dialect. */
export interface ConversionRequest {
  from: DialectName
  to: DialectName
  pattern: string
  /** Asks for Yii's own lossy table instead of the best conversion. */
  like?: 'yii2'
}

/** Converts the pattern, with Yii's table if `like` is set, and otherwise as exactly as possible. */
export function convertAsRequested({ from, to, like, pattern }: ConversionRequest): string {
  if (!like) return convertPattern(pattern, { from, to }).pattern
  if (from === 'php' && to === 'icu') return yiiPhpToIcu(pattern)
  if (from === 'icu' && to === 'php') return yiiIcuToPhp(pattern)
  throw new FormatlabError('invalid-case', 'Yii converts only from php to icu and from icu to php')
}
