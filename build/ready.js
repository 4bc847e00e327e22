// Installs and builds whatever is missing or stale, so that `npm start` and `npm test` work in a fresh clone.
import { execSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0
// Their output goes to stderr, since stdout is for the workbench's address.
const run = (command) => execSync(command, { cwd: root, stdio: ['ignore', 2, 2] })

const [major, minor] = process.versions.node.split('.').map(Number)
if (!(major >= 24 || minor >= { 20: 19, 22: 13 }[major])) {
  console.error(`Formatlab needs Node 20.19, 22.13, or 24 or later, and this is ${process.version}.`)
  process.exit(1)
}

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json'))
  run('npm ci --include=dev --no-audit --no-fund --loglevel=error')

const sources = ['core', 'cli', 'electron', 'renderer', 'build'].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
)
const builtAt = changedAt('dist/config.schema.json')
if ([...sources, 'package.json'].some((file) => changedAt(file) > builtAt)) run('npm run --silent build')
