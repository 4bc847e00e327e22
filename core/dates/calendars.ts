/** Chooses among the calendars that ICU counts in. The calendars themselves are in `calendars/`. */
import type { Locale } from '../locales/locale.ts'
import { own } from '../support/names.ts'
import type { Calendar } from './calendars/calendar.ts'
import { lunisolarCalendar } from './calendars/chinese.ts'
import { BUDDHIST, GREGORIAN, japaneseCalendar, ROC } from './calendars/gregorian.ts'
import { hebrewCalendar } from './calendars/hebrew.ts'
import { ISLAMIC_CIVIL, ISLAMIC_TABULAR, observedIslamicCalendar } from './calendars/islamic.ts'
import { COPTIC, ETHIOPIC, ETHIOPIC_AMETE_ALEM, INDIAN, PERSIAN } from './calendars/solar.ts'

export { GREGORIAN, type Calendar }

/** The keys are the names that `@calendar=` takes in a locale. */
const CALENDARS: Record<string, (locale: Locale) => Calendar> = {
  gregorian: () => GREGORIAN,
  iso8601: () => GREGORIAN,
  buddhist: () => BUDDHIST,
  roc: () => ROC,
  japanese: ({ supplement }) => japaneseCalendar(supplement),
  persian: () => PERSIAN,
  hebrew: ({ quirks }) => hebrewCalendar(quirks),
  indian: () => INDIAN,
  coptic: () => COPTIC,
  ethiopic: () => ETHIOPIC,
  'ethiopic-amete-alem': () => ETHIOPIC_AMETE_ALEM,
  chinese: ({ supplement }) => lunisolarCalendar('chinese', supplement),
  dangi: ({ supplement }) => lunisolarCalendar('dangi', supplement),
  islamic: ({ supplement }) => observedIslamicCalendar(supplement.calendarTables.islamic),
  'islamic-rgsa': ({ supplement }) => observedIslamicCalendar(supplement.calendarTables.islamic),
  'islamic-umalqura': ({ supplement }) => observedIslamicCalendar(supplement.calendarTables['islamic-umalqura']),
  'islamic-civil': () => ISLAMIC_CIVIL,
  'islamic-tbla': () => ISLAMIC_TABULAR,
}

/** The calendar that the locale asks for, or else its region's. */
export function localeCalendar(locale: Locale): Calendar {
  const requested = locale.tag.keywords.get('calendar') ?? ''
  const regional = own(locale.supplement.calendars, locale.regionOverride ?? locale.region) ?? 'gregorian'
  const create = own(CALENDARS, requested) ?? CALENDARS[regional]!
  return create(locale)
}
