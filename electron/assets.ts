/** The app's own files, as both the app protocol and the loopback host serve them. */
import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { own } from '../core/entries/basics.ts'

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
}

export const SECURITY_HEADERS = {
  // Monaco needs the inline styles and the data: images.
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cross-Origin-Resource-Policy': 'same-origin',
}

export interface Asset {
  body: Uint8Array<ArrayBuffer>
  headers: Record<string, string>
}

/** Matches a path such as `/assets/index.js`. No part may start with a dot, so no path leads out of the app. */
const PLAIN_PATH = /^(\/\w[\w.-]*)+$/

/** Reads the file at a URL's path, or gives `undefined` if the app has none. `root` is the package's folder. */
export async function readAsset(root: string, pathname: string): Promise<Asset | undefined> {
  const path = pathname === '/' ? '/index.html' : pathname
  const type = own(CONTENT_TYPES, extname(path))
  if (!type || !PLAIN_PATH.test(path)) return undefined
  // The page shares the library's locale data, which is outside `dist`.
  const folder = path.startsWith('/data/') ? root : join(root, 'dist/renderer')
  const body = await readFile(join(folder, path)).catch(() => undefined)
  if (!body) return undefined
  return { body, headers: { ...SECURITY_HEADERS, 'Content-Type': type } }
}
