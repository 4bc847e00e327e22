/** Rules on the patterns that `infer` suggests. */
import type { Case, CasePatch, Fix } from '../cases/case.ts'
import type { Guess, Inference, Name, Unit } from '../infer/inference.ts'
import { describeGuess, remedyOf } from '../infer/remedy.ts'
import { describeValue } from '../support/errors.ts'
import { shownPlainly } from '../support/text.ts'
import { asGuess, fix, type Diagnostic, type Rule } from './rule.ts'

/** A note names at most this many other locales. */
const MAX_NAMED = 3

const inferCase = (example: string, dialect?: Case['dialect'], locale?: string): Case => ({
  op: 'infer',
  ...(dialect && { dialect }),
  ...(locale && { config: { locale } }),
  examples: [example],
})

const messageOf = (style: string, n: number): CasePatch => ({
  op: 'message',
  pattern: `{n, number, ${style}}`,
  params: { n },
})

/** For each kind of unit, a case that prints such a text. */
const FIX_FOR_UNIT: Record<Unit['kind'], Fix> = {
  compact: fix('Use {n, number, ::compact-short}', messageOf('::compact-short', 1500)),
  'long compact': fix('Use {n, number, ::compact-long}', messageOf('::compact-long', 1_500_000)),
  size: fix('Use shortSize', { op: 'format', format: 'shortSize', value: 1_500_000 }),
  ordinal: fix('Use ordinal', { op: 'format', format: 'ordinal', value: 42 }),
  relative: fix('Use relativeTime', { op: 'format', format: 'relativeTime', value: '-3 days' }),
}

/** The change after which a guess is the answer: its dialect, its locale, and the examples as it prints them. */
function fixesFor(guess: Guess | undefined): Fix[] {
  if (!guess || guess.miss === 'no such day') return []
  const { dialect, locale, miss, printed } = guess
  const setting = dialect === 'php' ? { dialect } : { dialect, config: { locale } }
  if (miss) return [fix(`Look for ${describeValue(printed[0])}`, { ...setting, examples: printed })]
  return [fix(`Use ${describeGuess(guess)}`, setting)]
}

/** A reply without suggestions has the remedy in its error, so the advice does not repeat it. */
function keptAsText(what: string, inference: Inference): string {
  if (inference.suggestions.length === 0) return `A pattern could only keep ${what} as text, the same for every value.`
  return `The pattern keeps ${what} as text, the same for every value. ${remedyOf(inference)}`
}

const describeName = ({ kind, text }: Name): string => `the ${kind} ${describeValue(text)}`

function describeRival(rival: Guess, best: Guess): string {
  const ours = best.samples()
  const theirs = rival.samples()
  const sample = theirs.find((text, index) => text !== ours[index]) ?? theirs[0]
  return `${describeGuess(rival)}, as in ${describeValue(sample)}`
}

function ambiguity({ best, rivals, alikeLocales, question }: Inference): Diagnostic | undefined {
  if (!best) return undefined
  const named = rivals.slice(0, MAX_NAMED)
  const sentences: string[] = []
  if (named.length > 0) {
    const others = rivals.length > named.length ? '; and others' : ''
    const list = named.map((rival) => describeRival(rival, best)).join('; ')
    sentences.push(`Other patterns print the same text, but other values differently: ${list}${others}.`)
  }
  if (alikeLocales.length > 0) {
    const others = alikeLocales.length > MAX_NAMED ? ' and others' : ''
    sentences.push(
      `The separators of ${best.locale} are also those of ${alikeLocales.slice(0, MAX_NAMED).join(', ')}${others}.`,
    )
  }
  if (sentences.length === 0) return undefined
  sentences.push(`Name the ${question.isLocaleGiven ? 'dialect' : 'locale'}, or give more examples.`)
  const isElsewhere = ({ dialect, locale }: Guess): boolean => dialect !== best.dialect || locale !== best.locale
  const settle = (guess: Guess): Fix =>
    fix(`Use ${describeGuess(guess)}`, { dialect: guess.dialect, config: { locale: guess.locale } })
  return { message: sentences.join(' '), fixes: [best, ...named.filter(isElsewhere)].map(settle) }
}

