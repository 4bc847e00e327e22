/** The button "Match my PHP" turns a description of the machine's own PHP into the properties of a config. */
import { FIRST_ICU, majorOf, nearestPhp, serverOf } from '../../core/entries/config.ts'
import { branchOf } from '../../core/entries/releases.ts'
import type { Config } from '../../core/index.ts'
import type { Responses } from '../../electron/contract.ts'

/** Its `icu` is `null` where PHP has no intl extension. */
type LocalPhp = Responses['php:describe']

/** Matches the numbers at the start of a version such as `8.3.6-1ubuntu1` or `8.5.0RC2`. */
const VERSION_WITH_PATCH = /^\d+\.\d+\.\d{1,3}/

/**
 * Gives a version such as `8.3.6` if Formatlab predicts its branch, and otherwise the nearest branch, such as `7.4`.
 */
function predictedPhp(version: string): string {
  const branch = nearestPhp(version)
  const withPatch = VERSION_WITH_PATCH.exec(version)?.[0]
  return withPatch?.startsWith(`${branch}.`) ? withPatch : branch
}

/** The changes that make a config describe this PHP. `undefined` removes a property. */
export function propertiesFor({ version, icu, timeZone, intSize }: LocalPhp, config: Config): Record<string, unknown> {
  // The classic profile has no intSize.
  const needsIntSize = intSize === 32 && config.profile !== 'classic'
  return {
    php: predictedPhp(version),
    intl: icu !== null,
    icu: icu === null ? undefined : Math.max(majorOf(icu), FIRST_ICU),
    // These two keys described the previous server's ICU, so they are reset.
    icuData: undefined,
    icuZones: undefined,
    timeZone,
    intSize: needsIntSize ? 32 : undefined,
  }
}

/** Says what was found, and which releases stand in for any that Formatlab does not predict. */
export function describeMatch({ version, icu, timeZone }: LocalPhp, matched: Config): string {
  const server = serverOf(matched)
  const standIns: string[] = []
  if (!version.startsWith(`${branchOf(server.php)}.`)) standIns.push(`PHP ${server.php}`)
  if (icu !== null && majorOf(icu) !== server.icu) standIns.push(`ICU ${server.icu}`)

  const intl = icu === null ? 'no intl' : `ICU ${icu}`
  const found = `Matched PHP ${version}: ${intl}, ${timeZone}`
  return standIns.length > 0 ? `${found}; the nearest here is ${standIns.join(' on ')}` : found
}
