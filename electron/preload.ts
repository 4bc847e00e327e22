import { contextBridge, ipcRenderer } from 'electron'
import { COMMAND, INVOKE } from './channels.ts'
import type { Bridge, MenuCommand, Outcome } from './contract.ts'

const bridge: Bridge = {
  invoke: (channel, request) => ipcRenderer.invoke(INVOKE, channel, request) as Promise<Outcome>,
  // The event stays here: it would hand the page `ipcRenderer` itself.
  onCommand: (listener) => void ipcRenderer.on(COMMAND, (_event, command: MenuCommand) => listener(command)),
}

contextBridge.exposeInMainWorld('formatlab', bridge)
