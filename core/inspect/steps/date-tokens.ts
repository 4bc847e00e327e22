/** Words for the tokens of a date pattern: what each means to a parser, and what it made of its piece of the text. */
import { DAY_NAMES, mod, pad } from '../../dates/civil.ts'
import type { ObservedField } from '../../dates/observer.ts'
import { FIELD_READERS } from '../../dates/php/parse-fields.ts'
import type { DateDialect } from '../../patterns/dialect.ts'
import { icu } from '../../patterns/icu.ts'
import { isPhpLetter, php } from '../../patterns/php.ts'
import { own } from '../../support/names.ts'
import { describeToken } from '../explain.ts'
import type { DateFacts, FieldValues } from './date-facts.ts'
import type { Progress, Step, StepToken } from './steps.ts'

/** The characters that have a meaning only in `createFromFormat()`. */
const PHP_MODIFIERS: Record<string, string> = {
  '!': 'resets every field to 1 January 1970',
  '|': 'resets the fields that the text lacks to 1 January 1970',
  '+': 'allows text to be left over',
  '?': 'any one byte',
  '*': 'anything, up to a separator or a digit',
  '#': 'one of ;:/.,-()',
}

function describePhpToken(text: string): StepToken {
  const modifier = own(PHP_MODIFIERS, text)
  if (modifier) return { text, kind: 'field', group: 'other', means: modifier }
  const onlyPrints = isPhpLetter(text) && !FIELD_READERS[text]
  if (onlyPrints) return { text, kind: 'unknown', group: 'other', means: 'text, since PHP can only print this field' }
  return describeToken(php, php.tokenize(text)[0]!)
}

function describeTokens(dialect: DateDialect, pattern: string, tokens: string[]): StepToken[] {
  if (dialect === 'php') return tokens.map(describePhpToken)
  return icu.tokenize(pattern).map((token) => describeToken(icu, token))
}

type Wording = (value: number | string) => string

const named =
  (name: string): Wording =>
  (value) =>
    `${name} ${value}`

const WORDINGS: Record<ObservedField, Wording> = {
  era: named('era'),
  year: named('year'),
  weekYear: named('year of the week'),
  extendedYear: named('year'),
  month: named('month'),
  week: named('week'),
  monthWeek: (week) => `week ${week} of the month`,
  day: named('day'),
  yearDay: (day) => `day ${day} of the year`,
  weekdayInMonth: (count) => `such weekday number ${count}`,
  julianDay: named('Julian day'),
  weekday: (weekday) => DAY_NAMES[mod(Number(weekday), 7)]!,
  pm: (isPm) => (isPm ? 'PM' : 'AM'),
  // The keys of day periods are numbered, as in `evening1`.
  period: (key) => String(key).replace(/\d$/, ''),
  hour: named('hour'),
  hour12: (hour) => `hour ${hour} of the half day`,
  minute: named('minute'),
  second: named('second'),
  millis: (millis) => `0.${pad(Number(millis), 3)} seconds`,
  micros: (micros) => `0.${pad(Number(micros), 6)} seconds`,
  dayMillis: (millis) => `${millis} ms since midnight`,
  timestamp: named('timestamp'),
  zone: named('zone'),
}

function describeValues(values: FieldValues): string | undefined {
  const phrases = [...values].map(([field, value]) => WORDINGS[field](value))
  return phrases.length > 0 ? phrases.join(', ') : undefined
}

export function dateProgress({ dialect, pattern, text, tokens, turns, end }: DateFacts): Progress {
  const described = describeTokens(dialect, pattern, tokens)
  // If the tokens did not all read, the last turn is that of the token which could not.
  const finished = end === undefined ? turns.slice(0, -1) : turns
  const used = end ?? turns.at(-1)!.start
  const steps = finished.map(({ start, values }, index): Step => {
    return { ...described[index]!, start, end: turns[index + 1]?.start ?? used, made: describeValues(values) }
  })
  return { text, effective: { dialect, pattern }, steps, used, unreached: described.slice(steps.length) }
}
