/** The words of a message, for an editor: it colours what it can, also while the braces do not come out even. */
import { checkLimit } from '../support/limits.ts'
import { own } from '../support/names.ts'
import { matchAt } from '../support/text.ts'
import type { Dialect, Row, Token } from './dialect.ts'

const rows = (group: Row['group'], meanings: Record<string, string>): Record<string, Row> =>
  Object.fromEntries(Object.entries(meanings).map(([text, means]) => [text, { means, group }]))

const TYPES = rows('month', {
  plural: 'a branch for each form of a number',
  select: 'a branch for each value',
  selectordinal: 'a branch for each form of an ordinal',
  choice: 'a branch for each range of numbers',
  number: 'a number in the locale’s way',
  date: 'a date, from a timestamp',
  time: 'a time, from a timestamp',
  spellout: 'a number in words',
  ordinal: 'a number as 1st, 2nd',
  duration: 'seconds as 1:02:05',
})
const SELECTORS = rows('year', {
  zero: 'the form for 0 in Arabic and Latvian. For just the number, write =0',
  one: 'the form for 1, and in some languages for 0 or 21',
  two: 'the form for 2, in languages that have one',
  few: 'a form of languages such as Russian and Polish',
  many: 'a form of languages such as Russian and Polish',
  other: 'whatever no other branch takes. It must be there',
})
const HASH = rows('hour', { '#': 'the number of the plural' })

/** Whole placeholders to start from. */
export const MESSAGE_SAMPLES = rows('day', {
  '{name}': 'a param as text',
  '{n, plural, one{# file} other{# files}}': TYPES.plural!.means!,
  '{n, plural, =0{none} other{#}}': 'a branch for one number alone',
  '{who, select, female{she} other{they}}': TYPES.select!.means!,
  '{n, selectordinal, one{#st} other{#th}}': TYPES.selectordinal!.means!,
  '{n, number}': TYPES.number!.means!,
  '{n, number, percent}': '0.45 as 45%',
  '{n, number, ::currency/EUR}': 'a number by a skeleton',
  '{day, date, long}': TYPES.date!.means!,
  '{day, time, short}': TYPES.time!.means!,
  '{day, date, ::yMMMd}': 'these fields, in the locale’s order',
  '{n, spellout}': TYPES.spellout!.means!,
  '{n, ordinal}': TYPES.ordinal!.means!,
  '{n, duration}': TYPES.duration!.means!,
})

const NAME: Row = { means: 'the name of a param', group: 'day' }
const VALUE: Row = { means: 'the branch for just this value', group: 'year' }
const STYLE: Row = { means: 'a style, a pattern, or a skeleton after ::', group: 'zone' }
const OFFSET: Row = { means: 'is taken off the number before its form is picked', group: 'year' }

const HEAD = /(\{\s*)([^\s{},]*)(?:(\s*,\s*)([^\s{},]*)(\s*,)?)?/y

function tokenize(pattern: string): Token[] {
  checkLimit('pattern', pattern.length)
  const tokens: Token[] = []
  let at = 0
  const add = (text = '', row?: Row, isUnknown = false): void => {
    if (text)
      tokens.push({
        kind: row ? 'field' : isUnknown ? 'unknown' : 'literal',
        text,
        value: text,
        start: at,
        end: (at += text.length),
        row,
      })
  }
  /** For each open brace, the placeholder's type; a branch has `>` before that of its placeholder. */
  const open: string[] = []
  while (at < pattern.length) {
    const inside = open.at(-1) ?? '>'
    const hasBranches = /^(plural|select|selectordinal)$/.test(inside)
    const [text] = matchAt(/[{}#]|\s+|[^{}#\s]+/y, pattern, at)!
    if (text === '}') {
      add(text, undefined, open.pop() === undefined)
    } else if (text === '{' && hasBranches) {
      open.push(`>${inside}`)
      add(text)
    } else if (text === '{') {
      const [, brace, name, comma, type = '', second] = matchAt(HEAD, pattern, at)!
      open.push(type.toLowerCase())
      add(brace)
      add(name, NAME)
      add(comma)
      add(type, own(TYPES, type.toLowerCase()), true)
      add(second)
    } else if (!text.trim() || inside === 'choice') add(text)
    else if (!hasBranches)
      add(text, inside[0] !== '>' ? STYLE : /^>(plural|selectordinal)$/.test(inside) ? own(HASH, text) : undefined)
    else
      add(
        text,
        text.startsWith('offset:')
          ? OFFSET
          : text === 'other' || (inside !== 'select' && text[0] !== '=')
            ? own(SELECTORS, text)
            : VALUE,
        true,
      )
  }
  return tokens
}

export const icuMessage: Dialect = {
  title: 'ICU message',
  fields: { ...TYPES, ...SELECTORS, ...HASH, ...MESSAGE_SAMPLES },
  tokenize,
  quote: (text) => text,
}
