/** `npm run build`: the library, the command, the Electron shell, the page, the manual, the types and the schema, into `dist/`. */
import { execFileSync } from 'node:child_process'
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build, type InlineConfig } from 'vite'
import { configSchema } from '../core/config/json-schema.ts'
import { writeManual } from './manual.ts'
import { pageConfig, treeshake } from './page.ts'

const root = join(import.meta.dirname, '..')
const dist = join(root, 'dist')

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Record<string, object>
const installedPackages = ['electron', ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })]

/** Whether an import is there at run time, and so is left out of the bundle. */
function isInstalled(id: string): boolean {
  if (id.startsWith('node:') || id === '#data') return true
  return installedPackages.some((name) => id === name || id.startsWith(`${name}/`))
}

/** `entries` has the source of each file that is built, by the file's name. */
function nodeConfig(entries: Record<string, string>, format: 'es' | 'cjs'): InlineConfig {
  const output = {
    format,
    entryFileNames: format === 'es' ? '[name].js' : '[name].cjs',
    chunkFileNames: '[name]-[hash].js',
  }
  return {
    root,
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: 'node20',
      outDir: dist,
      emptyOutDir: false,
      rolldownOptions: { input: entries, external: isInstalled, treeshake, output },
    },
  }
}

function writeTypes(): void {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  execFileSync(process.execPath, [tsc, '-p', join(root, 'build/tsconfig.types.json')], { stdio: 'inherit' })
}

rmSync(dist, { recursive: true, force: true })

// These share their chunks, so that a fixture that imports the library gets the same classes as the app has.
const sharedEntries = {
  index: 'core/index.ts',
  fixtures: 'core/fixtures/index.ts',
  project: 'core/project/index.ts',
  cli: 'cli/main.ts',
  main: 'electron/main.ts',
  tasks: 'electron/tasks/main.ts',
}
await build(nodeConfig(sharedEntries, 'es'))
// A sandboxed preload must be one CommonJS file.
await build(nodeConfig({ preload: 'electron/preload.ts' }, 'cjs'))
await build(pageConfig())
writeManual(root, join(dist, 'renderer/manual'))
writeTypes()
copyFileSync(join(root, 'build/icon.png'), join(dist, 'icon.png'))
chmodSync(join(dist, 'cli.js'), 0o755)
writeFileSync(join(dist, 'config.schema.json'), `${JSON.stringify(configSchema(), null, 2)}\n`)
