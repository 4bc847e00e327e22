/** The entry of a task process. It is a utility process under Electron, and a forked Node under the browser's host. */
import { execute } from './execute.ts'
import type { TaskMessage, TaskRequest } from './protocol.ts'

const { parentPort } = process

if (parentPort) {
  const send = (message: TaskMessage): void => parentPort.postMessage(message)
  parentPort.on('message', ({ data }) => void execute(data as TaskRequest, send))
} else {
  const send = (message: TaskMessage): void => void process.send?.(message)
  process.on('message', (request: TaskRequest) => void execute(request, send))
  process.on('disconnect', () => process.exit())
}
