import { convertBetween, type Conversion } from '../convert/convert.ts'
import { dialectNamed, type DialectName } from '../convert/dialects.ts'
import { carbonIn } from '../convert/dialects/carbon-locales.ts'
import { isMarkedAsPhp, pastedPhp } from '../convert/dialects/pasted-php.ts'
import { weighDialects } from '../convert/guess.ts'
import { yiiIcuToPhp, yiiPhpToIcu } from '../convert/yii-tables.ts'
import type { Dialect } from '../patterns/dialect.ts'
import { FormatlabError } from '../support/errors.ts'

/** The part of a `convert` case: which pattern is to be written in which dialect. */
export interface ConversionRequest {
  /** The dialect is guessed if this is left out. */
  from?: DialectName
  to: DialectName
  pattern: string
  /** Asks for Yii's own lossy table instead of the best conversion. */
  like?: 'yii2'
  /** The locale whose patterns Carbon's macros stand for, if the case names one. */
  locale?: string
}

/** The dialect that the pattern is read in. It throws where that would take a guess that is not sure. */
export function sourceNameOf({ from, to, like, pattern }: ConversionRequest): DialectName {
  if (from !== undefined) return from
  // Yii converts only between PHP and ICU, so the source is the other of those two.
  if (like) return to === 'php' ? 'icu' : 'php'
  const { likeliest, doubt, readings } = weighDialects(pattern)
  if (doubt === undefined) return likeliest
  if (readings.length === 0) throw new FormatlabError('unsupported', doubt)
  throw new FormatlabError('invalid-argument', `${doubt}. Say in "from" which it is`)
}

/** The table of the source dialect, as this request needs it. */
export function sourceOf(request: ConversionRequest): Dialect {
  const name = sourceNameOf(request)
  const { locale, to, pattern } = request
  if (name === 'php' && isMarkedAsPhp(pattern)) return pastedPhp
  return name === 'carbon' && to !== 'carbon' && locale ? carbonIn(locale) : dialectNamed(name)
}

export function bestConversion(request: ConversionRequest): Conversion {
  return convertBetween(sourceOf(request), dialectNamed(request.to), request.pattern)
}

/** Converts the pattern, with Yii's table if `like` is set, and otherwise as exactly as possible. */
export function convertAsRequested(request: ConversionRequest): string {
  const { to, like, pattern } = request
  if (!like) return bestConversion(request).pattern
  const from = sourceNameOf(request)
  if (from === 'php' && to === 'icu') return yiiPhpToIcu(pattern)
  if (from === 'icu' && to === 'php') return yiiIcuToPhp(pattern)
  throw new FormatlabError('invalid-case', 'Yii converts only from php to icu and from icu to php')
}
