/** The app's own files, as both the app protocol and the loopback host serve them. */
import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { own } from '../core/entries/basics.ts'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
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

/** `root` is the package's folder. Only plain names pass, so no path leads out of the app. */
export async function readAsset(root: string, pathname: string): Promise<Asset | undefined> {
  const path = pathname === '/' ? '/index.html' : pathname
  const type = own(TYPES, extname(path))
  if (!type || !/^(\/\w[\w.-]*)+$/.test(path)) return undefined
  const body = await readFile(join(root, path.startsWith('/data/') ? '' : 'dist/renderer', path)).catch(() => undefined)
  return body && { body, headers: { ...SECURITY_HEADERS, 'Content-Type': type } }
}
