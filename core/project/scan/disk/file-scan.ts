/** What a scan learns of one file by itself. */
import { createHash } from 'node:crypto'
import { copied, type Judge } from '../advisor.ts'
import { overridesI18n } from '../sites/php-sites.ts'
import { mentionsIcuDates } from '../sites/receivers.ts'
import type { Site } from '../sites/site.ts'
import { sitesOf } from '../sites/sites.ts'
import { scanSource, type SourceResult } from '../source.ts'
import { constantsIn, variablesIn } from '../named-patterns.ts'
import type { SourceFile } from './source-file.ts'

/** How the files under one path are judged. */
export interface Manner {
  /** Equal for two manners that come to the same findings. */
  key: string
  judge: Judge
  /** The codes that are not wanted. */
  codes: string[]
  withNotes: boolean
  hasIcuDates: boolean
  isYii2: boolean | undefined
  usesPrefilter: boolean
}

/** What one file has to say of the findings in others. */
export interface Facts {
  /** The texts of its constants that look like a pattern. */
  constants: string[]
  /** Each message that it passes a param to which the message does not name, with the names of those. */
  spareParams: [message: string, names: string[]][]
  /** The messages that it passes params to which cannot be seen. */
  withUnseenParams: string[]
}

export function factsOf(text: string, sites: Site[]): Facts {
  const spareParams = sites.flatMap(({ use, literal }): Facts['spareParams'] => {
    const names = use.by === 'message' ? use.params?.filter((name) => !literal.text.includes(`{${name}`)) : undefined
    return names?.length ? [copied([literal.text, names])] : []
  })
  const unseen = sites.filter(({ use }) => use.by === 'message' && !use.language && !use.params)
  return {
    constants: constantsIn(text),
    spareParams,
    withUnseenParams: unseen.map(({ literal }) => copied(literal.text)),
  }
}

export interface FileScan extends SourceResult {
  /** How many patterns were judged. */
  patterns: number
  facts: Facts
  /** The texts of its variables that look like a pattern. */
  variables: string[]
  overridesI18n: boolean
  /** Of the text that its edits are for, if it has any. */
  hash?: string
}

export const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex')

export async function scanFile(
  { text, isLegacy }: Pick<SourceFile, 'text' | 'isLegacy'>,
  path: string,
  name: string,
  manner: Manner,
): Promise<FileScan> {
  // On another framework, a method or a key with one of Yii's names is somebody else's.
  const isOthers = ({ use, literal }: Site): boolean =>
    manner.isYii2 === false && use.by === 'yii' && !literal.text.startsWith('php:')
  const sites = sitesOf(text, path, name, manner.usesPrefilter).filter((site) => !isOthers(site))
  let hasIcuDates: boolean | undefined
  const result = await scanSource(manner.judge, text, sites, {
    file: name,
    isLegacy,
    isYii2: manner.isYii2,
    hasIcuDates: () => {
      hasIcuDates ??= manner.hasIcuDates || mentionsIcuDates(text)
      return hasIcuDates
    },
    wants: ({ code, severity }) => (severity === 'warning' || manner.withNotes) && !manner.codes.includes(code),
  })
  const hasEdits = result.diagnoses.some(({ edit }) => edit)
  return {
    ...result,
    patterns: sites.length,
    facts: factsOf(text, sites),
    variables: hasEdits ? variablesIn(text) : [],
    overridesI18n: overridesI18n(text),
    hash: hasEdits ? hashOf(text) : undefined,
  }
}
