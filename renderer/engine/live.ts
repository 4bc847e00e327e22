import { shallowRef, watch, type ShallowRef } from 'vue'
import { messageOf } from '../../core/entries/basics.ts'
import { useNotices } from '../services/notices.ts'
import { plain } from './client.ts'

/**
 * The answer to the latest input. One question is out at a time, so quick typing builds no queue, and the last
 * answer stays on the screen until the next is there. `undefined` asks nothing.
 */
export function live<Input, Output>(
  source: () => Input | undefined,
  ask: (input: Input) => Promise<Output>,
): ShallowRef<Output | undefined> {
  const output = shallowRef<Output>()
  const notices = useNotices()
  let next: Input | undefined
  let busy = false
  async function drain(): Promise<void> {
    for (busy = true; next !== undefined;) {
      const input = next
      next = undefined
      await ask(input).then(
        (answer) => (output.value = answer),
        (error: unknown) => notices.fail(messageOf(error)),
      )
    }
    busy = false
  }
  watch(
    () => JSON.stringify(source()),
    () => {
      const input = source()
      next = input === undefined ? undefined : plain(input)
      if (!busy) void drain()
    },
    { immediate: true },
  )
  return output
}
