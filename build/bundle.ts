/** `npm run build`: the library, the command, the Electron shell, the renderer, the types and the schema, into `dist/`. */
import { execFileSync } from 'node:child_process'
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build, type InlineConfig } from 'vite'
import { configSchema } from '../core/config/json-schema.ts'

const root = join(import.meta.dirname, '..')
const dist = join(root, 'dist')
const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as Record<
  string,
  object
>
const installed = new RegExp(
  `^(node:|#data$|(electron|${Object.keys({ ...dependencies, ...peerDependencies }).join('|')})($|/))`,
)

const common: InlineConfig = { root, configFile: false, logLevel: 'warn', publicDir: false }

/** Modules of `core` do nothing by being imported, so what an entry does not use is left out of it. */
const treeshake = {
  moduleSideEffects: (id: string): boolean =>
    !id.replaceAll('\\', '/').startsWith(join(root, 'core/').replaceAll('\\', '/')),
}

const forNode = (input: Record<string, string>, format: 'es' | 'cjs'): InlineConfig => ({
  ...common,
  // What is no dependency of the package, such as the desktop app's context menu, is bundled.
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    outDir: dist,
    emptyOutDir: false,
    rolldownOptions: {
      input,
      external: installed,
      treeshake,
      output: {
        format,
        entryFileNames: format === 'es' ? '[name].js' : '[name].cjs',
        chunkFileNames: '[name]-[hash].js',
      },
    },
  },
})

// The page loads the locale data from `data/`, as the library does, so the package holds it once.
const sharedData = { external: ['#data'], treeshake, output: { paths: { '#data': '/data/index.js' } } }

const renderer: InlineConfig = {
  ...common,
  root: join(root, 'renderer'),
  plugins: [vue()],
  // php-parser asks `process` how wide an integer is.
  define: { CONFIG_SCHEMA: JSON.stringify(configSchema()), __VUE_OPTIONS_API__: false, 'process.arch': '"x64"' },
  worker: { format: 'es', rolldownOptions: sharedData },
  build: {
    outDir: join(dist, 'renderer'),
    emptyOutDir: true,
    chunkSizeWarningLimit: 5000,
    assetsInlineLimit: 0,
    license: { fileName: 'licences.md' },
    rolldownOptions: sharedData,
  },
}

rmSync(dist, { recursive: true, force: true })
await build(
  forNode(
    {
      index: 'core/index.ts',
      fixtures: 'core/fixtures/index.ts',
      project: 'core/project/index.ts',
      cli: 'cli/main.ts',
      main: 'electron/main.ts',
    },
    'es',
  ),
)
// A sandboxed preload must be one CommonJS file.
await build(forNode({ preload: 'electron/preload.ts' }, 'cjs'))
await build(renderer)
execFileSync(
  process.execPath,
  [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', join(root, 'build/tsconfig.types.json')],
  { stdio: 'inherit' },
)
copyFileSync(join(root, 'build/icon.png'), join(dist, 'icon.png'))
chmodSync(join(dist, 'cli.js'), 0o755)
writeFileSync(join(dist, 'config.schema.json'), `${JSON.stringify(configSchema(), null, 2)}\n`)
