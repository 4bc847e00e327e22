/** Which files a scan reads, and the settings that hold for them. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import ignore, { type Ignore } from 'ignore'
import * as v from 'valibot'
import { RULES } from '../../../advice/advise.ts'
import { fileError, parseJson } from '../../../files/decode.ts'
import { diskError, readText } from '../../../files/disk.ts'
import { shown } from '../../../support/errors.ts'
import { didYouMean } from '../../../support/names.ts'
import { isForeign } from '../../files.ts'
import { dirname } from '../../paths.ts'
import { isScanned } from '../../scan/source.ts'

const names = v.optional(v.array(v.string()), [])
const Settings = v.object({ scan: v.optional(v.strictObject({ exclude: names, excludeCodes: names }), {}) })

/** Patterns as in a `.gitignore`, and the folder that they count from. */
type Exclusion = [folder: string, patterns: Ignore]

const isTest = (name: string): boolean =>
  /^(tests?|__tests__|phpunit)$/i.test(name) || /\w(Test|Cest|Cept)\.php$/.test(name)

/** From the folder itself upwards. */
function foldersAbove(folder: string): string[] {
  const parent = dirname(folder)
  return parent.length < folder.length && folder !== '.' && parent !== '.'
    ? [folder, ...foldersAbove(parent)]
    : [folder]
}

const inFolder = (folder: string, name: string): string => `${folder.replace(/\/$/, '')}/${name}`

/** The `scan` key of the nearest `formatlab.config.json`. */
function settingsAbove(folder: string): { exclusion: Exclusion[]; codes: string[] } {
  const holder = foldersAbove(folder).find((one) => existsSync(inFolder(one, 'formatlab.config.json')))
  if (holder === undefined) return { exclusion: [], codes: [] }
  const file = inFolder(holder, 'formatlab.config.json')
  const { output, issues } = v.safeParse(Settings, parseJson(readText(file, { isConfig: true }), file))
  if (issues)
    throw fileError(file, `${v.getDotPath(issues[0]) ?? 'it'} is wrong: scan takes the lists exclude and excludeCodes`)
  const { exclude, excludeCodes } = (output as v.InferOutput<typeof Settings>).scan
  const known = new Set(RULES.map(({ code }) => code))
  const stranger = excludeCodes.find((code) => !known.has(code))
  if (stranger !== undefined)
    throw fileError(file, `there is no advice ${shown(stranger)}${didYouMean(stranger, known)}`)
  return { exclusion: [[holder, ignore().add(exclude)]], codes: excludeCodes }
}

function gitignoreOf(folder: string): Exclusion[] {
  try {
    return [[folder, ignore().add(readFileSync(inFolder(folder, '.gitignore'), 'utf8'))]]
  } catch {
    return []
  }
}

/** The nearest list that says anything of a path decides. */
function isExcluded(exclusions: Exclusion[], path: string): boolean {
  for (const [folder, patterns] of exclusions) {
    const relative = path.slice(inFolder(folder, '').length)
    const { ignored, unignored } = ignore.isPathValid(relative)
      ? patterns.test(relative)
      : { ignored: false, unignored: false }
    if (ignored || unignored) return ignored
  }
  return false
}

export interface ScanTarget {
  files: string[]
  /** The codes that are not wanted there. */
  codes: string[]
  /** Folders that could not be listed. */
  problems: [folder: string, error: unknown][]
}

/** What is named is scanned, even if it is ignored, or is a test or in `vendor`. `name` is the path as it was given. */
export function scanTarget(path: string, name: string, withTests: boolean): ScanTarget {
  let isFolder: boolean
  try {
    isFolder = statSync(path).isDirectory()
  } catch (error) {
    throw diskError(name, error)
  }
  const { exclusion, codes } = settingsAbove(isFolder ? path : dirname(path))
  if (!isFolder && !isScanned(path))
    throw fileError(name, 'a scan reads .php, .phtml and .twig files, and the .po files of messages/')
  const target: ScanTarget = { files: isFolder || isExcluded(exclusion, path) ? [] : [path], codes, problems: [] }
  if (!isFolder) return target

  const above = foldersAbove(path)
  const inherited = above.slice(1, above.findIndex((one) => existsSync(inFolder(one, '.git'))) + 1).flatMap(gitignoreOf)
  const [settings, outer] = [exclusion, inherited].map((some) => (isExcluded(some, `${path}/`) ? [] : some)) as [
    Exclusion[],
    Exclusion[],
  ]
  function walk(folder: string, ignores: Exclusion[]): void {
    try {
      const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
      const here = entries.some((entry) => entry.name === '.gitignore') ? [...gitignoreOf(folder), ...ignores] : ignores
      for (const entry of entries) {
        const full = inFolder(folder, entry.name)
        // A link is not followed: it leads out of the project, or to what is scanned anyway.
        if (entry.isDirectory() ? isForeign(entry.name) : !entry.isFile() || !isScanned(full)) continue
        const marked = entry.isDirectory() ? `${full}/` : full
        if ((!withTests && isTest(entry.name)) || isExcluded(settings, marked) || isExcluded(here, marked)) continue
        if (entry.isDirectory()) walk(full, here)
        else target.files.push(full)
      }
    } catch (error) {
      target.problems.push([folder, error])
    }
  }
  walk(path, outer)
  return target
}
