/** The rule on messages that are written for Laravel's or Symfony's translator, which Yii prints as they are. */
import type { Fix } from '../../cases/case.ts'
import type { MessageParams } from '../../formatter/messages.ts'
import type { Edit, Message } from '../../parts/message.ts'
import { fix, guessUnless, MAX_DIAGNOSTICS, messageCase, type Diagnostic, type Rule } from '../rule.ts'
import { asIcuPlural, choicesOf, type Choice } from './bar-choices.ts'
import { templatePlaceholders } from './templates.ts'

/**
 * Matches Symfony's `%name%` and Laravel's `:name`, and captures the name. The `::percent` of an ICU skeleton is left
 * out.
 */
const FOREIGN_PLACEHOLDER = /%([\w.]{1,60})%|(?<!:):([A-Za-z_]\w{0,59})/g

/** Only this many are looked at, which keeps advice on a very long message quick. */
const MAX_PLACEHOLDERS = 100

/** A `%name%` or a `:name` for which a param is passed. */
interface ForeignPlaceholder {
  text: string
  start: number
  end: number
  /** The name that the param has, or should have, in Yii. */
  name: string
  /** False for Laravel's `:Name` and `:NAME`, which change the letter case of the value. */
  keepsCase: boolean
}

/** Symfony's users pass a param with its marks, as in `['%name%' => 'Ann']`. */
const withoutMarks = (key: string): string => key.replace(/^%(.+)%$|^:(.+)$/, '$1$2')

/** Whether a place lies in the style of a placeholder, such as the `:mm` of `{at, time, HH:mm}`. */
function isInStyle(context: Message, index: number): boolean {
  return context.placeholders.some(({ start, end, branches }) => branches.length === 0 && start < index && index < end)
}

/** In `mailto:email {email}` the colon is ordinary text: it ends a word, and the param has a placeholder of its own. */
function isOrdinaryColon(context: Message, { text, start, name }: ForeignPlaceholder): boolean {
  if (!text.startsWith(':') || !/\w/.test(context.pattern.charAt(start - 1))) return false
  return context.placeholders.some((placeholder) => placeholder.name === name)
}

function foreignPlaceholders(context: Message): ForeignPlaceholder[] {
  const matches = [...context.pattern.matchAll(FOREIGN_PLACEHOLDER)]
  if (matches.length === 0) return []
  const names = new Set(Object.keys(context.params).map(withoutMarks))
  const found: ForeignPlaceholder[] = []
  for (const { 0: text, 1: symfonyName, 2: laravelName, index: start } of matches) {
    const written = symfonyName ?? laravelName!
    const keepsCase = names.has(written)
    const name = keepsCase || symfonyName ? written : written.toLowerCase()
    if (names.has(name)) found.push({ text, start, end: start + text.length, name, keepsCase })
    if (found.length === MAX_PLACEHOLDERS) break
  }
  return found.filter((place) => !isInStyle(context, place.start) && !isOrdinaryColon(context, place))
}

/** A fix that sets the message, and takes the marks off any param that has them. */
function messageFix(context: Message, title: string, pattern: string): Fix {
  const entries = Object.entries(context.params)
  if (entries.every(([key]) => key === withoutMarks(key))) return fix(title, { pattern })
  const params = Object.fromEntries(entries.map(([key, value]) => [withoutMarks(key), value])) as MessageParams
  return fix(title, { pattern, params })
}

/** In a message that ICU reads, an apostrophe before a brace starts a quote, so those around a placeholder are doubled. */
function inBraces({ pattern, isTyped }: Message, { start, end, name }: ForeignPlaceholder): string {
  const isQuoted = isTyped && pattern[start - 1] === "'" && pattern[end] === "'"
  return isQuoted ? `'{${name}}'` : `{${name}}`
}

const withBraces = (context: Message, places: ForeignPlaceholder[]): string =>
  context.edited(...places.map((place): Edit => [place, inBraces(context, place)]))

