/** What does not carry over from one dialect to another. */
import { convertPattern, type Conversion } from '../convert/convert.ts'
import { dialectNamed } from '../convert/dialects.ts'
import { isDateStyle } from '../dates/icu/styles.ts'
import { converted } from '../ops/convert.ts'
import type { ConversionAsked } from '../parts/parts.ts'
import { attempt, patternSpan } from '../support/errors.ts'
import type { Diagnostic, Rule } from './rule.ts'

const best = ({ like, pattern, from, to }: ConversionAsked): Conversion | undefined =>
  like ? undefined : convertPattern(pattern, { from, to })

/** Yii's table loses a field where its answer does not lead back to what the field itself leads back to. */
function yiiLosses(question: ConversionAsked): Diagnostic[] {
  const { from, to, pattern } = question
  if (from === 'icu' && isDateStyle(pattern)) return []
  const canonical = (text: string, source: typeof from): string | undefined =>
    attempt(() => {
      const there = convertPattern(text, { from: source, to: 'php' })
      const back = convertPattern(there.pattern, { from: 'php', to: 'icu' })
      return there.losses.length + back.losses.length > 0 ? `${source} ${text}` : back.pattern
    })
  return dialectNamed(from)
    .tokenize(pattern)
    .filter(({ kind }) => kind === 'field')
    .flatMap(({ text, start, end }) => {
      const theirs = converted({ ...question, pattern: text })
      if (canonical(theirs, to) === canonical(text, from)) return []
      return {
        message: theirs ? `Yii turns ${text} into ${theirs}, which prints something else.` : `Yii drops ${text}.`,
        span: patternSpan(start, end),
      }
    })
}

export const CONVERSIONS: Rule<ConversionAsked>[] = [
  {
    code: 'conversion-loss',
    severity: 'warning',
    description:
      'A field cannot be carried over so that it prints the same in `en-US`. The result has the nearest one.',
    example: { op: 'convert', from: 'php', to: 'icu', pattern: 'jS F' },
    check: (question) =>
      question.like
        ? yiiLosses(question)
        : best(question)?.losses.map(({ message, span }) => ({ message: `${message}.`, span })),
  },
  {
    code: 'conversion-needs',
    severity: 'note',
    description: 'The converted pattern works only with a plug-in or an option.',
    example: { op: 'convert', from: 'php', to: 'dayjs', pattern: 'jS F' },
    check: (question) => best(question)?.needs.map((need) => ({ message: `The result needs ${need}.` })),
  },
]
