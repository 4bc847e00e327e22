/** Starts the desktop app, and says why where it cannot. */
import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as delay } from 'node:timers/promises'
import { HANDED_OVER, READY } from '../electron/channels.ts'
import { printable } from './report.ts'

export interface Failure {
  /** The cause and its remedy, as one line. */
  reason: string
  /** True if Electron was started and then failed. The command must then end with an error code. */
  hasCrashed?: boolean
}

/**
 * How long to wait for the window and for the download, and how often to report on the download, all in milliseconds.
 */
const TIMEOUTS = { window: 30_000, download: 900_000, heartbeat: 15_000 }
type Timeouts = typeof TIMEOUTS

const MAX_KEPT_LINES = 200
const MAX_QUOTED_LENGTH = 200
const OUTPUT_GRACE_MS = 500
const PROXY_VARIABLES = ['HTTPS_PROXY', 'https_proxy', 'HTTP_PROXY', 'http_proxy']
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Matches the prefix of Chromium's log lines, such as `[1:FATAL:a.cc(1)] `. */
const LOG_PREFIX = /^\[.*?\] ?/
/** Matches a code such as `ETIMEDOUT`, or the words in which the downloader reports a failure. */
const NETWORK_ERROR = /\b(E[A-Z_]{4,}|fetch failed|Response code|certificate)\b/
/** Matches the downloader's progress bar, which has a percentage. */
const PROGRESS_LINE = /^[^\n]*\d+%/

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

function sandboxRemedy(binary: string): string {
  const helper = join(dirname(binary), 'chrome-sandbox')
  const quotedHelper = `'${helper.replaceAll("'", "'\\''")}'`
  return `This system forbids its sandbox, as Ubuntu 24.04 does. Allow it with: sudo chown root ${quotedHelper} && sudo chmod 4755 ${quotedHelper}`
}

/** Errors that Electron prints as it fails to start, each with what to do about it. */
const KNOWN_ERRORS: { pattern: RegExp; remedy: (binary: string) => string }[] = [
  { pattern: /as root without --no-sandbox/, remedy: () => 'It does not run as root: start it as another user' },
  { pattern: /SUID sandbox|No usable sandbox|namespace.*(not permitted|denied)/i, remedy: sandboxRemedy },
  { pattern: /error while loading shared libraries/, remedy: () => 'Install the system package that has this library' },
  {
    pattern: /Missing X server|Failed to connect to Wayland|cannot open display/i,
    remedy: () => 'Check DISPLAY or WAYLAND_DISPLAY',
  },
]

interface Exit {
  /** How the process failed, such as "exit code 3". It is absent if the process ended well. */
  failure?: string
  /** The last lines of its stderr. */
  errorLines: string[]
}

async function waitForExit(child: ChildProcess, onOutputLine: (line: string) => void): Promise<Exit> {
  const errorLines: string[] = []
  createInterface({ input: child.stdout! }).on('line', onOutputLine)
  createInterface({ input: child.stderr! }).on('line', (line) => {
    if (line.trim()) errorLines.push(line.trim())
    if (errorLines.length > MAX_KEPT_LINES) errorLines.shift()
  })
  const closed = once(child, 'close').catch(() => undefined)
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, string | null]
    // A process that the child has started may keep the output open, so the rest of it is awaited only briefly.
    await Promise.race([closed, delay(OUTPUT_GRACE_MS, undefined, { ref: false })])
    child.stdout!.destroy()
    child.stderr!.destroy()
    return { failure: code === 0 ? undefined : (signal ?? `exit code ${code}`), errorLines }
  } catch (error) {
    return { failure: 'it cannot be run', errorLines: [(error as Error).message] }
  }
}

/**
 * Formats a line of a process's output to follow a sentence, as in ": cannot open display". No line gives empty text.
 */
function quoted(line: string | undefined): string {
  if (!line) return ''
  return `: ${printable(line.replace(LOG_PREFIX, '').slice(0, MAX_QUOTED_LENGTH))}`
}

function isDownloaded(electronModule: string): boolean {
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH) return true
  const folder = dirname(electronModule)
  const marker = join(folder, 'path.txt')
  return existsSync(marker) && existsSync(join(folder, 'dist', readFileSync(marker, 'utf8')))
}

