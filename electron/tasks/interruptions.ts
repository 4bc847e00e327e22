/** Stops the Data tab's work when its page is gone, and keeps what became of it for the next page. */
import type { EndedTask, TaskRunner } from './runner.ts'
import type { TaskName } from './table.ts'

/** Only the tasks that write something are worth a message. */
const WORK_NAMES: Partial<Record<TaskName, string>> = {
  runFixtures: 'a load or an unload',
  generateRows: 'the generating of rows',
}

function messagesAbout({ name, outcome }: EndedTask): string[] {
  const work = WORK_NAMES[name]
  if (work === undefined) return []
  const result = outcome.ok ? 'It was too late to cancel, so all of its changes were written.' : outcome.message
  return [`The page was reloaded or closed during ${work}. ${result}`]
}

export class Interruptions {
  private messages: Promise<string[]> = Promise.resolve([])

  constructor(private readonly runner: TaskRunner) {}

  stopWork(): void {
    const both = Promise.all([this.messages, this.runner.stop()])
    this.messages = both.then(([earlier, ended]) => [...earlier, ...ended.flatMap(messagesAbout)])
  }

  /** Waits until the work has stopped. Each message is given once. */
  async takeMessages(): Promise<string[]> {
    const awaited = this.messages
    const messages = await awaited
    // If the page that asked has gone too in the meantime, the messages stay for the next one.
    if (this.messages === awaited) this.messages = Promise.resolve([])
    return messages
  }
}
