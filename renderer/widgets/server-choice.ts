/** The settings that make up a server, as the bar and the pickers choose them. */
import { majorOf, PRESETS, presetSettings, serverOf } from '../../core/entries/config.ts'
import { branchOf, DEFAULT_PHP } from '../../core/entries/releases.ts'
import type { Config, IcuRelease, PhpVersion } from '../../core/index.ts'

/** Every key is present, so that spreading these settings over a config replaces all of its earlier ones. */
export interface Releases {
  php: PhpVersion
  icu: IcuRelease
  icuData: 'full' | 'en'
  icuZones: 'bundled' | 'system'
}

export interface ChosenServer extends Releases {
  intl: boolean
}

/**
 * A config's server. Its ICU release is the one that the config names, even if Formatlab has no data for it and uses
 * the nearest release.
 */
export function chosenServerOf(config: Config): ChosenServer {
  const { intl, php, icu, icuData, icuZones } = serverOf(config)
  return { intl, php, icu: config.icu ? majorOf(config.icu) : icu, icuData, icuZones }
}

export function releasesOfPreset(name: string): Releases {
  return { icuData: 'full', icuZones: 'bundled', ...presetSettings(PRESETS[name]!) }
}

/** The name of the preset that has just these releases, if there is one. */
export function presetOf({ php, icu, icuData, icuZones }: Releases): string | undefined {
  return Object.keys(PRESETS).find((name) => {
    const preset = releasesOfPreset(name)
    // A patch release may change what PHP does, so the patch number has to match too. The one exception is the default
    // PHP, which has no patch number, and counts as Debian 12's.
    const hasPhp = php === preset.php || (php === DEFAULT_PHP && php === branchOf(preset.php))
    return hasPhp && icu === preset.icu && icuData === preset.icuData && icuZones === preset.icuZones
  })
}

/** The changes that put these releases into a config. `undefined` removes a property that is at its default. */
export function propertiesOfReleases({ php, icu, icuData, icuZones }: Releases): Record<string, unknown> {
  return {
    php,
    icu,
    icuData: icuData === 'full' ? undefined : icuData,
    icuZones: icuZones === 'bundled' ? undefined : icuZones,
  }
}
