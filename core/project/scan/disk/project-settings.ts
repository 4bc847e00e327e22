/** What a scan takes from the project around a path. */
import type { Config, Yii2Config } from '../../../config/types.ts'
import { attempt } from '../../../support/errors.ts'
import { readApplication } from '../../application/applications.ts'
import { findApplications } from '../../application/discovery.ts'
import type { Files } from '../../files/files.ts'
import { Project } from '../../application/project.ts'
import { mentionsIcuDates } from '../sites/receivers.ts'
import { readTextOrEmpty } from './source-file.ts'

/** The keys of a config that bear on advice about a pattern. The rest would only make a finding's case longer. */
const PATTERN_KEYS = ['intl', 'php', 'icu', 'icuData', 'icuZones', 'locale', 'timeZone', 'calendar']

export function patternConfigOf(config: Config = {}): Yii2Config {
  const entries = Object.entries(config).filter(([key, value]) => PATTERN_KEYS.includes(key) && value !== undefined)
  return Object.fromEntries(entries)
}

// These two match the names of packages in a `composer.json`. The package `yiisoft/yii` is Yii 1.
const YII2_PACKAGES = /"(?:[\w-]+\/yii2[\w-]*|craftcms\/cms)"/
const OTHER_FRAMEWORKS =
  /"(?:laravel\/[\w-]+|symfony\/framework-bundle|cakephp\/cakephp|codeigniter4?\/\w+|yiisoft\/yii)"/

export interface ProjectSettings {
  /** The config of the project's first application. */
  config: Yii2Config
  /** Whether the project requires a library whose dates take ICU's letters. */
  hasIcuDates: boolean
  /** Whether the project runs on Yii 2, or `undefined` if nothing tells. */
  isYii2: boolean | undefined
}

function firstApplicationConfig(files: Files, roots: string[]): Config | undefined {
  for (const root of roots) {
    const project = new Project(files, root)
    const [application] = findApplications(project)
    if (application) return readApplication(project, application.file).config
  }
  return undefined
}

function runsOnYii2(files: Files, roots: string[], composerJson: string): boolean | undefined {
  if (YII2_PACKAGES.test(composerJson)) return true
  if (roots.some((root) => files.kindOf(`${root}/yii`) === 'file')) return true
  return OTHER_FRAMEWORKS.test(composerJson) ? false : undefined
}

/** `roots` are the folders at which the project may start. */
export function projectSettings(files: Files, roots: string[]): ProjectSettings {
  const config = attempt(() => firstApplicationConfig(files, roots))
  const composerJson = roots.map((root) => readTextOrEmpty(`${root}/composer.json`)).join('\n')
  return {
    config: patternConfigOf(config),
    hasIcuDates: mentionsIcuDates(composerJson),
    isYii2: runsOnYii2(files, roots, composerJson),
  }
}
