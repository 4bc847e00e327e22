/** Rules on what a pattern loses, or needs, when it is converted to another dialect. */
import { convertPattern, type Conversion } from '../convert/convert.ts'
import { dialectNamed, type DialectName } from '../convert/dialects.ts'
import { isDateStyle } from '../dates/icu/styles.ts'
import { convertAsRequested, type ConversionRequest } from '../parts/conversion.ts'
import { attempt, patternSpan } from '../support/errors.ts'
import type { Diagnostic, Rule } from './rule.ts'

const bestConversion = ({ pattern, from, to }: ConversionRequest): Conversion => convertPattern(pattern, { from, to })

/**
 * Gives two fields the same key if they print the same, whatever their dialects. The key is the field converted to PHP
 * and then to ICU, so PHP's `m` and ICU's `MM` both give `MM`. A field that loses anything on the way gets a key that
 * no other field has.
 */
function meaningKey(field: string, dialect: DialectName): string | undefined {
  return attempt(() => {
    const inPhp = convertPattern(field, { from: dialect, to: 'php' })
    const inIcu = convertPattern(inPhp.pattern, { from: 'php', to: 'icu' })
    const survives = inPhp.losses.length === 0 && inIcu.losses.length === 0
    return survives ? inIcu.pattern : `${dialect} ${field}`
  })
}

/** Finds the fields that Yii's own table drops, or turns into a field that prints something else. */
function yiiLosses(context: ConversionRequest): Diagnostic[] {
  const { from, to, pattern } = context
  if (from === 'icu' && isDateStyle(pattern)) return []
  const tokens = dialectNamed(from).tokenize(pattern)
  return tokens.flatMap(({ kind, text, start, end }) => {
    if (kind !== 'field') return []
    const result = convertAsRequested({ ...context, pattern: text })
    if (meaningKey(result, to) === meaningKey(text, from)) return []
    return {
      message: result ? `Yii turns ${text} into ${result}, which prints something else.` : `Yii drops ${text}.`,
      span: patternSpan(start, end),
    }
  })
}

export const CONVERSIONS: Rule<ConversionRequest>[] = [
  {
    code: 'conversion-loss',
    severity: 'warning',
    description:
      "The target dialect has no field that prints the same as one of the pattern's, in `en-US`. The result has the nearest field instead.",
    example: { op: 'convert', from: 'php', to: 'icu', pattern: 'jS F' },
    check: (context) => {
      if (context.like) return yiiLosses(context)
      return bestConversion(context).losses.map(({ message, span }) => ({ message: `${message}.`, span }))
    },
  },
  {
    code: 'conversion-needs',
    severity: 'note',
    description: 'The converted pattern works only if the target library is given a plug-in or an option.',
    example: { op: 'convert', from: 'php', to: 'dayjs', pattern: 'jS F' },
    check: (context) => {
      if (context.like) return undefined
      return bestConversion(context).needs.map((need) => ({ message: `The result needs ${need}.` }))
    },
  },
]
