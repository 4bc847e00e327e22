/** The tokens of a message, for an editor. It finds what it can even while the braces do not match. */
import { checkLimit } from '../support/limits.ts'
import { own } from '../support/names.ts'
import { matchAt } from '../support/text.ts'
import type { Dialect, Row, Token } from './dialect.ts'

/** Rows of one group. A message has no date fields, so the group only picks a colour. */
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

/** Complete placeholders that the field reference offers as examples to insert. */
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

/** Matches the start of a placeholder: the brace, the name, a comma, the type and a second comma. */
const HEAD = /(\{\s*)([^\s{},]*)(?:(\s*,\s*)([^\s{},]*)(\s*,)?)?/y
/** Matches a brace or a `#`, or white space, or a word. */
const PART = /[{}#]|\s+|[^{}#\s]+/y

/** The context of the text inside one pair of braces. */
interface Scope {
  /** The type of the placeholder, or of the placeholder that a branch belongs to. */
  type: string
  /** Whether the text is a message, as in a branch, and not a placeholder's style or selectors. */
  isMessage: boolean
}

const TOP_LEVEL: Scope = { type: '', isMessage: true }

const isPlural = (type: string): boolean => type === 'plural' || type === 'selectordinal'
const holdsSelectors = ({ type, isMessage }: Scope): boolean => !isMessage && (isPlural(type) || type === 'select')

/** The row of a word before a branch, or `undefined` if it is no selector of this type. */
function selectorRow(word: string, type: string): Row | undefined {
  if (word.startsWith('offset:')) return OFFSET
  if (word === 'other') return SELECTORS.other
  if (type === 'select' || word.startsWith('=')) return VALUE
  return own(SELECTORS, word)
}

class Tokenizer {
  private readonly tokens: Token[] = []
  /** One scope for each brace that is open. */
  private readonly scopes: Scope[] = []
  private at = 0

  constructor(private readonly pattern: string) {}

  /** Adds a token and moves past it. Text with a row is a field, and any other is of the kind `otherwise`. */
  private add(text: string | undefined, row?: Row, otherwise: 'literal' | 'unknown' = 'literal'): void {
    if (!text) return
    const start = this.at
    this.at += text.length
    this.tokens.push({ kind: row ? 'field' : otherwise, text, value: text, start, end: this.at, row })
  }

  private openBrace(scope: Scope): void {
    if (holdsSelectors(scope)) {
      this.scopes.push({ type: scope.type, isMessage: true })
      this.add('{')
      return
    }
    const [, brace, name, firstComma, writtenType = '', secondComma] = matchAt(HEAD, this.pattern, this.at)!
    const type = writtenType.toLowerCase()
    this.scopes.push({ type, isMessage: false })
    this.add(brace)
    this.add(name, NAME)
    this.add(firstComma)
    this.add(writtenType, own(TYPES, type), 'unknown')
    this.add(secondComma)
  }

  private closeBrace(): void {
    const closed = this.scopes.pop()
    this.add('}', undefined, closed ? 'literal' : 'unknown')
  }

  private word(text: string, scope: Scope): void {
    if (text.trim() === '' || scope.type === 'choice') this.add(text)
    else if (holdsSelectors(scope)) this.add(text, selectorRow(text, scope.type), 'unknown')
    else if (!scope.isMessage) this.add(text, STYLE)
    else this.add(text, isPlural(scope.type) ? own(HASH, text) : undefined)
  }

  run(): Token[] {
    while (this.at < this.pattern.length) {
      const scope = this.scopes.at(-1) ?? TOP_LEVEL
      const [text] = matchAt(PART, this.pattern, this.at)!
      if (text === '{') this.openBrace(scope)
      else if (text === '}') this.closeBrace()
      else this.word(text, scope)
    }
    return this.tokens
  }
}

function tokenize(pattern: string): Token[] {
  checkLimit('pattern', pattern.length)
  return new Tokenizer(pattern).run()
}

export const icuMessage: Dialect = {
  title: 'ICU message',
  fields: { ...TYPES, ...SELECTORS, ...HASH, ...MESSAGE_SAMPLES },
  tokenize,
  quote: (text) => text,
}
