// This is electron-builder's `beforePack` hook. Users of the npm package install the database driver that they need.
// Users of the desktop app cannot, so each driver is bundled into one file for it.
import { readFileSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { join } from 'node:path'
import { build } from 'vite'

const root = join(import.meta.dirname, '../..')
const require = createRequire(import.meta.url)

/** Native add-ons and cloud log-ins, which a driver asks for only if they are wanted. */
const OPTIONAL =
  /^(pg-native|pg-cloudflare|kerberos|snappy|socks|aws4|gcp-metadata|mongodb-client-encryption|cardinal|@mongodb-js\/zstd|@aws-sdk\/.*|@node-rs\/.*|@opentelemetry\/.*)$/

export async function bundleDrivers() {
  const { peerDependencies: drivers } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  for (const name of Object.keys(drivers)) {
    await build({
      root,
      configFile: false,
      logLevel: 'warn',
      publicDir: false,
      ssr: { noExternal: true },
      build: {
        ssr: true,
        target: 'node20',
        outDir: join(root, '.cache/drivers'),
        emptyOutDir: false,
        license: { fileName: `${name}.licences.md` },
        rolldownOptions: {
          input: { [name]: require.resolve(name) },
          external: (id) => isBuiltin(id) || OPTIONAL.test(id),
          output: { format: 'cjs', entryFileNames: '[name].cjs', codeSplitting: false },
        },
      },
    })
  }
}
