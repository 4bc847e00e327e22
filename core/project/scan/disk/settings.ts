/** The `scan` key of the nearest `formatlab.config.json`. */
import { existsSync } from 'node:fs'
import * as v from 'valibot'
import { RULES } from '../../../advice/advise.ts'
import { fileError, parseJson } from '../../../files/decode.ts'
import { readText } from '../../../files/disk.ts'
import { describeValue } from '../../../support/errors.ts'
import { didYouMean } from '../../../support/names.ts'
import { upwards } from '../../files/paths.ts'
import { Exclusions, inFolder } from './walk/exclusions.ts'

const names = v.optional(v.array(v.string()), [])
const Stored = v.object({ scan: v.optional(v.strictObject({ exclude: names, excludeCodes: names }), {}) })

export interface ScanSettings {
  excluded: Exclusions
  /** The codes that are not wanted. */
  codes: string[]
}

export function settingsAbove(folder: string): ScanSettings {
  const holder = upwards(folder).find((one) => existsSync(inFolder(one, 'formatlab.config.json')))
  if (holder === undefined) return { excluded: new Exclusions(), codes: [] }
  const file = inFolder(holder, 'formatlab.config.json')
  const { output, issues } = v.safeParse(Stored, parseJson(readText(file, { isConfig: true }), file))
  if (issues) {
    throw fileError(file, `${v.getDotPath(issues[0]) ?? 'it'} is wrong: scan takes the lists exclude and excludeCodes`)
  }
  const { exclude, excludeCodes } = (output as v.InferOutput<typeof Stored>).scan
  const known = new Set<string>(RULES.map(({ code }) => code))
  const unknown = excludeCodes.find((code) => !known.has(code))
  if (unknown !== undefined)
    throw fileError(file, `there is no advice ${describeValue(unknown)}${didYouMean(unknown, known)}`)
  return { excluded: new Exclusions().with(holder, exclude), codes: excludeCodes }
}
