/** The entries of a message catalogue, each with the message that it translates. */
import { isGroup, isPunctuation, isWord, splitAt, type Term } from '../../php/tokens/terms.ts'
import { arrayIn, entriesIn, literalOf } from './expressions.ts'
import { Literal } from './literal.ts'
import { PO_QUOTING } from './quoting.ts'
import { hasMessageSyntax, type Site } from './site.ts'

/** Matches a path such as `messages/de/app.php`, or Craft's `translations/pt-BR/app.php`, and captures the language. */
const CATALOGUE_PATH = /(?:^|\/)(?:messages|translations)\/([a-z]{2,3}(?:[-_][A-Za-z\d]{2,8}){0,2})\/(?:[^/]+\/)*[^/]+$/

/** The language of a catalogue, or `undefined` for a path that is not where catalogues are kept. */
export const catalogueLanguage = (path: string): string | undefined => CATALOGUE_PATH.exec(path)?.[1]

/**
 * Matches a brace, two apostrophes, or two texts that are joined. A catalogue with none of these has nothing to check.
 */
export const CATALOGUE_PREFILTER = /\{|'\\?'|['"]\s*\.\s*['"]/

/** Yii's `message` command puts `@@` around a translation that is no longer used. */
const UNUSED_TRANSLATION = /^@@.*@@$/s

/** A key such as `user.welcome` is only a name for the message, and says nothing of its placeholders. */
const SYMBOLIC_KEY = /^[\w.:/-]+$/

interface Entry {
  key: string
  translation: Literal | undefined
}

export function entrySites(entries: Entry[], language: string): Site[] {
  return entries.flatMap(({ key, translation: literal }) => {
    if (!literal?.text || UNUSED_TRANSLATION.test(literal.text)) return []
    if (!hasMessageSyntax(key + literal.text)) return []
    const source = SYMBOLIC_KEY.test(key) ? undefined : key
    const start = literal.offsetOf(0)
    return [{ literal, use: { consumer: 'message', source, language }, start, statement: { start, end: start } }]
  })
}

/** The arrays of an expression such as `[…]`, `[…] + $more` or `array_merge($base, […])`. */
export function arraysIn(expression: Term[]): Term[] {
  const operands = splitAt(expression, '+').flatMap((operand) => {
    const brackets = operand.at(-1)
    const isCall = !arrayIn(operand) && isGroup(brackets, '(')
    return isCall ? splitAt(brackets.items, ',') : [operand]
  })
  return operands.flatMap((operand) => arrayIn(operand) ?? [])
}

/** The entries of the arrays that a file returns or assigns. A file that returns nothing is no catalogue. */
export function phpEntries(terms: Term[]): Entry[] {
  const statements = splitAt(terms, ';')
  if (!statements.some(([first]) => isWord(first, 'return'))) return []
  const values = statements.flatMap((statement) => {
    if (isWord(statement[0], 'return')) return [statement.slice(1)]
    const [, operator, ...value] = statement
    return isPunctuation(operator, '=') || isPunctuation(operator, '+=') ? [value] : []
  })
  return values
    .flatMap(arraysIn)
    .flatMap(({ items }) => entriesIn(items).all)
    .flatMap(({ key, value }) => (key === undefined ? [] : { key, translation: literalOf(value) }))
}

const PO_STRING = String.raw`"(?:[^"\\\r\n]|\\.)*"`

/** A long text is written as several quoted strings, one after another. */
const PO_TEXT = String.raw`(?:\s*${PO_STRING})+`

const PO_ENTRY = new RegExp(
  String.raw`(?<context>msgctxt\s+${PO_STRING}\s+)?(?<!\S)msgid(?<key>${PO_TEXT})\s+msgstr(?<translation>${PO_TEXT})`,
  'dg',
)

function poLiteral(text: string, [start, end]: [start: number, end: number]): Literal {
  const strings = [...text.slice(start, end).matchAll(new RegExp(PO_STRING, 'g'))]
  const parts = strings.map((match) => ({
    raw: match[0].slice(1, -1),
    start: start + match.index + 1,
    quoting: PO_QUOTING,
  }))
  return new Literal(parts)
}

/**
 * Finds the entries of a `.po` file as `GettextPoFile::load()` does:
 * https://github.com/yiisoft/yii2/blob/2.0.55/framework/i18n/GettextPoFile.php
 * No library for gettext is used, since a scan needs to know where in the file an entry stands.
 */
export function poEntries(text: string): (Entry & { hasContext: boolean })[] {
  return [...text.matchAll(PO_ENTRY)].map((match) => {
    const { context, key, translation } = match.indices!.groups!
    return {
      key: poLiteral(text, key!).text,
      translation: poLiteral(text, translation!),
      hasContext: context !== undefined,
    }
  })
}
