/**
 * Reads a `.po` file as `msgfmt` does: https://www.gnu.org/software/gettext/manual/html_node/PO-Files.html
 * The libraries for this format do not say where in the file an entry stands.
 */
import { describeValue } from '../../../support/errors.ts'
import { matchAt } from '../../../support/text.ts'
import { PHP_QUOTINGS } from '../../scan/sites/quoting.ts'
import { EntryList, idOf, syntaxError, type Catalogue, type CatalogueFile, type Written } from '../catalogue.ts'

/** JavaScript counts a byte-order mark as white space. */
const SPACE = /\s*/y
const REST_OF_LINE = /[^\r\n]*/y
/** Matches a keyword, such as `msgid` or `msgstr[1]`. */
const KEYWORD = /msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*\d+\s*\])?/y
/** Matches a string that ends on its own line, such as `"Say \"hello\""`. */
const STRING = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"/y
/** CakePHP and Symfony take all up to a line's last quote, so to them a quote needs no backslash. */
const LINE_STRING = /"[^\r\n]*"/y

/** gettext's escapes are C's, which PHP has too between double quotes. */
const { escapes, unescape } = PHP_QUOTINGS['"']!

/** How much of a faulty line an error shows. */
const SHOWN_LENGTH = 30

/** The text after a keyword. */
interface Field extends Written {
  keywordStart: number
}

/** The value of a line such as `Language: de` in a file's header. */
function headerValue(header: string, name: string): string | undefined {
  const line = header.split('\n').find((one) => one.toLowerCase().startsWith(`${name}:`))
  return line?.slice(name.length + 1).trim() || undefined
}

class PoReader {
  private at = 0
  /** The flags of the `#,` comments that have been passed since the last entry. */
  private flags: string[] = []
  private header = ''
  private readonly list: EntryList

  constructor(private readonly file: CatalogueFile) {
    this.list = new EntryList(file.name)
  }

  private peek(sticky: RegExp): string | undefined {
    return matchAt(sticky, this.file.text, this.at)?.[0]
  }

  private take(sticky: RegExp): string {
    const text = this.peek(sticky) ?? ''
    this.at += text.length
    return text
  }

  private refuse(fault: string): never {
    throw syntaxError(this.file, 'gettext', this.at, fault)
  }

  private refuseInPlaceOf(expected: string): never {
    const found = this.peek(REST_OF_LINE)!.slice(0, SHOWN_LENGTH)
    if (!found) this.refuse(`the file ends where ${expected} should follow`)
    this.refuse(`${describeValue(found)} stands where ${expected} should`)
  }

  private skipComments(): void {
    this.take(SPACE)
    while (this.file.text[this.at] === '#') {
      const comment = this.take(REST_OF_LINE)
      if (comment.startsWith('#,')) this.flags.push(...(comment.match(/[\w-]+/g) ?? []))
      // `#~` marks an obsolete entry, and the flags before it were that entry's.
      if (comment.startsWith('#~')) this.flags = []
      this.take(SPACE)
    }
  }

  /** A long text is written as several strings, one after another. */
  private readText(): Written {
    this.take(SPACE)
    if (this.file.text[this.at] !== '"') this.refuseInPlaceOf('a text in double quotes')
    const written = { text: '', start: this.at, end: this.at }
    while (this.file.text[this.at] === '"') {
      const quoted = this.take(this.file.loader ? LINE_STRING : STRING)
      if (!quoted) this.refuse('a quote is not closed')
      written.text += quoted.slice(1, -1).replace(escapes, unescape)
      written.end = this.at
      this.take(SPACE)
    }
    return written
  }

  /** Reads the next field if its keyword starts like this, as `msgstr[1]` starts like `msgstr`. */
  private fieldIf(keywordPrefix: string): Field | undefined {
    this.skipComments()
    if (!this.peek(KEYWORD)?.startsWith(keywordPrefix)) return undefined
    const keywordStart = this.at
    this.take(KEYWORD)
    return { keywordStart, ...this.readText() }
  }

  private readTranslations(): Written[] {
    const forms: Written[] = []
    for (let field = this.fieldIf('msgstr'); field; field = this.fieldIf('msgstr[')) {
      forms.push({ text: field.text, start: field.start, end: field.end })
    }
    if (forms.length === 0) this.refuseInPlaceOf('msgstr')
    return forms
  }

  private readEntry(): void {
    const context = this.fieldIf('msgctxt')
    const id = this.fieldIf('msgid') ?? this.refuseInPlaceOf('msgid')
    const plural = this.fieldIf('msgid_plural')
    const { flags } = this
    this.flags = []
    const forms = this.readTranslations()
    if (id.text === '' && !context) {
      this.header = forms[0]!.text
      return
    }
    const entry = {
      key: id.text,
      context: context?.text,
      start: (context ?? id).keywordStart,
      forms,
      originals: plural ? [id.text, plural.text] : [id.text],
      flags,
    }
    // Compilers differ in which of two entries with the same key they keep, so both are judged.
    this.list.add(entry, this.file.loader ? idOf(entry) : String(entry.start))
  }

  read(): Catalogue {
    this.skipComments()
    while (this.at < this.file.text.length) this.readEntry()
    return {
      entries: this.list.entries,
      language: headerValue(this.header, 'language'),
      pluralForms: headerValue(this.header, 'plural-forms'),
    }
  }
}

export const readPo = (file: CatalogueFile): Catalogue => new PoReader(file).read()
