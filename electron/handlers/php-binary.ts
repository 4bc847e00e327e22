/** Finding and starting the user's `php`. */
import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, isAbsolute, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'

/** Herd installs a batch file. A relative folder is left out, since the working folder may be anyone's project. */
function phpIn(path = ''): string | undefined {
  const names = process.platform === 'win32' ? ['php.exe', 'php.bat', 'php.cmd'] : ['php']
  const isFile = (file: string): boolean => {
    try {
      return statSync(file).isFile()
    } catch {
      return false
    }
  }
  const folders = path
    .split(delimiter)
    .map((folder) => folder.replaceAll('"', ''))
    .filter((folder) => isAbsolute(folder))
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find(isFile)
}

/** An app that is started from the Finder or a launcher lacks the PATH of the user's shell, with Homebrew and Herd. */
export async function findPhp(): Promise<string | undefined> {
  const near = phpIn(process.env.PATH)
  if (near || process.platform === 'win32' || !process.versions.electron) return near
  const { shellPath } = await import('shell-path')
  return phpIn(await Promise.race([shellPath().catch(() => ''), setTimeout(5000, '', { ref: false })]))
}

/** A batch file needs cmd.exe, which would read a script as commands, so the script is a file and its path a variable. */
export function phpCommand(php: string, script: string): { file: string; args: string[]; env: NodeJS.ProcessEnv } {
  const env = { ...process.env, FORMATLAB_PHP: php, FORMATLAB_SCRIPT: script }
  return /\.(bat|cmd)$/i.test(php)
    ? {
        file: process.env.ComSpec ?? 'cmd.exe',
        args: ['/d', '/s', '/c', '""%FORMATLAB_PHP%" "%FORMATLAB_SCRIPT%""'],
        env,
      }
    : { file: php, args: [script], env }
}

export function runPhpScript(
  php: string,
  source: string,
  input: string,
): Promise<{ stdout: string; stderr: string; isLate: boolean }> {
  const folder = mkdtempSync(join(tmpdir(), 'formatlab-'))
  writeFileSync(join(folder, 'ask.php'), `<?php ${source}`)
  const { file, args, env } = phpCommand(php, join(folder, 'ask.php'))
  const options = { env, timeout: 10_000, maxBuffer: 1e7, windowsHide: true, windowsVerbatimArguments: file !== php }
  return new Promise((resolve) => {
    const child = execFile(file, args, options, (error, stdout, stderr) => {
      rmSync(folder, { recursive: true, force: true })
      resolve({ stdout, stderr: stderr || (error?.message ?? ''), isLate: Boolean(error?.killed) })
    })
    child.stdin?.on('error', () => undefined).end(input)
  })
}
