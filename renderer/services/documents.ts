import { shallowRef, type ShallowRef } from 'vue'
import type { Contents, DocumentKind, SavedDocument } from '../../electron/contract.ts'
import { invoke } from './bridge.ts'
import { useNotices } from './notices.ts'

type Changes<K extends DocumentKind> = Partial<SavedDocument<K>> & { name: string; content: Contents[K] }

export interface Documents<K extends DocumentKind> {
  all: ShallowRef<SavedDocument<K>[]>
  /** A sentence for each file that could not be read. */
  problems: ShallowRef<string[]>
  refresh: () => Promise<void>
  save: (document: Changes<K>) => Promise<SavedDocument<K>>
  remove: (document: SavedDocument<K>) => Promise<void>
  freeName: (name: string) => string
}

const firstListings: Promise<void>[] = []

/** A store that has just been made has no list yet, and so would take every name for free. */
export async function waitForListings(): Promise<void> {
  await Promise.all(firstListings)
}

/** The saved configs or suites, kept in step with the disk. */
export function useDocuments<K extends DocumentKind>(kind: K): Documents<K> {
  const notices = useNotices()
  const all = shallowRef<SavedDocument<K>[]>([])
  const problems = shallowRef<string[]>([])

  let askedCount = 0
  let shownCount = 0
  const refresh = notices.guarded(async () => {
    askedCount++
    const asked = askedCount
    const listed = await invoke('documents:list', { kind })
    // A slow list must not replace one that was asked for later, and may hold a document that was saved in between.
    if (asked < shownCount) return
    shownCount = asked
    all.value = listed.documents as SavedDocument<K>[]
    problems.value = listed.problems
  })

  async function save({ id, revision, name, content }: Changes<K>): Promise<SavedDocument<K>> {
    const { document, conflict } = await invoke('documents:save', { kind, id, revision, name, content })
    if (conflict) notices.fail(`"${name}" was changed in another window. Both are kept: yours is "${document.name}".`)
    await refresh()
    return document as SavedDocument<K>
  }

  const remove = notices.guarded(async (document: SavedDocument<K>) => {
    await invoke('documents:delete', { kind, id: document.id, revision: document.revision }).finally(refresh)
    const undo = notices.guarded(() => save(document))
    notices.say(`Deleted "${document.name}"`, undo)
  })

  /** The name itself if no document has it, and else the name with a number, such as "Shop 2". */
  function freeName(name: string): string {
    const taken = new Set(all.value.map((document) => document.name))
    let candidate = name
    for (let count = 2; taken.has(candidate); count++) candidate = `${name} ${count}`
    return candidate
  }

  firstListings.push(refresh())
  // Another window may have changed the files in the meantime.
  addEventListener('focus', () => void refresh())
  return { all, problems, refresh, save, remove, freeName }
}
