/** The applications of a project, and the formatter of each. */
import { attempt, FormatlabError, describeValue } from '../../support/errors.ts'
import { didYouMean } from '../../support/names.ts'
import type { Config } from '../../config/types.ts'
import { fileError } from '../../files/decode.ts'
import { withWords } from './catalogues.ts'
import { readEntry, startEntry, type Entry } from './entry.ts'
import { isForeign } from '../files/files.ts'
import { readFormatter } from './formatter-config.ts'
import { basename, dirname, isInside } from '../files/paths.ts'
import { noFormatter } from './php-text.ts'
import { ENTRY_SCRIPTS, WEB_FOLDERS, type Project } from './project.ts'

/** Where a setting was made. The path is from the project's root. */
export interface SettingPlace {
  file: string
  /** A catalogue has none. */
  line?: number
}

export interface ProjectConfig {
  config: Config
  /** By the keys of `config`. */
  places: Record<string, SettingPlace>
  /** What was left out or assumed, each with its reason. */
  warnings: string[]
}

export interface Start {
  name: string
  file: string
}

const NO_APPLICATIONS = /^(environments|tests?|docs?|web|public|public_html|www|htdocs|common|views|assets)$/
const CONFIG_FILES = { web: 'config/web.php', main: 'config/main.php', console: 'config/console.php' }

/** Applications that share one web root, as `web/admin/index.php` does. Others' tools lie there too, so each must name Yii. */
function sharingWebRoot(project: Project): Start[] {
  const { files, root } = project
  return WEB_FOLDERS.flatMap((web) => {
    const inside = [`${root}/${web}`, ...project.inEnvironments(`${root}/${web}`)].flatMap((folder) =>
      files.list(folder),
    )
    return [...new Set(inside.filter(({ isFolder }) => isFolder).map(({ name }) => name))]
      .map((name) => ({ name, file: `${root}/${web}/${name}/index.php` }))
      .filter(({ file }) => /\bYii\b|\byii\\/.test(attempt(() => files.read(project.actual(file))) ?? ''))
  })
}

/**
 * The web applications whose entry script is not there, as when git ignores it. A config that a script reads is
 * that script's, unless it is `web.php` and the script a console's.
 */
function withoutScripts(project: Project, scripts: Start[], configs: Start[]): Start[] {
  const isConsole = ({ name }: Start): boolean => name.endsWith('console')
  const candidates = configs.filter((config) => {
    const folder = dirname(dirname(config.file))
    const hasWebRoot = WEB_FOLDERS.some((web) => project.files.kindOf(`${folder}/${web}`) === 'folder')
    const isNew = !scripts.some(({ name }) => name === config.name)
    return isNew && !isConsole(config) && (hasWebRoot || basename(config.file) === 'web.php')
  })
  const reads = (script: Start, { file }: Start): boolean => {
    if (isConsole(script) && basename(file) === 'web.php') return false
    const run = startEntry(project, script.file)
    const entry = attempt(() => readEntry(project, script.file, run))
    // A web script that cannot be followed may read any config of its own folder.
    const home = dirname(script.file).replace(new RegExp(`/(${WEB_FOLDERS.join('|')})$`), '')
    return run.included.has(file) || (!entry && !isConsole(script) && isInside(file, home))
  }
  const unread = candidates.filter((config) => !scripts.some((script) => reads(script, config)))
  const isPartOfWeb = ({ file }: Start): boolean =>
    basename(file) === 'main.php' && configs.some((other) => other.file === `${dirname(file)}/web.php`)
  return unread.filter((config) => !isPartOfWeb(config))
}

/** By their entry scripts, at the top, one folder down and in the web root; else by the usual names of configs. */
export function findApplications(project: Project): Start[] {
  const { files, root } = project
  const inner = files
    .list(root)
    .filter(({ name, isFolder }) => isFolder && !isForeign(name) && !NO_APPLICATIONS.test(name))
  const folders = [root, ...inner.map(({ name }) => `${root}/${name}`)]
  const isScript = (file: string): boolean =>
    files.kindOf(file) !== 'folder' &&
    /Application\b|\bYii\b|\byii\\|vendor\/autoload/.test(
      attempt(() => files.read(project.actual(file))) ?? (files.kindOf(file) ? 'Yii' : ''),
    )
  const nameOf = (folder: string, kind: string): string =>
    folder === root
      ? kind
      : kind === 'console' && !/^(console|protected)$/.test(basename(folder))
        ? `${basename(folder)}-console`
        : kind === 'console'
          ? kind
          : basename(folder)
  const scripts = folders.flatMap((folder) =>
    ENTRY_SCRIPTS.map((script) => ({
      name: nameOf(folder, script === 'yii' ? 'console' : 'web'),
      file: `${folder}/${script}`,
    })).filter(({ file }) => isScript(file)),
  )
  scripts.push(...sharingWebRoot(project))
  const configs = folders.flatMap((folder) =>
    Object.entries(CONFIG_FILES)
      .map(([kind, path]) => ({ name: nameOf(folder, kind), file: `${folder}/${path}` }))
      .filter(({ file }) => files.kindOf(file)),
  )
  const found = (scripts.length > 0 ? [...scripts, ...withoutScripts(project, scripts, configs)] : configs).sort(
    (a, b) => Number(a.name.endsWith('console')) - Number(b.name.endsWith('console')),
  )
  return found.map((start, index) =>
    found.findIndex(({ name }) => name === start.name) < index
      ? { ...start, name: project.relative(start.file) }
      : start,
  )
}

