/** The formatters of a project's applications, and which of them a file is printed with. */
import type { Yii2Config } from '../../config/types.ts'
import { attempt, FormatlabError } from '../../support/errors.ts'
import { findApplications } from '../application/discovery.ts'
import { readApplication, type SettingPlace } from '../application/applications.ts'
import { readEntry, type Entry } from '../application/entry.ts'
import { Project, rootsAround } from '../application/project.ts'
import type { Files } from '../files/files.ts'
import { isInside } from '../files/paths.ts'
import { PhpArray, valueAtPath } from '../php/values/values.ts'

const DEFAULT_LANGUAGE = 'en-US'

export interface AppFormatter {
  config: Yii2Config
  /** The application's folder. A file outside every application's folder is shared by all. */
  folder: string
  /** The absolute path of the file that starts the application, or of its config. */
  file?: string
  isConsole?: boolean
  /** Where each setting was made, by absolute path. */
  places: Record<string, SettingPlace>
  /** Whether the formatter's locale follows the application's language. It does not if the config sets `locale`. */
  followsLanguage: boolean
  /**
   * The languages in which Yii formats a message without a translation: the application's, and its message sources'.
   */
  sourceLanguages: string[]
}

export interface ProjectFormatters {
  formatters: AppFormatter[]
  /** What was assumed or could not be read, each as a sentence. */
  remarks: string[]
}

/** Whether the locale was set by the formatter's key `locale`, and not by the application's `language`. */
function hasOwnLocale(files: Files, place: SettingPlace | undefined): boolean {
  if (!place?.line) return false
  const line = attempt(() => files.read(place.file))?.split('\n')[place.line - 1] ?? ''
  return /['"]locale['"]/.test(line)
}

function sourceLanguagesOf({ config }: Entry): string[] {
  const messageSources = valueAtPath(config, 'components', 'i18n', 'translations')
  const messageSourceLanguages =
    messageSources instanceof PhpArray
      ? [...messageSources.values()].map((source) => valueAtPath(source, 'sourceLanguage'))
      : []
  const languages = [config.get('sourceLanguage') ?? DEFAULT_LANGUAGE, ...messageSourceLanguages]
  const known = languages.filter((language) => typeof language === 'string')
  return known.length > 0 ? [...new Set(known)] : [DEFAULT_LANGUAGE]
}

function readFormatterOf(project: Project, name: string, file: string, remarks: string[]): AppFormatter {
  const { config, places: relativePlaces, warnings } = readApplication(project, file)
  remarks.push(...warnings)
  const absolute = Object.entries(relativePlaces).map(([key, { file: relative, line }]) => [
    key,
    { file: `${project.root}/${relative}`, line },
  ])
  const places: Record<string, SettingPlace> = Object.fromEntries(absolute)

  const ownFolder = `${project.root}/${name}`
  // In Yii's basic template, `web` is only the document root, and the application is the whole project.
  const hasOwnFolder = isInside(file, ownFolder) && name !== 'web'
  return {
    config: config as Yii2Config,
    folder: hasOwnFolder ? ownFolder : project.root,
    file,
    isConsole: name.endsWith('console'),
    places,
    followsLanguage: !hasOwnLocale(project.files, places.locale),
    sourceLanguages: sourceLanguagesOf(readEntry(project, file)),
  }
}

/** The formatter that stands in where a project's own is not known. */
function defaultFormatter(folder: string): AppFormatter {
  return { config: {}, folder, places: {}, followsLanguage: true, sourceLanguages: [DEFAULT_LANGUAGE] }
}

export function readFormatters(files: Files, path: string): ProjectFormatters {
  const remarks: string[] = []
  for (const root of rootsAround(files, path)) {
    const project = new Project(files, root)
    const formatters: AppFormatter[] = []
    for (const { name, file } of findApplications(project)) {
      try {
        formatters.push(readFormatterOf(project, name, file, remarks))
      } catch (error) {
        if (!(error instanceof FormatlabError)) throw error
        remarks.push(`The application ${name} could not be read: ${error.message.replaceAll(`${root}/`, '')}`)
      }
    }
    if (formatters.length > 0) return { formatters, remarks: [...new Set(remarks)] }
  }
  remarks.push('No config of a Yii application was read, so the locale is taken to be en-US, and the zone UTC.')
  return { formatters: [defaultFormatter(path)], remarks }
}

/** The formatters that may print what a file holds: those of the innermost applications around it, or else all. */
export function formattersFor(path: string, formatters: AppFormatter[]): AppFormatter[] {
  const around = formatters.filter(({ folder }) => isInside(path, folder))
  const deepest = Math.max(...around.map(({ folder }) => folder.length))
  return around.length > 0 ? around.filter(({ folder }) => folder.length === deepest) : formatters
}
