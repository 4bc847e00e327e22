/** The small requests: what the app can do, the clipboard, given files, and the progress of slow work. */
import type { Handlers, Responses } from '../contract.ts'
import { Interruptions } from '../tasks/interruptions.ts'
import type { HandlerContext } from './context.ts'

type TaskChannel = 'task:progress' | 'task:cancel' | 'task:abandon' | 'task:interrupted'
type AppChannel = 'app:features' | 'app:info' | 'clipboard:write' | 'given:take' | TaskChannel

const NO_DATABASE = { key: 'project', label: 'Type a URL, or choose an SQLite file' }

export function appHandlers({ project, givenFiles, lanes, desktop }: HandlerContext): Handlers<AppChannel> {
  const interruptions = new Interruptions(lanes.data)
  const features = (): Responses['app:features'] => ({
    hasDialogs: desktop !== undefined,
    opensLinks: desktop?.opensLinks() ?? false,
    systemLocale: desktop?.systemLocale(),
  })

  return {
    'app:features': features,

    async 'app:info'() {
      if (project.folder === undefined) return { ...features(), database: NO_DATABASE, projectFixtures: null }
      const settings = await lanes.data.run('dataSettings', { project: project.folder })
      return {
        ...features(),
        database: { key: 'project', label: settings.databaseLabel },
        projectFixtures: settings.hasFixturesFolder ? settings.fixturesFolder : null,
      }
    },

    async 'clipboard:write'({ text }) {
      if (!desktop) throw new Error('In a browser, the page has its own clipboard')
      await desktop.copy(text)
      return null
    },

    async 'given:take'() {
      const paths = givenFiles.splice(0)
      // The page asks at every start, when reading configs and suites would be too much to load for nothing.
      if (paths.length === 0) return []
      const { readGivenFile } = await import('./given-file.ts')
      return Promise.all(paths.map(readGivenFile))
    },

    'task:progress': ({ lane }) => lanes[lane].progress ?? null,

    'task:cancel'({ lane, force }) {
      if (force) lanes[lane].kill()
      else lanes[lane].cancel()
      return null
    },

    'task:abandon'({ lane }) {
      // Only the data lane runs the user's scripts, which may never stop unless they are killed.
      if (lane === 'data') interruptions.stopWork()
      else lanes[lane].cancel()
      return null
    },

    'task:interrupted': () => interruptions.takeMessages(),
  }
}
