import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { findPhp, phpCommand } from '../../electron/programs/php.ts'
import { scratch } from '../support/command.ts'

const shell = vi.hoisted(() => ({ path: '' }))
vi.mock('shell-path', () => ({ shellPath: async () => shell.path }))
afterEach(() => {
  vi.unstubAllEnvs()
  Reflect.deleteProperty(process.versions, 'electron')
})

test.skipIf(process.platform === 'win32')('the desktop app finds a php that only the login shell has', async () => {
  shell.path = scratch({ php: '' })
  chmodSync(join(shell.path, 'php'), 0o755)
  vi.stubEnv('PATH', scratch())
  expect(await findPhp()).toBeUndefined()
  Object.assign(process.versions, { electron: '45.0.0' })
  expect(await findPhp()).toBe(join(shell.path, 'php'))
})

test('a batch file is run by cmd.exe, whose command holds no path', () => {
  const { args, env } = phpCommand('C:\\A & B\\php.bat', 'C:\\100%\\ask.php')
  expect([args.at(-1), env.FORMATLAB_PHP, env.FORMATLAB_SCRIPT]).toEqual([
    '""%FORMATLAB_PHP%" "%FORMATLAB_SCRIPT%""',
    'C:\\A & B\\php.bat',
    'C:\\100%\\ask.php',
  ])
})
