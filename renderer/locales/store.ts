/** The case in every locale, filled in a batch at a time. */
import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import type { Case, Config, Reply } from '../../core/workbench.ts'
import { background, plain } from '../engine/client.ts'
import { useNotices } from '../shell/notices.ts'

export interface LocaleRow {
  locale: string
  name: string
  reply?: Reply
}

const BATCH = 40
/** The rest waits for a pause in the typing, and the first screenful does not. */
const PAUSE = 120

export const useLocales = defineStore('locales', () => {
  const rows = shallowRef<LocaleRow[]>([])
  const done = ref(0)
  let latest: Case | undefined
  let release: Config['icu']

  const fill = useNotices().guarded(async (asked: Case | undefined) => {
    const question = (latest = asked && plain(asked))
    done.value = 0
    if (!question) return
    const icu = question.config?.icu ?? 72
    if (release !== icu) {
      const locales = await background().namedLocales(icu)
      if (latest !== question) return
      rows.value = locales
      release = icu
    }
    for (let start = 0; start < rows.value.length && latest === question; start += BATCH) {
      const batch = rows.value.slice(start, start + BATCH)
      const replies = await background().evaluateAll(
        batch.map(({ locale }) => ({ ...question, config: { ...question.config, locale } })),
      )
      if (latest !== question) return
      rows.value = rows.value.toSpliced(start, BATCH, ...batch.map((row, i) => ({ ...row, reply: replies[i] })))
      done.value = start + batch.length
      if (start === 0) await new Promise((resume) => setTimeout(resume, PAUSE))
    }
  })

  return { rows, done, fill }
})
