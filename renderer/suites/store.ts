/** The saved suites, and the changes that can be made to the open one. */
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { parseSuite, suiteToJson } from '../../core/entries/cases.ts'
import type { Case } from '../../core/index.ts'
import { titleOfKind } from '../case/kinds.ts'
import { expectationOf } from '../case/rows.ts'
import { casesOfTable, tableOf } from '../case/table.ts'
import { engine, cloneRaw } from '../engine/client.ts'
import { useDocuments } from '../services/documents.ts'
import { openFile, saveFile } from '../services/files.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'

/** The suite that the first pinned case creates. */
const FIRST_SUITE = { name: 'My suite', content: [] }

export const useSuites = defineStore('suites', () => {
  const session = useSession()
  const notices = useNotices()
  const { all, problems, refresh, save, remove, freeName } = useDocuments('suites')
  const current = computed(() => all.value.find(({ id }) => id === session.suiteId) ?? all.value[0])

  const create = notices.guarded(async (name: string, content: Case[] = []) => {
    const saved = await save({ name: freeName(name), content })
    session.suiteId = saved.id
  })

  let lastChange = Promise.resolve()
  /**
   * Edits a suite's cases and saves it. Changes are queued, so that each starts from what the previous change saved.
   */
  function changeCases(edit: (cases: Case[]) => Case[], suiteId = current.value?.id): Promise<void> {
    const apply = notices.guarded(async () => {
      const suite = all.value.find(({ id }) => id === suiteId) ?? current.value ?? FIRST_SUITE
      const saved = await save({ ...suite, content: edit(suite.content) })
      session.suiteId = saved.id
    })
    lastChange = lastChange.then(apply)
    return lastChange
  }

  /** Adds the case in the form to the open suite, expecting what its row expects or else its present result. */
  const pin = notices.guarded(async () => {
    const { case: input, error } = session.parsedDraft
    if (!input) throw new Error(error)
    const { rows, chosen } = tableOf(session.draft)
    const expectation = expectationOf(rows[chosen]?.expected ?? '', session.draft.kind)
    const [pinned] = await Promise.all([engine.withExpectation(cloneRaw({ ...input, ...expectation })), refresh()])
    const revisionBefore = current.value?.revision
    await changeCases((cases) => [...cases, pinned])
    // A save that failed has shown its own message, and left the revision as it was.
    if (current.value?.revision !== revisionBefore) notices.say(`Pinned to "${current.value?.name}"`)
  })

  /** Saves the table Values as a new suite. A row that expects nothing is pinned with its present result. */
  const pinTable = notices.guarded(async () => {
    const { rows } = tableOf(session.draft)
    const cases = casesOfTable(session.draft, session.config)
    const named = cases.map((input, index) => cloneRaw({ id: rows[index]!.why || undefined, ...input }))
    const name = `Values for ${titleOfKind(session.draft.kind)}`
    const content = await Promise.all(named.map((input) => engine.withExpectation(input)))
    await refresh()
    const saved = await save({ name: freeName(name), content })
    session.suiteId = saved.id
    notices.say(`Pinned the table as the suite "${saved.name}"`)
  })

  async function removeCase(index: number): Promise<void> {
    const suite = current.value!
    const removed = suite.content[index]!
    await changeCases((cases) => cases.toSpliced(index, 1))
    const putBack = (): Promise<void> => changeCases((cases) => cases.toSpliced(index, 0, removed), suite.id)
    notices.say('Deleted the case', putBack)
  }

  const moveCase = (from: number, to: number): Promise<void> =>
    changeCases((cases) => cases.toSpliced(from, 1).toSpliced(to, 0, cases[from]!))

  const nameCase = (index: number, name: string): Promise<void> =>
    changeCases((cases) => cases.with(index, { ...cases[index]!, id: name.trim() || undefined }))

  const importFile = notices.guarded(async () => {
    const file = await openFile('Import a suite', ['json', 'jsonl'])
    if (!file) return
    const { name, cases } = parseSuite(file.text, file.name)
    await create(name, cases)
  })

  const exportFile = notices.guarded(async () => {
    if (!current.value) return
    const { name, content } = current.value
    await saveFile(`${name}.json`, suiteToJson({ name, cases: content }))
  })

  return {
    all,
    problems,
    current,
    save: notices.guarded(save),
    remove,
    create,
    pin,
    pinTable,
    removeCase,
    moveCase,
    nameCase,
    importFile,
    exportFile,
  }
})
