/** Finds the Yii applications of a project, by their entry scripts or else by their configs. */
import { attempt } from '../../support/errors.ts'
import { isForeign } from '../files/files.ts'
import { basename, dirname, isInside } from '../files/paths.ts'
import { readEntry, startEntry } from './entry.ts'
import { ENTRY_SCRIPTS, WEB_FOLDERS, type Project } from './project.ts'

export interface FoundApplication {
  /** The name that `--app` takes. */
  name: string
  /** Its entry script, or its config where it has none. */
  file: string
}

/** Folders at the top of a project that never hold an application of their own. */
const NOT_APPLICATIONS = /^(environments|tests?|docs?|web|public|public_html|www|htdocs|common|views|assets)$/
const CONFIG_FILES = { web: 'config/web.php', main: 'config/main.php', console: 'config/console.php' }

const MENTIONS_YII = /\bYii\b|\byii\\/
const STARTS_FRAMEWORK = /Application\b|vendor\/autoload/

const isConsole = ({ name }: FoundApplication): boolean => name.endsWith('console')

const sourceOf = (project: Project, file: string): string | undefined =>
  attempt(() => project.files.read(project.actual(file)))

/** At the root, an application is named by its kind, such as `web`. Further down, it is named by its folder. */
function applicationName({ root }: Project, folder: string, kind: string): string {
  if (folder === root) return kind
  const name = basename(folder)
  if (kind !== 'console') return name
  return name === 'console' || name === 'protected' ? 'console' : `${name}-console`
}

/** The root, and the folders directly in it that may hold an application. */
function candidateFolders({ files, root }: Project): string[] {
  const folders = files.list(root).filter(({ isFolder }) => isFolder)
  const candidates = folders.filter(({ name }) => !isForeign(name) && !NOT_APPLICATIONS.test(name))
  return [root, ...candidates.map(({ name }) => `${root}/${name}`)]
}

function isEntryScript(project: Project, file: string): boolean {
  const kind = project.files.kindOf(file)
  if (kind === 'folder') return false
  const source = sourceOf(project, file)
  // A file that cannot be read counts, so that its error is reported later.
  if (source === undefined) return kind === 'file'
  return MENTIONS_YII.test(source) || STARTS_FRAMEWORK.test(source)
}

/** Matches the packages of Yii, and of the products that are built on it. */
const YII_PACKAGES = /yii|craftcms|humhub/i

/** Whether a script that cannot be followed is another framework's, since neither it nor the project names Yii. */
export function isOtherFrameworksScript(project: Project, file: string): boolean {
  const source = basename(file) === 'index.php' ? sourceOf(project, file) : undefined
  if (source === undefined || MENTIONS_YII.test(source)) return false
  const hasYiiFiles = ['yii', 'vendor/yiisoft'].some((name) => project.files.kindOf(`${project.root}/${name}`))
  return !hasYiiFiles && !YII_PACKAGES.test(sourceOf(project, `${project.root}/composer.json`) ?? '')
}

function scriptsIn(project: Project, folder: string): FoundApplication[] {
  const scripts = ENTRY_SCRIPTS.filter((script) => isEntryScript(project, `${folder}/${script}`))
  return scripts.map((script) => ({
    name: applicationName(project, folder, script === 'yii' ? 'console' : 'web'),
    file: `${folder}/${script}`,
  }))
}

function configsIn(project: Project, folder: string): FoundApplication[] {
  return Object.entries(CONFIG_FILES)
    .map(([kind, path]) => ({ name: applicationName(project, folder, kind), file: `${folder}/${path}` }))
    .filter(({ file }) => project.files.kindOf(file))
}

/** Finds scripts such as `web/admin/index.php`. Third-party tools lie there too, so a script must mention Yii. */
function scriptsBelowWebRoot(project: Project, webRoot: string): FoundApplication[] {
  const entries = [webRoot, ...project.inEnvironments(webRoot)].flatMap((folder) => project.files.list(folder))
  const folderNames = new Set(entries.filter(({ isFolder }) => isFolder).map(({ name }) => name))
  return [...folderNames]
    .map((name) => ({ name, file: `${webRoot}/${name}/index.php` }))
    .filter(({ file }) => MENTIONS_YII.test(sourceOf(project, file) ?? ''))
}

function isWebConfig({ files }: Project, config: FoundApplication): boolean {
  if (isConsole(config)) return false
  const folder = dirname(dirname(config.file))
  const hasWebRoot = WEB_FOLDERS.some((web) => files.kindOf(`${folder}/${web}`) === 'folder')
  return hasWebRoot || basename(config.file) === 'web.php'
}

/** Whether a config belongs to a script, which it does if the script reads it. */
function belongsTo(project: Project, config: FoundApplication, script: FoundApplication): boolean {
  // A console script may include `web.php` for its settings, but that file still configures a separate web application.
  if (isConsole(script) && basename(config.file) === 'web.php') return false
  const run = startEntry(project, script.file)
  const entry = attempt(() => readEntry(project, script.file, run))
  if (run.included.has(config.file)) return true
  if (entry || isConsole(script)) return false
  // A web script that cannot be followed may read any config of its own application's folder.
  const folder = dirname(script.file)
  const home = WEB_FOLDERS.includes(basename(folder)) ? dirname(folder) : folder
  return isInside(config.file, home)
}

/** The configs of web applications whose entry script is not there, as when git ignores it. */
function configsWithoutScript(
  project: Project,
  scripts: FoundApplication[],
  configs: FoundApplication[],
): FoundApplication[] {
  const hasNewName = (config: FoundApplication): boolean => !scripts.some(({ name }) => name === config.name)
  const isPartOfWebConfig = ({ file }: FoundApplication): boolean =>
    basename(file) === 'main.php' && configs.some((other) => other.file === `${dirname(file)}/web.php`)
  return configs
    .filter((config) => isWebConfig(project, config) && hasNewName(config))
    .filter((config) => !scripts.some((script) => belongsTo(project, config, script)))
    .filter((config) => !isPartOfWebConfig(config))
}

/** An application whose name is taken is named by its file instead. */
function withUniqueNames(project: Project, applications: FoundApplication[]): FoundApplication[] {
  const taken = new Set<string>()
  return applications.map(({ name, file }) => {
    if (taken.has(name)) return { name: project.relative(file), file }
    taken.add(name)
    return { name, file }
  })
}

/** The applications at the root, one folder down and in the web root, with the consoles last. */
export function findApplications(project: Project): FoundApplication[] {
  const folders = candidateFolders(project)
  const scripts = [
    ...folders.flatMap((folder) => scriptsIn(project, folder)),
    ...WEB_FOLDERS.flatMap((web) => scriptsBelowWebRoot(project, `${project.root}/${web}`)),
  ]
  const configs = folders.flatMap((folder) => configsIn(project, folder))
  const found = scripts.length > 0 ? [...scripts, ...configsWithoutScript(project, scripts, configs)] : configs
  const webApplications = found.filter((application) => !isConsole(application))
  return withUniqueNames(project, [...webApplications, ...found.filter(isConsole)])
}
