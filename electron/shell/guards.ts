/** What the page may not do. */
import { ipcMain, protocol, session, type WebContents } from 'electron'
import { readAsset } from '../assets.ts'
import { INVOKE } from '../channels.ts'
import type { Outcome } from '../contract.ts'
import type { Dispatch } from '../handlers/dispatch.ts'
import { isAppUrl, SCHEME } from './origin.ts'

export function confine(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  contents.on('will-navigate', (event) => event.preventDefault())
  contents.on('will-attach-webview', (event) => event.preventDefault())
  // The preview of HTML is the one frame that there is, and it loads nothing.
  contents.on('will-frame-navigate', (event) => {
    if (event.url !== 'about:srcdoc') event.preventDefault()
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
    return asset
      ? new Response(asset.body, { headers: asset.headers })
      : new Response('The app has no such file', { status: 404 })
  })
}

export function serveRequests(dispatch: Dispatch): void {
  ipcMain.handle(INVOKE, ({ senderFrame }, channel: unknown, request: unknown): Promise<Outcome> | Outcome =>
    // The frame is null once it has navigated away or been destroyed.
    senderFrame && !senderFrame.parent && isAppUrl(senderFrame.url)
      ? dispatch(channel, request)
      : { ok: false, message: 'The sender is not the app' },
  )
}
