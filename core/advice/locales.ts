/** Rules on locales that are misspelt or ignored, or that print unexpected digits or words. */
import { languageOf } from '../formatter/yii2/words.ts'
import type { Locale } from '../locales/locale.ts'
import type { Supplement } from '../locales/store.ts'
import { joinSubtags } from '../locales/tag.ts'
import type { WrittenField } from '../parts/date-pattern.ts'
import type { LocaleUse } from '../parts/parts.ts'
import { majorOf } from '../releases/releases.ts'
import { perObject } from '../support/cache.ts'
import { describeValue } from '../support/errors.ts'
import { own } from '../support/names.ts'
import { partsNamedBy, type NamedParts } from './pasted/locale-names.ts'
import { fix, formatCase, type Rule } from './rule.ts'

/** The regions and the locales that a release of ICU knows. */
const listsOf = perObject(({ about }: Supplement) => ({
  regions: new Set(about.regions.split(' ')),
  locales: new Set(about.locales.split(' ')),
}))
const isRegion = ({ supplement }: Locale, code: string): boolean => listsOf(supplement).regions.has(code)
const hasLocale = ({ supplement }: Locale, id: string): boolean => listsOf(supplement).locales.has(id)

const knowsLanguage = (locale: Locale): boolean => locale.hasData || hasLocale(locale, locale.tag.language)

/** Whether a full ICU would have data for the locale, but this one answers with another locale's. */
function lostItsData({ icuData, hasData, tag, id }: Locale): boolean {
  return icuData === 'en' && hasData && joinSubtags(tag.language, tag.region) !== id
}

/** Finds the country that a wrong locale names. People write it in place of the language (`jp`), and `UK` for `GB`. */
function intendedRegion(locale: Locale): string | undefined {
  const { language, region } = locale.tag
  const codes = [region, language.toUpperCase()].map((code) => (code === 'UK' ? 'GB' : code))
  return codes.find((code) => isRegion(locale, code))
}

/** The language that is most spoken in a region: `JP` gives `ja`. The tag `und` stands for an undetermined language. */
const mainLanguageOf = (region: string): string => new Intl.Locale(`und-${region}`).maximize().language

/** The language and the country that a wrong locale names, by their codes or in words. */
function intendedParts(locale: Locale): NamedParts {
  if (knowsLanguage(locale)) return { language: locale.tag.language, region: intendedRegion(locale) }
  const inWords = partsNamedBy(locale.name, locale.supplement)
  const region = inWords.region ?? intendedRegion(locale)
  return { language: inWords.language ?? (region && mainLanguageOf(region)), region }
}

/**
 * The valid locale that was most likely meant: `en-UK` gives `en-GB`, `jp` gives `ja-JP`, and `german` gives `de-DE`. It
 * is `undefined` if the name gives no hint.
 */
function nearestLocale(locale: Locale): string | undefined {
  const { language, region: namedRegion } = intendedParts(locale)
  if (!language || !hasLocale(locale, language)) return undefined
  const defaultRegion = own(locale.supplement.likely, language)?.split('_')[1]
  // If ICU knows the language, the mistake is in the region, which gives no hint. The exception is `UK`, which means
  // `GB` in a language of Britain.
  const meansBritain = locale.tag.region === 'UK' && hasLocale(locale, `${language}_GB`)
  const isRegionWrong = locale.hasData && !meansBritain
  const region = isRegionWrong ? defaultRegion : (namedRegion ?? defaultRegion)
  return region ? `${language}-${region}` : language
}

/** Turns `de_DE.UTF-8@euro` into `de-DE@euro`. */
function withoutCharset(name: string): string {
  return name.replace(/\.[^@]*/g, '').replace(/^[^@]*/, (base) => base.replaceAll('_', '-'))
}

function withLatinDigits(name: string): string {
  const [base, keywords = ''] = name.split('@')
  const others = keywords.split(';').filter((keyword) => keyword && !/^numbers=/i.test(keyword))
  return `${base}@${[...others, 'numbers=latn'].join(';')}`
}

/**
 * Whether a text has digits other than 0 to 9. The first test only saves time: all such digits are at U+0660 or above.
 */
const hasOtherDigits = (text: string): boolean => /[\u0660-\uffff]/.test(text) && /(?![0-9])\p{Nd}/u.test(text)

/**
 * Whether an ICU field prints a name that has digits in some languages: that of a quarter, or the shortest name of a
 * day. `@numbers=latn` does not change the digits in a name.
 */
