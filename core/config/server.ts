/** What a config says of its server, with the defaults filled in. They stand only here. */
import { USUAL_ICU, type IcuRelease } from '../releases/releases.ts'
import type { Config, Profile } from './types.ts'

export interface ServerSettings {
  profile: Profile
  intl: boolean
  icu: IcuRelease
  locale: string
  timeZone: string
}

export const serverOf = ({ profile, intl, icu, locale, timeZone }: Config = {}): ServerSettings => ({
  profile: profile ?? 'yii2',
  intl: intl ?? true,
  icu: icu ?? USUAL_ICU,
  locale: locale ?? 'en-US',
  timeZone: timeZone ?? 'UTC',
})
