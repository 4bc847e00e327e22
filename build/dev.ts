/**
 * `npm run dev [FOLDER]`: serves the page from its sources, with hot reload, for a browser.
 *
 * Whatever the page asks of the machine goes to the built command's own local host, through Vite's proxy. The proxy
 * passes `Host`, `Origin` and the token on unchanged, so the local host checks each request just as it does for a user.
 */
import { spawn } from 'node:child_process'
import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { createServer, mergeConfig, type InlineConfig } from 'vite'
import { onlyChosenMonacoFeatures, pageConfig } from './page.ts'

const root = join(import.meta.dirname, '..')

/** The page's sources lie in these folders, and Vite serves no file from any other. */
const SOURCE_FOLDERS = ['renderer', 'core', 'electron', 'data', 'node_modules']

/** Starts the local host, which ends with this process, and gives the address that it prints. */
async function startLocalHost(args: string[]): Promise<URL> {
  // The state of a page under development is kept apart from that of the installed app.
  const env = { FORMATLAB_HOME: join(root, '.cache/dev-home'), ...process.env }
  const command = [join(root, 'dist/cli.js'), 'open', '--no-open', ...args]
  const host = spawn(process.execPath, command, { env, stdio: ['ignore', 'pipe', 'inherit'] })
  process.on('exit', () => host.kill())
  for await (const line of createInterface({ input: host.stdout })) return new URL(line)
  throw new Error('The local host ended before it printed its address')
}

function devConfig(localHost: URL): InlineConfig {
  const page = pageConfig()
  return mergeConfig(page, {
    logLevel: 'info',
    clearScreen: false,
    cacheDir: join(root, '.cache/vite'),
    server: {
      host: '127.0.0.1',
      cors: false,
      proxy: { '/api/': { target: localHost.origin, changeOrigin: false } },
      fs: { allow: SOURCE_FOLDERS.map((folder) => realpathSync(join(root, folder))) },
    },
    // Vite bundles the packages ahead in a step of its own, which takes neither the page's plug-ins nor its constants.
    optimizeDeps: {
      entries: ['index.html', 'engine/worker.ts'],
      rolldownOptions: { plugins: [onlyChosenMonacoFeatures], transform: { define: page.define } },
    },
  } satisfies InlineConfig)
}

// A signal would otherwise end this process without its `exit` event.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit())

const localHost = await startLocalHost(process.argv.slice(2))
const vite = await createServer(devConfig(localHost))
await vite.listen()
const [pageUrl] = vite.resolvedUrls!.local
console.log(`The workbench, with hot reload: ${pageUrl}${localHost.search}`)
