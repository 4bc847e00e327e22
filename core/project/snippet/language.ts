/** Tells, without a file's name to go by, whether some text is code, and in which language. */

export type Language = 'PHP' | 'Blade' | 'Twig'

/** Matches PHP's strings and comments. The apostrophe of `it's` starts no string. */
export const STRINGS_AND_COMMENTS =
  /(?<!\w)(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|\/\*.*?\*\/|(?<!\S)(?:\/\/|# )[^\n]*/gs

/** Empties the strings and drops the comments, since those may hold anything. */
const withoutStrings = (code: string): string =>
  code.replace(STRINGS_AND_COMMENTS, (match) => (/^['"]/.test(match) ? "''" : ' '))

const PHP_TAG = /<\?(?:php\b|=)/
/** Matches an echo such as `{{`, a Twig tag, a Blade directive such as `@if (`, or the tag of a Blade component. */
const TEMPLATE_TAG = /\{\{|\{!!|\{%|(?<![\w@])@(?:php\b|\w+ ?\()|<(?:x-|livewire:)/
/** Matches what PHP has and Twig lacks: a variable, a member such as `->format`, or a static one such as `Yii::t`. */
const PHP_SYNTAX = /\$[a-z_]\w*|->[a-z_]|\w::[$a-z_]/i
/** Matches what Twig has and PHP lacks: a tag, a filter such as `|date`, or a method after a dot. */
const TWIG_SYNTAX =
  /\{%|[\w)\]'"]\s*\|\s*(?:date|format_|localized|trans\b|[a-z_]{4,}\()|\w\.(?:format|translatedFormat)\(/

/** Matches the start of an HTML tag, or an attribute with code in it, such as `title="{{`. */
const HTML = /^<|(?:^|\s)[\w:-]+="[^"]*(?:\{\{|\{!!|<\?)/

/** Whether the code has tags, outside of which it is a page's text. A string such as `'{{%user}}'` is no tag. */
export function hasTags(code: string): boolean {
  const bare = HTML.test(code) ? code : withoutStrings(code)
  return PHP_TAG.test(bare) || TEMPLATE_TAG.test(bare)
}

export function languageOf(code: string): Language {
  if (PHP_TAG.test(code) && !TEMPLATE_TAG.test(withoutStrings(code))) return 'PHP'
  const isTemplate = hasTags(code)
  // In a page, quotes may be those of HTML, with code inside them.
  const bare = isTemplate ? code : withoutStrings(code)
  if (TWIG_SYNTAX.test(bare) && !PHP_SYNTAX.test(withoutStrings(code))) return 'Twig'
  return isTemplate ? 'Blade' : 'PHP'
}

/** The words of PHP and Twig that may stand next to another word. */
const KEYWORDS = new Set(
  `abstract and as case class clone const echo else elseif extends final fn function if implements instanceof namespace
  new or print private protected public readonly return set static throw use var xor yield`.split(/\s+/),
)

/** Matches a word that follows another word or a closing bracket, with only spaces between, as in a sentence. */
const WORD_AFTER_WORD = /(?<=(?<before>(?<![\p{L}\d_$])\p{L}+|\)) +)(?<word>\p{L}[\p{L}\d_]*)(?<call> ?\(|::)?/gu
/** Matches the start of a message's placeholder, such as `{name}` or `{n, plural`. */
const PLACEHOLDER = /(?<!\{)\{\s*\w+\s*[,}]/

function isSentencePiece({ before = '', word = '', call }: Record<string, string | undefined>): boolean {
  if (KEYWORDS.has(before) || KEYWORDS.has(word)) return false
  // A call may follow a bracket, as in `(int) date('Y')`.
  return before !== ')' || call === undefined
}

/** Whether the text is a sentence or a message, even if it quotes some code: `Use date('Y') for {what}`. */
export function isProse(code: string): boolean {
  const bare = withoutStrings(code)
  const isMessage = PLACEHOLDER.test(bare)
  if (hasTags(code)) return isMessage && !HTML.test(code)
  return isMessage || [...bare.matchAll(WORD_AFTER_WORD)].some(({ groups }) => isSentencePiece(groups!))
}

/** Matches a call such as `strftime(`. A run of one letter, as in `yyyy(`, is a field of a pattern. */
const FUNCTION_CALL = /\b(?!(\w)\1*\()[a-z_]{4,}\((?!s\))/
/** Matches an entry of an array or an assignment of text, once the strings have been emptied. */
const ASSIGNMENT = /''\s*=>|= '';/

/** Whether text that is not prose is code beyond doubt, and so no pattern that happens to have brackets or quotes. */
export function isSurelyCode(code: string): boolean {
  const bare = withoutStrings(code)
  return [PHP_TAG, PHP_SYNTAX, TWIG_SYNTAX, FUNCTION_CALL, ASSIGNMENT].some((syntax) => syntax.test(bare))
}
