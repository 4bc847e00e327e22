/** The PHP and the ICU that each system ships by default. */
import type { IcuRelease, PhpVersion } from './releases.ts'

export interface Preset {
  title: string
  php: PhpVersion
  icu: IcuRelease
}

export const PRESETS: Record<string, Preset> = {
  'debian-11': { title: 'Debian 11', php: '7.4', icu: 67 },
  'debian-12': { title: 'Debian 12', php: '8.2', icu: 72 },
  'debian-13': { title: 'Debian 13', php: '8.4', icu: 76 },
  'ubuntu-20.04': { title: 'Ubuntu 20.04', php: '7.4', icu: 66 },
  'ubuntu-22.04': { title: 'Ubuntu 22.04', php: '8.1', icu: 70 },
  'ubuntu-24.04': { title: 'Ubuntu 24.04', php: '8.3', icu: 74 },
  'rhel-9': { title: 'RHEL 9', php: '8.0', icu: 67 },
}
