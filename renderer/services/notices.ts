/** Short messages at the foot of the window, and the one confirmation that may be open. */
import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { messageOf } from '../../core/entries/basics.ts'
import { desktop, invoke } from './bridge.ts'
import { projectSwitches } from './project-switches.ts'

interface Notice {
  id: number
  text: string
  isError?: boolean
  /** The notice is about the open project's files or database, and goes when another project is opened. */
  isOfProject?: boolean
  /** The notice is about a change to the Playground's form, and goes when another case is opened. */
  isOfForm?: boolean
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

/** The undo of a fix checks its file for itself, so no later notice needs to push it out. */
const isUndoableFix = ({ isOfProject = false, undo }: Notice): boolean => isOfProject && undo !== undefined

function outlives(older: Notice, newer: Notice): boolean {
  if (older.text === newer.text) return false
  if (older.isError) return true
  // Only the last action can be undone, since an earlier one's undo may no longer fit.
  return older.undo !== undefined && newer.undo === undefined
}

export const useNotices = defineStore('notices', () => {
  const notices = shallowRef<Notice[]>([])
  const confirmation = shallowRef<Confirmation & { answer: (agreed: boolean) => void }>()
  let lastId = 0

  function dismiss(notice: Notice): void {
    notices.value = notices.value.filter((other) => other !== notice)
  }

  function show(content: Omit<Notice, 'id'>): void {
    lastId++
    const notice = { ...content, id: lastId }
    const others = notices.value.filter((older) => !isUndoableFix(older) && outlives(older, notice))
    const newest = [...others, notice].slice(-MAX_NOTICES)
    notices.value = [...notices.value, notice].filter((one) => isUndoableFix(one) || newest.includes(one))
    // An error stays until the user dismisses it.
    if (!notice.isError) setTimeout(() => dismiss(notice), notice.undo ? LIFETIME_WITH_UNDO_MS : LIFETIME_MS)
  }

  const say = (text: string, undo?: () => unknown): void => show({ text, undo })
  const sayOfProject = (text: string, undo?: () => unknown): void => show({ text, undo, isOfProject: true })
  const sayOfForm = (text: string, undo: () => unknown): void => show({ text, undo, isOfForm: true })
  const fail = (text: string): void => show({ text, isError: true })

  function dismissThoseOfForm(): void {
    notices.value = notices.value.filter(({ isOfForm }) => !isOfForm)
  }

  function undo(notice: Notice): void {
    notice.undo?.()
    dismiss(notice)
  }

  /** Wraps an action so that its failure becomes a notice. */
  function guarded<Args extends unknown[]>(
    action: (...args: Args) => unknown,
    report = fail,
  ): (...args: Args) => Promise<void> {
    return async (...args) => {
      try {
        await action(...args)
      } catch (error) {
        report(messageOf(error))
      }
    }
  }

  /** Like `guarded`, for an action on the Playground's form, whose failure goes with the form's other notices. */
  function guardedOfForm<Args extends unknown[]>(action: (...args: Args) => unknown): (...args: Args) => Promise<void> {
    return guarded(action, (text) => show({ text, isError: true, isOfForm: true }))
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

  watch(projectSwitches, () => {
    notices.value = notices.value.filter((notice) => !notice.isOfProject)
    confirmation.value?.answer(false)
  })

  return {
    notices,
    confirmation,
    dismiss,
    dismissThoseOfForm,
    undo,
    say,
    sayOfForm,
    sayOfProject,
    fail,
    guarded,
    guardedOfForm,
    copy,
    confirm,
  }
})
