// The settings of electron-builder, which `npm run package` runs.
import { bundleDrivers } from './drivers.js'

/** What is installed with a dependency, and is never loaded by the desktop app. */
const UNUSED = [
  // Only the command uses these.
  'dist/cli.js',
  'node_modules/{commander,open}/**',
  // Electron does not run on musl.
  'node_modules/@libsql/linux-*-musl/**',
  // These are types, source maps and documents. Licences stay.
  'dist/types',
  '**/*.{ts,mts,cts,map}',
  'node_modules/**/{CHANGELOG,CONTRIBUTING,release-notes,*_MASTER}.md',
  // These are second builds of the same code, for browsers or for another module system.
  'node_modules/{diff/{dist,libcjs},kysely/dist/cjs,php-parser/dist,yaml/browser,bcryptjs/umd,jsonc-parser/lib/esm,dayjs/{esm,locale}}/**',
  'node_modules/valibot/dist/*.{cjs,min.mjs}',
  'node_modules/papaparse/{player/**,tests/**,*.min.js,ISSUES_OPEN.json}',
]

export default {
  appId: 'org.formatlab.workbench',
  productName: 'Formatlab',
  extraMetadata: { main: 'dist/main.js' },
  directories: { output: 'release', buildResources: 'build' },
  files: [
    'dist/**',
    'data/**',
    'LICENSE',
    ...UNUSED.map((pattern) => `!${pattern}`),
    { from: '.cache/drivers', to: 'dist/drivers' },
  ],
  beforePack: bundleDrivers,
  asarUnpack: ['**/*.node'],
  npmRebuild: false,
  // These are the languages of Chromium's own interface, and ours is in English. Results use the locales in `data/`.
  electronLanguages: ['en-US'],
  protocols: [{ name: 'Formatlab case', schemes: ['formatlab'] }],
  electronFuses: {
    runAsNode: false,
    // Flipping a fuse breaks the signature, without which Apple Silicon does not start an app.
    resetAdHocDarwinSignature: true,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
  },
  linux: { target: ['AppImage', 'tar.gz'], category: 'Development' },
  mac: { target: ['dmg', 'zip'], category: 'public.app-category.developer-tools' },
  win: { target: ['nsis'] },
}
