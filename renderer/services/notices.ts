import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { messageOf } from '../../core/entries/basics.ts'
import { desktop, invoke } from './bridge.ts'

interface Notice {
  text: string
  isError?: boolean
  undo?: () => unknown
}

interface Question {
  title: string
  text: string
  items?: string[]
  /** Guesses that the user should know of before agreeing. */
  notes?: string[]
  action: string
  answer: (agreed: boolean) => void
}

/** Short messages, and the one question that may be open. */
export const useNotices = defineStore('notices', () => {
  const notices = shallowRef<Notice[]>([])
  const question = shallowRef<Question>()

  const dismiss = (notice: Notice): void => void (notices.value = notices.value.filter((other) => other !== notice))
  /** Only the last action can be undone, since an earlier one's undo may no longer fit. */
  function show(notice: Notice): void {
    const stays = ({ text, isError, undo }: Notice): boolean =>
      text !== notice.text && (isError ?? (undo !== undefined && !notice.undo))
    notices.value = [...notices.value.filter(stays), notice].slice(-3)
    // An error stays until it is read.
    if (!notice.isError) setTimeout(() => dismiss(notice), notice.undo ? 20_000 : 3500)
  }
  const say = (text: string, undo?: () => unknown): void => show({ text, undo })
  const fail = (text: string): void => show({ text, isError: true })

  /** Makes an action whose failure becomes a message. */
  const guarded =
    <Args extends unknown[]>(action: (...args: Args) => unknown) =>
    async (...args: Args): Promise<void> => {
      try {
        await action(...args)
      } catch (error) {
        fail(messageOf(error))
      }
    }

  const copy = guarded(async (what: string, text: string) => {
    // A native menu gives the page no gesture, without which Chromium refuses the clipboard.
    await (desktop ? invoke('clipboard:write', { text }) : navigator.clipboard.writeText(text))
    say(`Copied ${what}`)
  })

  const confirm = (asked: Omit<Question, 'answer'>): Promise<boolean> =>
    new Promise<boolean>((answer) => (question.value = { ...asked, answer })).finally(
      () => (question.value = undefined),
    )

  return { notices, question, dismiss, say, fail, guarded, copy, confirm }
})
