/** Finding and starting the user's `php`. */
import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findProgram } from './search-path.ts'

const TIMEOUT_MS = 10_000
const MAX_OUTPUT_BYTES = 10_000_000

interface PhpOutput {
  stdout: string
  stderr: string
  hasTimedOut: boolean
}

/** On Windows, Herd installs PHP as a batch file. */
export function findPhp(): Promise<string | undefined> {
  return findProgram(process.platform === 'win32' ? ['php.exe', 'php.bat', 'php.cmd'] : ['php'])
}

/** A batch file needs cmd.exe, which would read a path as commands, so both paths reach it as variables. */
export function phpCommand(php: string, script: string): { file: string; args: string[]; env: NodeJS.ProcessEnv } {
  const env = { ...process.env, FORMATLAB_PHP: php, FORMATLAB_SCRIPT: script }
  const isBatchFile = /\.(bat|cmd)$/i.test(php)
  if (!isBatchFile) return { file: php, args: [script], env }
  const args = ['/d', '/s', '/c', '""%FORMATLAB_PHP%" "%FORMATLAB_SCRIPT%""']
  return { file: process.env.ComSpec ?? 'cmd.exe', args, env }
}

/** Runs PHP source from a scratch file, with `input` on its stdin. */
export function runPhpScript(php: string, source: string, input: string): Promise<PhpOutput> {
  const folder = mkdtempSync(join(tmpdir(), 'formatlab-'))
  const script = join(folder, 'ask.php')
  writeFileSync(script, `<?php ${source}`)
  const { file, args, env } = phpCommand(php, script)
  const options = {
    env,
    timeout: TIMEOUT_MS,
    maxBuffer: MAX_OUTPUT_BYTES,
    windowsHide: true,
    windowsVerbatimArguments: file !== php,
  }
  return new Promise((resolve) => {
    const child = execFile(file, args, options, (error, stdout, stderr) => {
      rmSync(folder, { recursive: true, force: true })
      resolve({ stdout, stderr: stderr || (error?.message ?? ''), hasTimedOut: Boolean(error?.killed) })
    })
    // A PHP that ends early closes its stdin, and the callback above says why it ended.
    child.stdin?.on('error', () => undefined)
    child.stdin?.end(input)
  })
}
