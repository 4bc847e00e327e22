/** Which messages have translations. A message is also their key, so to change it would lose them. */
import { attempt } from '../../../support/errors.ts'
import { checkLimit } from '../../../support/limits.ts'
import { walk } from '../../files/files.ts'
import { rootsAround } from '../../application/project.ts'
import { copied } from '../advisor.ts'
import { catalogueLanguage, poEntries } from '../sites/catalogues.ts'
import { textOf } from '../sites/expressions.ts'
import { lexPhp } from '../../php/tokens/php-lexer.ts'
import { isGroup, isSign, isWord, listsIn, splitAt, type Term } from '../../php/tokens/terms.ts'
import { DiskFiles } from '../../files/disk-files.ts'
import { readSource } from './source-file.ts'

interface Keys {
  keys: string[]
  /** False where it may have entries that cannot be seen. */
  isWhole: boolean
}

const UNREADABLE: Keys = { keys: [], isWhole: false }

/** The only words of a catalogue whose entries are all written out. */
const PLAIN_WORDS =
  /^(?:return|array|array_merge|array_replace|(?:.*\\)?ArrayHelper|merge|use|declare|strict_types|null|PHP_EOL)$/i

/** Each text that is the key of an entry, as in `'a' => 'b'` or `$messages['a'] = 'b'`. */
function keysOf(terms: Term[]): (string | undefined)[] {
  const ofEntries = splitAt(terms, ',').flatMap((entry) => splitAt(entry, '=>').slice(0, -1).slice(0, 1))
  const assigned = terms.filter((term, index) => isGroup(term, '[') && isSign(terms[index + 1], '='))
  return [...ofEntries, ...assigned.map(({ items }) => items)].map(textOf)
}

function phpKeys(text: string, path: string): Keys {
  checkLimit('source', text.length)
  const { terms } = lexPhp(text, path)
  // A view in a folder such as views/messages/new returns nothing.
  if (!terms.some((term) => isWord(term, 'return'))) return { keys: [], isWhole: true }
  const lists = listsIn(terms)
  const keys = lists.flatMap(keysOf)
  const isPlain = lists.every((list) => list.every(({ kind, text: word }) => kind !== 'name' || PLAIN_WORDS.test(word)))
  return { keys: keys.filter((key) => key !== undefined), isWhole: isPlain && !keys.includes(undefined) }
}

/** Yii also loads an entry whose quotes gettext would refuse. Plural entries, which it never loads, do not count. */
function poKeys(text: string): Keys {
  const keys = poEntries(text).map(({ key }) => key)
  return { keys, isWhole: keys.length >= (text.match(/^[ \t]*msgstr\s/gm)?.length ?? 0) }
}

/** See https://www.gnu.org/software/gettext/manual/html_node/MO-Files.html */
const MO = { magic: 0x950412de, countAt: 8, tableAt: 12, rowBytes: 8, contextEnd: '\x04' }

function moKeys(bytes: Buffer): Keys {
  try {
    const isLittleEndian = bytes.readUInt32LE(0) === MO.magic
    const numberAt = (at: number): number => (isLittleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at))
    if (numberAt(0) !== MO.magic) return UNREADABLE
    const keys: string[] = []
    for (let index = 0; index < numberAt(MO.countAt); index++) {
      const row = numberAt(MO.tableAt) + index * MO.rowBytes
      const start = numberAt(row + 4)
      const key = bytes.toString('utf8', start, start + numberAt(row))
      keys.push(key.slice(key.indexOf(MO.contextEnd) + 1))
    }
    return { keys, isWhole: true }
  } catch {
    // It is cut short.
    return UNREADABLE
  }
}

/** A `basePath` may put catalogues anywhere, so every file that returns something is looked into. */
function keysIn(path: string): Keys | undefined {
  const isInCatalogues = catalogueLanguage(path) !== undefined
  if (!/\.(php|po|mo)$/.test(path)) {
    return isInCatalogues && /\.(json|ya?ml|xlf|xliff|ini|csv)$/.test(path) ? UNREADABLE : undefined
  }
  const source = attempt(() => readSource(path, path))
  if (path.endsWith('.mo')) return source ? moKeys(source.bytes) : UNREADABLE
  if (path.endsWith('.po')) return source ? poKeys(source.text) : UNREADABLE
  if (isInCatalogues) return (source && attempt(() => phpKeys(source.text, path))) ?? UNREADABLE
  const mayBeCatalogue = source && /(?:^|<\?php|;)[ \t]?return\b/m.test(source.text)
  return mayBeCatalogue ? { keys: attempt(() => phpKeys(source.text, path))?.keys ?? [], isWhole: true } : undefined
}

/** Looks through the whole projects around some paths, whatever part of them is scanned, and only once it is asked. */
export class Translations {
  /** For each key, a file that has it. */
  private holders: Map<string, string> | undefined
  /** A catalogue whose entries cannot all be read, so that any message may be in it. */
  private unreadable: string | undefined

  constructor(
    private readonly paths: string[],
    private readonly nameOf: (path: string) => string,
  ) {}

  private gather(): Map<string, string> {
    const files = new DiskFiles()
    const holders = new Map<string, string>()
    const roots = new Set(this.paths.flatMap((path) => rootsAround(files, path)))
    for (const path of new Set([...roots].flatMap((root) => [...walk(files, root)]))) {
      const found = files.kindOf(path) === 'file' ? keysIn(path) : undefined
      if (found && !found.isWhole) this.unreadable = path
      for (const key of found?.keys ?? []) holders.set(copied(key), path)
    }
    return holders
  }

  /** Why a message has to stay as it is, if it has to. */
  reasonToKeep(message: string): string | undefined {
    this.holders ??= this.gather()
    const holder = this.holders.get(message)
    if (holder) return `It is also the key of a translation in ${this.nameOf(holder)}.`
    return (
      this.unreadable &&
      `It may be the key of a translation in ${this.nameOf(this.unreadable)}, whose entries cannot all be read.`
    )
  }
}
