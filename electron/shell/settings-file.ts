/** The shell's own small JSON files. The app must start and close without them, so a failure is no error. */
import { attempt, isRecord, parseJson } from '../../core/entries/basics.ts'
import { readText, writeAtomically } from '../../core/entries/node.ts'

const VERSION = 1

/** A file that is missing, damaged or of another version has no settings. */
export function readSettings(path: string): Record<string, unknown> {
  const json = attempt(() => parseJson(readText(path), path))
  return isRecord(json) && json.version === VERSION ? json : {}
}

export function writeSettings(path: string, settings: object): void {
  attempt(() => writeAtomically(path, JSON.stringify({ version: VERSION, ...settings })))
}
