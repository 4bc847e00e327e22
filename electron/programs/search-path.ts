/** Finding a program on the user's PATH. */
import { statSync } from 'node:fs'
import { delimiter, isAbsolute, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'

const LOGIN_SHELL_TIMEOUT_MS = 5000

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** A relative folder is left out, since the working folder may be anyone's project. */
function foldersOf(searchPath: string): string[] {
  const folders = searchPath.split(delimiter).map((folder) => folder.replaceAll('"', ''))
  return folders.filter((folder) => isAbsolute(folder))
}

function findIn(searchPath: string, names: string[]): string | undefined {
  const candidates = foldersOf(searchPath).flatMap((folder) => names.map((name) => join(folder, name)))
  return candidates.find(isFile)
}

async function loginShellPath(): Promise<string> {
  const { shellPath } = await import('shell-path')
  return Promise.race([shellPath().catch(() => ''), setTimeout(LOGIN_SHELL_TIMEOUT_MS, '', { ref: false })])
}

/**
 * The path of the first program that has one of these file names. An app that is started from the Finder or a launcher
 * lacks the PATH of the user's shell, with Homebrew and Herd, so the desktop app looks there too.
 */
export async function findProgram(names: string[]): Promise<string | undefined> {
  const found = findIn(process.env.PATH ?? '', names)
  const mayLackShellPath = process.versions.electron !== undefined && process.platform !== 'win32'
  if (found || !mayLackShellPath) return found
  return findIn(await loginShellPath(), names)
}
