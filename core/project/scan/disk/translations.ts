/**
 * Finds the messages that have translations. Translations are keyed by the message's text, so a fix that edits the text
 * would orphan them.
 */
import { attempt } from '../../../support/errors.ts'
import { checkLimit } from '../../../support/limits.ts'
import { walk } from '../../files/files.ts'
import { rootsAround } from '../../application/project.ts'
import { detached } from '../detached.ts'
import { catalogueLanguage, poEntries } from '../sites/catalogues.ts'
import { textOf } from '../sites/expressions.ts'
import { lexPhp } from '../../php/tokens/php-lexer.ts'
import { isGroup, isPunctuation, isWord, listsIn, splitAt, type Term } from '../../php/tokens/terms.ts'
import { DiskFiles } from '../../files/disk-files.ts'
import { readSource } from './source-file.ts'

/** The keys of one catalogue. */
interface Keys {
  keys: string[]
  /**
   * Whether `keys` is complete. If not, the catalogue may translate any message, which blocks every fix of a message.
   */
  isComplete: boolean
}

const UNREADABLE: Keys = { keys: [], isComplete: false }

/** The PHP identifiers that a static catalogue may contain. Any other means that entries may be computed. */
const STATIC_IDENTIFIERS =
  /^(?:return|array|array_merge|array_replace|(?:.*\\)?ArrayHelper|merge|use|declare|strict_types|null|PHP_EOL)$/i

/** The keys in a list of terms, as in `'a' => 'b'` or `$messages['a'] = 'b'`. A computed key gives `undefined`. */
function keysOf(terms: Term[]): (string | undefined)[] {
  const entries = splitAt(terms, ',').map((entry) => splitAt(entry, '=>'))
  const entryKeys = entries.filter((sides) => sides.length > 1).map(([key]) => key)
  const indexes = terms.filter((term, index) => isGroup(term, '[') && isPunctuation(terms[index + 1], '='))
  return [...entryKeys, ...indexes.map(({ items }) => items)].map(textOf)
}

function phpKeys(text: string, path: string): Keys {
  checkLimit('source', text.length)
  const { terms } = lexPhp(text, path)
  // A file without a `return` is no catalogue, even if its path looks like one, as views/messages/new/form.php does.
  if (!terms.some((term) => isWord(term, 'return'))) return { keys: [], isComplete: true }
  const lists = listsIn(terms)
  const keys = lists.flatMap(keysOf)
  const isStatic = lists.flat().every((term) => term.kind !== 'name' || STATIC_IDENTIFIERS.test(term.text))
  return { keys: keys.filter((key) => key !== undefined), isComplete: isStatic && !keys.includes(undefined) }
}

function poKeys(text: string): Keys {
  const keys = poEntries(text).map(({ key }) => key)
  // Yii also loads entries with faulty quotes, which `poEntries` misses. It never loads plurals, which have
  // `msgstr[0]`.
  const entryCount = text.match(/^[ \t]*msgstr\s/gm)?.length ?? 0
  return { keys, isComplete: keys.length >= entryCount }
}

/**
 * A `.mo` file has a table with a row for each key: the key's length, and then its offset. A key starts with its
 * context.
 * See https://www.gnu.org/software/gettext/manual/html_node/MO-Files.html
 */
const MO = { magic: 0x950412de, countAt: 8, tableAt: 12, rowBytes: 8, offsetInRow: 4, contextEnd: '\x04' }

function moKeys(bytes: Buffer): Keys {
  try {
    const isLittleEndian = bytes.readUInt32LE(0) === MO.magic
    const numberAt = (at: number): number => (isLittleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at))
    if (numberAt(0) !== MO.magic) return UNREADABLE
    const keys: string[] = []
    for (let index = 0; index < numberAt(MO.countAt); index++) {
      const row = numberAt(MO.tableAt) + index * MO.rowBytes
      const start = numberAt(row + MO.offsetInRow)
      const key = bytes.toString('utf8', start, start + numberAt(row))
      keys.push(key.slice(key.indexOf(MO.contextEnd) + 1))
    }
    return { keys, isComplete: true }
  } catch {
    // The file is cut short.
    return UNREADABLE
  }
}

/** Catalogues in these formats are not parsed, so they may hold any message. */
const UNREAD_CATALOGUE_TYPES = /\.(json|ya?ml|xlf|xliff|ini|csv)$/

/** Matches a `return` that is not indented, and so is probably the file's own and not a function's. */
const TOP_LEVEL_RETURN = /(?:^|<\?php|;)[ \t]?return\b/m

/** Reads the keys of a file, or gives `undefined` if it is no catalogue. */
function keysIn(path: string): Keys | undefined {
  const isAmongCatalogues = catalogueLanguage(path) !== undefined
  if (isAmongCatalogues && UNREAD_CATALOGUE_TYPES.test(path)) return UNREADABLE
  if (!/\.(php|po|mo)$/.test(path)) return undefined
  const source = attempt(() => readSource(path, path))
  if (path.endsWith('.mo')) return source ? moKeys(source.bytes) : UNREADABLE
  if (path.endsWith('.po')) return source ? poKeys(source.text) : UNREADABLE
  if (!source) return isAmongCatalogues ? UNREADABLE : undefined
  if (isAmongCatalogues) return attempt(() => phpKeys(source.text, path)) ?? UNREADABLE

  // Yii's `basePath` can put catalogues anywhere, so every file that returns something is looked into.
  if (!TOP_LEVEL_RETURN.test(source.text)) return undefined
  // Such a file is probably no catalogue, so it counts as complete: its unreadable parts must not block every fix.
  return { keys: attempt(() => phpKeys(source.text, path))?.keys ?? [], isComplete: true }
}

/** The translations of the projects around some paths, even outside those paths. They are read when first needed. */
export class Translations {
  /** For each key, a catalogue that has it. */
  private catalogues: Map<string, string> | undefined
  /** A catalogue whose entries cannot all be read, so that any message may be in it. */
  private unreadable: string | undefined

  constructor(
    private readonly paths: string[],
    private readonly nameOf: (path: string) => string,
  ) {}

  private readCatalogues(): Map<string, string> {
    const files = new DiskFiles()
    const catalogues = new Map<string, string>()
    const roots = new Set(this.paths.flatMap((path) => rootsAround(files, path)))
    const paths = new Set([...roots].flatMap((root) => [...walk(files, root)]))
    for (const path of paths) {
      const found = files.kindOf(path) === 'file' ? keysIn(path) : undefined
      if (!found) continue
      if (!found.isComplete) this.unreadable = path
      // Each key is copied, since a slice of the file's text would keep the whole text in memory.
      for (const key of found.keys) catalogues.set(detached(key), path)
    }
    return catalogues
  }

  /** The reason why a fix must not edit this message, or `undefined` if it may. */
  reasonToKeep(message: string): string | undefined {
    this.catalogues ??= this.readCatalogues()
    const catalogue = this.catalogues.get(message)
    if (catalogue) return `It is also the key of a translation in ${this.nameOf(catalogue)}.`
    if (!this.unreadable) return undefined
    return `It may be the key of a translation in ${this.nameOf(this.unreadable)}, whose entries cannot all be read.`
  }
}
