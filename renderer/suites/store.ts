import { defineStore } from 'pinia'
import { computed } from 'vue'
import { parseSuite, suiteToJson } from '../../core/entries/cases.ts'
import type { Case } from '../../core/index.ts'
import { engine, plain } from '../engine/client.ts'
import { useDocuments } from '../services/documents.ts'
import { openFile, saveFile } from '../services/files.ts'
import { useNotices } from '../services/notices.ts'
import { useSession } from '../services/session.ts'

export const useSuites = defineStore('suites', () => {
  const [session, notices] = [useSession(), useNotices()]
  const { all, problems, refresh, save, remove, freeName } = useDocuments('suites')
  const current = computed(() => all.value.find(({ id }) => id === session.suiteId) ?? all.value[0])

  const create = notices.guarded(
    async (name: string, content: Case[] = []) =>
      (session.suiteId = (await save({ name: freeName(name), content })).id),
  )

  let queue = Promise.resolve()
  /** Changes take turns, so that two quick ones do not conflict with each other. */
  function change(edit: (cases: Case[]) => Case[], id = current.value?.id): Promise<void> {
    const apply = notices.guarded(async () => {
      const suite = all.value.find((other) => other.id === id) ?? current.value ?? { name: 'My suite', content: [] }
      session.suiteId = (await save({ ...suite, content: edit(suite.content) })).id
    })
    return (queue = queue.then(apply))
  }

  const pin = notices.guarded(async () => {
    if (!session.asked.question) return notices.fail(session.asked.fault!)
    const [pinned] = await Promise.all([engine.pinned(plain(session.asked.question)), refresh()])
    const before = current.value?.revision
    await change((cases) => [...cases, pinned])
    if (current.value?.revision !== before) notices.say(`Pinned to "${current.value?.name}"`)
  })

  async function removeCase(index: number): Promise<void> {
    const { id, content } = current.value!
    await change((cases) => cases.toSpliced(index, 1))
    notices.say('Deleted the case', () => change((cases) => cases.toSpliced(index, 0, content[index]!), id))
  }

  const move = (index: number, step: number): Promise<void> =>
    change((cases) => cases.toSpliced(index, 1).toSpliced(index + step, 0, cases[index]!))
  const nameCase = (index: number, name: string): Promise<void> =>
    change((cases) => cases.with(index, { ...cases[index]!, id: name.trim() || undefined }))

  const importFile = notices.guarded(async () => {
    const file = await openFile('Import a suite', ['json', 'jsonl'])
    const suite = file && parseSuite(file.text, file.name)
    if (suite) await create(suite.name, suite.cases)
  })
  const exportFile = notices.guarded(
    () =>
      current.value &&
      saveFile(`${current.value.name}.json`, suiteToJson({ name: current.value.name, cases: current.value.content })),
  )

  return {
    all,
    problems,
    current,
    save: notices.guarded(save),
    remove,
    create,
    pin,
    removeCase,
    move,
    nameCase,
    importFile,
    exportFile,
  }
})
