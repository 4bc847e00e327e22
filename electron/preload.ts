import { contextBridge, ipcRenderer } from 'electron'
import { COMMAND, INVOKE } from './channels.ts'
import type { Bridge, MenuCommand, Outcome } from './contract.ts'

// The page starts to listen only once it has restored its state.
const early: MenuCommand[] = []
let deliver = (command: MenuCommand): void => void early.push(command)
// The event stays here: it would hand the page `ipcRenderer` itself.
ipcRenderer.on(COMMAND, (_event, command: MenuCommand) => deliver(command))

const bridge: Bridge = {
  invoke: (channel, request) => ipcRenderer.invoke(INVOKE, channel, request) as Promise<Outcome>,
  onCommand(listener) {
    deliver = (command) => listener(command)
    for (const command of early.splice(0)) deliver(command)
  },
}

contextBridge.exposeInMainWorld('formatlab', bridge)
