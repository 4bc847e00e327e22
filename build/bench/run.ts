/** `npm run bench` runs every part of the benchmark, and `npm run bench -- scan library` runs those that it names. */
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { benchCatalogues } from './catalogues.ts'
import { benchEcho, benchEval, benchStart } from './command.ts'
import { benchDesktop } from './desktop.ts'
import { benchFixtures } from './fixtures.ts'
import { benchInfer } from './infer.ts'
import { benchKeystrokes } from './keystrokes.ts'
import { benchLibrary, benchMessages } from './library.ts'
import { benchProject } from './project.ts'
import { benchScan } from './scan.ts'

const PARTS = {
  start: benchStart,
  desktop: benchDesktop,
  keystrokes: benchKeystrokes,
  eval: benchEval,
  library: benchLibrary,
  messages: benchMessages,
  fixtures: benchFixtures,
  infer: benchInfer,
  echo: benchEcho,
  project: benchProject,
  scan: benchScan,
  catalogues: benchCatalogues,
}

const named = process.argv.slice(2)
const unknown = named.find((name) => !Object.hasOwn(PARTS, name))
if (unknown) {
  console.error(`The benchmark has no part "${unknown}". Its parts are ${Object.keys(PARTS).join(', ')}.`)
  process.exit(2)
}

const folder = mkdtempSync(join(tmpdir(), 'formatlab-bench-'))
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
try {
  for (const [name, runPart] of Object.entries(PARTS)) {
    if (named.length === 0 || named.includes(name)) await runPart(folder)
  }
} finally {
  rmSync(folder, { recursive: true, force: true })
}