/** Electron's module downloads the binary when it is first required, and then gives the binary's path. */
async function findBinary(electronModule: string, timeouts: Timeouts): Promise<{ binary: string } | Failure> {
  if (!isDownloaded(electronModule)) {
    console.error('Downloading Electron, which is done once. To do without it, pass --browser.')
  }
  const start = Date.now()
  const heartbeat = setInterval(() => {
    console.error(`Still downloading, after ${Math.round((Date.now() - start) / 1000)} seconds.`)
  }, timeouts.heartbeat)
  const hasProxy = PROXY_VARIABLES.some((name) => process.env[name])
  const child = spawn(process.execPath, ['-p', 'require(process.argv[1])', electronModule], {
    env: hasProxy ? { ELECTRON_GET_USE_PROXY: 'true', ...process.env } : process.env,
    timeout: timeouts.download,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  child.stderr.on('data', (chunk: Buffer) => {
    if (PROGRESS_LINE.test(String(chunk))) process.stderr.write(chunk)
  })
  let binary = ''
  const { errorLines } = await waitForExit(child, (line) => {
    binary = line
  })
  clearInterval(heartbeat)
  if (existsSync(binary)) return { binary }
  const cause = quoted(errorLines.find((line) => NETWORK_ERROR.test(line)))
  return {
    reason: `Electron could not be downloaded${cause}. Check the network, or set HTTPS_PROXY or ELECTRON_MIRROR`,
  }
}

/** `summary` says what happened, such as "crashed (exit code 3)". */
function crashOf(summary: string, errorLines: string[], binary: string): Failure {
  const known = KNOWN_ERRORS.find(({ pattern }) => errorLines.some((line) => pattern.test(line)))
  const causePattern = known?.pattern ?? /FATAL|Error\b/
  const cause = quoted(errorLines.findLast((line) => causePattern.test(line)) ?? errorLines.at(-1)).replace(/\.$/, '')
  const remedy = known?.remedy(binary) ?? 'If it happens again, pass --browser'
  return { reason: `Electron ${summary}${cause}. ${remedy}`, hasCrashed: true }
}

async function runApp(binary: string, args: string[], timeouts: Timeouts): Promise<Failure | undefined> {
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, FORMATLAB_LAUNCHED: '1' }
  const child = spawn(binary, args, { env, stdio: ['ignore', 'pipe', 'pipe'] })
  let hasShownWindow = false
  let hasTimedOut = false
  let isAskedToStop = false
  const watchdog = setTimeout(() => {
    hasTimedOut = child.kill('SIGKILL')
  }, timeouts.window)

  function stopApp(): void {
    // A second signal ends an app that has not reacted to the first.
    child.kill(isAskedToStop ? 'SIGKILL' : 'SIGTERM')
    isAskedToStop = true
  }
  // Without this, a signal to the command would leave the window open.
  for (const signal of STOP_SIGNALS) process.on(signal, stopApp)

  const { failure, errorLines } = await waitForExit(child, (line) => {
    if (line.startsWith(HANDED_OVER)) console.error(printable(`${line}.`))
    if (line !== READY) return
    hasShownWindow = true
    clearTimeout(watchdog)
  })
  clearTimeout(watchdog)
  for (const signal of STOP_SIGNALS) process.off(signal, stopApp)

  if (failure === undefined || isAskedToStop) return undefined
  if (hasTimedOut) return crashOf(`showed no window in ${timeouts.window / 1000} seconds`, errorLines, binary)
  return crashOf(`${hasShownWindow ? 'crashed' : 'did not start'} (${failure})`, errorLines, binary)
}

/** Runs the app until it closes, and gives nothing if all went well. `root` is the package's folder. */
export async function runInElectron(root: string, args: string[], timeouts = TIMEOUTS): Promise<Failure | undefined> {
  let electronModule: string
  try {
    electronModule = createRequire(join(root, 'package.json')).resolve('electron')
  } catch {
    return { reason: 'Electron is not installed. For a window of its own, run npm install electron beside Formatlab' }
  }
  if (!hasDisplay()) {
    return { reason: 'There is no display for Electron. For a window of its own, set DISPLAY or WAYLAND_DISPLAY' }
  }
  const found = await findBinary(electronModule, timeouts)
  if ('reason' in found) return found
  return runApp(found.binary, [join(root, 'dist/main.js'), ...args], timeouts)
}
