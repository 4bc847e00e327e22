/** `npm run bench [-- part...]` */
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { benchEcho, benchEval, benchStart } from './command.ts'
import { benchFixtures } from './fixtures.ts'
import { benchInfer } from './infer.ts'
import { benchKeystrokes } from './keystrokes.ts'
import { benchLibrary, benchMessages } from './library.ts'
import { benchProject } from './project.ts'
import { benchScan } from './scan.ts'

const PARTS = {
  start: benchStart,
  keystrokes: benchKeystrokes,
  eval: benchEval,
  library: benchLibrary,
  messages: benchMessages,
  fixtures: benchFixtures,
  infer: benchInfer,
  echo: benchEcho,
  project: benchProject,
  scan: benchScan,
}

const asked = process.argv.slice(2)
const folder = mkdtempSync(join(tmpdir(), 'formatlab-bench-'))
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
try {
  for (const [name, part] of Object.entries(PARTS)) if (asked.length === 0 || asked.includes(name)) await part(folder)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
