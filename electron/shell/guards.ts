/** What a page may not do, and the only ways in which it reaches the main process. */
import { ipcMain, protocol, session, type WebContents, type WebFrameMain } from 'electron'
import { readAsset } from '../assets.ts'
import { DROP, INVOKE } from '../channels.ts'
import type { Outcome } from '../contract.ts'
import type { Dispatch } from '../handlers/dispatch.ts'
import { isAppUrl, SCHEME } from './origin.ts'

/** Forbids new windows, and navigation to any address that `mayVisit` does not accept. */
export function confine(contents: WebContents, mayVisit: (url: string) => boolean = () => false): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  contents.on('will-attach-webview', (event) => event.preventDefault())
  contents.on('will-navigate', (event) => {
    if (!mayVisit(event.url)) event.preventDefault()
  })
  contents.on('will-frame-navigate', (event) => {
    // The preview of HTML is the one frame that there is, and it loads nothing.
    if (event.url !== 'about:srcdoc' && !mayVisit(event.url)) event.preventDefault()
  })
}

export function restrictPermissions(): void {
  const allows = (permission: string, url: string | undefined): boolean =>
    permission === 'clipboard-sanitized-write' && isAppUrl(url)
  session.defaultSession.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(allows(permission, requestingUrl)),
  )
  session.defaultSession.setPermissionCheckHandler((_contents, permission, origin) => allows(permission, origin))
}

export function serveApp(root: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const asset = isAppUrl(url) ? await readAsset(root, new URL(url).pathname || '/') : undefined
    if (!asset) return new Response('The app has no such file', { status: 404 })
    return new Response(asset.body, { headers: asset.headers })
  })
}

/** A sender's frame is null once it has navigated away or been destroyed. */
const isAppPage = (frame: WebFrameMain | null): boolean => frame !== null && !frame.parent && isAppUrl(frame.url)

export function serveRequests(dispatch: Dispatch): void {
  ipcMain.handle(INVOKE, async ({ senderFrame }, channel: unknown, request: unknown): Promise<Outcome> => {
    if (!isAppPage(senderFrame)) return { ok: false, message: 'The sender is not the app' }
    return dispatch(channel, request)
  })
}

export function receiveDrops(onDrop: (paths: string[]) => void): void {
  ipcMain.on(DROP, ({ senderFrame }, paths: unknown) => {
    if (isAppPage(senderFrame) && Array.isArray(paths)) onDrop(paths.filter((path) => typeof path === 'string'))
  })
}
