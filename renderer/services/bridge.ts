/** Calls the machine's handlers: through the preload in Electron, and through the loopback host in a browser. */
import type { Bridge, Channel, Outcome, Request, Responses } from '../../electron/contract.ts'
import { cloneRaw } from '../engine/client.ts'

/** This is `undefined` in a browser. */
export const desktop = (window as { formatlab?: Bridge }).formatlab

/** A browser sends a request after its page has closed only if the body is under 64 KiB. A character may take three bytes. */
const MAX_KEEPALIVE_LENGTH = 20_000

/** The failure of work that the user has cancelled. Its message says what state things are left in. */
export class CancelledError extends Error {}

/** The token is kept for this origin, so that a link without it opens in another tab too. */
function hostToken(): string {
  const given = new URLSearchParams(location.search).get('token')
  if (given) localStorage.setItem('token', given)
  return given ?? localStorage.getItem('token') ?? ''
}

const token = desktop ? '' : hostToken()

async function invokeOverHttp(channel: Channel, request: unknown): Promise<Outcome> {
  const body = JSON.stringify(request)
  const keepalive = channel === 'state:save' && body.length < MAX_KEEPALIVE_LENGTH
  const options = { method: 'POST', headers: { 'X-Formatlab-Token': token }, body, keepalive }
  const response = await fetch(`/api/${channel}`, options).catch(() => undefined)
  if (!response) {
    return { ok: false, message: 'The formatlab command is no longer running, so nothing can be saved. Start it again' }
  }
  if (!response.ok) return { ok: false, message: await response.text() }
  return (await response.json()) as Outcome
}

export async function invoke<C extends Channel>(channel: C, request: Request<C>): Promise<Responses[C]> {
  const send = desktop?.invoke ?? invokeOverHttp
  const outcome = await send(channel, cloneRaw(request))
  if (outcome.ok) return outcome.value as Responses[C]
  throw outcome.isCancelled ? new CancelledError(outcome.message) : new Error(outcome.message)
}
