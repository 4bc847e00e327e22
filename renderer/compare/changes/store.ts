/**
 * The two servers on which the project or the config's formats are compared, and the findings. They outlast
 * the tab, so that opening a change in the Playground and coming back costs no second comparison.
 */
import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { messageOf } from '../../../core/entries/basics.ts'
import { background, cloneRaw } from '../../engine/client.ts'
import { describeStandIns, propertiesOfServer } from '../../project/server-facts.ts'
import { useProjectServer } from '../../project/server.ts'
import { CancelledError, invoke } from '../../services/bridge.ts'
import { projectSwitches } from '../../services/project-switches.ts'
import { useSession } from '../../services/session.ts'
import { monitorTasks } from '../../services/tasks.ts'
import { chosenServerOf, type ChosenServer } from '../../widgets/server-choice.ts'
import { UPGRADE } from '../servers.ts'
import { caseToOpen, findingsOfProject, type Findings, type PlaceChange } from './groups.ts'

type Status =
  | { is: 'running' | 'cancelled' | 'without project' }
  | { is: 'failed'; message: string }
  | { is: 'done'; findings: Findings }

export const useChanges = defineStore('changes', () => {
  const session = useSession()
  const projectServer = useProjectServer()
  const task = monitorTasks('compare')

  /** The project's own server, with the bar filling in whatever the project's files do not tell. */
  const defaultFirst = computed(() => {
    const ownServer = projectServer.usable
    const barServer = chosenServerOf(session.config)
    return ownServer ? chosenServerOf({ ...barServer, ...propertiesOfServer(ownServer) }) : barServer
  })
  const chosenFirst = shallowRef<ChosenServer>()
  const first = computed({
    get: () => chosenFirst.value ?? defaultFirst.value,
    set(server) {
      chosenFirst.value = server
    },
  })
  const second = shallowRef(UPGRADE)

  const isFirstChosen = computed(() => chosenFirst.value !== undefined)
  function resetFirst(): void {
    chosenFirst.value = undefined
  }
  watch(projectSwitches, resetFirst)

  /**
   * Opening a change sets the bar to the second server. If the first server is taken from the bar, it would change too,
   * so it is pinned to what it was.
   */
  function open(change: PlaceChange): void {
    const firstBefore = first.value
    session.open(caseToOpen(change))
    if (JSON.stringify(first.value) !== JSON.stringify(firstBefore)) chosenFirst.value = firstBefore
  }

  /** Says where the first server comes from, unless the user has chosen it. */
  const originOfFirst = computed(() => {
    if (isFirstChosen.value || !projectServer.reading) return undefined
    const { report, problem } = projectServer.reading
    if (!projectServer.usable) {
      const reason = problem ?? report?.unsupported
      return reason ? `The first server is from the bar. ${reason}` : 'The first server is from the bar.'
    }
    const standIns = describeStandIns(projectServer.usable, session.config)
    const origin = 'The first server is the project’s own.'
    return standIns ? `${origin} Not told by its files, and so from the bar: ${standIns}.` : origin
  })

  /**
   * Everything that the findings depend on, apart from the project's files. It is `undefined` until the project's
   * server has been read, unless the user has chosen the first server.
   */
  const request = computed(() => {
    if (!projectServer.reading && !isFirstChosen.value) return undefined
    // `projectSwitches` changes whenever another project is opened, so it stands for the project here.
    const subject = session.compared === 'project' ? projectSwitches.value : session.config
    return JSON.stringify([subject, first.value, second.value])
  })

  const status = shallowRef<Status>({ is: 'running' })
  /** Numbers the comparisons, so that an answer is dropped if a newer comparison has started since. */
  let lastRunId = 0
  let lastRequest: string | undefined

  async function compare(): Promise<Status> {
    const servers = { from: first.value, to: second.value }
    try {
      if (session.compared === 'formats') {
        return { is: 'done', findings: await background().compareOwnFormats(cloneRaw(session.config), servers) }
      }
      const answer = await task.track(invoke('project:compare', servers))
      return answer ? { is: 'done', findings: findingsOfProject(answer) } : { is: 'without project' }
    } catch (error) {
      return error instanceof CancelledError ? { is: 'cancelled' } : { is: 'failed', message: messageOf(error) }
    }
  }

  async function run(): Promise<void> {
    lastRunId++
    const runId = lastRunId
    lastRequest = request.value
    status.value = { is: 'running' }
    if (lastRequest === undefined) return
    const outcome = await compare()
    if (runId === lastRunId) status.value = outcome
  }

  async function runIfOutdated(): Promise<void> {
    if (request.value !== lastRequest) await run()
  }

  /** The project's Docker files may have changed along with its code. */
  async function runAgain(): Promise<void> {
    await projectServer.read()
    await run()
  }

  return {
    task,
    first,
    second,
    isFirstChosen,
    originOfFirst,
    request,
    status,
    open,
    resetFirst,
    runIfOutdated,
    runAgain,
  }
})
