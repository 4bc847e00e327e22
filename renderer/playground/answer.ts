/** The Playground's own result: from the page where that is quick, and else from a worker. */
import { shallowRef, watch, type ShallowRef } from 'vue'
import type { Case, Reply } from '../../core/index.ts'
import { engine, plain } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { PageEngine } from '../engine/page.ts'

export interface Answered {
  asked: Case
  reply: Reply
}

export function answerTo(source: () => Case | undefined): ShallowRef<Answered | undefined> {
  const answered = shallowRef<Answered>()
  const forWorker = shallowRef<Case>()
  const page = new PageEngine()

  watch(
    () => JSON.stringify(source()),
    () => {
      const asked = source() && plain(source()!)
      const reply = asked && page.answer([asked])?.[0]
      forWorker.value = reply ? undefined : asked
      if (reply) answered.value = { asked: asked!, reply }
    },
    { immediate: true },
  )
  const fromWorker = live(
    () => forWorker.value,
    async (asked) => ({ asked, reply: await page.timed(() => engine.evaluate(asked)) }),
  )
  // A late answer must not replace a newer one from the page.
  watch(fromWorker, (latest) => forWorker.value && (answered.value = latest))
  return answered
}
