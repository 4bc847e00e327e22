/** What a config says of its server, with the defaults filled in. No other file applies these defaults. */
import {
  nearestRelease,
  DEFAULT_ICU,
  DEFAULT_PHP,
  type IcuData,
  type IcuZoneSource,
  type KnownRelease,
  type PhpVersion,
} from '../releases/releases.ts'
import type { Config, Profile } from './types.ts'

export interface ServerSettings {
  profile: Profile
  intl: boolean
  php: PhpVersion
  /** The release nearest to the config's `icu` among those that Formatlab has data for. */
  icu: KnownRelease
  icuData: IcuData
  icuZones: IcuZoneSource
  locale: string
  timeZone: string
}

export const serverOf = ({
  profile,
  intl,
  php,
  icu,
  icuData,
  icuZones,
  locale,
  timeZone,
}: Config = {}): ServerSettings => ({
  profile: profile ?? 'yii2',
  intl: intl ?? true,
  php: php ?? DEFAULT_PHP,
  icu: icu ? nearestRelease(icu) : DEFAULT_ICU,
  icuData: icuData ?? 'full',
  icuZones: icuZones ?? 'bundled',
  locale: locale ?? 'en-US',
  timeZone: timeZone ?? 'UTC',
})
