import { shallowRef, type ShallowRef } from 'vue'
import type { Contents, DocumentKind, SavedDocument } from '../../electron/contract.ts'
import { invoke } from './bridge.ts'
import { useNotices } from './notices.ts'

type Changes<K extends DocumentKind> = Partial<SavedDocument<K>> & { name: string; content: Contents[K] }

export interface Documents<K extends DocumentKind> {
  all: ShallowRef<SavedDocument<K>[]>
  /** Files that could not be read. */
  problems: ShallowRef<string[]>
  refresh: () => Promise<void>
  save: (document: Changes<K>) => Promise<SavedDocument<K>>
  remove: (document: SavedDocument<K>) => Promise<void>
  freeName: (name: string) => string
}

/** The saved configs or suites, kept in step with the disk. */
export function useDocuments<K extends DocumentKind>(kind: K): Documents<K> {
  const notices = useNotices()
  const all = shallowRef<SavedDocument<K>[]>([])
  const problems = shallowRef<string[]>([])

  const refresh = notices.guarded(async () => {
    const listed = await invoke('documents:list', { kind })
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
    notices.say(
      `Deleted "${document.name}"`,
      notices.guarded(() => save(document)),
    )
  })

  function freeName(name: string): string {
    let free = name
    for (let count = 2; all.value.some((other) => other.name === free); count++) free = `${name} ${count}`
    return free
  }

  void refresh()
  addEventListener('focus', () => void refresh())
  return { all, problems, refresh, save, remove, freeName }
}
