/** Tells the user, and the command that started the app, how the window is doing. */
import { app, dialog, type BrowserWindow } from 'electron'
import { READY } from '../channels.ts'

/** Chromium's code for a load that was only cut short, as by closing the window. */
const ERR_ABORTED = -3

const isStartedByCommand = (): boolean => Boolean(process.env.FORMATLAB_LAUNCHED)

/** Ends the app with its reason. The command that started it reads the reason from stderr, and opens the browser. */
export function giveUp(reason: string): void {
  console.error(reason)
  if (!isStartedByCommand()) dialog.showErrorBox('Formatlab cannot go on', reason)
  app.exit(1)
}

async function offerReload(window: BrowserWindow, reason: string): Promise<void> {
  const buttons = ['Reload', 'Quit']
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    title: 'Formatlab',
    message: `The window has stopped (${reason})`,
    detail: 'Your case, configs and suites are saved. Reload to go on with them.',
    buttons,
    defaultId: buttons.indexOf('Reload'),
    cancelId: buttons.indexOf('Reload'),
  })
  if (buttons[response] === 'Quit') app.quit()
  else if (!window.isDestroyed()) window.webContents.reload()
}

export function watchPage(window: BrowserWindow): void {
  const { webContents } = window
  let hasLoaded = false
  webContents.once('did-finish-load', () => {
    hasLoaded = true
    if (isStartedByCommand()) console.log(READY)
  })
  webContents.on('did-fail-load', (_event, code, description, _url, isMainFrame) => {
    if (isMainFrame && code !== ERR_ABORTED) giveUp(`The page did not load: ${description}`)
  })
  webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return
    // A page that has never loaded would only fail again.
    if (hasLoaded) void offerReload(window, reason)
    else giveUp(`The page's process ended: ${reason}`)
  })
}
