/** The entries of a message catalogue, each with the message that it translates. */
import { isGroup, isSign, isWord, splitAt, type Term } from '../../php/tokens/terms.ts'
import { arrayIn, entriesIn, literalOf } from './expressions.ts'
import { Literal } from './literal.ts'
import { PO_QUOTING } from './quoting.ts'
import { hasMessageSyntax, type Site } from './site.ts'

/** The language of `messages/de/app.php`, and of Craft's `translations/de/app.php`. */
export const catalogueLanguage = (path: string): string | undefined =>
  /(?:^|\/)(?:messages|translations)\/([a-z]{2,3}(?:[-_][A-Za-z\d]{2,8}){0,2})\/(?:[^/]+\/)*[^/]+$/.exec(path)?.[1]

/** A catalogue that this does not match has no entry with a placeholder or a doubled apostrophe. */
export const CATALOGUE_PREFILTER = /\{|'\\?'|['"]\s*\.\s*['"]/

export interface Entry {
  key: string
  translation: Literal | undefined
}

export function entrySites(entries: Entry[], language: string): Site[] {
  return entries.flatMap(({ key, translation: literal }) => {
    // Yii marks what is no longer used with @@.
    if (!literal?.text || /^@@.*@@$/s.test(literal.text) || !hasMessageSyntax(key + literal.text)) return []
    // A key such as `user.welcome` is a name for the message, and says nothing of its placeholders.
    const source = /^[\w.:/-]+$/.test(key) ? undefined : key
    const start = literal.offsetOf(0)
    return [{ literal, use: { by: 'message', source, language }, start, statement: { start, end: start } }]
  })
}

/** The arrays of an expression such as `[…]`, `[…] + $more` or `array_merge($base, […])`. */
function arraysIn(expression: Term[]): Term[] {
  const operands = splitAt(expression, '+').flatMap((operand) => {
    const brackets = operand.at(-1)
    return !arrayIn(operand) && isGroup(brackets, '(') ? splitAt(brackets.items, ',') : [operand]
  })
  return operands.flatMap((operand) => arrayIn(operand) ?? [])
}

/** Of the arrays that a file returns or assigns. A file that returns nothing is no catalogue, and has no entries. */
export function phpEntries(terms: Term[]): Entry[] {
  const statements = splitAt(terms, ';')
  if (!statements.some(([first]) => isWord(first, 'return'))) return []
  const values = statements.flatMap((statement) => {
    if (isWord(statement[0], 'return')) return [statement.slice(1)]
    return isSign(statement[1], '=') || isSign(statement[1], '+=') ? [statement.slice(2)] : []
  })
  return values
    .flatMap(arraysIn)
    .flatMap(({ items }) => entriesIn(items).all)
    .flatMap(({ key, value }) => (key === undefined ? [] : { key, translation: literalOf(value) }))
}

const STRING = String.raw`"(?:[^"\\\r\n]|\\.)*"`
const STRINGS = String.raw`(?:\s*${STRING})+`
const PO_ENTRY = new RegExp(String.raw`(msgctxt\s+${STRING}\s+)?(?<!\S)msgid(${STRINGS})\s+msgstr(${STRINGS})`, 'dg')

/**
 * As `GettextPoFile::load()` in https://github.com/yiisoft/yii2/blob/2.0.55/framework/i18n/GettextPoFile.php finds them.
 * No library for gettext is used, since none says where an entry stands.
 */
export function poEntries(text: string): (Entry & { hasContext: boolean })[] {
  const literalAt = ([start, end]: [number, number]): Literal => {
    const lines = [...text.slice(start, end).matchAll(new RegExp(STRING, 'g'))]
    return new Literal(
      lines.map(({ 0: quoted, index }) => ({
        raw: quoted.slice(1, -1),
        start: start + index + 1,
        quoting: PO_QUOTING,
      })),
    )
  }
  return [...text.matchAll(PO_ENTRY)].map(({ 1: context, indices }) => ({
    key: literalAt(indices![2]!).text,
    translation: literalAt(indices![3]!),
    hasContext: context !== undefined,
  }))
}
