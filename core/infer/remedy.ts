/** Says in words what would print examples that no pattern of the case's dialect and locale prints. */
import { describeValue } from '../support/errors.ts'
import type { Guess, Inference, Name, Unit } from './inference.ts'

const REMEDY_FOR_UNIT: Record<Unit['kind'], string> = {
  compact: 'The message {n, number, ::compact-short} prints numbers such as 1.5K.',
  'long compact': 'The message {n, number, ::compact-long} prints numbers such as 1.5 million.',
  size: "Yii's format shortSize prints sizes such as 1.5 MB.",
  ordinal: "Yii's format ordinal prints numbers such as 42nd.",
  relative: "Yii's format relativeTime prints texts such as 3 days ago.",
}

const IN_NO_LOCALE = 'No locale prints these names with the rest of the text.'

/** These are for names that no dialect and no locale prints in their place. */
const REMEDY_FOR_NAME: Record<Name['kind'], string> = {
  month: IN_NO_LOCALE,
  weekday: IN_NO_LOCALE,
  'day period':
    "PHP's A and a print PM and pm, and ICU's a prints the locale's own words. Your code has to write any others.",
  'day suffix': "Only PHP's S prints a suffix, which is English and follows the day, as in 1st and 22nd.",
  'time zone': "PHP's T prints a zone's abbreviation, and ICU's zzzz its name in the language of the rest.",
}

const RELATIVE_TIME = `A pattern does not know the present. ${REMEDY_FOR_UNIT.relative}`

/** Texts that no pattern prints, by their shape. The first row that matches is taken. */
const REMEDY_FOR_SHAPE: { shape: RegExp; remedy: string }[] = [
  {
    shape: /^\d\d?:\d\d\.\d+$/,
    remedy: 'If these are minutes and seconds, use mm:ss.SSS, with an S for each decimal.',
  },
  {
    shape: /\.\d{6}[+-]\d\d$/,
    remedy: "Only PHP prints microseconds, and only ICU an offset in hours. PHP's Y-m-d H:i:s.uP comes nearest.",
  },
  { shape: /\d:[6-9]\d(?!\d)/, remedy: 'Minutes and seconds end at 59.' },
  { shape: /(?<![\d:])24:\d\d/, remedy: "The hours of a clock end at 23. Only ICU's kk prints midnight as 24." },
  {
    shape: /(?<![\d:])(?:2[5-9]|[3-9]\d|\d{3,}):\d\d/,
    remedy:
      "The hours of a clock end at 23. For a length of time, use DateInterval::format('%H:%I') or Yii's format duration. If these are minutes and seconds, use mm:ss, or PHP's i:s.",
  },
  { shape: /(?<![\d:])(?:1[3-9]|2[0-3]):\d\d\s?a\.?m\b/i, remedy: 'No hour after 12 goes with AM.' },
  { shape: /\b(?:ago|today|yesterday|tomorrow|now)\b/i, remedy: RELATIVE_TIME },
  {
    shape: /^P(?:\d+[YMWD])*(?:T(?:\d+[HMS])+)?$|\d\s?(?:d|days?|h|hours?|m|min|minutes?),? \d+\s?[a-z]+/,
    remedy: "That is a length of time, which DateInterval::format() or Yii's format duration prints.",
  },
  { shape: /:\d\d[.,]\d{7}/, remedy: 'PHP keeps six decimals of a second, which its u prints.' },
  {
    shape: /\d'\d{3}/,
    remedy:
      "The locale de-CH groups digits with a curly apostrophe, as in 1’234. PHP's number_format() takes any mark.",
  },
  {
    shape: /۱[۳۴][۰-۹]{2}|١٤[٠-٩]{2}|令和|平成|民國/,
    remedy:
      'The year may be of another calendar. Name a locale that has it, such as fa-IR or ja-JP@calendar=japanese, and set calendar to traditional.',
  },
  { shape: /^[IVXLCDM]+$/, remedy: 'A locale with @numbers=roman prints Roman numerals in dates.' },
  {
    shape: /\d\s?[–—]\s?\d|:\d\d-\d|\d (?:-|to) \d/,
    remedy: 'A pattern prints one value. For a range, print each of its ends.',
  },
  {
    shape: /^[\p{L}\s-]+$/u,
    remedy: "If it is a number in words, Yii's format spellout prints it.",
  },
]

/** Names a pattern with its dialect and locale, as in "The ICU pattern d MMMM y in fr-FR". */
export function describeGuess({ dialect, locale, pattern }: Guess): string {
  if (dialect === 'php') return `PHP's ${pattern}`
  return `the ${dialect === 'icu' ? 'ICU' : 'number'} pattern ${pattern} in ${locale}`
}

/** The PHP function that turns what a pattern prints into the example. */
function recasing(printed: string, example: string): string {
  if (example === example.toUpperCase()) return 'pass that through mb_strtoupper()'
  if (printed.length > example.length) return 'take the dot off the name in your code'
  if (example === example.toLowerCase() && printed.toLowerCase() === example) return 'pass that through mb_strtolower()'
  if (printed.toLowerCase() !== example.toLowerCase()) return 'no field drops the accents of a name'
  const differsInFirstLetter = printed.slice(1) === example.slice(1)
  if (differsInFirstLetter) return 'make its first letter a capital in your code, as mb_ucfirst() does from PHP 8.4'
  return 'change the letter case of the names in your code, with mb_convert_case()'
}

function remedyByGuess(guess: Guess, examples: string[]): string {
  const subject = describeGuess(guess)
  if (guess.miss === 'no such day') return `It has the form of ${subject}, but that month has no such day.`
  if (!guess.miss) return `It is printed by ${subject}.`
  const place = Math.max(
    0,
    guess.printed.findIndex((text, index) => text !== examples[index]),
  )
  const printed = guess.printed[place]!
  if (guess.miss === 'weekday') {
    return `The weekday is not that of the date: ${subject} prints ${describeValue(printed)}.`
  }
  return `The nearest is ${subject}, which prints ${describeValue(printed)}: ${recasing(printed, examples[place]!)}.`
}

/** A sentence or two on what would print the examples. It is `undefined` if nothing is known that would. */
export function remedyOf({ question: { examples }, best, instead }: Inference): string | undefined {
  if (instead) return remedyByGuess(instead, examples)
  if (best?.keptUnit) return REMEDY_FOR_UNIT[best.keptUnit.kind]
  const [keptName] = best?.keptNames ?? []
  const row = REMEDY_FOR_SHAPE.find(({ shape }) => examples.some((example) => shape.test(example)))
  return row?.remedy ?? (keptName && REMEDY_FOR_NAME[keptName.kind])
}