function doubts(inference: Inference): Diagnostic[] {
  const { best, instead, suggestions, question } = inference
  if (!best || suggestions.length === 0) return []
  // Someone who names the dialect and the locale knows the text, and likely wants its words kept.
  const knowsText = question.dialect !== undefined && question.isLocaleGiven
  const diagnostics = best.doubts.map(({ reason, betterLocale, isAboutWords }): Diagnostic => ({
    message: reason,
    severity: isAboutWords && knowsText ? 'note' : undefined,
    fixes: betterLocale ? [fix(`Use ${betterLocale}`, { config: { locale: betterLocale } })] : [],
  }))
  if (!instead) return diagnostics
  const message = `The pattern prints this text, but another reading is likelier. ${remedyOf(inference)}`
  return [{ message, fixes: fixesFor(instead).map(asGuess) }]
}

export const SUGGESTIONS: Rule<Inference>[] = [
  {
    code: 'name-kept-as-text',
    severity: 'warning',
    description:
      "A pattern from `infer` has as fixed text a word that changes with the date: a month or a weekday of any locale and in any letter case, a day's suffix, AM or PM, or the name of a zone.",
    example: inferCase('14 juin 2022', 'icu', 'en-US'),
    silences: ['doubtful-suggestion'],
    check: (inference) => {
      const names = inference.best?.keptNames ?? []
      if (names.length === 0) return undefined
      return {
        message: keptAsText(names.map(describeName).join(' and '), inference),
        fixes: fixesFor(inference.instead),
      }
    },
  },
  {
    code: 'unit-kept-as-text',
    severity: 'warning',
    description:
      'A pattern from `infer` has as fixed text something that changes with the number, such as the K of 1.5K, the MB of a size, or the ending of 42nd.',
    example: inferCase('2.4K', 'icu-number', 'en-US'),
    isGuess: true,
    silences: ['doubtful-suggestion'],
    check: (inference) => {
      const unit = inference.best?.keptUnit
      if (!unit) return undefined
      return { message: keptAsText(describeValue(unit.text), inference), fixes: [FIX_FOR_UNIT[unit.kind]] }
    },
  },
  {
    code: 'doubtful-suggestion',
    severity: 'warning',
    description:
      'A pattern from `infer` prints the examples, but may do so by chance: it keeps an unknown word as text, reads a year far from today, has an unusual field, or counts weeks otherwise than ISO 8601. An unknown word is only a note where the case names both its dialect and its locale.',
    example: inferCase('2022-W07', 'icu', 'en-US'),
    check: doubts,
  },
  {
    code: 'ambiguous-example',
    severity: 'note',
    description:
      'An `infer` case leaves out its locale or its dialect, and the examples fit several: a name belongs to more than one language, the separators to more than one locale, the day and the month could be swapped, or the text is both a number and a date.',
    example: inferCase('3 mars 2021'),
    isGuess: true,
    check: ambiguity,
  },
  {
    code: 'no-break-space-in-suggestion',
    severity: 'note',
    description: 'A pattern from `infer` prints a no-break space where the example has another kind of space.',
    example: inferCase('1 234,5', 'icu-number', 'fr-FR'),
    check: ({ best, suggestions, question: { examples } }) => {
      if (!best || suggestions.length === 0) return undefined
      const spacesOf = (text: string): string => text.replace(/\S/g, '')
      const printed = best.printed.find((text, index) => spacesOf(text) !== spacesOf(examples[index]!))
      if (printed === undefined) return undefined
      return {
        message: `The pattern prints ${shownPlainly(printed)}, whose spaces only look like those of the example.`,
        fixes: [fix('Look for that text', { examples: best.printed })],
      }
    },
  },
]
