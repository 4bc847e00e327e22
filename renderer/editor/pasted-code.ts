/** Sets the form from code that was pasted into the pattern. The page loads this, and the scan's readers, on demand. */
import { watch } from 'vue'
import { describeValue, messageOf } from '../../core/entries/basics.ts'
import { readSnippet, type Snippet } from '../../core/entries/snippets.ts'
import type { Draft } from '../case/draft.ts'
import { takesPattern, titleOfKind } from '../case/kinds.ts'
import { afterPaint } from '../engine/paint.ts'
import { isUndoKey } from '../services/keys.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'
import { callChanges, needsYii2, patternChanges } from './snippet-draft.ts'
import { patternRemarks, settingRemarks } from './snippet-remarks.ts'

const MAX_LISTED_PATTERNS = 4

/** Takes away what the last paste left behind, which is its notice and any listener. */
let clearLastPaste: (() => void) | undefined

/** The error goes at the next change of the form. A message takes the refused text itself, which does not count. */
function refuse(text: string): void {
  const session = useSession()
  useNotices().fail(text)
  let isPasting = true
  void afterPaint().then(() => {
    isPasting = false
  })
  const stopWatching = watch(
    () => JSON.stringify(session.draft),
    () => isPasting || clearLastPaste?.(),
  )
  clearLastPaste = () => {
    stopWatching()
    dismissNotice(text)
  }
}

function dismissNotice(text: string): void {
  const notices = useNotices()
  const shown = notices.notices.find((notice) => notice.text === text)
  if (shown) notices.dismiss(shown)
}

function refusalOf({ language, patterns, calls }: Snippet): string {
  if (patterns.length === 0 && calls.length > 1) return `That ${language} has ${calls.length} formats. Paste one call.`
  if (patterns.length === 0) {
    return `No date pattern or message with placeholders could be read in that ${language}. Paste the whole call, or the pattern alone.`
  }
  if (patterns.length === 1) {
    return `The Playground cannot print Carbon’s pattern ${describeValue(patterns[0]!.text)}. The Convert tab can convert it.`
  }
  const listed = patterns.slice(0, MAX_LISTED_PATTERNS).map(({ text }) => describeValue(text))
  if (patterns.length > MAX_LISTED_PATTERNS) listed.push('…')
  return `That ${language} has ${patterns.length} patterns: ${listed.join(', ')}. Paste the call of one of them.`
}

/** Whether the key is meant for `field`, and not for another, which has its own undo. */
function isKeyFor(event: KeyboardEvent, field: HTMLElement): boolean {
  const target = event.target as HTMLElement
  const isInOtherField = target.matches('input, textarea') && !field.contains(target)
  return !isInOtherField && field.isConnected
}

/**
 * Lets Ctrl+Z call `undo` whenever the form is as it is now. After more typing, the editor first undoes that. It returns
 * the function that ends the offer.
 */
function offerUndoKey(field: HTMLElement, undo: () => void): () => void {
  const session = useSession()
  const pasted = JSON.stringify(session.draft)
  function onKey(event: KeyboardEvent): void {
    if (!isUndoKey(event) || !isKeyFor(event, field)) return
    if (JSON.stringify(session.draft) !== pasted) return
    event.preventDefault()
    event.stopPropagation()
    undo()
  }
  addEventListener('keydown', onKey, { capture: true })
  return () => removeEventListener('keydown', onKey, { capture: true })
}

/** What a paste does to the form. */
interface Taken {
  changes: Partial<Draft>
  needsYii2: boolean
  remarks: string[]
}

/** Code is taken only if it has one pattern, or else one call without a pattern. */
function takenFrom(snippet: Snippet, code: string): Taken | undefined {
  const { draft } = useSession()
  const { patterns, calls } = snippet
  const [pattern] = patterns
  if (pattern) {
    if (patterns.length > 1 || pattern.use.consumer === 'carbon') return undefined
    const changes = patternChanges(pattern, snippet, draft, code)
    return { changes, needsYii2: needsYii2(pattern), remarks: patternRemarks(pattern, snippet, code) }
  }
  const [call] = calls
  if (!call || calls.length > 1) return undefined
  const remarks = call.unread.map((name) => `Its argument ${name} was not read, and is left at its default.`)
  return { changes: callChanges(call, draft), needsYii2: call.input.format !== undefined, remarks }
}

function take({ changes, needsYii2, remarks }: Taken, snippet: Snippet, field: HTMLElement): void {
  const session = useSession()
  const before = Object.fromEntries(Object.entries(session.draft).filter(([key]) => key in changes))
  const leavesClassic = session.server.profile === 'classic' && needsYii2
  if (leavesClassic) session.setProfile('yii2')
  Object.assign(session.draft, changes)

  const { kind } = session.draft
  // Without a pattern the form has no field for one, and so no place for the key.
  const hasPattern = takesPattern(kind, session.config)
  const sentences = [
    `Took the format “${titleOfKind(kind)}”${hasPattern ? ' and its pattern' : ''} from the pasted ${snippet.language}.`,
    ...(leavesClassic ? ['That needs the profile yii2, which is now set.'] : []),
    ...remarks,
    ...settingRemarks(snippet, session.config),
    ...(hasPattern ? ['Ctrl+Z undoes it.'] : []),
  ]
  const text = sentences.join(' ')
  function undo(): void {
    Object.assign(session.draft, before)
    if (leavesClassic) session.setProfile('classic')
    clearLastPaste?.()
  }
  useNotices().sayOfForm(text, undo)
  const stopOffering = offerUndoKey(field, undo)
  clearLastPaste = () => {
    stopOffering()
    dismissNotice(text)
  }
}

/**
 * Deals with text that was pasted into `field` and may be code. It gives `text` if that should go into the field as it
 * is, and `code` if nothing more is to be done.
 */
export function pasteCode(text: string, field: HTMLElement): 'text' | 'code' {
  clearLastPaste?.()
  // A message may hold anything, so its field refuses nothing.
  const isMessage = useSession().draft.kind === 'message'
  let snippet: Snippet | undefined
  try {
    snippet = readSnippet(text)
  } catch (error) {
    refuse(`${messageOf(error)}. Paste only the line that has the pattern.`)
    return 'code'
  }
  if (!snippet) return 'text'
  const taken = takenFrom(snippet, text)
  if (taken) {
    take(taken, snippet, field)
    return 'code'
  }
  refuse(`${refusalOf(snippet)} ${isMessage ? 'It was pasted as it is.' : 'Nothing was changed.'}`)
  return isMessage ? 'text' : 'code'
}
