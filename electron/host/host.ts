/** Serves the app to a browser on this machine, over the same handlers as Electron. */
import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { FormatlabError } from '../../core/index.ts'
import { readAsset, SECURITY_HEADERS } from '../assets.ts'
import type { Dispatch } from '../handlers/dispatch.ts'

const LARGEST_REQUEST = 100_000_000

export interface Host {
  /** With the token in its query. */
  url: string
  close: () => Promise<void>
}

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message)
  }
}

function matches(given: unknown, secret: string): boolean {
  const [a, b] = [Buffer.from(typeof given === 'string' ? given : ''), Buffer.from(secret)]
  return a.length === b.length && timingSafeEqual(a, b)
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > LARGEST_REQUEST) throw new Refusal(413, 'The request is larger than 100 MB')
    chunks.push(chunk)
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString())
  } catch {
    throw new Refusal(400, 'The request is not JSON')
  }
}

export async function startHost(root: string, dispatch: Dispatch, port = 0): Promise<Host> {
  const token = randomBytes(24).toString('base64url')
  // Browsers send a cookie to every port of a host, so this one opens the app's static files and nothing else.
  const pass = randomBytes(24).toString('base64url')

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { host = '', origin, cookie = '' } = request.headers
    const [path = '', query] = (request.url ?? '').split('?')
    // An SSH tunnel may use another port, so only the name is held to.
    if (!/^(127\.0\.0\.1|localhost):\d+$/.test(host)) throw new Refusal(403, 'This Host is not the app’s')
    if (origin !== undefined && origin !== `http://${host}`) throw new Refusal(403, 'This Origin is not the app’s')
    const cookieName = `formatlab-${request.socket.localPort}`
    const hasToken = matches(request.headers['x-formatlab-token'] ?? new URLSearchParams(query).get('token'), token)
    const isCall = path.startsWith('/api/')
    if (!hasToken && (isCall || !matches(new RegExp(`(?:^|; )${cookieName}=([^;]*)`).exec(cookie)?.[1], pass)))
      throw new Refusal(401, 'Open the address that formatlab printed, with its token')
    if (request.method !== (isCall ? 'POST' : 'GET')) throw new Refusal(405, 'This method is not allowed here')

    if (isCall) {
      const outcome = await dispatch(path.slice('/api/'.length), await readJson(request))
      return void response
        .writeHead(200, { ...SECURITY_HEADERS, 'Content-Type': 'application/json' })
        .end(JSON.stringify(outcome))
    }
    const asset = await readAsset(root, path)
    if (!asset) throw new Refusal(404, 'The app has no such file')
    response
      .writeHead(200, {
        ...asset.headers,
        ...(hasToken && { 'Set-Cookie': `${cookieName}=${pass}; HttpOnly; SameSite=Strict; Path=/` }),
      })
      .end(asset.body)
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error: unknown) => {
      const { status, message } = error instanceof Refusal ? error : new Refusal(500, 'The request failed')
      response.writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' }).end(message)
    })
  })
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new FormatlabError(
      'invalid-argument',
      `Port ${port} ${error.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened: ${error.message}`}`,
    )
  })
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}