function mayHaveDigitsInName({ letter, count }: WrittenField): boolean {
  if ('Qq'.includes(letter)) return count > 2
  return 'Eec'.includes(letter) && count > 5
}

/** Whether the output is one of Yii's built-in texts, "(not set)", "Yes" or "No", and not a text from the config. */
function printsDefaultWord({ formatName, value, yii2 }: LocaleUse): boolean {
  if (value === null) return yii2!.config.nullDisplay === undefined
  return formatName === 'boolean' && !yii2!.config.booleanFormat
}

const printsDigits = ({ datePattern, printsNumber, formatCall }: LocaleUse): boolean =>
  datePattern !== undefined || printsNumber || formatCall?.row.takes === 'number'

/** The invisible characters that keep signs and separators in place in right-to-left text. */
const DIRECTION_MARKS: Record<string, string> = {
  '\u200e': 'U+200E, the left-to-right mark',
  '\u200f': 'U+200F, the right-to-left mark',
  '\u061c': 'U+061C, the Arabic letter mark',
}
const DIRECTION_MARK = new RegExp(Object.keys(DIRECTION_MARKS).join('|'))

/** Matches the start of a list such as `de-DE,de;q=0.9`, and captures its first locale. */
const FIRST_OF_LIST = /^([\w-]+)(?:,|; ?q=)/

/** The formats whose output has words, such as "2 hours ago". */
const WORDED_FORMATS = ['relativeTime', 'duration', 'size', 'shortSize']

