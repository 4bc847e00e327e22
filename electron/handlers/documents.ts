/** Named configs and suites, one file each. A file that cannot be read is named, and never changed. */
import { createHash, randomUUID } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { checkLimit, fileError, isRecord, messageOf, parseJson, describeValue } from '../../core/entries/basics.ts'
import { parseCase, parseSuite, suiteToJson } from '../../core/entries/cases.ts'
import { parseConfig, visibleJson } from '../../core/entries/config.ts'
import { diskError, readText, writeAtomically } from '../../core/entries/node.ts'
import { FormatlabError } from '../../core/index.ts'
import type { DocumentKind, Handlers, SavedDocument } from '../contract.ts'
import { isPlainName } from './files.ts'

const CONFIG_FILE_VERSION = 1

type Body = Pick<SavedDocument, 'name' | 'content'>

const FORMS: Record<
  DocumentKind,
  { write: (name: string, content: unknown) => string; read: (text: string, path: string) => Body }
> = {
  configs: {
    write(name, content) {
      const text = `${visibleJson({ version: CONFIG_FILE_VERSION, name, config: parseConfig(content) }, 2)}\n`
      checkLimit('config', text.length)
      return text
    },
    read(text, path) {
      const json = parseJson(text, path)
      if (!isRecord(json) || json.version !== CONFIG_FILE_VERSION || typeof json.name !== 'string')
        throw fileError(
          path,
          isRecord(json) && Number(json.version) > CONFIG_FILE_VERSION
            ? 'it was saved by a newer release of Formatlab'
            : 'it is not a saved config',
        )
      return { name: json.name, content: parseConfig(json.config) }
    },
  },
  suites: {
    write(name, content) {
      if (!Array.isArray(content)) throw new FormatlabError('invalid-case', 'A suite holds a list of cases')
      return suiteToJson({ name, cases: content.map(parseCase) })
    },
    read(text, path) {
      const { name, cases } = parseSuite(text, path)
      return { name, content: cases }
    },
  },
}

const digest = (bytes: string | Buffer): string => createHash('sha256').update(bytes).digest('hex').slice(0, 32)
const revisionOf = (path: string): string | undefined => (existsSync(path) ? digest(readFileSync(path)) : undefined)

export function documentHandlers(home: string): Handlers<'documents:list' | 'documents:save' | 'documents:delete'> {
  const pathOf = (kind: DocumentKind, id: string): string => {
    if (!isPlainName(`${id}.json`))
      throw new FormatlabError('invalid-argument', `${describeValue(id)} is not the name of a file`)
    return join(home, kind, `${id}.json`)
  }
  const open = (kind: DocumentKind, id: string): SavedDocument => {
    const path = pathOf(kind, id)
    return { id, revision: revisionOf(path)!, ...FORMS[kind].read(readText(path), path) }
  }
  return {
    'documents:list'({ kind }) {
      const files = existsSync(join(home, kind))
        ? readdirSync(join(home, kind)).filter((file) => file.endsWith('.json'))
        : []
      const [documents, problems]: [SavedDocument[], string[]] = [[], []]
      for (const file of files) {
        try {
          documents.push(open(kind, file.slice(0, -5)))
        } catch (error) {
          const message = messageOf(error)
          problems.push(
            `${message.includes(file) ? '' : `${join(home, kind, file)}: `}${message}. The file is kept as it is.`,
          )
        }
      }
      return { documents: documents.sort((a, b) => a.name.localeCompare(b.name)), problems }
    },

    'documents:save'({ kind, id = randomUUID(), revision, name, content }) {
      let conflict = false
      const spare = randomUUID()
      // Asked at the last moment: if the file changed since this window read it, both versions are kept.
      const lastCheck = (): void => {
        const current = revisionOf(pathOf(kind, id))
        conflict = current !== undefined && current !== revision
        if (conflict) throw new Error('It was changed in another window')
      }
      try {
        writeAtomically(pathOf(kind, id), FORMS[kind].write(name, content), lastCheck)
      } catch (error) {
        if (!conflict) throw error
        writeAtomically(pathOf(kind, spare), FORMS[kind].write(`${name} (conflict)`, content))
      }
      return { document: open(kind, conflict ? spare : id), conflict }
    },

    'documents:delete'({ kind, id, revision }) {
      const path = pathOf(kind, id)
      if ((revisionOf(path) ?? revision) !== revision)
        throw new FormatlabError('invalid-file', 'It was changed in another window, so it was not deleted')
      try {
        rmSync(path, { force: true })
      } catch (error) {
        throw diskError(path, error)
      }
      return null
    },
  }
}
