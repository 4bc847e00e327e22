/** Locales that are misspelt, ignored, or bring more than was expected. */
import { languageOf } from '../formatter/yii2/words.ts'
import type { Locale } from '../locales/locale.ts'
import type { Supplement } from '../locales/store.ts'
import type { LocaleUse } from '../parts/parts.ts'
import { majorOf } from '../releases/releases.ts'
import { perObject } from '../support/cache.ts'
import { describeValue } from '../support/errors.ts'
import { own } from '../support/names.ts'
import { fix, formatCase, type Rule } from './rule.ts'

const listsOf = perObject(({ about }: Supplement) => ({
  regions: new Set(about.regions.split(' ')),
  locales: new Set(about.locales.split(' ')),
}))
const isRegion = ({ supplement }: Locale, code: string): boolean => listsOf(supplement).regions.has(code)
const hasLocale = ({ supplement }: Locale, id: string): boolean => listsOf(supplement).locales.has(id)

/** People write the country for the language (`jp`), and `UK` for `GB`. */
function nearestLocale(locale: Locale): string {
  const { language, region } = locale.tag
  const place = [region, language.toUpperCase()]
    .map((code) => (code === 'UK' ? 'GB' : code))
    .find((code) => isRegion(locale, code))
  const spoken =
    locale.hasData || hasLocale(locale, language)
      ? language
      : place && new Intl.Locale(`und-${place}`).maximize().language
  if (!spoken || !hasLocale(locale, spoken)) return 'en-US'
  const usual = own(locale.supplement.likely, spoken)?.split('_')[1]
  return [spoken, (locale.hasData && region !== 'UK' ? usual : place) ?? usual].filter(Boolean).join('-')
}

const withLatinDigits = (name: string): string => {
  const [base, keywords = ''] = name.split('@')
  return `${base}@${[...keywords.split(';').filter((keyword) => keyword && !/^numbers=/i.test(keyword)), 'numbers=latn'].join(';')}`
}

const WORDED = ['relativeTime', 'duration', 'size', 'shortSize']

export const LOCALES: Rule<LocaleUse>[] = [
  {
    code: 'posix-locale-spelling',
    severity: 'warning',
    description: 'The locale has a `.` and a character set.',
    example: formatCase('2023-08-17', 'date', { locale: 'de_DE.UTF-8' }),
    silences: ['unknown-locale'],
    check: ({ server }) => {
      const { name } = server.locale
      if (!name.includes('.')) return false
      const bare = name.replace(/\.[^@]*/g, '').replace(/^[^@]*/, (base) => base.replaceAll('_', '-'))
      return (
        /^[^@]*\.\w/.test(name) && {
          message: `${name} is how setlocale() spells it. ICU has no use for the character set, and Yii refuses it unless language is set.`,
          fix: fix(`Use ${bare}`, { config: { locale: bare } }),
        }
      )
    },
  },
  {
    code: 'unknown-locale',
    severity: 'warning',
    description: 'With intl, ICU has no data for the language, or the region is no country or area code.',
    example: formatCase('2023-08-17', 'date', { locale: 'en-UK' }),
    check: ({ withIntl, server }) => {
      const { locale } = server
      const { language, region } = locale.tag
      const knowsLanguage = locale.hasData || hasLocale(locale, language)
      if (!withIntl || (knowsLanguage && (!region || isRegion(locale, region)))) return false
      const nearest = nearestLocale(locale)
      const fault = knowsLanguage
        ? `${region} is no country or area code, so ICU leaves it out`
        : `ICU ${locale.release} has no data for the language ${describeValue(language)}`
      return {
        message: `${fault}. The nearest locale is ${nearest}.`,
        fix: fix(`Use ${nearest}`, { config: { locale: nearest } }),
      }
    },
  },
  {
    code: 'icu-release-approximated',
    severity: 'note',
    description: 'With intl, there is no data for the server’s ICU release, and the nearest one answers.',
    example: formatCase('2023-08-17', 'date', { icu: 73 }),
    check: ({ withIntl, server: { config, locale } }) =>
      withIntl &&
      majorOf(config.icu ?? locale.release) !== locale.release && {
        message: `Formatlab has no data for ICU ${config.icu}, so this is what ICU ${locale.release} prints. Names and styles can differ.`,
      },
  },
  {
    code: 'non-latin-digits',
    severity: 'note',
    description: 'A printed date or number has digits other than 0 to 9.',
    example: formatCase(48_250, 'integer', { locale: 'ar-EG' }),
    check: (s) => {
      if (
        !(s.date || s.printsNumber || s.called?.row.takes === 'number') ||
        !/[\u0660-\uffff]/.test(s.output) ||
        !/(?![0-9])\p{Nd}/u.test(s.output)
      )
        return false
      const locale = withLatinDigits(s.server.locale.name)
      // Some languages have digits in their names of quarters and days, which no keyword changes.
      const inNames = s.date?.find({ icu: 'QqEec' }).some(({ letter, count }) => count > (/q/i.test(letter) ? 2 : 5))
      const isLocales = s.withIntl && !inNames && s.server.locale.numberingSystem !== 'latn'
      return {
        message:
          'These digits are not 0 to 9. Readers expect them, but PHP, JavaScript and databases do not read them back.',
        ...(isLocales && { fix: fix(`Use ${locale}`, { config: { locale } }) }),
      }
    },
  },
  {
    code: 'locale-ignored-without-intl',
    severity: 'note',
    description: 'A date or a number is formatted without intl, in a locale other than `en` or `en-US`.',
    example: formatCase(1234.5, 'decimal', { intl: false, locale: 'fr-FR' }),
    check: (s) => {
      const { name } = s.server.locale
      if (!s.called || s.withIntl || !s.engine || !(s.date || s.printsNumber) || /^en([-_]US)?$/i.test(name))
        return false
      const effect = s.date
        ? 'names are English and the styles are fixed'
        : 'only decimalSeparator and thousandSeparator change a number'
      return {
        message: `Without intl, Yii ignores the locale ${name}: ${effect}.`,
        fix: fix('Install intl', { config: { intl: true } }),
      }
    },
  },
  {
    code: 'wording-may-differ',
    severity: 'note',
    description:
      'Words in a language other than English come from CLDR, where the server takes them from Yii’s catalogue.',
    example: formatCase(90, 'duration', { locale: 'de-DE' }),
    check: ({ called, name, value, engine }) => {
      if (!called || !engine || engine.words.isExact) return false
      const isDefaultWord =
        value === null ? engine.config.nullDisplay === undefined : name === 'boolean' && !engine.config.booleanFormat
      if (!isDefaultWord && (value === null || !WORDED.includes(name))) return false
      const source = isDefaultWord ? 'are left in English' : 'come from CLDR'
      return {
        message: `These words ${source}; the server takes its ${languageOf(engine.config)} ones from Yii's catalogue. Load your project's messages to make them exact.`,
      }
    },
  },
]
