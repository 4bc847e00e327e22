/** The case in every locale. The rows in view are filled in first, and the rest a batch at a time. */
import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { serverOf } from '../../core/entries/config.ts'
import { namedLocales } from '../../core/entries/tables.ts'
import { evaluate, type Case, type Config, type Reply } from '../../core/index.ts'
import { background, cloneRaw } from '../engine/client.ts'
import { PageEngine } from '../engine/page.ts'
import { useNotices } from '../services/notices.ts'

export interface LocaleRow {
  locale: string
  name: string
  reply?: Reply
}

const BATCH_SIZE = 40
/** The rows that are out of view are filled in only once typing has paused for this long. */
const PAUSE_MILLISECONDS = 120
const NO_ADVICE = { advice: false }

const inLocales = (input: Case, locales: string[]): Case[] =>
  locales.map((locale) => ({ ...input, config: { ...input.config, locale } }))

export const useLocales = defineStore('locales', () => {
  const page = new PageEngine()
  const rows = shallowRef<LocaleRow[]>([])
  /** How many rows hold the reply to the current case. The others still show the reply to an earlier case. */
  const filledCount = ref(0)
  /** The ICU release whose locales `rows` lists. */
  let listedRelease: Config['icu']
  /** The case that is being filled in. Work on any other case stops at its next step. */
  let currentCase: Case | undefined

  function show(locales: string[], replies: Reply[]): void {
    const replyByLocale = new Map(locales.map((locale, index) => [locale, replies[index]]))
    rows.value = rows.value.map((row) => {
      const reply = replyByLocale.get(row.locale)
      return reply ? { ...row, reply } : row
    })
    filledCount.value += locales.length
  }

  async function listLocalesFor(input: Case): Promise<void> {
    const { icu } = serverOf(input.config)
    const locales = await namedLocales(icu)
    if (input !== currentCase) return
    rows.value = locales
    listedRelease = icu
  }

  /** Fills in the rows in view. It answers them at once if it can, so that they keep up with the typing. */
  async function fillFirst(input: Case, locales: string[]): Promise<void> {
    const cases = inLocales(input, locales)
    let replies = page.answerNow(cases, NO_ADVICE)
    replies ??= await page.run(cases, {
      onPage: () => Promise.all(cases.map((inLocale) => evaluate(inLocale, NO_ADVICE))),
      inWorker: () => background().evaluateAll(cases),
    })
    if (input === currentCase) show(locales, replies)
  }

  async function fillRest(input: Case, locales: string[]): Promise<void> {
    await new Promise((resume) => setTimeout(resume, PAUSE_MILLISECONDS))
    for (let start = 0; start < locales.length && input === currentCase; start += BATCH_SIZE) {
      const batch = locales.slice(start, start + BATCH_SIZE)
      const replies = await background().evaluateAll(inLocales(input, batch))
      if (input === currentCase) show(batch, replies)
    }
  }

  function stop(): void {
    currentCase = undefined
    filledCount.value = 0
  }

  const fill = useNotices().guarded(async (reactiveCase: Case, localesInView: () => string[]) => {
    const input = cloneRaw(reactiveCase)
    currentCase = input
    filledCount.value = 0
    if (serverOf(input.config).icu !== listedRelease) await listLocalesFor(input)
    if (input !== currentCase) return

    const all = rows.value.map(({ locale }) => locale)
    const inView = localesInView().filter((locale) => all.includes(locale))
    // Nothing is in view before the list's first paint, or when the new release lacks the locales that were in view.
    const first = inView.length > 0 ? inView : all.slice(0, BATCH_SIZE)
    const rest = all.filter((locale) => !first.includes(locale))
    await fillFirst(input, first)
    await fillRest(input, rest)
  })

  return { rows, filledCount, fill, stop }
})