function reportPlaceholders(context: Message, places: ForeignPlaceholder[]): Diagnostic[] {
  const [first] = places
  if (!first) return []
  // In a message that ICU reads, a new `{name}` may conflict with another use of the param, or follow a quote.
  const mayClash = context.isTyped
  // A bar may divide the forms of a plural, as in `one apple|:count apples`, and braces would not mend that.
  const mayBePlural = context.pattern.includes('|')
  const isSure = !mayClash && !mayBePlural && places.every(({ keepsCase }) => keepsCase)
  const fixes = [guessUnless(isSure, messageFix(context, `Use {${first.name}}`, withBraces(context, places)))]
  return places.slice(0, MAX_DIAGNOSTICS).map((place) => ({
    message: `${place.text} is how ${place.text.startsWith('%') ? 'Symfony' : 'Laravel'} writes a placeholder. Yii fills in only {${place.name}}, and prints this as it is.`,
    span: context.spanOf(place),
    fixes,
  }))
}

/** Whether a message such as `apple|apples` is passed a `count` that no placeholder of Yii's uses. */
function isPluralWithoutIntervals({ pattern, params, placeholders }: Message): boolean {
  const hasCount = Object.keys(params).map(withoutMarks).includes('count')
  return hasCount && placeholders.length === 0 && /\S\|\S/.test(pattern)
}

/**
 * Whether the bars of a message divide the forms of a plural. `{0} items | {1} pages` has the same look, but there the
 * numbers are the names of params.
 */
function isPluralWithBars(context: Message, choices: Choice[], hasForeignPlaceholder: boolean): boolean {
  const intervals = choices.flatMap(({ interval }) => interval ?? [])
  if (intervals.length === 0) return isPluralWithoutIntervals(context)
  if (intervals.length < (hasForeignPlaceholder ? 1 : 2)) return false
  const names = intervals.map(({ text }) => /^\{(\d+)\}$/.exec(text)?.[1])
  // A range such as `[2,*]` cannot be a placeholder.
  if (names.includes(undefined)) return true
  const keys = Object.keys(context.params)
  return keys.length > 0 && !names.some((name) => keys.includes(name!))
}

/** The param that chooses the form. Both translators call it `count`, but a message may show it by another name. */
function countName(context: Message): string {
  const numbers = Object.entries(context.params).filter(([, value]) => typeof value === 'number')
  const names = numbers.map(([key]) => withoutMarks(key))
  return names.length === 1 ? names[0]! : 'count'
}

function reportPlural(context: Message, places: ForeignPlaceholder[]): Diagnostic {
  const plural = asIcuPlural(choicesOf(withBraces(context, places)), countName(context))
  return {
    message: 'Bars between forms are how Laravel and Symfony write a plural. Yii chooses no form, and prints them all.',
    span: context.spanOf({ start: 0, end: context.pattern.length }),
    // The fix has to guess which param is the count, and what a count outside the intervals should print.
    fixes: plural === undefined ? [] : [{ ...messageFix(context, 'Write it as an ICU plural', plural), isGuess: true }],
  }
}

export const OTHER_SYNTAX: Rule<Message>[] = [
  {
    code: 'other-message-syntax',
    severity: 'warning',
    description:
      'The message is written for Symfony or Laravel. It has `%name%` or `:name` for a param that is passed, or a plural with bars between intervals, such as `{1} one seat|[2,*] many seats`. Or it has the placeholders of a template, such as `{{ name }}`, or those of `sprintf()`.',
    example: messageCase('Welcome, :guest', { guest: 'Mira' }),
    silences: ['missing-param'],
    check: (context) => {
      if (!/[%:|$]|\{\{/.test(context.pattern)) return undefined
      const templates = templatePlaceholders(context)
      if (templates.length > 0) return templates
      const places = foreignPlaceholders(context)
      const isPlural = isPluralWithBars(context, choicesOf(context.pattern), places.length > 0)
      return isPlural ? reportPlural(context, places) : reportPlaceholders(context, places)
    },
  },
]
