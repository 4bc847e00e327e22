/** How Vite builds the page. `npm run build` and `npm run dev` both start from this. */
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { normalizePath, type InlineConfig, type Plugin } from 'vite'
import { configSchema } from '../core/config/json-schema.ts'
import { DEFAULT_ICU } from '../core/releases/releases.ts'

const root = join(import.meta.dirname, '..')
const coreFolder = normalizePath(join(root, 'core/'))

/** The page loads the locale data from `data/`, as the library does, so the package holds it once. */
const DATA_INDEX = '/data/index.js'

/** Modules of `core` do nothing by being imported, so what an entry does not use is left out of it. */
export const treeshake = {
  moduleSideEffects: (id: string): boolean => !normalizePath(id).startsWith(coreFolder),
}

const MONACO_WORKERS = /monaco-editor[\\/]esm[\\/]vs[\\/]internal[\\/]common[\\/]workers\.js/
/** An import that binds no name, such as `import '../../editor/contrib/find/browser/findController.js';`. */
const BARE_IMPORT = /^import '[^']+';$/gm

/**
 * Monaco's JSON mode imports every feature of the editor, through the module that starts its worker. The mode loads
 * late, when the editor's services are already fixed, so those features would break each editor that is made afterwards.
 * This takes the imports out, which leaves `renderer/editor/monaco.ts` as the only list of features.
 */
export const onlyChosenMonacoFeatures: Plugin = {
  name: 'only-chosen-monaco-features',
  transform: {
    filter: { id: MONACO_WORKERS },
    handler: (code) => ({ code: code.replace(BARE_IMPORT, ''), map: null }),
  },
}

/** The data that a first result needs in any locale, on the default ICU release. */
const COMMON_DATA = [
  DATA_INDEX,
  '/data/php.js',
  ...['supplement', 'root', 'zones'].map((chunk) => `/data/${DEFAULT_ICU}/${chunk}.js`),
]

/** Preloads the common data, so that it arrives together with the page's script, and not after that has run. */
const preloadCommonData: Plugin = {
  name: 'preload-common-data',
  apply: 'build',
  transformIndexHtml: () =>
    COMMON_DATA.map((href) => ({ tag: 'link', attrs: { rel: 'modulepreload', href }, injectTo: 'head' })),
}

const withSharedData = { external: ['#data'], treeshake, output: { paths: { '#data': DATA_INDEX } } }

export function pageConfig(): InlineConfig {
  return {
    root: join(root, 'renderer'),
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [vue(), onlyChosenMonacoFeatures, preloadCommonData],
    define: {
      CONFIG_SCHEMA: JSON.stringify(configSchema()),
      __VUE_OPTIONS_API__: 'false',
      // php-parser asks `process` how wide an integer is.
      'process.arch': '"x64"',
    },
    worker: { format: 'es', rolldownOptions: withSharedData },
    build: {
      outDir: join(root, 'dist/renderer'),
      emptyOutDir: true,
      // Monaco alone is over 3,000 kB.
      chunkSizeWarningLimit: 5000,
      // The content security policy allows no font in a data: URL.
      assetsInlineLimit: 0,
      license: { fileName: 'licences.md' },
      rolldownOptions: withSharedData,
    },
  }
}
