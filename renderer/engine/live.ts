import { shallowRef, watch, type ShallowRef } from 'vue'
import { messageOf } from '../../core/entries/basics.ts'
import { useNotices } from '../services/notices.ts'
import { cloneRaw } from './client.ts'

/**
 * Keeps an asynchronous result in step with reactive state, like a `computed` that may wait.
 *
 * Only one call of `compute` runs at a time, and inputs that come and go meanwhile are skipped, so quick typing builds
 * no queue. The last output stays until the next is there, and also while `source` gives `undefined`.
 */
export function live<Input, Output>(
  source: () => Input | undefined,
  compute: (input: Input) => Promise<Output>,
): ShallowRef<Output | undefined> {
  const notices = useNotices()
  const output = shallowRef<Output>()
  let pending: Input | undefined
  let isRunning = false

  async function runPending(): Promise<void> {
    isRunning = true
    while (pending !== undefined) {
      const input = pending
      pending = undefined
      try {
        output.value = await compute(input)
      } catch (error) {
        notices.fail(messageOf(error))
      }
    }
    isRunning = false
  }

  function schedule(): void {
    const input = source()
    pending = input === undefined ? undefined : cloneRaw(input)
    if (!isRunning) void runPending()
  }

  // Watching the JSON notices a change at any depth, and ignores a new object that equals the old one.
  watch(() => JSON.stringify(source()), schedule, { immediate: true })
  return output
}