export const LOCALES: Rule<LocaleUse>[] = [
  {
    code: 'accept-language-as-locale',
    severity: 'warning',
    description: "The locale is a list, as a browser's `Accept-Language` header is. ICU takes one locale.",
    example: formatCase('2023-08-17', 'date', { locale: 'de-DE,de;q=0.9' }),
    silences: ['posix-locale-spelling', 'unknown-locale'],
    check: ({ server }) => {
      const [, locale] = FIRST_OF_LIST.exec(server.locale.name) ?? []
      if (!locale) return undefined
      return {
        message:
          'This is a list of locales, as in the header Accept-Language. Locale::acceptFromHttp() picks one from it.',
        fixes: [fix(`Use ${locale}`, { config: { locale } })],
      }
    },
  },
  {
    code: 'posix-locale-spelling',
    severity: 'warning',
    description:
      'The locale is written as `setlocale()` wants it, with a dot and a character set. ICU has no use for those, and Yii may refuse them.',
    example: formatCase('2023-08-17', 'date', { locale: 'de_DE.UTF-8' }),
    silences: ['unknown-locale'],
    check: ({ server }) => {
      const { name } = server.locale
      // The dot must come before any `@`, as in `de_DE.UTF-8@euro`. The first test only saves time.
      if (!name.includes('.') || !/^[^@]*\.\w/.test(name)) return undefined
      // Windows names the language in words, as in `German_Germany.1252`.
      const inCodes = knowsLanguage(server.locale) ? undefined : nearestLocale(server.locale)
      const locale = inCodes ?? withoutCharset(name)
      return {
        message: `${name} is how setlocale() spells it. ICU has no use for the character set, and Yii refuses it unless language is set.`,
        fixes: [fix(`Use ${locale}`, { config: { locale } })],
      }
    },
  },
  {
    code: 'unknown-locale',
    severity: 'warning',
    description:
      "The server has intl, but ICU has no data for the locale's language, or its region is not the code of a country or an area.",
    example: formatCase('2023-08-17', 'date', { locale: 'en-UK' }),
    check: ({ withIntl, server: { locale } }) => {
      if (!withIntl) return undefined
      const { language, region } = locale.tag
      const isRegionRight = !region || isRegion(locale, region)
      if (knowsLanguage(locale) && isRegionRight) return undefined
      const nearest = nearestLocale(locale)
      const fault = knowsLanguage(locale)
        ? `${region} is no country or area code, so ICU leaves it out`
        : `ICU ${locale.release} has no data for the language ${describeValue(language)}`
      if (!nearest) return { message: `${fault}. Give the codes of a language and a country, such as de-CH.` }
      return {
        message: `${fault}. The nearest locale is ${nearest}.`,
        fixes: [fix(`Use ${nearest}`, { config: { locale: nearest } })],
      }
    },
  },
  {
    code: 'english-only-icu',
    severity: 'warning',
    description:
      "The server's ICU has data for English only, as on Alpine without the package `icu-data-full`, and the locale is not one of the few that it keeps.",
    example: formatCase('2023-08-17', ['date', 'long'], { locale: 'de-DE', icuData: 'en' }),
    check: ({ withIntl, server: { locale } }) => {
      if (!withIntl || !lostItsData(locale)) return undefined
      return {
        message: `This ICU has data for English only, so ${locale.name} gets English names and patterns. The exact English may vary with the server's LANG. On Alpine, run apk add icu-data-full.`,
        fixes: [fix('Install icu-data-full', { config: { icuData: null } })],
      }
    },
  },
  {
    code: 'icu-release-approximated',
    severity: 'note',
    description: "Formatlab has no data for the server's release of ICU, so it shows what the nearest release prints.",
    example: formatCase('2023-08-17', 'date', { icu: 73 }),
    check: ({ withIntl, server: { config, locale } }) => {
      if (!withIntl || majorOf(config.icu ?? locale.release) === locale.release) return undefined
      return {
        message: `Formatlab has no data for ICU ${config.icu}, so this is what ICU ${locale.release} prints. Names and styles can differ.`,
      }
    },
  },
  {
    code: 'non-latin-digits',
    severity: 'note',
    description: 'A printed date or number has digits other than 0 to 9. People read them, but programs do not.',
    example: formatCase(48_250, 'integer', { locale: 'ar-EG' }),
    check: (context) => {
      const { datePattern, output, withIntl } = context
      const { locale } = context.server
      if (!printsDigits(context) || !hasOtherDigits(output)) return undefined
      const mayBeInName = datePattern?.pattern.dialect === 'icu' && datePattern.fields.some(mayHaveDigitsInName)
      const keywordHelps = withIntl && !mayBeInName && locale.numberingSystem !== 'latn'
      const latin = withLatinDigits(locale.name)
      return {
        message:
          'These digits are not 0 to 9. Readers expect them, but PHP, JavaScript and databases do not read them back.',
        fixes: keywordHelps ? [fix(`Use ${latin}`, { config: { locale: latin } })] : [],
      }
    },
  },
  {
    code: 'invisible-direction-mark',
    severity: 'note',
    description:
      'A printed date or number has an invisible mark of writing direction (U+200E, U+200F or U+061C). A page needs it to show the text in the right order, but programs stumble over it.',
    example: formatCase(-73.5, ['decimal', 1], { locale: 'he-IL' }),
    check: (context) => {
      const mark = printsDigits(context) ? DIRECTION_MARK.exec(context.output)?.[0] : undefined
      if (!mark) return undefined
      return {
        message: `This text has ${DIRECTION_MARKS[mark]}, which is invisible. Keep it for display, and strip it before comparing, parsing or exporting.`,
      }
    },
  },
  {
    code: 'locale-ignored-without-intl',
    severity: 'note',
    description:
      'A date or a number is formatted on a server without intl, where Yii ignores the locale. This is not reported for `en` or `en-US`.',
    example: formatCase(1234.5, 'decimal', { intl: false, locale: 'fr-FR' }),
    check: ({ formatCall, withIntl, yii2, datePattern, printsNumber, server }) => {
      if (!formatCall || !yii2 || withIntl) return undefined
      if (!datePattern && !printsNumber) return undefined
      const { name } = server.locale
      if (/^en([-_]US)?$/i.test(name)) return undefined
      const effect = datePattern
        ? 'names are English and the styles are fixed'
        : 'only decimalSeparator and thousandSeparator change a number'
      return {
        message: `Without intl, Yii ignores the locale ${name}: ${effect}.`,
        fixes: [fix('Install intl', { config: { intl: true } })],
      }
    },
  },
  {
    code: 'wording-may-differ',
    severity: 'note',
    description:
      "The output has words in a language other than English. The server takes those from Yii's translations, which Formatlab has only if you load them. Until then it uses the words of CLDR, the Unicode locale data.",
    example: formatCase(90, 'duration', { locale: 'de-DE' }),
    check: (context) => {
      const { formatCall, formatName, value, yii2 } = context
      if (!formatCall || !yii2 || yii2.words.isExact) return undefined
      const isDefaultWord = printsDefaultWord(context)
      const isWorded = value !== null && WORDED_FORMATS.includes(formatName)
      if (!isDefaultWord && !isWorded) return undefined
      const source = isDefaultWord ? 'are left in English' : 'come from CLDR'
      return {
        message: `These words ${source}; the server takes its ${languageOf(yii2.config)} ones from Yii's catalogue. Load your project's messages to make them exact.`,
      }
    },
  },
]
