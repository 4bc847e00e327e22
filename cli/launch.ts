/** Starts the desktop app, and says why where it cannot. */
import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { HANDED_OVER, READY } from '../electron/channels.ts'
import { printable } from './report.ts'

export interface Failure {
  /** With its remedy, as one line. */
  reason: string
  /** Electron ran and then failed, which the exit code must show. */
  hasCrashed?: boolean
}

/** In milliseconds. */
const PATIENCE = { window: 30_000, download: 900_000, heartbeat: 15_000 }

export const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

/** What Electron's last words mean, and what to do. */
const REMEDIES: [RegExp, (binary: string) => string][] = [
  [/as root without --no-sandbox/, () => 'It does not run as root: start it as another user'],
  [
    /SUID sandbox|No usable sandbox|namespace.*(not permitted|denied)/i,
    (binary) => {
      const helper = `'${join(dirname(binary), 'chrome-sandbox').replaceAll("'", "'\\''")}'`
      return `This system forbids its sandbox, as Ubuntu 24.04 does. Allow it with: sudo chown root ${helper} && sudo chmod 4755 ${helper}`
    },
  ],
  [/error while loading shared libraries/, () => 'Install the system package that has this library'],
  [/Missing X server|Failed to connect to Wayland|cannot open display/i, () => 'Check DISPLAY or WAYLAND_DISPLAY'],
]

/** Waits for its end, and keeps the last lines of its stderr. */
async function ending(child: ChildProcess, onLine: (line: string) => void): Promise<{ how?: string; lines: string[] }> {
  const lines: string[] = []
  createInterface({ input: child.stdout! }).on('line', onLine)
  createInterface({ input: child.stderr! }).on(
    'line',
    (line) => line.trim() && lines.push(line.trim()) > 200 && lines.shift(),
  )
  const closed = once(child, 'close').catch(() => undefined)
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, string | null]
    // A process that it started may keep its output open.
    await Promise.race([closed, new Promise((resolve) => setTimeout(resolve, 500).unref())])
    for (const stream of [child.stdout, child.stderr]) stream!.destroy()
    return { how: code === 0 ? undefined : (signal ?? `exit code ${code}`), lines }
  } catch (error) {
    return { how: 'it cannot be run', lines: [(error as Error).message] }
  }
}

const quoted = (line: string | undefined): string =>
  line ? `: ${printable(line.replace(/^\[.*?\] ?/, '').slice(0, 200))}` : ''

/** Electron fetches its binary when it is first required, and then says where it is. */
async function binaryOf(module: string, patience: typeof PATIENCE): Promise<string | Failure> {
  const marker = join(dirname(module), 'path.txt')
  const isThere =
    process.env.ELECTRON_OVERRIDE_DIST_PATH ||
    (existsSync(marker) && existsSync(join(dirname(module), 'dist', readFileSync(marker, 'utf8'))))
  if (!isThere) console.error('Downloading Electron, which is done once. To do without it, pass --browser.')
  const started = Date.now()
  const heartbeat = setInterval(
    () => console.error(`Still downloading, after ${Math.round((Date.now() - started) / 1000)} seconds.`),
    patience.heartbeat,
  )
  const hasProxy = ['HTTPS_PROXY', 'https_proxy', 'HTTP_PROXY', 'http_proxy'].some((name) => process.env[name])
  const env = { ...(hasProxy && { ELECTRON_GET_USE_PROXY: 'true' }), ...process.env }
  let binary = ''
  const child = spawn(process.execPath, ['-p', 'require(process.argv[1])', module], {
    env,
    timeout: patience.download,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  child.stderr.on('data', (chunk: Buffer) => /^[^\n]*\d+%/.test(String(chunk)) && process.stderr.write(chunk))
  const { lines } = await ending(child, (line) => (binary = line))
  clearInterval(heartbeat)
  if (existsSync(binary)) return binary
  const cause = lines.find((line) => /\b(E[A-Z_]{4,}|fetch failed|Response code|certificate)\b/.test(line))
  return {
    reason: `Electron could not be downloaded${quoted(cause)}. Check the network, or set HTTPS_PROXY or ELECTRON_MIRROR`,
  }
}

/** Runs the app until it closes. `root` is the package's folder. */
export async function runInElectron(root: string, args: string[], patience = PATIENCE): Promise<Failure | undefined> {
  let module: string
  try {
    module = createRequire(join(root, 'package.json')).resolve('electron')
  } catch {
    return { reason: 'Electron is not installed. For a window of its own, run npm install electron beside Formatlab' }
  }
  if (!hasDisplay())
    return { reason: 'There is no display for Electron. For a window of its own, set DISPLAY or WAYLAND_DISPLAY' }
  const binary = await binaryOf(module, patience)
  if (typeof binary !== 'string') return binary

  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, FORMATLAB_LAUNCHED: '1' }
  const child = spawn(binary, [join(root, 'dist/main.js'), ...args], { env, stdio: ['ignore', 'pipe', 'pipe'] })
  let [isUp, isLate] = [false, false]
  const watchdog = setTimeout(() => (isLate = child.kill('SIGKILL')), patience.window)
  const { how, lines } = await ending(child, (line) => {
    if (line.startsWith(HANDED_OVER)) console.error(printable(`${line}.`))
    if (line === READY) [isUp] = [true, clearTimeout(watchdog)]
  })
  clearTimeout(watchdog)
  if (how === undefined) return undefined
  const [words, remedy] = REMEDIES.find(([known]) => lines.some((line) => known.test(line))) ?? []
  const last = lines.findLast((line) => (words ?? /FATAL|Error\b/).test(line)) ?? lines.at(-1)
  const what = isLate
    ? `showed no window in ${patience.window / 1000} seconds`
    : `${isUp ? 'crashed' : 'did not start'} (${how})`
  return {
    reason: `Electron ${what}${quoted(last).replace(/\.$/, '')}. ${remedy?.(binary) ?? 'If it happens again, pass --browser'}`,
    hasCrashed: true,
  }
}
