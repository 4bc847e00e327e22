/** The entries of a message catalogue, each with the message that it translates. */
import { parsePhpSource } from '../../php/syntax.ts'
import { cQuoting, Literal } from './literal.ts'
import { literalOf, textOf } from './php-nodes.ts'
import type { Site } from './site.ts'

/** The language of `messages/de/app.php`, and of Craft's `translations/de/app.php`. */
export const catalogueLanguage = (path: string): string | undefined =>
  /(?:^|\/)(?:messages|translations)\/([a-z]{2,3}(?:[-_][A-Za-z\d]{2,8}){0,2})\/(?:[^/]+\/)*[^/]+\.(?:php|po)$/.exec(
    path,
  )?.[1]

function entry(key: string | undefined, literal: Literal | undefined, language: string): Site[] {
  // Yii marks what is no longer used with @@.
  if (key === undefined || !literal?.text || /^@@.*@@$/s.test(literal.text) || !/\{|''/.test(key + literal.text))
    return []
  // A key such as `user.welcome` is a name for the message, and says nothing of its placeholders.
  const source = /^[\w.:/-]+$/.test(key) ? undefined : key
  return [{ literal, use: { by: 'message', source, language }, statement: literal.offsetOf(0) }]
}

export function phpCatalogueSites(code: string, file: string, language: string): Site[] {
  if (!/\breturn\b/.test(code) || !/\{|\p{L}(\\?'){2}\p{L}/u.test(code)) return []
  const returned = parsePhpSource(code, file).find(({ kind }) => kind === 'return')?.expr
  const arrays = returned?.kind === 'call' ? returned.arguments : [returned]
  return arrays.flatMap((array) =>
    array?.kind === 'array'
      ? array.items.flatMap((item) => entry(textOf(item?.key), literalOf(item?.value), language))
      : [],
  )
}

const STRINGS = String.raw`(?:\s*"(?:[^"\\\r\n]|\\.)*")+`
const PO_ENTRY = new RegExp(String.raw`^msgid(${STRINGS})\s*^msgstr(${STRINGS})`, 'dgm')

/** Read here, since the libraries for gettext do not say where an entry stands. */
export function poSites(text: string, language: string): Site[] {
  const literalAt = ([start, end]: [number, number]): Literal =>
    new Literal(
      [...text.slice(start, end).matchAll(/"((?:[^"\\]|\\.)*)"/g)].map(({ 1: raw = '', index }) => ({
        raw,
        start: start + index + 1,
        quoting: cQuoting('"'),
      })),
    )
  return [...text.matchAll(PO_ENTRY)].flatMap(({ indices }) => {
    const key = literalAt(indices![1]!).text
    // The entry without a key is the file's header.
    return key ? entry(key, literalAt(indices![2]!), language) : []
  })
}
