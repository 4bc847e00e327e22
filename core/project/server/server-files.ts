/** The files that describe a project's server, read within limits and named as the user knows them. */
import { parse } from 'yaml'
import { parseJson } from '../../files/decode.ts'
import { FormatlabError, messageOf } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import type { Files } from '../files/files.ts'

/** How often YAML's aliases may be resolved. Aliases of aliases can otherwise make a small file take all memory. */
const MAX_ALIASES = 2000

export class ServerFiles {
  constructor(
    readonly disk: Files,
    readonly root: string,
  ) {}

  /** A file's path from the project's folder. */
  nameOf(path: string): string {
    return path.startsWith(`${this.root}/`) ? path.slice(this.root.length + 1) : path
  }

  text(path: string): string | undefined {
    const text = this.disk.read(path)
    checkLimit('dockerFile', text?.length ?? 0, this.nameOf(path))
    return text
  }

  json(path: string): unknown {
    const text = this.text(path)
    return text === undefined ? undefined : parseJson(text, this.nameOf(path))
  }

  /** Every value stays text, so that the version `8.0` does not become the number 8. */
  yaml(path: string): unknown {
    const text = this.text(path)
    if (text === undefined) return undefined
    try {
      return parse(text, {
        schema: 'failsafe',
        merge: true,
        uniqueKeys: false,
        maxAliasCount: MAX_ALIASES,
        logLevel: 'error',
      })
    } catch (error) {
      const [firstLine = ''] = messageOf(error).split('\n')
      const reason = firstLine.replace(/:$/, '')
      throw new FormatlabError('invalid-file', `${this.nameOf(path)} cannot be read as YAML: ${reason}`)
    }
  }
}
