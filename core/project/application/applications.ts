/** Reads the formatter of one application, with the place of each setting and with warnings for the user. */
import type { Config } from '../../config/types.ts'
import { attempt } from '../../support/errors.ts'
import { basename, dirname } from '../files/paths.ts'
import { withWords } from './catalogues.ts'
import { findApplications } from './discovery.ts'
import { readEntry, type Entry } from './entry.ts'
import { readFormatter } from './formatter-config.ts'
import { noFormatter } from './php-text.ts'
import type { Project } from './project.ts'

/** Where a setting was made in a project's source. */
export interface SettingPlace {
  /** The path of the file from the project's root, with `/` between its parts. */
  file: string
  /** The line, counted from 1. It is absent for `messages`, which come from a whole catalogue. */
  line?: number
}

/** A formatter's config as it was read from a project. */
export interface ProjectConfig {
  /** The settings that could be told without running PHP. `createFormatter()` takes them as they are. */
  config: Config
  /** Where each key of `config` was set. It is empty for a JSON config. */
  places: Record<string, SettingPlace>
  /** What was left out or assumed, each with its reason. */
  warnings: string[]
}

/** The entry scripts that include a config, or else the common config that it is probably merged with. */
function entriesAround({ project, file }: Entry): Entry[] {
  const tryToRead = (other: string): Entry | undefined => attempt(() => readEntry(project, other))
  const including = findApplications(project)
    .filter((application) => application.file !== file)
    .flatMap((application) => tryToRead(application.file) ?? [])
    .filter(({ run }) => run.included.has(file))
  if (including.length > 0) return including

  // Without entry scripts, the advanced template's layout still tells that the common config comes first.
  const commonConfig = `${project.root}/common/config/main.php`
  const isInSubApplication = project.applicationFolder(file) !== project.root && basename(dirname(file)) === 'config'
  const common = isInSubApplication && file !== commonConfig ? tryToRead(commonConfig) : undefined
  return common ? [common] : []
}

/** The keys of an entry's formatter, by the file that sets them. */
function keysByFile(entry: Entry): Map<string, string[]> {
  const places = attempt(() => readFormatter(entry))?.places ?? {}
  const keys = new Map<string, string[]>()
  for (const [key, { file }] of Object.entries(places)) keys.set(file, [...(keys.get(file) ?? []), key])
  return keys
}

/** Warns where a config is merged with others that set the formatter too. */
function partWarnings(part: Entry): string[] {
  const { project } = part
  const warnings = new Set<string>()
  for (const whole of entriesAround(part)) {
    const wholeName = whole.makesApplication ? project.relative(whole.file) : 'the entry script'
    for (const [file, keys] of keysByFile(whole)) {
      if (part.run.included.has(file)) continue
      const evidence = `${project.relative(file)} sets ${keys.join(', ')}`
      warnings.add(`${project.relative(part.file)} is only a part: ${evidence}. Name ${wholeName} for the whole config`)
    }
  }
  return [...warnings]
}

/** Warns where files of `environments/` were read because `php init` has not copied them into place yet. */
function standInWarnings({ project, run }: Entry): string[] {
  const standIns = [...run.included].flatMap((path) => project.standIns.get(path) ?? [])
  if (standIns.length === 0) return []
  // The first two parts of a path name its environment, as in `environments/prod`.
  const environments = new Set(standIns.map((path) => project.relative(path).split('/', 2).join('/')))
  return [`php init has not been run, so the files of ${[...environments].join(' and ')} stand in`]
}

/**
 * Reads a config or an entry script. `locale` replaces the project's own, and so also chooses the language of words
 * such as "Yes".
 */
export function readApplication(project: Project, file: string, locale?: string): ProjectConfig {
  const entry = readEntry(project, file)
  const formatter = readFormatter(entry)
  const partialWarnings = entry.makesApplication ? [] : partWarnings(entry)
  const warnings = [...partialWarnings, ...formatter.omissions]
  if (!entry.makesApplication && !formatter.isGiven && partialWarnings.length === 0) warnings.push(noFormatter(file))
  warnings.push(...standInWarnings(entry))

  const localized = locale === undefined ? formatter.config : { ...formatter.config, locale }
  const { config, file: catalogue } = withWords(entry, localized, warnings)
  const places: Record<string, SettingPlace> = {}
  for (const [key, place] of Object.entries(formatter.places)) {
    places[key] = { file: project.relative(place.file), line: place.line }
  }
  if (catalogue) places.messages = { file: project.relative(catalogue) }
  return { config, places, warnings: warnings.map((warning) => project.shortenPaths(warning)) }
}
