/** The ways of starting a task process without Electron. */
import { fork } from 'node:child_process'
import { join } from 'node:path'
import type { StartProcess, TaskMessage } from './protocol.ts'

/** Forks Node on the built task script. `root` is the package's folder. */
export function forkedProcess(root: string): StartProcess {
  return ({ onMessage, onExit }) => {
    const child = fork(join(root, 'dist/tasks.js'), { serialization: 'advanced' })
    child.on('message', (message) => onMessage(message as TaskMessage))
    const kill = (): void => void child.kill('SIGKILL')
    process.once('exit', kill)
    child.once('exit', () => {
      process.off('exit', kill)
      onExit()
    })
    child.on('error', onExit)
    return { send: (request) => child.send(request), kill }
  }
}

/** Runs tasks in the calling process, for a caller that has no window to keep responsive. They cannot be killed. */
export const sameProcess: StartProcess = ({ onMessage }) => ({
  send: (request) => void import('./execute.ts').then(({ execute }) => execute(request, onMessage)),
  kill: () => undefined,
})
