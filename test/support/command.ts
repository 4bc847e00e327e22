import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

export const root = join(import.meta.dirname, '../..')
export const CLI = join(root, 'dist/cli.js')
export const hasPhp = !process.env.FORMATLAB_SKIP_PHP && spawnSync('php', ['-v']).status === 0

const scratchFolders: string[] = []
export const removeScratch = () =>
  scratchFolders.splice(0).forEach((folder) => {
    try {
      rmSync(folder, { recursive: true, force: true })
    } catch (error) {
      // Windows cannot delete a database that this process has had open.
      if (process.platform !== 'win32') throw error
    }
  })

type FileTexts = Record<string, string | Uint8Array>

export function writeFiles(folder: string, files: FileTexts) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}

/** A new folder with these files in it. */
export function scratch(files: FileTexts = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'formatlab-spec-')))
  scratchFolders.push(folder)
  writeFiles(folder, files)
  return folder
}

/** Runs the built command under a 256 MB heap. */
export const formatlab = (args: string[], options: { cwd?: string; input?: string | Uint8Array } = {}) =>
  spawnSync(process.execPath, ['--max-old-space-size=256', CLI, ...args], {
    encoding: 'utf8',
    maxBuffer: 1e9,
    ...options,
  })

export async function startWorkbench(cwd: string, { cli = CLI, env = {}, args = [] as string[] } = {}) {
  const child = spawn(process.execPath, [cli, 'open', '--no-open', ...args], {
    cwd,
    env: { ...process.env, FORMATLAB_HOME: join(cwd, 'home'), ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const [line] = await once(child.stdout, 'data')
  return {
    url: String(line).trim(),
    stop: () => (child.exitCode === null && child.kill() ? once(child, 'exit') : undefined),
  }
}

/** Windows has no signals, and reports a process that killed itself by the exit code 1. */
export const wasKilled = ({ signal, status, stderr }: ReturnType<typeof spawnSync>) =>
  process.platform === 'win32' ? status === 1 && stderr.length === 0 : signal === 'SIGKILL'
