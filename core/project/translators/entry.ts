/** One entry of a catalogue that is not Yii's, and what can be wrong with it. */
import type { AdviceCode } from '../../advice/codes.ts'
import type { Case } from '../../cases/case.ts'

/**
 * The code that prints a catalogue's entries, which decides what a placeholder is.
 * - `laravel` is Laravel's translator, for both its PHP and its JSON files.
 * - `symfony` is Symfony's translator, for a domain without `+intl-icu`.
 * - `icu` is PHP's own `MessageFormatter`, which Symfony uses for a domain with `+intl-icu`.
 * - `cake` is CakePHP's translator, which gives the entries of its `.po` files to `MessageFormatter`.
 * - `gettext` is any other `.po` file, such as WordPress's. The caller passes the text to `printf`.
 * - `plain` is an array that the project's own code prints. The source text shows which syntax is in use.
 */
export type Translator = 'laravel' | 'symfony' | 'icu' | 'cake' | 'gettext' | 'plain'

export interface CatalogueEntry {
  translator: Translator
  /** The catalogue's language as its path or header spells it, such as `de`, `pt_BR` or `zh-Hans`. */
  language: string
  /** The key that code asks for. Nested keys are joined by dots, and a Laravel key starts with its file's name. */
  key: string
  /** The translation. There are several only for gettext's `msgstr[0]`, `msgstr[1]` and so on, in that order. */
  forms: string[]
  /**
   * The texts that show which params the code passes: the base language's text, or `msgid` and then `msgid_plural`, or
   * the key where keys are sentences. The list is empty where none is known.
   */
  sources: string[]
  /** Whether the entry is in the base language, so that it is its own source. */
  isBase?: boolean
  /** The flags of a `.po` entry, such as `php-format` and `no-php-format`. */
  flags?: string[]
  /** The value of a `.po` file's `Plural-Forms` header, such as `nplurals=2; plural=(n != 1);`. */
  pluralForms?: string
}

/** A part of a text, counted in UTF-16 code units. `end` is just after the part. */
export interface Span {
  start: number
  end: number
}

/** A fault of an entry. Its span is in the form that `form` names. */
export interface EntryWarning extends Span {
  code: AdviceCode
  severity: 'warning' | 'note'
  /** What is wrong, in a sentence or two. */
  message: string
  /** The index in the entry's `forms`. */
  form: number
  /** What the user would see, in a sentence. */
  example?: string
  /** The whole form as it was probably meant. This is a guess, so it is never written into a file. */
  suggestion?: string
  /**
   * Set where the placeholder is right if the code passes its param after all. It is the param's name, or its position
   * counted from 0.
   */
  addedParam?: string
  /** A case that shows the fault in the Playground, where the engine can run one. */
  case?: Case
}
