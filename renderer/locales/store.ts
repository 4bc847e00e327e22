/** The case in every locale, filled in a batch at a time. */
import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { serverOf } from '../../core/entries/config.ts'
import type { Case, Config, Reply } from '../../core/index.ts'
import { background, plain } from '../engine/client.ts'
import { PageEngine } from '../engine/page.ts'
import { useNotices } from '../services/notices.ts'

export interface LocaleRow {
  locale: string
  name: string
  reply?: Reply
}

const BATCH = 40
/** The rows in view come at once; the rest wait for a pause in the typing. */
const PAUSE = 120

export const useLocales = defineStore('locales', () => {
  const rows = shallowRef<LocaleRow[]>([])
  const done = ref(0)
  let latest: Case | undefined
  const page = new PageEngine()
  let release: Config['icu']

  const fill = useNotices().guarded(async (asked: Case | undefined, inView: () => string[] = () => []) => {
    const question = (latest = asked && plain(asked))
    done.value = 0
    if (!question) return
    const icu = serverOf(question.config).icu
    if (release !== icu) {
      const locales = await background().namedLocales(icu)
      if (latest !== question) return
      rows.value = locales
      release = icu
    }
    const wanted = new Set(inView())
    const indexes = [...rows.value.keys()]
    // After a change of release, none of the rows that were in view may be left.
    const anyInView = rows.value.some(({ locale }) => wanted.has(locale))
    const isFirst = (index: number): boolean => (anyInView ? wanted.has(rows.value[index]!.locale) : index < BATCH)
    const [first, rest] = [indexes.filter(isFirst), indexes.filter((index) => !isFirst(index))]
    const casesOf = (batch: number[]): Case[] =>
      batch.map((index) => ({ ...question, config: { ...question.config, locale: rows.value[index]!.locale } }))
    const show = (batch: number[], replies: Reply[]): void => {
      const next = [...rows.value]
      batch.forEach((index, i) => (next[index] = { ...next[index]!, reply: replies[i] }))
      rows.value = next
      done.value += batch.length
    }

    const replies =
      page.answer(casesOf(first), { advice: false }) ??
      (await page.timed(() => background().evaluateAll(casesOf(first))))
    if (latest !== question) return
    show(first, replies)
    await new Promise((resume) => setTimeout(resume, PAUSE))
    while (rest.length > 0 && latest === question) {
      const batch = rest.splice(0, BATCH)
      const replies = await background().evaluateAll(casesOf(batch))
      if (latest === question) show(batch, replies)
    }
  })

  return { rows, done, fill }
})
