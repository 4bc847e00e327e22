/** Lists the files under all the paths that a scan was given, each with the settings under which it is checked. */
import type { Yii2Config } from '../../../config/types.ts'
import { parseConfig } from '../../../config/validate.ts'
import { rootsAround } from '../../application/project.ts'
import { CatalogueFinder, type FoundCatalogue } from '../../catalogues/finder.ts'
import { locate } from '../../catalogues/location.ts'
import { isScanned } from '../sites/sites.ts'
import type { LeftOut, UnreadCatalogue } from '../finding.ts'
import { Advisor } from '../advisor.ts'
import { absolute, DiskFiles } from '../../files/disk-files.ts'
import type { FileSettings } from './file-scan.ts'
import { patternConfigOf, projectSettings, type ProjectSettings } from './project-settings.ts'
import type { ScannerOptions } from './result.ts'
import { scanTarget, type ScanTarget } from './walk/targets.ts'

export interface Plan extends Pick<ScanTarget, 'leftOut' | 'unlisted'> {
  /** The settings of each file to read, by its absolute path. */
  files: Map<string, FileSettings>
  /** Those of the files that are catalogues. */
  catalogues: Map<string, FoundCatalogue>
  unreadCatalogues: UnreadCatalogue[]
}

const isCodeOrCatalogue = (path: string): boolean => isScanned(path) || locate(path) !== undefined

/** Finds the catalogues among the files, and keeps only the files that there is something to read in. */
function withCatalogues(listed: Plan['files'], disk: DiskFiles): Omit<Plan, 'leftOut' | 'unlisted'> {
  const finder = new CatalogueFinder(disk)
  const files: Plan['files'] = new Map()
  const catalogues: Plan['catalogues'] = new Map()
  const unreadCatalogues: UnreadCatalogue[] = []
  for (const [path, settings] of listed) {
    const found = finder.find(path)
    if (found && 'reason' in found) {
      unreadCatalogues.push({ path, reason: found.reason })
      continue
    }
    if (found) catalogues.set(path, found)
    if (found || isScanned(path)) files.set(path, settings)
  }
  return { files, catalogues, unreadCatalogues }
}

/** `advisors` keeps an advisor for each config from one scan to the next. New advisors are added to that map. */
export function planOf(paths: string[], options: ScannerOptions, advisors: Map<string, Advisor>): Plan {
  const { tests: withTests = false, notes: withNotes = false, prefilter: usesPrefilter = true } = options
  const givenConfig = patternConfigOf(parseConfig(options.config))
  const disk = new DiskFiles({ isConfig: true })
  // A git hook names many files of one project, whose config should be read only once.
  const projects = new Map<string, ProjectSettings>()

  function projectAround(path: string): ProjectSettings {
    const roots = rootsAround(disk, path)
    const key = roots.join()
    const project = projects.get(key) ?? projectSettings(disk, roots)
    projects.set(key, project)
    return project
  }

  function advisorFor(config: Yii2Config): Advisor {
    const key = JSON.stringify(config)
    const advisor = advisors.get(key) ?? new Advisor(config)
    advisors.set(key, advisor)
    return advisor
  }

  function settingsFor(path: string, excludedCodes: string[]): FileSettings {
    const { config: projectConfig, ...traits } = projectAround(path)
    const config = { ...projectConfig, ...givenConfig }
    const cacheKey = JSON.stringify([config, excludedCodes, traits, withNotes])
    return { cacheKey, advisor: advisorFor(config), excludedCodes, ...traits, withNotes, usesPrefilter }
  }

  const files = new Map<string, FileSettings>()
  const leftOut = new Map<string, LeftOut>()
  const targets = paths.map((name) => scanTarget(name, withTests, isCodeOrCatalogue))
  for (const [index, target] of targets.entries()) {
    const settings = settingsFor(absolute(paths[index]!), target.excludedCodes)
    for (const file of target.files) files.set(file, settings)
    for (const entry of target.leftOut) leftOut.set(entry.path, entry)
  }
  // A file or a folder that one path leaves out may be read because another path names it.
  for (const file of files.keys()) leftOut.delete(file)
  for (const name of paths) leftOut.delete(`${absolute(name)}/`)
  const unlisted = targets.flatMap((target) => target.unlisted)
  return { ...withCatalogues(files, disk), leftOut: [...leftOut.values()], unlisted }
}
