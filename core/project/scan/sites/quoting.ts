/** How PHP, Twig and gettext write text between two quotes. */
import { fromBytes } from '../../../support/bytes.ts'

export interface Quoting {
  /**
   * Matches each escape. Escaped bytes that follow each other are one match, since together they may be one character.
   */
  escapes: RegExp
  unescape: (escape: string) => string
  escape: (text: string) => string
  /** Matches a backslash that the language drops, although its author meant it for the pattern. */
  dropped?: RegExp
}

/** A language's ways of quoting, by the quotation mark that opens the text. */
export type Quotings = Record<string, Quoting>

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', f: '\f', e: '\x1b' }
/** Matches a run of octal or hexadecimal escapes, such as `\xC2\xA0`. */
const BYTES = String.raw`(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+`
const LAST_CODE_POINT = 0x10ffff

const escapedControls = (text: string): string =>
  text.replaceAll('\n', '\\n').replaceAll('\r', '\\r').replaceAll('\t', '\\t')

function textOfBytes(escapes: string): string {
  const numbers = escapes.split('\\').slice(1)
  const bytes = numbers.map((one) => (one[0] === 'x' ? parseInt(one.slice(1), 16) : parseInt(one, 8)))
  // An octal escape above \377 wraps round, as it does in PHP.
  return fromBytes(bytes.map((byte) => String.fromCharCode(byte % 256)).join(''))
}

function unescaped(escape: string): string {
  if (/^\\(?:[0-7]|x.)/.test(escape)) return textOfBytes(escape)
  if (escape.startsWith('\\u{')) {
    const codePoint = parseInt(escape.slice('\\u{'.length), 16)
    return String.fromCodePoint(Math.min(codePoint, LAST_CODE_POINT))
  }
  const character = escape[1]!
  return CONTROLS[character] ?? character
}

export const PHP_QUOTINGS: Quotings = {
  // A backslash is doubled only where it has to be, as people write it.
  "'": {
    escapes: /\\['\\]/g,
    unescape: (escape) => escape[1]!,
    escape: (text) => text.replace(/\\(?=['\\]|$)|'/g, '\\$&'),
  },
  '"': {
    escapes: new RegExp(String.raw`\\[nrtvfe\\$"]|${BYTES}|\\u\{[\da-fA-F]+\}`, 'g'),
    unescape: unescaped,
    // A backslash before a capital starts no escape, so the `\T` of a pattern can stay as it is.
    escape: (text) => escapedControls(text.replace(/\\(?![A-Z])|[$"]/g, '\\$&')),
  },
}

/**
 * Twig drops a backslash that starts no escape. See `Lexer::stripcslashes()` in
 * https://github.com/twigphp/Twig/blob/3.x/src/Lexer.php
 */
const twigQuoting = (quote: string): Quoting => ({
  escapes: new RegExp(String.raw`${BYTES}|\\[^]`, 'g'),
  // This matches a single backslash before a letter, unless it starts an escape such as `\x41`.
  dropped: /(?<!\\)(?:\\\\)*\\(?!x[\da-fA-F])[A-Za-z]/,
  unescape: (escape) => (escape === '\\e' ? 'e' : unescaped(escape)),
  escape: (text) => escapedControls(text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`)),
})

export const TWIG_QUOTINGS: Quotings = { "'": twigQuoting("'"), '"': twigQuoting('"') }

/**
 * Yii knows four escapes in a `.po` file, and keeps any other backslash. See `GettextPoFile::decode()` in
 * https://github.com/yiisoft/yii2/blob/2.0.55/framework/i18n/GettextPoFile.php
 */
export const PO_QUOTING: Quoting = {
  escapes: /\\[nrt"]/g,
  unescape: unescaped,
  escape: (text) => escapedControls(text.replaceAll('"', '\\"')),
}
