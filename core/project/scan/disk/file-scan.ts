/** Scans one file by itself. What only the whole project can tell is added later, in `whole-project.ts`. */
import { createHash } from 'node:crypto'
import type { Warning } from '../../../cases/case.ts'
import { hasPhpPrefix } from '../../../patterns/php-prefix.ts'
import { LIMITS } from '../../../support/limits.ts'
import type { CatalogueCheck } from '../../catalogues/check.ts'
import type { Catalogues } from '../../catalogues/disk/catalogues.ts'
import type { FoundCatalogue } from '../../catalogues/finder.ts'
import type { Advisor } from '../advisor.ts'
import { detached } from '../detached.ts'
import { patternsInConstants, patternsInVariables } from '../named-patterns.ts'
import { overridesI18n } from '../sites/php-sites.ts'
import { mentionsIcuDates } from '../sites/receivers.ts'
import type { Site } from '../sites/site.ts'
import { isScanned, sitesOf } from '../sites/sites.ts'
import { scanSource, type SourceResult } from '../source.ts'
import type { ProjectSettings } from './project-settings.ts'
import type { SourceFile } from './source-file.ts'

/** How the files under one path are checked. */
export interface FileSettings extends Omit<ProjectSettings, 'config'> {
  /** Equal for any two settings that give the same findings. */
  cacheKey: string
  advisor: Advisor
  excludedCodes: string[]
  withNotes: boolean
  usesPrefilter: boolean
}

/** The facts from one file that can overrule a finding or a fix in another file. */
export interface Facts {
  /** The texts of its constants that look like a pattern. */
  constants: string[]
  /** The params that its calls pass although the message does not name them. A translation may use those. */
  extraParams: { message: string; names: string[] }[]
  /** The messages that it passes to `Yii::t()` with params that are not written out, such as `$params`. */
  messagesWithUnseenParams: string[]
}

export function factsOf(text: string, sites: Site[]): Facts {
  const facts: Facts = { constants: patternsInConstants(text), extraParams: [], messagesWithUnseenParams: [] }
  for (const { use, literal } of sites) {
    // A message with a language is a catalogue's entry, and not a call.
    if (use.consumer !== 'message' || use.language) continue
    const message = literal.text
    if (!use.params) {
      facts.messagesWithUnseenParams.push(detached(message))
      continue
    }
    const names = use.params.filter((name) => !message.includes(`{${name}`))
    if (names.length > 0) facts.extraParams.push(detached({ message, names }))
  }
  return facts
}

export interface FileScan extends SourceResult {
  /** How many patterns were checked. */
  patterns: number
  facts: Facts
  /** The texts of the file's variables that look like a pattern. They are looked for only if there are edits. */
  variables: string[]
  overridesI18n: boolean
  /** The hash of the text that the edits are for, if there are any. */
  hash?: string
  /** For a catalogue, what was found in its entries. */
  catalogue?: CatalogueCheck
  /** True for a catalogue that is not Yii's. No fix is written into such a file. */
  isNeverWritten: boolean
}

/** A file that is where catalogues are, with the scan's reader of them. */
export interface AsCatalogue {
  found: FoundCatalogue
  reader: Catalogues
}

export const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex')

/**
 * Whether only a name such as `asDate` marks the site as Yii's. In a project on another framework, such a name belongs
 * to some other library.
 */
export const isYiiOnlyByName = ({ use, literal }: Site): boolean =>
  use.consumer === 'yii' && !hasPhpPrefix(literal.text)

function isWanted(
  { code, severity }: Pick<Warning, 'code' | 'severity'>,
  { withNotes, excludedCodes }: FileSettings,
): boolean {
  if (severity === 'note' && !withNotes) return false
  return !excludedCodes.includes(code)
}

const isYiiTranslation = ({ use }: Site): boolean => use.consumer === 'message' && use.language !== undefined

/** A catalogue in PHP may have code in it too, unless it is too large to be anything but data. */
function sitesBesideEntries(source: SourceFile, settings: FileSettings): Site[] {
  if (!isScanned(source.path) || source.text.length > LIMITS.source.max) return []
  return sitesOf(source, settings).filter((site) => !isYiiTranslation(site))
}

export async function scanFile(
  source: SourceFile,
  settings: FileSettings,
  asCatalogue?: AsCatalogue,
): Promise<FileScan> {
  const { text } = source
  const catalogue = await asCatalogue?.reader.check(source, asCatalogue.found, (warning) => isWanted(warning, settings))
  const isOthersCatalogue = asCatalogue !== undefined && asCatalogue.found.translator !== 'yii'
  const allSites = isOthersCatalogue ? sitesBesideEntries(source, settings) : sitesOf(source, settings)
  const sites = settings.isYii2 === false ? allSites.filter((site) => !isYiiOnlyByName(site)) : allSites
  let hasIcuDates: boolean | undefined
  const result = await scanSource(settings.advisor, text, sites, {
    file: source.name,
    isLegacy: source.isLegacy,
    isYii2: settings.isYii2,
    hasIcuDates: () => {
      hasIcuDates ??= settings.hasIcuDates || mentionsIcuDates(text)
      return hasIcuDates
    },
    isWanted: (warning) => isWanted(warning, settings),
  })
  const hasEdits = result.siteResults.some(({ edit }) => edit)
  return {
    ...result,
    remarks: [...new Set([...result.remarks, ...(catalogue?.remarks ?? [])])],
    catalogue,
    isNeverWritten: isOthersCatalogue && catalogue !== undefined,
    patterns: sites.length,
    facts: factsOf(text, sites),
    variables: hasEdits ? patternsInVariables(text) : [],
    overridesI18n: overridesI18n(text),
    hash: hasEdits ? hashOf(text) : undefined,
  }
}
