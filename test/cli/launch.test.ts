/** Node stands in for Electron's binary, and a script for the app. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { runInElectron } from '../../cli/launch.ts'
import { HANDED_OVER, READY } from '../../electron/channels.ts'
import { CLI, scratch } from '../support/command.ts'

let said: string[]
beforeEach(() => {
  said = []
  vi.stubEnv('DISPLAY', ':0')
  vi.spyOn(console, 'error').mockImplementation((line) => void said.push(line))
})
afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

const start = (app: string, installer = 'module.exports = process.execPath') =>
  runInElectron(
    scratch({ 'package.json': '{}', 'dist/main.js': app, 'node_modules/electron/index.js': installer }),
    [],
    { window: 3000, download: 20_000, heartbeat: 400 },
  )

test.for<[string, RegExp]>([
  [
    "console.error('[1:FATAL:a.cc(1)] The SUID sandbox helper binary was found, but is not configured correctly.'); process.exit(133)",
    /^Electron did not start \(exit code 133\): The SUID.*Ubuntu 24.04.*chmod 4755 '.*chrome-sandbox'$/,
  ],
  [
    "console.error('electron: error while loading shared libraries: libnss3.so'); process.exit(127)",
    /libnss3.so. Install/,
  ],
  [
    `console.log('${READY}'); setTimeout(() => { console.error('out of memory'); process.exit(3) }, 3500)`,
    /^Electron crashed \(exit code 3\): out of memory/,
  ],
  ['setInterval(() => {}, 1000)', /^Electron showed no window in 3 seconds/],
])('%s is told in one line', async ([app, reason]) =>
  expect(await start(app)).toEqual({ reason: expect.stringMatching(reason), hasCrashed: true }),
)

test('a second start says where the project went', async () => {
  expect(await start(`console.log('${HANDED_OVER}, and now has the project /a')`)).toBeUndefined()
  expect(said.at(-1)).toContain('now has the project /a')
})

test('a download is announced, goes through the proxy, shows that it lives, and names its fault', async () => {
  vi.stubEnv('HTTPS_PROXY', 'http://proxy.invalid')
  const failure = await start(
    '',
    "setTimeout(() => console.error('Error: ETIMEDOUT, proxy', process.env.ELECTRON_GET_USE_PROXY), 1000)",
  )
  expect(said.slice(0, 2)).toEqual([
    expect.stringMatching(/^Downloading Electron/),
    expect.stringMatching(/^Still downloading/),
  ])
  expect(failure).toEqual({
    reason: expect.stringMatching(/downloaded: Error: ETIMEDOUT, proxy true. Check the network/),
  })
})

test.runIf(process.platform === 'linux')(
  'after a crash the command serves the workbench, and ends with 1',
  async () => {
    // The stand-in for the browser opens nothing.
    const folder = scratch({ electron: '#!/bin/sh\necho broken >&2\nexit 9\n', browser: '#!/bin/sh\n' })
    for (const name of ['electron', 'browser']) chmodSync(join(folder, name), 0o755)
    const env = {
      DISPLAY: ':0',
      PATH: folder,
      BROWSER: join(folder, 'browser'),
      ELECTRON_OVERRIDE_DIST_PATH: folder,
      FORMATLAB_HOME: folder,
    }
    const child = spawn(process.execPath, [CLI], { cwd: folder, env })
    const [[reason], [address]] = await Promise.all([once(child.stderr, 'data'), once(child.stdout, 'data')])
    expect([String(reason), String(address)]).toEqual([
      expect.stringMatching(/exit code 9\): broken.*browser instead.\n$/),
      expect.stringMatching(/^http:/),
    ])
    await fetch(String(address).trim())
    child.kill('SIGTERM')
    expect((await once(child, 'exit'))[0]).toBe(1)
  },
)

/** Starts the command with a script in place of Electron, which notes its arguments and then waits for a signal. */
async function startWithWaitingApp(args: string[]) {
  const app = `#!${process.execPath}
    const { writeFileSync } = require('node:fs')
    process.on('SIGTERM', () => {
      writeFileSync('stopped', '')
      process.exit(0)
    })
    writeFileSync('arguments', process.argv.slice(3).join(' '))
    setTimeout(() => {}, 60_000)`
  const folder = scratch({ electron: app, 'suite.json': '[]' })
  chmodSync(join(folder, 'electron'), 0o755)
  const env = { DISPLAY: ':0', ELECTRON_OVERRIDE_DIST_PATH: folder, FORMATLAB_HOME: folder }
  const command = spawn(process.execPath, [CLI, ...args], { cwd: folder, env })
  await vi.waitFor(() => expect(existsSync(join(folder, 'arguments'))).toBe(true), { timeout: 30_000 })
  return { command, folder }
}

test.runIf(process.platform === 'linux')('a signal to the command ends the app too, and opens no browser', async () => {
  const { command, folder } = await startWithWaitingApp([])
  command.kill('SIGTERM')
  const [exitCode] = await once(command, 'exit')
  expect(exitCode).toBe(0)
  expect(existsSync(join(folder, 'stopped'))).toBe(true)
})

test.runIf(process.platform === 'linux')(
  'a file that the command is given reaches the app by its whole path',
  async () => {
    const { command, folder } = await startWithWaitingApp(['suite.json'])
    command.kill('SIGTERM')
    await once(command, 'exit')
    expect(readFileSync(join(folder, 'arguments'), 'utf8')).toBe(`--file=${join(folder, 'suite.json')}`)
  },
)
