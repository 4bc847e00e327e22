/** The files of all the paths that a scan was given, each with how it is judged. */
import type { Yii2Config } from '../../../config/types.ts'
import { parseConfig } from '../../../config/validate.ts'
import { rootsAround } from '../../application/project.ts'
import type { LeftOut } from '../finding.ts'
import { Judge } from '../advisor.ts'
import { absolute, DiskFiles } from '../../files/disk-files.ts'
import type { Manner } from './file-scan.ts'
import { essenceOf, projectSettings, type ProjectSettings } from './project-settings.ts'
import type { ScannerOptions } from './result.ts'
import { scanTarget, type ScanTarget } from './walk/targets.ts'

/** Its paths are whole. */
export interface Plan extends Pick<ScanTarget, 'leftOut' | 'unlisted'> {
  files: Map<string, Manner>
}

/** `judges` has one for each config, and is added to. */
export function planOf(paths: string[], options: ScannerOptions, judges: Map<string, Judge>): Plan {
  const { tests = false, notes: withNotes = false, prefilter: usesPrefilter = true } = options
  const given = essenceOf(parseConfig(options.config))
  const disk = new DiskFiles({ isConfig: true })
  // A hook names many files of one project, whose config is read once.
  const projects = new Map<string, ProjectSettings>()

  function mannerOf(path: string, codes: string[]): Manner {
    const roots = rootsAround(disk, path)
    const settings = projects.get(roots.join()) ?? projectSettings(disk, roots)
    projects.set(roots.join(), settings)
    const { config: own, ...traits } = settings
    const config: Yii2Config = { ...own, ...given }
    const judge = judges.get(JSON.stringify(config)) ?? new Judge(config)
    judges.set(JSON.stringify(config), judge)
    return { key: JSON.stringify([config, codes, traits]), judge, codes, ...traits, withNotes, usesPrefilter }
  }

  const files = new Map<string, Manner>()
  const leftOut = new Map<string, LeftOut>()
  const targets = paths.map((name) => scanTarget(absolute(name), name, tests))
  for (const [index, target] of targets.entries()) {
    const manner = mannerOf(absolute(paths[index]!), target.codes)
    for (const file of target.files) files.set(file, manner)
    for (const left of target.leftOut) leftOut.set(left.path, left)
  }
  // What one path leaves out, another may name.
  for (const file of files.keys()) leftOut.delete(file)
  for (const name of paths) leftOut.delete(`${absolute(name)}/`)
  return { files, leftOut: [...leftOut.values()], unlisted: targets.flatMap(({ unlisted }) => unlisted) }
}
