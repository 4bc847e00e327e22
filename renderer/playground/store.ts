import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { caseToHash, phpSnippet, typescriptSnippet, writtenPattern } from '../../core/entries/cases.ts'
import { DATE_STYLES, DIALECTS, icuMessage, icuNumber } from '../../core/entries/tables.ts'
import { applyFix, type Case, type Reply } from '../../core/index.ts'
import type { Responses } from '../../electron/contract.ts'
import type { PatternContext } from '../editor/pattern-language.ts'
import { engine, plain } from '../engine/client.ts'
import { live } from '../engine/live.ts'
import { desktop, invoke } from '../services/bridge.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'
import { answerTo } from './answer.ts'

const DETAILS_DELAY = 20
export const NUMBER_FORMATS = ['integer', 'decimal', 'percent', 'scientific', 'currency']

/** The case less its pattern, so that typing one does not ask for the samples again. */
const sampled = (asked: Case): { question: Case } => {
  const written = writtenPattern(asked, asked.config ?? {})
  return {
    question: written
      ? applyFix(asked, { title: '', patch: written.replace('y') })
      : { ...asked, pattern: asked.pattern && '0' },
  }
}

export const usePlayground = defineStore('playground', () => {
  const [session, notices] = [useSession(), useNotices()]
  const question = computed(() => session.asked.question)
  const answered = answerTo(() => question.value)
  const reply = computed((): Reply | undefined =>
    session.asked.fault
      ? { error: { code: 'invalid-value', message: session.asked.fault }, warnings: [] }
      : answered.value?.reply,
  )

  // The result is painted first, and what stands around it a moment later.
  const painted = shallowRef<Case>()
  watch(answered, (latest) =>
    requestAnimationFrame(() => setTimeout(() => (painted.value = latest?.asked), DETAILS_DELAY)),
  )
  const detailed = live(
    () =>
      painted.value && session.tab === 'Playground'
        ? { question: painted.value, typed: session.draft.readBack }
        : undefined,
    (input) => engine.details(input.question, input.typed),
  )
  const details = computed(() => (question.value ? detailed.value : undefined))

  /** Of the pattern that the case has, or comes to. */
  const dialectName = computed((): Case['dialect'] => {
    const { kind } = session.draft
    if (kind.endsWith('icu-number') || (session.server.profile === 'yii2' && NUMBER_FORMATS.includes(kind)))
      return 'icu-number'
    return question.value && writtenPattern(question.value, session.config)?.dialect
  })
  const samples = live(
    () =>
      painted.value && dialectName.value && session.tab === 'Playground'
        ? { ...sampled(painted.value), dialect: dialectName.value }
        : undefined,
    ({ dialect, question: asked }) => engine.fieldSamples(asked, dialect),
  )

  /** Turns one of Yii's number formats into the bare pattern that it comes to. */
  function editAsPattern(more = ''): void {
    const { code = session.draft.numberPattern, currencyCode } = details.value?.number?.pattern ?? {}
    if (question.value) session.remember(question.value)
    if (currencyCode) session.setProperties({ currencyCode })
    Object.assign(session.draft, { kind: 'render icu-number', numberPattern: code + more })
  }

  const patternContext = computed((): PatternContext => {
    const onFix: PatternContext['onFix'] = (fix) => void session.fix(fix)
    if (session.draft.kind === 'message') {
      // Marks that were made for another text would stand in the wrong places.
      const { pattern, taken } = details.value?.message ?? {}
      return {
        dialect: icuMessage,
        offset: 0,
        words: [],
        reply: reply.value,
        onFix,
        marks: pattern === session.draft.message ? taken : [],
      }
    }
    const written = question.value && writtenPattern(question.value, session.config)
    const dialect = dialectName.value === 'icu-number' ? icuNumber : DIALECTS[dialectName.value ?? 'icu']
    // An empty field stands for the config's pattern, whose places are not the field's.
    const isInField = session.draft.pattern !== '' || !written?.kind
    return {
      dialect,
      offset: isInField ? (written?.offset ?? 0) : 0,
      words: written?.kind ? DATE_STYLES : [],
      reply: isInField ? reply.value : undefined,
      onFix,
    }
  })
  /** Set by the form, for the reference. */
  const insertField = shallowRef<(text: string) => void>()

  const COPIES = {
    result: ['the result', (): string => String(reply.value?.result ?? '')],
    php: ['as PHP', phpSnippet],
    typescript: ['as TypeScript', typescriptSnippet],
    link: ['the link', (asked: Case): string => `${location.protocol}//${location.host}/${caseToHash(asked)}`],
  } as const
  const copyAs = notices.guarded(async (form: keyof typeof COPIES) => {
    if (!question.value) return
    const isUnknownLink = form === 'link' && desktop && !(await invoke('app:info', {})).opensLinks
    const hint = isUnknownLink ? '. To open it, paste it into Value or give it to formatlab open' : ''
    await notices.copy(COPIES[form][0] + hint, COPIES[form][1](plain(question.value)))
  })

  const phpCheck = shallowRef<{ pattern: string; isFloat: boolean; ours: Reply; theirs: Responses['php:ask'] }>()
  const checkOnPhp = notices.guarded(async () => {
    const raw = question.value && (await engine.rawCase(plain(question.value)))
    if (!raw)
      return notices.fail(
        'This needs a case with a pattern, which PHP can print without Yii: a date, a time, a number pattern or a message with intl.',
      )
    // A raw message has been through Yii's rewriting, which must not happen to it twice.
    const asked = raw.op === 'message' ? plain(question.value!) : raw
    const [theirs, ours] = await Promise.all([invoke('php:ask', raw), engine.evaluate(asked, { advice: false })])
    if (raw.op === 'message' && theirs.result === raw.pattern) theirs.result = asked.pattern
    phpCheck.value = { pattern: raw.pattern, isFloat: raw.op === 'parse' && raw.dialect === 'icu-number', ours, theirs }
  })

  let settling: number | undefined
  watch(answered, (latest) => {
    phpCheck.value = undefined
    clearTimeout(settling)
    if (latest && !latest.reply.error)
      settling = window.setTimeout(() => question.value && session.remember(question.value), 2000)
  })

  return {
    details,
    reply,
    dialectName,
    samples,
    editAsPattern,
    patternContext,
    insertField,
    phpCheck,
    copyAs,
    checkOnPhp,
  }
})
