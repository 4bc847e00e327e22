/** What a scan takes from the project around a path. */
import type { Config, Yii2Config } from '../../../config/types.ts'
import { attempt } from '../../../support/errors.ts'
import { findApplications, readApplication } from '../../application/applications.ts'
import type { Files } from '../../files/files.ts'
import { Project } from '../../application/project.ts'
import { mentionsIcuDates } from '../sites/receivers.ts'
import { textOrNothing } from './walk/git-index.ts'

/** What a pattern depends on. The rest of a config would only make its cases longer. */
const KEYS = ['intl', 'php', 'icu', 'locale', 'timeZone', 'calendar']

export const essenceOf = (config: Config = {}): Yii2Config =>
  Object.fromEntries(Object.entries(config).filter(([key, value]) => KEYS.includes(key) && value !== undefined))

const YII2_PACKAGES = /"(?:[\w-]+\/yii2[\w-]*|craftcms\/cms)"/
const OTHER_FRAMEWORKS =
  /"(?:laravel\/[\w-]+|symfony\/framework-bundle|cakephp\/cakephp|codeigniter4?\/\w+|yiisoft\/yii)"/

export interface ProjectSettings {
  /** Of its first application. */
  config: Yii2Config
  /** Whether it requires a library whose dates take ICU's letters. */
  hasIcuDates: boolean
  /** `undefined` where nothing tells. */
  isYii2: boolean | undefined
}

/** `roots` are the folders at which the project may start. */
export function projectSettings(files: Files, roots: string[]): ProjectSettings {
  const config = attempt(() => {
    const projects = roots.map((root) => new Project(files, root))
    const project = projects.find((one) => findApplications(one).length > 0)
    return project && readApplication(project, findApplications(project)[0]!.file).config
  })
  const composer = roots.map((root) => textOrNothing(`${root}/composer.json`)).join('\n')
  const hasYii2 = YII2_PACKAGES.test(composer) || roots.some((root) => files.kindOf(`${root}/yii`) === 'file')
  const isYii2 = hasYii2 || (OTHER_FRAMEWORKS.test(composer) ? false : undefined)
  return { config: essenceOf(config), hasIcuDates: mentionsIcuDates(composer), isYii2 }
}
