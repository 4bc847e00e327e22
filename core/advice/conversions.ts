/** Rules on what a pattern loses, or needs, when it is converted to another dialect. */
import { caveatsOf } from '../convert/caveats.ts'
import { convertPattern } from '../convert/convert.ts'
import { dialectNamed, type DialectName } from '../convert/dialects.ts'
import { eitherOf, misfitIn, printsAsInDotnet, weighDialects } from '../convert/guess.ts'
import { isDateStyle } from '../dates/icu/styles.ts'
import {
  bestConversion,
  convertAsRequested,
  sourceNameOf,
  sourceOf,
  type ConversionRequest,
} from '../parts/conversion.ts'
import { attempt, patternSpan } from '../support/errors.ts'
import { fix, type Diagnostic, type Rule } from './rule.ts'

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
  const { to, pattern } = context
  const from = sourceNameOf(context)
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

/** Says what the pattern becomes in each of the dialects that it may be in, with a fix that chooses that dialect. */
function candidates(context: ConversionRequest): Diagnostic | undefined {
  const { doubt, readings } = weighDialects(context.pattern)
  if (doubt === undefined) return undefined
  const choices = readings.flatMap(({ dialects }) => {
    const from = dialects[0]!
    const result = attempt(() => convertAsRequested({ ...context, from }))
    return result === undefined ? [] : { from, sentence: `Read as ${eitherOf(dialects)}, it becomes "${result}".` }
  })
  if (choices.length === 0) return undefined
  return {
    message: choices.map(({ sentence }) => sentence).join(' '),
    fixes: choices.map(({ from }) => fix(`Read it as ${from}`, { from })),
  }
}

/** Warns where the case names a dialect, but the pattern is of a language that Formatlab does not convert. */
function foreignPattern({ from, pattern }: ConversionRequest): Diagnostic | undefined {
  const { foreign, readings, doubt } = weighDialects(pattern)
  if (!foreign || readings.length > 0) return undefined
  if (foreign === '.NET' && printsAsInDotnet(from!, pattern)) return undefined
  return { message: `${doubt}. Read as ${from}, it prints something else.` }
}

/** Speaks up where the pattern makes no sense in the named dialect. It is only a note if no other explanation fits. */
function misfit({ from, pattern }: ConversionRequest): Diagnostic | undefined {
  const found = misfitIn(from!, pattern)
  if (!found) return undefined
  const { reason, likelier, isExplained } = found
  const fixes = likelier ? [fix(`Read it as ${likelier}`, { from: likelier })] : []
  return { message: `${reason}.`, severity: isExplained ? undefined : 'note', fixes }
}

export const CONVERSIONS: Rule<ConversionRequest>[] = [
  {
    code: 'dialect-unsure',
    severity: 'warning',
    description:
      'A conversion does not say which dialect its pattern is in, and the likely ones print different things. It also applies where a dialect is named, and the pattern makes no sense in it or looks like one of .NET or Go.',
    example: { op: 'convert', to: 'php', pattern: 'dd.mm.yy' },
    isGuess: true,
    check: (context) => {
      if (context.like) return undefined
      return context.from === undefined ? candidates(context) : (foreignPattern(context) ?? misfit(context))
    },
  },
  {
    code: 'dialect-guessed',
    severity: 'note',
    description:
      'A conversion does not say which dialect its pattern is in, so that was guessed. All the likely dialects print the same.',
    example: { op: 'convert', to: 'php', pattern: 'DD.MM.YYYY HH24:MI' },
    check: ({ from, like, pattern }) => {
      if (from !== undefined || like) return undefined
      const { doubt, likeliest, readings } = weighDialects(pattern)
      if (doubt !== undefined) return undefined
      const others = readings[0]!.dialects.slice(1)
      const alike = others.length > 0 ? ` It prints the same in ${eitherOf(others)}.` : ''
      return { message: `The pattern was read as ${likeliest}.${alike}` }
    },
  },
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
  {
    code: 'conversion-caveat',
    severity: 'note',
    description:
      'The converted pattern prints the same only for some readers or values. A token such as `LT` follows the locale, and Excel rounds seconds where other dialects cut them off.',
    example: { op: 'convert', from: 'carbon', to: 'php', pattern: 'LT' },
    check: (context) => {
      if (context.like || sourceNameOf(context) === context.to) return undefined
      const ofSource = caveatsOf(sourceOf(context), context.pattern)
      const ofResult = caveatsOf(dialectNamed(context.to), bestConversion(context).pattern)
      return [...ofSource, ...ofResult].map((caveat) => ({ message: `${caveat}.` }))
    },
  },
]
