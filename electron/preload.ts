/** Gives the page its two functions, and hands dropped files to the main process. */
import { contextBridge, ipcRenderer, webUtils } from 'electron'
import { COMMAND, DROP, INVOKE } from './channels.ts'
import type { Bridge, MenuCommand, Outcome } from './contract.ts'

let listener: ((command: MenuCommand) => void) | undefined
/** The page starts to listen only once it has restored its state, so earlier commands wait here. */
const waiting: MenuCommand[] = []

// The event is not passed on, since it would hand the page `ipcRenderer` itself.
ipcRenderer.on(COMMAND, (_event, command: MenuCommand) => {
  if (listener) listener(command)
  else waiting.push(command)
})

const bridge: Bridge = {
  invoke: (channel, request) => ipcRenderer.invoke(INVOKE, channel, request) as Promise<Outcome>,
  onCommand(pageListener) {
    listener = pageListener
    for (const command of waiting.splice(0)) listener(command)
  },
}
contextBridge.exposeInMainWorld('formatlab', bridge)

/** Takes a drag of files away from the page. A drag of text, or one that a script has made up, is left to it. */
function claimFileDrag(event: DragEvent): boolean {
  if (!event.isTrusted || !event.dataTransfer?.types.includes('Files')) return false
  event.preventDefault()
  event.stopPropagation()
  return true
}

function sendDroppedPaths(event: DragEvent): void {
  if (!claimFileDrag(event)) return
  // A file that is not on the disk, such as an image from a web page, has an empty path.
  const paths = [...event.dataTransfer!.files].map((file) => webUtils.getPathForFile(file)).filter(Boolean)
  ipcRenderer.send(DROP, paths)
}

addEventListener('dragover', claimFileDrag, { capture: true })
addEventListener('drop', sendDroppedPaths, { capture: true })
