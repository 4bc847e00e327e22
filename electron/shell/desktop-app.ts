/** The running desktop app: its project, its window and its menu, and how each follows the others. */
import { app, dialog, Menu, nativeTheme } from 'electron'
import type { Lane } from '../contract.ts'
import type { Dispatch } from '../handlers/dispatch.ts'
import { describeAboutPanel, openDataFolder, openManual, showAbout } from '../menus/help.ts'
import { menuBarTemplate } from '../menus/menu-bar.ts'
import { OpenProject } from '../open-project.ts'
import { setTheme, zoom } from './appearance.ts'
import { isFolder, projectOf, requestForPaths, type OpenRequest } from './arguments.ts'
import { receiveDrops, restrictPermissions, serveApp, serveRequests } from './guards.ts'
import { SCHEME } from './origin.ts'
import { Preferences } from './preferences.ts'
import { MainWindow } from './window.ts'

const LANES: Lane[] = ['data', 'project', 'compare']

/** Work must not go on unseen once the page that showed its progress is gone. */
function abandonWork(dispatch: Dispatch): void {
  for (const lane of LANES) void dispatch('task:abandon', { lane })
}

/** Unless the request has a project, the last one is opened again, if its folder is still there. */
function firstProject(request: OpenRequest, preferences: Preferences): OpenProject {
  const requested = projectOf(request)
  const [last] = preferences.values.recentProjects
  if (requested === undefined && last !== undefined && isFolder(last)) return new OpenProject(last, { isNamed: true })
  const isNamed = request.folder !== undefined
  const show = isNamed && request.link === undefined
  return new OpenProject(requested ?? request.workingFolder, { isNamed, show })
}

export class DesktopApp {
  readonly preferences: Preferences
  private readonly project: OpenProject
  private readonly window: MainWindow
  private readonly givenFiles: string[]
  private hasStarted = false

  /** `root` is the package's folder, and `home` the data folder. */
  constructor(
    private readonly root: string,
    private readonly home: string,
    request: OpenRequest,
  ) {
    this.preferences = new Preferences(home)
    this.project = firstProject(request, this.preferences)
    this.project.onOpen = () => this.followProject()
    this.givenFiles = [...request.files]
    this.window = new MainWindow(root, home, this.project)
    if (request.link) this.window.openLink(request.link)
  }

  /** Call this once Electron is ready. */
  async start(): Promise<void> {
    const { root, home, project, givenFiles } = this
    this.hasStarted = true
    nativeTheme.themeSource = this.preferences.values.theme
    restrictPermissions()
    serveApp(root)
    this.followProject()
    this.window.get()

    // The handlers are loaded only now, while the page's process is starting.
    const dispatch = import('./requests.ts').then(({ createDesktopDispatch }) =>
      createDesktopDispatch({ root, home, project, givenFiles, window: () => this.window.get() }),
    )
    serveRequests(async (channel, request) => (await dispatch)(channel, request))
    this.window.onPageGone = () => void dispatch.then(abandonWork)
    receiveDrops((paths) => this.open(requestForPaths(paths)))
    await dispatch

    if (process.platform === 'darwin') describeAboutPanel(root)
    if (app.isPackaged) app.setAsDefaultProtocolClient(SCHEME)
  }

  /** Opens what a second start, a drop or the system asks for, and brings the window to the front. */
  open(request: OpenRequest): void {
    const folder = projectOf(request)
    const show = request.link === undefined && request.files.length === 0
    if (folder !== undefined && folder !== this.project.folder) {
      this.project.open(folder, { show })
      this.window.sendIfOpen('project-chosen')
    } else if (request.folder !== undefined && show) {
      this.window.sendIfOpen('tab:Project')
    }
    if (request.files.length > 0) {
      this.givenFiles.push(...request.files)
      this.window.sendIfOpen('files-given')
    }
    if (request.link) this.window.openLink(request.link)
    if (this.hasStarted) this.window.bringUp()
  }

  private followProject(): void {
    if (this.project.folder !== undefined) this.preferences.addRecentProject(this.project.folder)
    this.window.updateTitle()
    if (this.hasStarted) this.updateMenu()
  }

  private openRecent(folder: string): void {
    if (isFolder(folder)) return this.open({ folder, files: [] })
    this.preferences.removeRecentProject(folder)
    this.updateMenu()
    const detail = `${folder} has been moved or deleted, so it is taken off the list.`
    void dialog.showMessageBox(this.window.get(), { type: 'warning', message: 'The project is not there', detail })
  }

  private clearRecent(): void {
    this.preferences.update({ recentProjects: [] })
    this.updateMenu()
  }

  private updateMenu(): void {
    const { root, home, preferences, window } = this
    const template = menuBarTemplate({
      isMac: process.platform === 'darwin',
      recentProjects: preferences.values.recentProjects,
      theme: preferences.values.theme,
      send: (command) => window.send(command),
      openRecent: (folder) => this.openRecent(folder),
      clearRecent: () => this.clearRecent(),
      setTheme: (theme) => setTheme(preferences, theme),
      zoom: (change) => zoom(preferences, change),
      openManual: (page) => openManual(root, page),
      openDataFolder: () => void openDataFolder(home),
      showAbout: () => void showAbout(window.get(), { root, home }),
    })
    Menu.setApplicationMenu(Menu.buildFromTemplate(template))
  }
}
