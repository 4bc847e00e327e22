/** Named configs and suites, one file each. A file that cannot be read is named, and never changed. */
import { createHash, randomUUID } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { checkLimit, describeValue, fileError, isRecord, messageOf, parseJson } from '../../core/entries/basics.ts'
import { parseCase, parseSuite, suiteToJson } from '../../core/entries/cases.ts'
import { parseConfig, visibleJson } from '../../core/entries/config.ts'
import { diskError, readText, writeAtomically } from '../../core/entries/node.ts'
import type { DocumentKind, Handlers, SavedDocument } from '../contract.ts'
import type { HandlerContext } from './context.ts'
import { isPlainName } from './file-names.ts'

const CONFIG_FILE_VERSION = 1
const REVISION_LENGTH = 32

interface FileFormat {
  write: (name: string, content: unknown) => string
  read: (text: string, path: string) => Pick<SavedDocument, 'name' | 'content'>
}

const FORMATS: Record<DocumentKind, FileFormat> = {
  configs: {
    write(name, content) {
      const text = `${visibleJson({ version: CONFIG_FILE_VERSION, name, config: parseConfig(content) }, 2)}\n`
      checkLimit('config', text.length)
      return text
    },
    read(text, path) {
      const json = parseJson(text, path)
      const { version, name, config } = isRecord(json) ? json : ({} as Record<string, unknown>)
      if (Number(version) > CONFIG_FILE_VERSION) throw fileError(path, 'it was saved by a newer release of Formatlab')
      if (version !== CONFIG_FILE_VERSION || typeof name !== 'string') throw fileError(path, 'it is not a saved config')
      return { name, content: parseConfig(config) }
    },
  },
  suites: {
    write(name, content) {
      if (!Array.isArray(content)) throw new Error('A suite holds a list of cases')
      return suiteToJson({ name, cases: content.map(parseCase) })
    },
    read(text, path) {
      const { name, cases } = parseSuite(text, path)
      return { name, content: cases }
    },
  },
}

/** A revision is a digest of the file's bytes. A file that is not there has none. */
function revisionOf(path: string): string | undefined {
  if (!existsSync(path)) return undefined
  return createHash('sha256').update(readFileSync(path)).digest('hex').slice(0, REVISION_LENGTH)
}

function hasChangedSince(path: string, revision: string | undefined): boolean {
  const current = revisionOf(path)
  return current !== undefined && current !== revision
}

/** Gives whether it wrote the file. The revision is checked at the last moment, once the new text is on the disk. */
function writeIfUnchanged(path: string, text: string, revision: string | undefined): boolean {
  let hasChanged = false
  try {
    writeAtomically(path, text, () => {
      hasChanged = hasChangedSince(path, revision)
      if (hasChanged) throw new Error('It was changed in another window')
    })
  } catch (error) {
    if (!hasChanged) throw error
  }
  return !hasChanged
}

function problemOf(path: string, error: unknown): string {
  const message = messageOf(error)
  const withPath = message.includes(basename(path)) ? message : `${path}: ${message}`
  return `${withPath}. The file is kept as it is.`
}

type DocumentChannel = 'documents:list' | 'documents:save' | 'documents:delete'

export function documentHandlers({ home }: HandlerContext): Handlers<DocumentChannel> {
  function pathOf(kind: DocumentKind, id: string): string {
    if (!isPlainName(`${id}.json`)) throw new Error(`${describeValue(id)} is not the name of a file`)
    return join(home, kind, `${id}.json`)
  }

  function read(kind: DocumentKind, id: string): SavedDocument {
    const path = pathOf(kind, id)
    return { id, revision: revisionOf(path)!, ...FORMATS[kind].read(readText(path), path) }
  }

  return {
    'documents:list'({ kind }) {
      const folder = join(home, kind)
      const files = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith('.json')) : []
      const documents: SavedDocument[] = []
      const problems: string[] = []
      for (const file of files) {
        try {
          documents.push(read(kind, file.slice(0, -'.json'.length)))
        } catch (error) {
          problems.push(problemOf(join(folder, file), error))
        }
      }
      return { documents: documents.sort((a, b) => a.name.localeCompare(b.name)), problems }
    },

    'documents:save'({ kind, id = randomUUID(), revision, name, content }) {
      const isWritten = writeIfUnchanged(pathOf(kind, id), FORMATS[kind].write(name, content), revision)
      if (isWritten) return { document: read(kind, id), conflict: false }
      // Another window has changed the file since this one read it, so both versions are kept.
      const copyId = randomUUID()
      writeAtomically(pathOf(kind, copyId), FORMATS[kind].write(`${name} (conflict)`, content))
      return { document: read(kind, copyId), conflict: true }
    },

    'documents:delete'({ kind, id, revision }) {
      const path = pathOf(kind, id)
      if (hasChangedSince(path, revision)) throw new Error('It was changed in another window, so it was not deleted')
      try {
        rmSync(path, { force: true })
      } catch (error) {
        throw diskError(path, error)
      }
      return null
    },
  }
}
