/** The `scan` key of the nearest `formatlab.config.json`. */
import { existsSync } from 'node:fs'
import * as v from 'valibot'
import { ADVICE_CODES, isAdviceCode } from '../../../advice/codes.ts'
import { fileError, parseJson } from '../../../files/decode.ts'
import { readText } from '../../../files/disk.ts'
import { describeValue } from '../../../support/errors.ts'
import { didYouMean } from '../../../support/names.ts'
import { upwards } from '../../files/paths.ts'
import { Exclusions, inFolder } from './walk/exclusions.ts'

const FILE_NAME = 'formatlab.config.json'

const Names = v.optional(v.array(v.string()), [])
const Stored = v.object({ scan: v.optional(v.strictObject({ exclude: Names, excludeCodes: Names }), {}) })

interface ScanSettings {
  excluded: Exclusions
  excludedCodes: string[]
}

/** Reads the settings from this folder, or from the nearest one above it that has them. */
export function settingsAbove(folder: string): ScanSettings {
  const configFolder = upwards(folder).find((ancestor) => existsSync(inFolder(ancestor, FILE_NAME)))
  if (configFolder === undefined) return { excluded: new Exclusions(), excludedCodes: [] }
  const file = inFolder(configFolder, FILE_NAME)
  const json = parseJson(readText(file, { isConfig: true }), file)
  const parsed = v.safeParse(Stored, json)
  if (!parsed.success) {
    const key = v.getDotPath(parsed.issues[0]) ?? 'it'
    throw fileError(file, `${key} is wrong: scan takes the lists exclude and excludeCodes`)
  }
  const { exclude, excludeCodes } = parsed.output.scan
  const unknown = excludeCodes.find((code) => !isAdviceCode(code))
  if (unknown !== undefined) {
    throw fileError(file, `there is no advice ${describeValue(unknown)}${didYouMean(unknown, ADVICE_CODES)}`)
  }
  return { excluded: new Exclusions().with(configFolder, exclude), excludedCodes: excludeCodes }
}
