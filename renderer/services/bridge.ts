/** Calls the machine's handlers: through the preload in Electron, and through the loopback host in a browser. */
import type { Bridge, Channel, Outcome, Request, Responses } from '../../electron/contract.ts'
import { plain } from '../engine/client.ts'

export const desktop = (window as { formatlab?: Bridge }).formatlab

// Kept for this origin, so that a link without the token opens in another tab too.
const given = new URLSearchParams(location.search).get('token')
if (given) localStorage.setItem('token', given)
const token = given ?? localStorage.getItem('token') ?? ''

async function overHttp(channel: Channel, request: unknown): Promise<Outcome> {
  const body = JSON.stringify(request)
  const options = {
    method: 'POST',
    headers: { 'X-Formatlab-Token': token },
    body,
    keepalive: channel === 'state:save' && body.length < 20_000,
  }
  const response = await fetch(`/api/${channel}`, options).catch(() => undefined)
  if (!response)
    return { ok: false, message: 'The formatlab command is no longer running, so nothing can be saved. Start it again' }
  return response.ok ? ((await response.json()) as Outcome) : { ok: false, message: await response.text() }
}

export async function invoke<C extends Channel>(channel: C, request: Request<C>): Promise<Responses[C]> {
  const outcome = await (desktop?.invoke ?? overHttp)(channel, plain(request))
  if (!outcome.ok) throw new Error(outcome.message)
  return outcome.value as Responses[C]
}
