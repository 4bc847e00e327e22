/** How PHP, Twig and gettext write text between two quotes. */
import { fromBytes } from '../../../support/bytes.ts'

export interface Quoting {
  /** Matches each escape. Escaped bytes that follow each other are one match, since together they may be one character. */
  escapes: RegExp
  unescape: (escape: string) => string
  escape: (text: string) => string
  /** Matches a backslash that the language drops, although its author meant it for the pattern. */
  dropped?: RegExp
}

/** By the quote that opens a text. */
export type Quotings = Record<string, Quoting>

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', f: '\f', e: '\x1b' }
const BYTES = String.raw`(?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+`
const LAST_CODE_POINT = 0x10ffff

const escapedControls = (text: string): string =>
  text.replaceAll('\n', '\\n').replaceAll('\r', '\\r').replaceAll('\t', '\\t')

function textOfBytes(escapes: string): string {
  const numbers = escapes.split('\\').slice(1)
  const bytes = numbers.map((one) => (one[0] === 'x' ? parseInt(one.slice(1), 16) : parseInt(one, 8)))
  return fromBytes(bytes.map((byte) => String.fromCharCode(byte & 0xff)).join(''))
}

function unescaped(escape: string): string {
  if (/^\\(?:[0-7]|x.)/.test(escape)) return textOfBytes(escape)
  if (escape.startsWith('\\u{')) return String.fromCodePoint(Math.min(parseInt(escape.slice(3), 16), LAST_CODE_POINT))
  return CONTROLS[escape[1]!] ?? escape[1]!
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
    escape: (text) => escapedControls(text.replace(/\\(?![A-Z])|[$"]/g, '\\$&')),
  },
}

/** As `Lexer::stripcslashes()` in https://github.com/twigphp/Twig/blob/3.x/src/Lexer.php, which drops any other backslash. */
const twigQuoting = (quote: string): Quoting => ({
  escapes: new RegExp(String.raw`${BYTES}|\\[^]`, 'g'),
  dropped: /(?<!\\)(?:\\\\)*\\(?!x[\da-fA-F])[A-Za-z]/,
  unescape: (escape) => (escape === '\\e' ? 'e' : unescaped(escape)),
  escape: (text) => escapedControls(text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`)),
})

export const TWIG_QUOTINGS: Quotings = { "'": twigQuoting("'"), '"': twigQuoting('"') }

/**
 * As `GettextPoFile::decode()` in https://github.com/yiisoft/yii2/blob/2.0.55/framework/i18n/GettextPoFile.php, which
 * keeps any other backslash.
 */
export const PO_QUOTING: Quoting = {
  escapes: /\\[nrt"]/g,
  unescape: unescaped,
  escape: (text) => escapedControls(text.replaceAll('"', '\\"')),
}
