import { app, dialog, type WebContents } from 'electron'
import { READY } from '../channels.ts'

/** Ends the app with its reason. The command that started it reads that from stderr, and opens the browser. */
export function giveUp(reason: string): void {
  console.error(reason)
  if (!process.env.FORMATLAB_LAUNCHED) dialog.showErrorBox('Formatlab cannot go on', reason)
  app.exit(1)
}

export function reportOn(contents: WebContents): void {
  contents.once('did-finish-load', () => process.env.FORMATLAB_LAUNCHED && console.log(READY))
  contents.on('did-fail-load', (_event, code, description, _url, isMainFrame) => {
    // -3 is a load that was only cut short, as by closing the window.
    if (isMainFrame && code !== -3) giveUp(`The page did not load: ${description}`)
  })
  contents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit') giveUp(`The page's process ended: ${reason}`)
  })
}
