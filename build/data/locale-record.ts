/** Everything that the engine needs of one locale, with ICU's inheritance and aliases resolved. */
import type { Layer } from '../../core/locales/chunk.ts'
import type { IcuPackage } from './icu-package.ts'
import { calendars, skeletons } from './locale/calendars.ts'
import { compact, currencies, numbers } from './locale/numbers.ts'
import { rules } from './locale/rules.ts'
import { LocaleView } from './locale/view.ts'
import { measures, words } from './locale/words.ts'
import { zoneNames } from './locale/zone-names.ts'

export function localeRecord(icu: IcuPackage, locale: string): Layer {
  const view = new LocaleView(icu, locale)
  return {
    ...calendars(view),
    ...skeletons(view),
    numbers: numbers(view),
    compact: compact(view),
    ...currencies(view),
    ...zoneNames(view),
    measures: measures(view),
    words: words(view),
    rules: rules(view),
  }
}
