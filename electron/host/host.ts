/** Serves the app to a browser on this machine, over the same handlers as Electron. */
import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { readAsset, SECURITY_HEADERS } from '../assets.ts'
import type { Dispatch } from '../handlers/dispatch.ts'

const MAX_REQUEST_BYTES = 100_000_000
const API_PREFIX = '/api/'

/** An SSH tunnel may use another port, so only the host's name is checked. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost):\d+$/

export interface Host {
  /** The address has the token in its query. */
  url: string
  close: () => Promise<void>
}

class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message)
  }
}

const newSecret = (): string => randomBytes(24).toString('base64url')

function matchesSecret(given: unknown, secret: string): boolean {
  const givenBytes = Buffer.from(typeof given === 'string' ? given : '')
  const secretBytes = Buffer.from(secret)
  return givenBytes.length === secretBytes.length && timingSafeEqual(givenBytes, secretBytes)
}

function cookieOf(request: IncomingMessage, name: string): string | undefined {
  const cookies = request.headers.cookie?.split('; ') ?? []
  return cookies.find((cookie) => cookie.startsWith(`${name}=`))?.slice(`${name}=`.length)
}

/** Keeps out other sites, whether they call this one or point a name of their own at it. */
function checkOrigin({ headers: { host = '', origin } }: IncomingMessage): void {
  if (!LOCAL_HOST.test(host)) throw new HttpError(403, 'This Host is not the app’s')
  if (origin !== undefined && origin !== `http://${host}`) throw new HttpError(403, 'This Origin is not the app’s')
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size > MAX_REQUEST_BYTES) throw new HttpError(413, 'The request is larger than 100 MB')
    chunks.push(chunk)
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString())
  } catch {
    throw new HttpError(400, 'The request is not JSON')
  }
}

function sendError(response: ServerResponse, error: unknown): void {
  const { status, message } = error instanceof HttpError ? error : new HttpError(500, 'The request failed')
  response.writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' }).end(message)
}

/** A page that is reloaded, crashes or is closed drops its connections, and its load must not go on unseen. */
function abandonIfPageGoes(response: ServerResponse, dispatch: Dispatch): void {
  response.once('close', () => {
    if (!response.writableEnded) void dispatch('task:abandon', { lane: 'data' })
  })
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening')
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    const reason = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened: ${message}`
    throw new Error(`Port ${port} ${reason}`, { cause: error })
  }
}

/** `root` is the package's folder. With port 0, the system picks a free one. */
export async function startHost(root: string, dispatch: Dispatch, port = 0): Promise<Host> {
  const token = newSecret()
  // Browsers send a cookie to every port of a host, so the cookie's secret opens the app's static files and nothing else.
  const cookieSecret = newSecret()

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    checkOrigin(request)
    const [path = '', query] = (request.url ?? '').split('?')
    const isCall = path.startsWith(API_PREFIX)
    const cookieName = `formatlab-${request.socket.localPort}`
    const givenToken = request.headers['x-formatlab-token'] ?? new URLSearchParams(query).get('token')
    const hasToken = matchesSecret(givenToken, token)
    const isAllowed = hasToken || (!isCall && matchesSecret(cookieOf(request, cookieName), cookieSecret))
    if (!isAllowed) throw new HttpError(401, 'Open the address that formatlab printed, with its token')
    if (request.method !== (isCall ? 'POST' : 'GET')) throw new HttpError(405, 'This method is not allowed here')

    if (isCall) {
      const channel = path.slice(API_PREFIX.length)
      if (channel.startsWith('data:')) abandonIfPageGoes(response, dispatch)
      const outcome = await dispatch(channel, await readJson(request))
      response.writeHead(200, { ...SECURITY_HEADERS, 'Content-Type': 'application/json' }).end(JSON.stringify(outcome))
      return
    }
    const asset = await readAsset(root, path)
    if (!asset) throw new HttpError(404, 'The app has no such file')
    if (hasToken) response.setHeader('Set-Cookie', `${cookieName}=${cookieSecret}; HttpOnly; SameSite=Strict; Path=/`)
    response.writeHead(200, asset.headers).end(asset.body)
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error: unknown) => sendError(response, error))
  })
  await listen(server, port)
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}
