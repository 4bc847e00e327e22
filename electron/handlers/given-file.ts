/** Reads a file that was dropped on the window or passed as an argument, as a config or as a suite. */
import { existsSync } from 'node:fs'
import { basename, extname } from 'node:path'
import { attempt, fileError, isRecord, messageOf, parseJson } from '../../core/entries/basics.ts'
import { parseSuite } from '../../core/entries/cases.ts'
import { readConfig, readText } from '../../core/entries/node.ts'
import type { GivenFile } from '../contract.ts'

const EXTENSIONS = ['.php', '.json', '.jsonl']

/** A suite is an object with `cases`, a list of cases, or one case a line. Every case has an `op`. */
function isSuite(text: string, path: string): boolean {
  const json = attempt(() => parseJson(text, path))
  if (json === undefined) return /"(op|cases)"\s*:/.test(text)
  if (isRecord(json)) return 'cases' in json || 'op' in json
  return Array.isArray(json)
}

async function read(path: string): Promise<GivenFile> {
  if (!existsSync(path)) throw fileError(path, 'there is no such file or folder')
  const extension = extname(path).toLowerCase()
  if (!EXTENSIONS.includes(extension)) {
    throw fileError(path, 'it is no folder, config (.php or .json) or suite (.json or .jsonl)')
  }
  if (extension !== '.php') {
    const text = readText(path)
    if (isSuite(text, path)) return { kind: 'suite', ...parseSuite(text, path) }
  }
  const { config, warnings } = await readConfig(path)
  return { kind: 'config', name: basename(path), config, omissions: warnings }
}

/** A failure is part of the result, so that one bad file does not cost the others. */
export function readGivenFile(path: string): Promise<GivenFile> {
  return read(path).catch((error: unknown) => ({ kind: 'unreadable', message: messageOf(error) }))
}
