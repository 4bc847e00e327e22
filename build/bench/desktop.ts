/** Measures the desktop app's start and memory, against an empty window of the same Electron. */
import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { canShowWindows, startDisplay } from '../../test/e2e/harness/display.ts'
import { writeFiles } from '../../test/support/command.ts'
import { findRuntime, versionOf, type Runtime } from '../electron/runtime.ts'
import { DIST, quantile, report } from './measure.ts'

const ROUNDS = 9
const PROBE = join(import.meta.dirname, 'desktop-probe.js')
const GIVE_UP_MS = 60_000

/** An app that shows one line, marked as the workbench marks its result, in a window of the same size. */
const EMPTY_APP = {
  'index.html': '<!doctype html><output class="result">2014</output>',
  'main.cjs': `
    const { app, BrowserWindow } = require('electron')
    app.setPath('userData', __dirname)
    app.whenReady().then(() => new BrowserWindow({ width: 1280, height: 820 }).loadFile(__dirname + '/index.html'))`,
}

interface Start {
  /** From starting the process to the end of the frame that paints the result. */
  milliseconds: number
  megabytes: number
}

async function measureStart(runtime: Runtime, main: string, folder: string): Promise<Start> {
  // Chromium does not start as root with its sandbox on.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const startedAt = performance.now()
  const child = spawn(runtime.executable, [...flags, PROBE], {
    cwd: folder,
    env: { ...process.env, FORMATLAB_HOME: join(folder, 'home'), BENCH_MAIN: pathToFileURL(main).href },
    stdio: ['ignore', 'pipe', 'ignore'],
    timeout: GIVE_UP_MS,
  })
  const start: Start = { milliseconds: NaN, megabytes: NaN }
  for await (const line of createInterface({ input: child.stdout })) {
    const [word, figure] = line.split(' ')
    if (word === 'painted') start.milliseconds = performance.now() - startedAt
    if (word === 'kilobytes') start.megabytes = Number(figure) / 1024
  }
  if (Number.isNaN(start.megabytes)) throw new Error(`${main} ended without showing a result`)
  return start
}

function medianOf(starts: Start[], figure: keyof Start): number {
  const figures = starts.map((start) => start[figure])
  return quantile(figures, 0.5)
}

export async function benchDesktop(folder: string): Promise<void> {
  const runtime = findRuntime()
  if (!runtime || !canShowWindows()) {
    console.log('The desktop app is not measured: that needs a display, and the Electron that npm run electron gets.')
    return
  }
  const emptyFolder = join(folder, 'empty-app')
  const projectFolder = join(folder, 'desktop')
  writeFiles(emptyFolder, EMPTY_APP)
  writeFiles(projectFolder, { 'composer.json': '{}' })

  const empty: Start[] = []
  const ours: Start[] = []
  const stopDisplay = await startDisplay()
  try {
    for (let round = 0; round < ROUNDS; round++) {
      empty.push(await measureStart(runtime, join(emptyFolder, 'main.cjs'), emptyFolder))
      ours.push(await measureStart(runtime, join(DIST, 'main.js'), projectFolder))
    }
  } finally {
    stopDisplay()
  }

  const peer = `an empty window of Electron ${versionOf(runtime)}`
  const time = medianOf(ours, 'milliseconds')
  const memory = medianOf(ours, 'megabytes')
  report(`The app’s first result, time against ${peer}`, time / medianOf(empty, 'milliseconds'), 'times', { max: 1.8 })
  report('Time to the app’s first result', time, 'ms')
  report(`The idle app, memory against ${peer}`, memory / medianOf(empty, 'megabytes'), 'times', { max: 1.5 })
  report('The idle app, memory of all its processes', memory, 'MB')
}
