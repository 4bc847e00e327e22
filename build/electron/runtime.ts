/** Finds the Electron that the tests and the benchmark run, without ever starting a download. */
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '../..')

/** Where Electron's npm package puts its own download. */
export const NPM_PACKAGE = join(root, 'node_modules/electron')

/** Where `npm run electron` puts the build that it takes from conda-forge. */
export const CONDA_RUNTIME = join(root, '.cache/electron')

export interface Runtime {
  /** The folder that holds Electron, as `ELECTRON_OVERRIDE_DIST_PATH` and electron-builder's `electronDist` want it. */
  folder: string
  executable: string
}

/** The executable's path inside a runtime's folder. */
const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
}

/** The Electron that `ELECTRON_OVERRIDE_DIST_PATH` names, or else Electron's own download, or else conda-forge's build. */
export function findRuntime(): Runtime | undefined {
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH
  const folders = override ? [override] : [join(NPM_PACKAGE, 'dist'), CONDA_RUNTIME]
  const runtimes = folders.map((folder) => ({
    folder,
    executable: join(folder, EXECUTABLES[process.platform] ?? 'electron'),
  }))
  return runtimes.find(({ executable }) => existsSync(executable))
}

/** A runtime's release, such as `41.1.0`. */
export function versionOf({ folder }: Runtime): string {
  return readFileSync(join(folder, 'version'), 'utf8').trim().replace(/^v/, '')
}
