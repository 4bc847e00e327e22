/**
 * The replies to the rows of the table. The rows in view are answered in the frame of the keystroke, and the others a
 * batch at a time once typing pauses. Until then they keep their last reply, which is marked as stale.
 */
import { computed, shallowRef, watch, type ComputedRef } from 'vue'
import { messageOf } from '../../../core/entries/basics.ts'
import { evaluateLoaded } from '../../../core/entries/cases.ts'
import type { Case, Reply } from '../../../core/index.ts'
import { plainKindOf } from '../../case/kinds.ts'
import type { Row } from '../../case/rows.ts'
import { caseOfRow, formatKeyOf } from '../../case/table.ts'
import { background, cloneRaw } from '../../engine/client.ts'
import { PageEngine } from '../../engine/page.ts'
import { afterPaint } from '../../engine/paint.ts'
import { answerRows, type RowCases, type RowReplies } from '../../engine/rows.ts'
import { useNotices } from '../../services/notices.ts'
import { useSession } from '../../services/session.ts'

export interface RowAnswer {
  reply: Reply
  /** The reply with intl switched the other way, if its result differs. */
  other?: Reply
  /** Whether the row holds JSON that cannot be read, so that no server was asked. */
  isUnreadable?: boolean
  /** The `question` that this answers. */
  question: string
}

export interface AnsweredRow {
  row: Row
  answer: RowAnswer | undefined
  /** Whether the answer is missing, or is that to an earlier pattern or server. */
  isStale: boolean
}

/** The rows that can be seen, by the index of the topmost and their number. */
export interface View {
  first: number
  count: number
}

const BATCH_SIZE = 16
const PAUSE_MILLISECONDS = 120

const keyOf = ({ value, isJson, params }: Row): string => JSON.stringify([value, isJson, params])

export function useRowAnswers(rows: () => readonly Row[], view: View): ComputedRef<AnsweredRow[]> {
  const session = useSession()
  const page = new PageEngine()
  const answers = shallowRef(new Map<string, RowAnswer>())

  const keys = computed(() => rows().map(keyOf))
  const config = computed(() => cloneRaw(session.config))
  const otherConfig = computed(() => ({ ...config.value, intl: !session.server.intl }))
  const question = computed(() => formatKeyOf(session.draft, config.value))

  const answered = computed(() =>
    rows().map((row, index): AnsweredRow => {
      const answer = answers.value.get(keys.value[index]!)
      return { row, answer, isStale: answer?.question !== question.value }
    }),
  )

  /** Adds new answers, and forgets those of rows that are gone. */
  function keep(added: Map<string, RowAnswer>): void {
    const all = new Map<string, RowAnswer>()
    for (const key of keys.value) {
      const answer = added.get(key) ?? answers.value.get(key)
      if (answer) all.set(key, answer)
    }
    answers.value = all
  }

  /** The next stale rows, starting with those in view. */
  function nextBatch(size: number): Row[] {
    const fromView = [...answered.value.slice(view.first), ...answered.value.slice(0, view.first)]
    const stale = fromView.filter(({ isStale }) => isStale)
    return stale.slice(0, size).map(({ row }) => row)
  }

  /** The case of each row by its key. A row that makes no case is answered here, with the reason. */
  function casesByKey(batch: Row[]): Map<string, Case> {
    const cases = new Map<string, Case>()
    const unreadable = new Map<string, RowAnswer>()
    for (const row of batch) {
      try {
        cases.set(keyOf(row), caseOfRow(session.draft, row, config.value))
      } catch (error) {
        const reply: Reply = { error: { code: 'invalid-value', message: messageOf(error) }, warnings: [] }
        unreadable.set(keyOf(row), { reply, isUnreadable: true, question: question.value })
      }
    }
    if (unreadable.size > 0) keep(unreadable)
    return cases
  }

  function inBothModes(cases: Map<string, Case>): RowCases {
    const own = [...cases.values()]
    // Only Yii works in another way without intl. PHP's own functions are either there or not.
    if (plainKindOf(session.draft.kind)) return { own, other: [] }
    return { own, other: own.map((input) => ({ ...input, config: otherConfig.value })) }
  }

  function keepReplies(cases: Map<string, Case>, replies: RowReplies): void {
    const added = new Map<string, RowAnswer>()
    for (const [index, key] of [...cases.keys()].entries()) {
      const reply = replies.own[index]!
      const other = replies.other[index]
      added.set(key, { reply, other: other?.result === reply.result ? undefined : other, question: question.value })
    }
    keep(added)
  }

  function answerAtOnce(): void {
    const cases = casesByKey(nextBatch(view.count))
    if (cases.size === 0) return
    const both = inBothModes(cases)
    const own = page.answerNow(both.own)
    if (!own) return
    const other = both.other.map((input) => evaluateLoaded(input, { advice: false }))
    if (other.every((reply) => reply !== undefined)) keepReplies(cases, { own, other })
  }

  const answerTheRest = useNotices().guarded(async (cancelled: AbortSignal) => {
    const isViewStale = answered.value[view.first]?.isStale
    await afterPaint(isViewStale ? 0 : PAUSE_MILLISECONDS)
    while (!cancelled.aborted && answered.value.some(({ isStale }) => isStale)) {
      const asked = question.value
      const cases = casesByKey(nextBatch(BATCH_SIZE))
      const both = inBothModes(cases)
      const replies = await page.run(both.own, {
        onPage: () => answerRows(both),
        inWorker: () => background().answerRows(both),
      })
      if (asked !== question.value) return
      keepReplies(cases, replies)
      await afterPaint()
    }
  })

  watch(
    [question, keys],
    (_now, _before, onNextChange) => {
      const work = new AbortController()
      onNextChange(() => work.abort())
      answerAtOnce()
      void answerTheRest(work.signal)
    },
    { immediate: true },
  )
  return answered
}
