/** The reply to the case in the form, and everything that the Playground derives from it. */
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { writtenPattern } from '../../core/entries/cases.ts'
import { DATE_STYLES, dateConstantNamed, DIALECTS, NUMBER_KINDS } from '../../core/entries/tables.ts'
import { icuMessage, icuNumber, phpConstant, phpInterval } from '../../core/entries/tables.ts'
import type { Dialect, PlainDialect } from '../../core/entries/tables.ts'
import type { Fix, Reply } from '../../core/index.ts'
import { plainKindOf } from '../case/kinds.ts'
import { caseWithTable, hasTable } from '../case/table.ts'
import type { PatternContext } from '../editor/pattern-context.ts'
import { cloneRaw } from '../engine/client.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'
import { useAnswer } from './answer.ts'
import { copyOf, type CopyForm } from './copying.ts'
import { useDetails } from './details.ts'
import { compareWithPhp, type PhpCheck } from './php-check.ts'

/** A case goes into the history once it has stood unchanged for this long. */
const HISTORY_DELAY_MILLISECONDS = 2000

export const usePlayground = defineStore('playground', () => {
  const session = useSession()
  const notices = useNotices()

  /** It is `undefined` while the form holds JSON that cannot be read. */
  const currentCase = computed(() => session.parsedDraft.case)
  const answer = useAnswer(() => currentCase.value)
  const reply = computed((): Reply | undefined => {
    const { error: message } = session.parsedDraft
    return message ? { error: { code: 'invalid-value', message }, warnings: [] } : answer.value?.reply
  })

  /** Whether the format is a Yii 2.0 format that prints through a `NumberFormatter`, such as `decimal`. */
  const isYiiNumberFormat = computed(
    () => session.server.profile === 'yii2' && NUMBER_KINDS.some((kind) => kind === session.draft.kind),
  )
  const datePattern = computed(() => currentCase.value && writtenPattern(currentCase.value, session.config))
  /** The dialect of the case's pattern. Yii's number formats take no pattern, but count as `icu-number`. */
  const dialectName = computed((): PlainDialect | undefined => {
    const isNumber = isYiiNumberFormat.value || plainKindOf(session.draft.kind)?.dialect === 'icu-number'
    return isNumber ? 'icu-number' : datePattern.value?.dialect
  })

  const { details: latestDetails, samples } = useDetails(answer, dialectName)
  const details = computed(() => (currentCase.value ? latestDetails.value : undefined))

  /**
   * Turns one of Yii's number formats into its equivalent ICU pattern, such as `#,##0.00`, with `suffix` added to its
   * end.
   */
  function editAsPattern(suffix = ''): void {
    const pattern = details.value?.number?.pattern
    if (currentCase.value) session.remember(currentCase.value)
    if (pattern?.currencyCode) session.setProperties({ currencyCode: pattern.currencyCode })
    session.draft.kind = 'render icu-number'
    session.draft.numberPattern = (pattern?.code ?? session.draft.numberPattern) + suffix
  }

  const onFix = (fix: Fix): void => void session.fix(fix)

  function messageContext(): PatternContext {
    const message = details.value?.message
    // Details come a moment late, and branches that were found in an earlier text would stand in the wrong places.
    const takenBranches = message?.pattern === session.draft.message ? message.taken : []
    return { dialect: icuMessage, offset: 0, styleNames: [], reply: reply.value, takenBranches, onFix }
  }

  /** The dialect of a pattern that is not made of the letters of a date or of a number. */
  function unusualDialect(): Dialect | undefined {
    if (plainKindOf(session.draft.kind)?.dialect === 'interval') return phpInterval
    const namesConstant = datePattern.value !== undefined && dateConstantNamed(session.draft.pattern) !== undefined
    return namesConstant && !currentCase.value?.verbatim ? phpConstant : undefined
  }

  const patternContext = computed((): PatternContext => {
    if (session.draft.kind === 'message') return messageContext()
    const ownDialect = unusualDialect()
    if (ownDialect) return { dialect: ownDialect, offset: 0, styleNames: [], reply: reply.value, onFix }
    const dialect = dialectName.value === 'icu-number' ? icuNumber : DIALECTS[dialectName.value ?? 'icu']
    // A pattern has a `kind` only if it goes through Yii, which also takes a style such as `short` in its place.
    const isYiiDate = datePattern.value?.kind !== undefined
    const styleNames = isYiiDate ? DATE_STYLES : []
    // An empty field stands for the config's pattern, so the reply's spans do not point into the field.
    if (isYiiDate && session.draft.pattern === '') return { dialect, offset: 0, styleNames, onFix }
    return { dialect, offset: datePattern.value?.offset ?? 0, styleNames, reply: reply.value, onFix }
  })

  /** Inserts a field at the cursor. The form, which owns the editor, sets this, and the "Reference" panel calls it. */
  const insertField = shallowRef<(text: string) => void>()

  const copyAs = notices.guarded(async (form: CopyForm) => {
    if (!currentCase.value) return
    const input = form === 'link' ? caseWithTable(session.draft, session.config) : currentCase.value
    const { description, text } = await copyOf(form, cloneRaw(input), reply.value)
    await notices.copy(description, text)
  })

  const phpCheck = shallowRef<PhpCheck>()
  const checkOnPhp = notices.guarded(async () => {
    phpCheck.value = await compareWithPhp(currentCase.value && cloneRaw(currentCase.value))
  })
  watch(answer, () => {
    phpCheck.value = undefined
  })

  function rememberCurrentCase(): void {
    // Going through the rows of a table would push everything else out of the history.
    if (currentCase.value && !hasTable(session.draft)) session.remember(currentCase.value)
  }
  watch(
    answer,
    (latest, _previous, onNextChange) => {
      if (!latest || latest.reply.error) return
      const timer = setTimeout(rememberCurrentCase, HISTORY_DELAY_MILLISECONDS)
      onNextChange(() => clearTimeout(timer))
    },
    { immediate: true },
  )

  return {
    reply,
    details,
    samples,
    isYiiNumberFormat,
    dialectName,
    patternContext,
    insertField,
    editAsPattern,
    copyAs,
    phpCheck,
    checkOnPhp,
  }
})
