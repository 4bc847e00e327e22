/** Short messages at the foot of the window, and the one confirmation that may be open. */
import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { messageOf } from '../../core/entries/basics.ts'
import { desktop, invoke } from './bridge.ts'

interface Notice {
  text: string
  isError?: boolean
  undo?: () => unknown
}

export interface Confirmation {
  title: string
  text: string
  items?: string[]
  /** Guesses that the user should know of before agreeing. */
  notes?: string[]
  /** The label of the button that agrees. */
  action: string
}

const MAX_NOTICES = 3
const LIFETIME_MS = 3500
const LIFETIME_WITH_UNDO_MS = 20_000

function outlives(older: Notice, newer: Notice): boolean {
  if (older.text === newer.text) return false
  if (older.isError) return true
  // Only the last action can be undone, since an earlier one's undo may no longer fit.
  return older.undo !== undefined && newer.undo === undefined
}

export const useNotices = defineStore('notices', () => {
  const notices = shallowRef<Notice[]>([])
  const confirmation = shallowRef<Confirmation & { answer: (agreed: boolean) => void }>()

  function dismiss(notice: Notice): void {
    notices.value = notices.value.filter((other) => other !== notice)
  }

  function show(notice: Notice): void {
    const remaining = notices.value.filter((older) => outlives(older, notice))
    notices.value = [...remaining, notice].slice(-MAX_NOTICES)
    // An error stays until the user dismisses it.
    if (!notice.isError) setTimeout(() => dismiss(notice), notice.undo ? LIFETIME_WITH_UNDO_MS : LIFETIME_MS)
  }

  const say = (text: string, undo?: () => unknown): void => show({ text, undo })
  const fail = (text: string): void => show({ text, isError: true })

  function undo(notice: Notice): void {
    notice.undo?.()
    dismiss(notice)
  }

  /** Wraps an action so that its failure becomes a notice. */
  function guarded<Args extends unknown[]>(action: (...args: Args) => unknown): (...args: Args) => Promise<void> {
    return async (...args) => {
      try {
        await action(...args)
      } catch (error) {
        fail(messageOf(error))
      }
    }
  }

  /** `what` names the text in the notice, such as "the link". */
  const copy = guarded(async (what: string, text: string) => {
    // A native menu gives the page no gesture, without which Chromium refuses the clipboard.
    if (desktop) await invoke('clipboard:write', { text })
    else await navigator.clipboard.writeText(text)
    say(`Copied ${what}`)
  })

  /** Gives whether the user has agreed. */
  async function confirm(content: Confirmation): Promise<boolean> {
    const agreed = await new Promise<boolean>((answer) => {
      confirmation.value = { ...content, answer }
    })
    confirmation.value = undefined
    return agreed
  }

  return { notices, confirmation, dismiss, undo, say, fail, guarded, copy, confirm }
})
