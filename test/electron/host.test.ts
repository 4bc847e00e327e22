import { request } from 'node:http'
import { afterAll, expect, test, vi } from 'vitest'
import { createDispatch, type Dispatch } from '../../electron/handlers/dispatch.ts'
import { startHost } from '../../electron/host/host.ts'
import { root, scratch } from '../support/command.ts'

const host = await startHost(root, createDispatch({ home: scratch(), project: scratch() }))
afterAll(host.close)
const { port, hostname, search } = new URL(host.url)
const token = { 'x-formatlab-token': search.slice('?token='.length) }

const statusOf = (path: string, headers: Record<string, string>) =>
  new Promise((resolve) => {
    const isCall = path.startsWith('/api')
    request({ host: hostname, port, path, headers, method: isCall ? 'POST' : 'GET' }, (response) =>
      resolve(response.resume().statusCode),
    ).end(isCall ? '{}' : undefined)
  })

test.for<[string, Record<string, string>, number]>([
  ['/', token, 200],
  ['/api/state:load', token, 200],
  ['/', {}, 401],
  ['/api/state:load', {}, 401],
  ['/api/state:load', { 'x-formatlab-token': 'wrong' }, 401],
  ['/', { ...token, host: 'example.com:80' }, 403],
  ['/api/state:load', { ...token, origin: 'http://example.com' }, 403],
  ['/api/state:load', { ...token, origin: 'null' }, 403],
  ['/../cli.js', token, 404],
  ['/data/../dist/cli.js', token, 404],
  ['/%2e%2e/cli.js', token, 404],
  ['/..\\cli.js', token, 404],
])('request %# for %s gets the status that its headers allow', async ([path, headers, status]) =>
  expect(await statusOf(path, headers)).toBe(status),
)

test('the cookie opens static files, and no handler', async () => {
  const cookie = (await fetch(host.url)).headers.get('set-cookie')!.split(';')[0]!
  expect([
    hostname,
    await statusOf('/data/index.js', { cookie }),
    await statusOf('/api/state:load', { cookie }),
  ]).toEqual(['127.0.0.1', 200, 401])
})

test('a load is abandoned when its page drops the connection, and not when it is answered', async () => {
  const dispatch = vi.fn<Dispatch>(async (channel) => {
    if (channel === 'data:run') await new Promise(() => undefined)
    return { ok: true, value: null }
  })
  const ownHost = await startHost(root, dispatch)
  const page = new AbortController()
  const send = (channel: string) =>
    fetch(ownHost.url.replace('/?', `/api/${channel}?`), { method: 'POST', body: '{}', signal: page.signal })
  const channels = () => dispatch.mock.calls.map(([channel]) => channel)

  await send('data:plan')
  const loading = send('data:run').catch(() => undefined)
  await vi.waitFor(() => expect(channels()).toEqual(['data:plan', 'data:run']), { timeout: 20_000 })
  page.abort()
  await loading
  await vi.waitFor(() => expect(dispatch).toHaveBeenLastCalledWith('task:abandon', { lane: 'data' }), {
    timeout: 20_000,
  })
  await ownHost.close()
})
