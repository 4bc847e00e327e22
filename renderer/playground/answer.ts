import { shallowRef, watch, type ShallowRef } from 'vue'
import { evaluate, type Case, type Reply } from '../../core/index.ts'
import { engine, cloneRaw } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { PageEngine } from '../engine/page.ts'

export interface Answer {
  input: Case
  reply: Reply
}

/**
 * The reply to the current case. If the page can compute it at once, it is painted in the same frame as the keystroke.
 * Otherwise it is computed asynchronously.
 */
export function useAnswer(currentCase: () => Case | undefined): ShallowRef<Answer | undefined> {
  const page = new PageEngine()
  const answer = shallowRef<Answer>()
  /** The current case, if it could not be answered at once. */
  const deferred = shallowRef<Case>()

  function answerOrDefer(): void {
    deferred.value = undefined
    const current = currentCase()
    if (!current) return
    const input = cloneRaw(current)
    const [reply] = page.answerNow([input]) ?? []
    if (reply) answer.value = { input, reply }
    else deferred.value = input
  }

  async function answerLater(input: Case): Promise<Answer> {
    const reply = await page.run([input], { onPage: () => evaluate(input), inWorker: () => engine.evaluate(input) })
    return { input, reply }
  }

  watch(() => JSON.stringify(currentCase()), answerOrDefer, { immediate: true })
  const lateAnswer = live(() => deferred.value, answerLater)
  watch(lateAnswer, (late) => {
    // If nothing is deferred any more, a newer case has been answered at once, and that answer must stay.
    if (deferred.value) answer.value = late
  })
  return answer
}
