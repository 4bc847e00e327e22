/** The PHP and the ICU that each system ships by default. */
import type { IcuRelease, IcuZoneSource, PhpBranch, PhpVersion } from './releases.ts'

export interface Preset {
  title: string
  php: PhpBranch
  /** The patch number of the system's PHP. Debian follows PHP's releases, while Ubuntu keeps the one it began with. */
  patch: number
  icu: IcuRelease
  icuZones: IcuZoneSource
}

export const PRESETS: Record<string, Preset> = {
  'debian-11': { title: 'Debian 11', php: '7.4', patch: 33, icu: 67, icuZones: 'bundled' },
  'debian-12': { title: 'Debian 12', php: '8.2', patch: 37, icu: 72, icuZones: 'bundled' },
  'debian-13': { title: 'Debian 13', php: '8.4', patch: 27, icu: 76, icuZones: 'bundled' },
  'ubuntu-20.04': { title: 'Ubuntu 20.04', php: '7.4', patch: 3, icu: 66, icuZones: 'system' },
  'ubuntu-22.04': { title: 'Ubuntu 22.04', php: '8.1', patch: 2, icu: 70, icuZones: 'system' },
  'ubuntu-24.04': { title: 'Ubuntu 24.04', php: '8.3', patch: 6, icu: 74, icuZones: 'system' },
  'ubuntu-26.04': { title: 'Ubuntu 26.04', php: '8.5', patch: 4, icu: 78, icuZones: 'system' },
  'rhel-9': { title: 'RHEL 9', php: '8.0', patch: 30, icu: 67, icuZones: 'bundled' },
}

/** Matches what a system adds to its title in `/etc/os-release`, as in `Debian GNU/Linux 12 (bookworm)`. */
const EXTRA_WORDS = /gnu\/linux|\blts\b|\([a-z ]*\)/g
/** Matches the point release of Ubuntu, which is the `.4` of `22.04.4`. */
const POINT_RELEASE = /(?<=\d\.\d\d)\.\d+/

/** Leaves out what differs between `ubuntu-22.04`, `Ubuntu 22.04` and `Ubuntu 22.04.4 LTS`. */
function withoutSpelling(name: string): string {
  const title = name.toLowerCase().replace(EXTRA_WORDS, '').replace(POINT_RELEASE, '')
  return title.replace(/[\s_-]/g, '')
}

/** Finds a preset by its key or its title, in any letter case. */
export function presetNamed(name: string): Preset | undefined {
  const wanted = withoutSpelling(name)
  return Object.values(PRESETS).find(({ title }) => withoutSpelling(title) === wanted)
}

/** The keys of a config that a preset sets. */
export interface PresetSettings {
  php: PhpVersion
  icu: IcuRelease
  icuZones?: IcuZoneSource
}

/** The config of a preset's server. It names `icuZones` only where that is not the default. */
export function presetSettings({ php, patch, icu, icuZones }: Preset): PresetSettings {
  const settings: PresetSettings = { php: `${php}.${patch}`, icu }
  return icuZones === 'system' ? { ...settings, icuZones } : settings
}
