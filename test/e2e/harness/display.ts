/** A screen for Electron's windows. */
import { spawn, spawnSync, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'

export const isInstalled = (program: string) =>
  process.platform === 'linux' && spawnSync('sh', ['-c', 'command -v "$0"', program]).status === 0

export const canShowWindows = () =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY) || isInstalled('Xvfb')

/** Waits until the window manager has taken the screen, since a window that opens before that gets no focus. */
async function waitForWindowManager() {
  for (let attempt = 0; attempt < 100; attempt++) {
    if (spawnSync('xdotool', ['get_num_desktops']).status === 0) return
    await sleep(100)
  }
}

/**
 * Starts a virtual screen where Xvfb is installed, so that tests neither need a desktop nor disturb one, and points
 * `DISPLAY` at it. It gets a window manager where Openbox and xdotool are installed. Returns the function that ends it.
 */
export async function startDisplay() {
  const started: ChildProcess[] = []
  if (isInstalled('Xvfb')) {
    const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '2000x1200x24', '-nolisten', 'tcp', '-noreset'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    })
    started.push(screen)
    const [number] = await once(screen.stdout, 'data')
    process.env.DISPLAY = `:${String(number).trim()}`
    delete process.env.WAYLAND_DISPLAY
    if (isInstalled('openbox') && isInstalled('xdotool')) {
      started.push(spawn('openbox', { stdio: 'ignore' }))
      await waitForWindowManager()
    }
  }
  return () => started.forEach((child) => child.kill())
}
