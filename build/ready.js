// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work in a fresh clone.
import { execSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0
// A command's output goes to stderr, since stdout is kept for the workbench's address.
const run = (command) => execSync(command, { cwd: root, stdio: ['ignore', 2, 2] })

/** For each major version of Node before 24 that is supported, the first minor version that is. */
const FIRST_MINOR = { 20: 19, 22: 13 }

const [major, minor] = process.versions.node.split('.').map(Number)
const isSupported = major >= 24 || minor >= FIRST_MINOR[major]
if (!isSupported) {
  console.error(`Formatlab needs Node 20.19, 22.13, or 24 or later, and this is ${process.version}.`)
  process.exit(1)
}

const installedAt = changedAt('node_modules/.package-lock.json')
if (installedAt < changedAt('package-lock.json')) run('npm ci --include=dev --no-audit --no-fund --loglevel=error')

const sources = ['core', 'cli', 'electron', 'renderer', 'build', 'docs'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
)
// The schema is the last file that a build writes.
const builtAt = changedAt('dist/config.schema.json')
const isStale = [...sources, 'package.json'].some((file) => changedAt(file) > builtAt)
if (isStale) run('npm run --silent build')
