/** A catalogue is a file with the translations for one language. Every format is read into the shapes below. */
import { fileError } from '../../files/decode.ts'
import type { FormatlabError } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'

/** The decoded text of a file. */
export interface CatalogueFile {
  text: string
  /** The name under which errors show the file. */
  name: string
  /** Whose loader reads the file, where loaders differ. Without one, a file is held only to its format. */
  loader?: 'symfony' | 'cake'
}

/** A text of a catalogue, with the offsets between which the file spells it, in its own quotes and escapes. */
export interface Written {
  text: string
  start: number
  end: number
}

export interface Entry {
  /** The key that code asks for. Nested keys are joined by dots. */
  key: string
  /** gettext's `msgctxt`, which tells two entries with the same key apart. */
  context?: string
  /** The offset at which the entry starts. */
  start: number
  /** The translation. There are several only for gettext's `msgstr[0]`, `msgstr[1]` and so on. */
  forms: Written[]
  /** The untranslated texts that the entry carries: `msgid` and `msgid_plural`, or XLIFF's `<source>`. */
  originals?: string[]
  /** The flags of a `.po` entry, such as `fuzzy`. */
  flags?: string[]
}

export interface Catalogue {
  entries: Entry[]
  /** How many more entries have a key or a text that PHP computes, and so could not be read. */
  computed?: number
  /** True for a PHP file that has its texts only in variables or constants, and does not return them. */
  returnsNothing?: boolean
  /** The language that the file itself names. */
  language?: string
  /** The value of a `.po` file's `Plural-Forms` header. */
  pluralForms?: string
}

/** What identifies an entry in its catalogue. gettext, too, joins a context and a key with this character. */
export const idOf = ({ key, context }: Entry): string => (context === undefined ? key : `${context}\x04${key}`)

/** An error such as "it is not valid YAML: on line 3, a quote is never closed". */
export function syntaxError(file: CatalogueFile, format: string, offset: number, fault: string): FormatlabError {
  const line = file.text.slice(0, offset).split(/\r\n?|\n/).length
  return fileError(file.name, `it is not valid ${format}: on line ${line}, ${fault}`)
}

/** Collects a file's entries within the limits. */
export class EntryList {
  private readonly byId = new Map<string, Entry>()
  private count = 0
  private characters = 0

  constructor(private readonly fileName: string) {}

  /** An entry takes the place of an earlier one with the same id. */
  add(entry: Entry, id = idOf(entry)): void {
    this.count++
    this.characters += entry.key.length
    for (const { text } of entry.forms) this.characters += text.length
    checkLimit('entries', this.count, this.fileName)
    checkLimit('entryText', this.characters, this.fileName)
    this.byId.set(id, entry)
  }

  get entries(): Entry[] {
    return [...this.byId.values()]
  }
}