/** Says so where a config is merged with others that set the formatter too. */
function partWarnings({ project, file }: Entry): string[] {
  const warnings = new Set<string>()
  const common = `${project.root}/common/config/main.php`
  const starts = findApplications(project).filter((start) => start.file !== file)
  const entries = starts
    .flatMap((start) => attempt(() => readEntry(project, start.file)) ?? [])
    .filter(({ run }) => run.included.has(file))
  const own = attempt(() => readEntry(project, file).run.included)
  // Without entry scripts, the advanced template's layout still tells that common/ comes first.
  if (
    entries.length === 0 &&
    file !== common &&
    project.applicationFolder(file) !== project.root &&
    basename(dirname(file)) === 'config'
  )
    entries.push(...[attempt(() => readEntry(project, common)) ?? []].flat())
  for (const entry of entries) {
    const others = Object.entries(attempt(() => readFormatter(entry))?.places ?? {}).filter(
      ([, place]) => !own?.has(place.file),
    )
    for (const other of new Set(others.map(([, place]) => place.file))) {
      const keys = others.filter(([, place]) => place.file === other).map(([key]) => key)
      const whole = entry.isWhole ? `Name ${project.relative(entry.file)}` : 'Name the entry script'
      warnings.add(
        `${project.relative(file)} is only a part: ${project.relative(other)} sets ${keys.join(', ')}. ${whole} for the whole config`,
      )
    }
  }
  return [...warnings]
}

/** `locale` replaces the project's own, and so chooses the words. */
export function readApplication(project: Project, file: string, locale?: string): ProjectConfig {
  const entry = readEntry(project, file)
  const { config: own, omissions, places, isGiven } = readFormatter(entry)
  const parts = entry.isWhole ? [] : partWarnings(entry)
  if (!entry.isWhole && !isGiven && parts.length === 0) omissions.push(noFormatter(file))
  const standIns = [...entry.run.included].flatMap((path) => project.standIns.get(path) ?? [])
  if (standIns.length > 0)
    omissions.push(
      `php init has not been run, so the files of ${[...new Set(standIns.map((path) => project.relative(path).split('/', 2).join('/')))].join(' and ')} stand in`,
    )
  const { config, file: catalogue } = withWords(entry, locale === undefined ? own : { ...own, locale }, omissions)
  return {
    config,
    places: {
      ...Object.fromEntries(
        Object.entries(places).map(([key, place]) => [key, { file: project.relative(place.file), line: place.line }]),
      ),
      ...(catalogue && { messages: { file: project.relative(catalogue) } }),
    },
    warnings: [...parts, ...omissions].map((text) => text.replaceAll(`${project.root}/`, '')),
  }
}

const summaryOf = ({ config }: ProjectConfig): string =>
  Object.entries(config)
    .filter(([key]) => key !== 'messages')
    .map(([key, value]) => `${key} ${JSON.stringify(value)}`)
    .sort()
    .join(', ') || "Yii's defaults"

/** The formatter of a folder's one application, of the one that is named, or of all where they agree. */
export function chooseApplication(project: Project, folder: string, app?: string, locale?: string): ProjectConfig {
  const all = findApplications(project)
  const inside = all.filter(({ name, file }) => isInside(file, folder) || name === project.relative(folder))
  const starts = app === undefined ? inside : all.filter(({ name }) => name === app)
  const names = all.map(({ name }) => name)
  if (all.length > 0 && starts.length === 0 && app !== undefined)
    throw new FormatlabError(
      'invalid-argument',
      `${folder} has no application ${describeValue(app)}${didYouMean(app, names) || `. It has: ${names.join(', ')}`}`,
    )
  if (starts.length === 0)
    throw fileError(
      folder,
      'it has no Yii application: no web/index.php, yii or config/web.php. Name a config file instead',
    )
  if (starts.length === 1) return readApplication(project, starts[0]!.file, locale)
  const readings = starts.map(({ name, file }) => {
    try {
      const reading = readApplication(project, file, locale)
      return { name, reading, summary: summaryOf(reading) }
    } catch (error) {
      if (!(error instanceof FormatlabError)) throw error
      return { name, summary: `cannot be read: ${error.message.replaceAll(`${project.root}/`, '')}` }
    }
  })
  const first = readings[0]!
  if (first.reading && readings.every(({ summary }) => summary === first.summary))
    return { ...first.reading, warnings: [...new Set(readings.flatMap(({ reading }) => reading!.warnings))] }
  const what = readings.some(({ reading }) => reading)
    ? 'differ, so choose one with --app'
    : 'cannot be read. Name a config file instead'
  throw new FormatlabError(
    'invalid-argument',
    `The applications of ${folder} ${what}:${readings.map(({ name, summary }) => `\n  ${name}: ${summary}`).join('')}`,
  )
}
