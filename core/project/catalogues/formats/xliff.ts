/**
 * Reads XLIFF 1.2 and 2 into the entries that `XliffFileLoader::extract()` gives:
 * https://github.com/symfony/translation/blob/7.3/Loader/XliffFileLoader.php
 */
import { SaxesParser, type SaxesTagPlain } from 'saxes'
import { fileError } from '../../../files/decode.ts'
import { checkLimit } from '../../../support/limits.ts'
import { EntryList, syntaxError, type Catalogue, type CatalogueFile, type Written } from '../catalogue.ts'
import { XliffSchema } from './xliff-schema.ts'

/** The elements that hold a `<source>` and a `<target>`, in XLIFF 1.2 and in XLIFF 2. */
const PAIR_ELEMENTS = ['trans-unit', 'segment']

/** What has been read of a `<trans-unit>` or a `<unit>`. */
interface Unit {
  start: number
  /** Its `resname` or `name`. Without one, the source is the key. */
  name?: string
  source?: Written
  target?: Written
  targetState?: string
}

const withoutPrefix = (tagName: string): string => tagName.slice(tagName.indexOf(':') + 1)

class XliffReader {
  private readonly parser = new SaxesParser<{ xmlns: false }>()
  private readonly schema = new XliffSchema()
  private readonly list: EntryList
  /** The names of the elements that are open, the innermost last. */
  private readonly open: string[] = []
  private language: string | undefined
  private unit: Unit = { start: 0 }
  /** The `<source>` or `<target>` that is open, and how many elements deep it is. */
  private current: { written: Written; depth: number } | undefined

  constructor(private readonly file: CatalogueFile) {
    this.list = new EntryList(file.name)
  }

  /** The offset of the tag that the parser has just read. */
  private get tagStart(): number {
    return this.file.text.lastIndexOf('<', this.parser.position - 1)
  }

  private beginText(side: 'source' | 'target'): void {
    const start = this.parser.position
    const written = { text: '', start, end: start }
    this.unit[side] = written
    this.current = { written, depth: this.open.length }
  }

  private onOpen(tag: SaxesTagPlain): void {
    const { attributes } = tag
    const name = withoutPrefix(tag.name)
    const parent = this.open.at(-1)
    this.open.push(name)
    checkLimit('depth', this.open.length, this.file.name)
    if (parent === undefined && name !== 'xliff') {
      throw fileError(this.file.name, `it is not XLIFF: its outermost element is <${tag.name}>`)
    }
    const fault = this.file.loader === 'symfony' && this.schema.faultOf(tag, parent)
    if (fault) this.refuse(fault)
    this.language ??= attributes['target-language'] ?? attributes.trgLang
    if (name === 'trans-unit') this.unit = { start: this.tagStart, name: attributes.resname || undefined }
    if (name === 'unit') this.unit = { start: this.tagStart, name: attributes.name }
    if (!PAIR_ELEMENTS.includes(parent ?? '')) return
    if (name === 'source' || name === 'target') this.beginText(name)
    if (name === 'target') this.unit.targetState = attributes.state
  }

  /** Symfony keeps only an element's own text, and drops what stands in inline elements such as `<g>`. */
  private onText(text: string): void {
    if (this.current?.depth === this.open.length) this.current.written.text += text
  }

  private addEntry(): void {
    const { start, name, source, target, targetState } = this.unit
    // A unit of XLIFF 2 may go on with another segment.
    this.unit = { start, name }
    const key = name ?? source?.text
    const translation = target ?? source
    if (key === undefined || !translation) return
    const isUntranslated = targetState === 'needs-translation' && [key, source?.text].includes(translation.text)
    if (isUntranslated) return
    this.list.add({ key, start, forms: [translation], originals: source && [source.text] })
  }

  private onClose(): void {
    if (this.current?.depth === this.open.length) {
      this.current.written.end = Math.max(this.current.written.start, this.tagStart)
      this.current = undefined
    }
    const name = this.open.pop()!
    if (PAIR_ELEMENTS.includes(name)) this.addEntry()
  }

  private refuse(fault: string): never {
    throw syntaxError(this.file, 'XLIFF', this.parser.position, fault)
  }

  read(): Catalogue {
    const { parser } = this
    // The parser starts each message with its line and column.
    parser.on('error', ({ message }) => this.refuse(message.replace(/^\d+:\d+: |\.$/g, '')))
    // Only a document type can declare entities, which might name other files or expand without end.
    parser.on('doctype', () => this.refuse('there is a <!DOCTYPE>, which Symfony refuses too'))
    parser.on('opentag', (tag) => this.onOpen(tag))
    parser.on('text', (text) => this.onText(text))
    parser.on('cdata', (text) => this.onText(text))
    parser.on('closetag', () => this.onClose())
    parser.write(this.file.text).close()
    return { entries: this.list.entries, language: this.language }
  }
}

export const readXliff = (file: CatalogueFile): Catalogue => new XliffReader(file).read()
