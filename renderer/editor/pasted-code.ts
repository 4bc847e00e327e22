/** Sets the form from code that was pasted into the pattern. The page loads this, and the scan's readers, on demand. */
import { describeValue, messageOf } from '../../core/entries/basics.ts'
import { readSnippet, type Snippet, type SnippetPattern } from '../../core/entries/snippets.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'
import { draftChanges, formatOf, needsYii2, remarksOn } from './snippet-draft.ts'

const MAX_LISTED_PATTERNS = 4

/** Takes away what the last paste left behind, which is its error or its listener for Ctrl+Z. */
let clearLastPaste: (() => void) | undefined

function refuse(text: string): void {
  const notices = useNotices()
  notices.fail(text)
  clearLastPaste = () => dismissNotice(text)
}

function dismissNotice(text: string): void {
  const notices = useNotices()
  const shown = notices.notices.find((notice) => notice.text === text)
  if (shown) notices.dismiss(shown)
}

function refusalOf({ language, patterns }: Snippet): string {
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

/** Whether the key is Ctrl+Z or ⌘Z, and is not meant for another field, which has its own undo. */
function isUndoKey(event: KeyboardEvent, field: HTMLElement): boolean {
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey
  // On a keyboard without Latin letters, the shortcut is on the key where a Latin one has Z.
  const isZ = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'z' : event.code === 'KeyZ'
  const target = event.target as HTMLElement
  const isInOtherField = target.matches('input, textarea') && !field.contains(target)
  return isShortcut && isZ && !isInOtherField && field.isConnected
}

/** Lets Ctrl+Z call `undo` whenever the form is as it is now. After more typing, the editor first undoes that. */
function offerUndoKey(field: HTMLElement, undo: () => void): void {
  const session = useSession()
  const pasted = JSON.stringify(session.draft)
  function onKey(event: KeyboardEvent): void {
    if (!isUndoKey(event, field) || JSON.stringify(session.draft) !== pasted) return
    event.preventDefault()
    event.stopPropagation()
    undo()
  }
  addEventListener('keydown', onKey, { capture: true })
  clearLastPaste = () => removeEventListener('keydown', onKey, { capture: true })
}

function take(pattern: SnippetPattern, { language }: Snippet, code: string, field: HTMLElement): void {
  const session = useSession()
  const changes = draftChanges(pattern, session.draft)
  const before = Object.fromEntries(Object.entries(session.draft).filter(([key]) => key in changes))
  const leavesClassic = session.server.profile === 'classic' && needsYii2(pattern)
  if (leavesClassic) session.setProfile('yii2')
  Object.assign(session.draft, changes)

  const sentences = [
    `Took the format ${formatOf(pattern).title} and its pattern from the pasted ${language}.`,
    ...(leavesClassic ? ['That needs the profile yii2, which is now set.'] : []),
    ...remarksOn(pattern, code),
    'Ctrl+Z undoes it.',
  ]
  const text = sentences.join(' ')
  function undo(): void {
    Object.assign(session.draft, before)
    if (leavesClassic) session.setProfile('classic')
    dismissNotice(text)
    clearLastPaste?.()
  }
  useNotices().say(text, undo)
  offerUndoKey(field, undo)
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
  const [pattern, ...others] = snippet.patterns
  if (pattern && others.length === 0 && pattern.use.consumer !== 'carbon') {
    take(pattern, snippet, text, field)
    return 'code'
  }
  refuse(`${refusalOf(snippet)} ${isMessage ? 'It was pasted as it is.' : 'Nothing was changed.'}`)
  return isMessage ? 'text' : 'code'
}
