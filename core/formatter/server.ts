/** A PHP server with its data loaded: what both profiles, and the raw `render` and `parse`, work on. */
import { serverOf } from '../config/server.ts'
import type { Config, Profile } from '../config/types.ts'
import { instantFromMillis, type Instant } from '../dates/civil.ts'
import { readFreeForm } from '../dates/free-form/read.ts'
import { DateLocale } from '../dates/icu/date-locale.ts'
import { compileIcu } from '../dates/icu/print.ts'
import { customPattern } from '../dates/icu/styles.ts'
import type { ReadingContext } from '../dates/php/time.ts'
import { compilePhp, versionPrinters, type DatePrinter } from '../dates/php/print.ts'
import { loadIcuZones, type IcuZones } from '../dates/zones/icu-zones.ts'
import { loadPhpZones, UTC, type PhpZones } from '../dates/zones/php-zones.ts'
import { loadLocale, type Locale } from '../locales/locale.ts'
import type { PhpQuirks } from '../releases/quirks.ts'
import type { PhpVersion } from '../releases/releases.ts'
import { BoundedCache, perObject } from '../support/cache.ts'
import { attempt, FormatlabError, describeValue } from '../support/errors.ts'

/** Servers that differ only in their zone or separators share what is made for dates. */
const shared = perObject<Locale, { gregorian?: DateLocale; traditional?: DateLocale }>(() => ({}))

/** One bound for all locales together. */
const printers = new BoundedCache<DatePrinter>(1000)

export class Server {
  readonly profile: Profile
  readonly intl: boolean
  readonly timeZone: string
  readonly now: () => Instant
  readonly php: PhpVersion
  /** Those of its PHP. ICU's are the locale's. */
  readonly quirks: PhpQuirks

  constructor(
    readonly config: Config,
    readonly locale: Locale,
    readonly phpZones: PhpZones,
    readonly icuZones: IcuZones,
  ) {
    ;({ intl: this.intl, timeZone: this.timeZone, profile: this.profile, php: this.php } = serverOf(config))
    this.quirks = phpZones.quirks
    this.now = this.clock(config.now ?? undefined)
  }

  private clock(text: string | undefined): () => Instant {
    const real = (): Instant => instantFromMillis(Date.now())
    if (text === undefined) return real
    const fixed = /^\d{4}-\d\d-\d\d/.test(text)
      ? attempt(() => readFreeForm(text, { zones: this.phpZones, zone: UTC, now: real }))
      : undefined
    if (!fixed)
      throw new FormatlabError(
        'invalid-config',
        `now must be ISO 8601 text such as 2024-01-31T10:30:00Z, not ${describeValue(text)}`,
      )
    return () => fixed.instant
  }

  private get calendar(): 'gregorian' | 'traditional' {
    return ('calendar' in this.config && this.config.calendar) || 'gregorian'
  }

  private checkLanguage(kind: 'date' | 'number', refusesC: boolean): void {
    const { name, tag, isIsoLanguage } = this.locale
    if (!isIsoLanguage || (refusesC && tag.language === 'c'))
      throw new FormatlabError(
        'unknown-locale',
        `PHP makes no ${kind} formatter for ${describeValue(name)}: ${describeValue(tag.language)} is not a language code`,
      )
  }

  /** The locale, for a `NumberFormatter`. */
  get numberLocale(): Locale {
    if (this.quirks.numbersCheckLanguage) this.checkLanguage('number', true)
    return this.locale
  }

  /** Made on first use, since PHP refuses some locales for dates and takes them for numbers. */
  get dates(): DateLocale {
    if (this.quirks.datesCheckLanguage) this.checkLanguage('date', this.quirks.datesRefuseC)
    return (shared(this.locale)[this.calendar] ??= new DateLocale(
      this.locale,
      this.icuZones,
      this.calendar === 'traditional',
    ))
  }

  icuPrinter(pattern: string): DatePrinter {
    const { locale, dates } = this
    return printers.get(`${locale.release}\0${locale.name}\0${this.calendar}\0${pattern}`, () =>
      compileIcu(dates, customPattern(dates, pattern)),
    )
  }

  phpPrinter(pattern: string): DatePrinter {
    return printers.get(`${this.php}\0${pattern}`, () => compilePhp(pattern, versionPrinters(this.quirks)))
  }

  readingIn(zoneName: string): ReadingContext {
    return { zones: this.phpZones, zone: this.phpZones.get(zoneName), now: this.now }
  }
}

export async function openServer(config: Config): Promise<Server> {
  const { php, icu, locale: name } = serverOf(config)
  const [locale, phpZones, icuZones] = await Promise.all([loadLocale(name, icu), loadPhpZones(php), loadIcuZones(icu)])
  return new Server(config, locale, phpZones, icuZones)
}
