/**
 * A server (PHP, intl and ICU) with its data loaded. Both profiles use it, and so do the ops `render` and `parse`,
 * which bypass Yii.
 */
import { serverOf } from '../config/server.ts'
import type { Config, Profile } from '../config/types.ts'
import { instantFromMillis, type Instant } from '../dates/civil.ts'
import { readFreeForm } from '../dates/free-form/read.ts'
import { DateLocale } from '../dates/icu/date-locale.ts'
import { compileIcu } from '../dates/icu/print.ts'
import { customPattern } from '../dates/icu/styles.ts'
import type { DateObserver } from '../dates/observer.ts'
import type { ReadingContext } from '../dates/php/time.ts'
import { compilePhp, versionPrinters, type DatePrinter } from '../dates/php/print.ts'
import { loadIcuZones, type IcuZones } from '../dates/zones/icu-zones.ts'
import { loadPhpZones, UTC, type PhpZones } from '../dates/zones/php-zones.ts'
import { loadLocale, type Locale } from '../locales/locale.ts'
import type { NumberObserver } from '../numbers/observer.ts'
import type { PhpQuirks } from '../releases/quirks.ts'
import type { PhpVersion } from '../releases/releases.ts'
import { BoundedCache, perObject } from '../support/cache.ts'
import { attempt, FormatlabError, describeValue } from '../support/errors.ts'

type Calendar = 'gregorian' | 'traditional'

/** Servers with the same locale share its data for dates, even if their zones or separators differ. */
const dateLocalesOf = perObject<Locale, Record<string, DateLocale>>(() => ({}))

/** All servers share one cache of compiled patterns, so that memory stays bounded with any number of servers. */
const printers = new BoundedCache<DatePrinter>(1000)

const realClock = (): Instant => instantFromMillis(Date.now())

/** A clock that always shows the time of a config's `now`. */
function fixedClock(text: string, zones: PhpZones): () => Instant {
  // PHP's parser would also take words such as "tomorrow", which name no fixed instant.
  const startsWithDate = /^\d{4}-\d\d-\d\d/.test(text)
  const reading = startsWithDate && attempt(() => readFreeForm(text, { zones, zone: UTC, now: realClock }))
  if (!reading) {
    throw new FormatlabError(
      'invalid-config',
      `now must be ISO 8601 text such as 2024-01-31T10:30:00Z, not ${describeValue(text)}`,
    )
  }
  return () => reading.instant
}

/** Those who are told of each step that a server's parsers take. */
export interface ParseObservers {
  dates: DateObserver
  numbers: NumberObserver
}

export class Server {
  readonly profile: Profile
  readonly intl: boolean
  readonly timeZone: string
  readonly now: () => Instant
  readonly php: PhpVersion
  /** The quirks of the server's PHP. Those of its ICU are in `locale.quirks`. */
  readonly quirks: PhpQuirks
  /** They are there only while `observed` runs. */
  observers: ParseObservers | undefined
  private readonly calendar: Calendar
  /** A cache key of all the settings that ICU's dates depend on, except the locale's name. */
  private readonly datesKey: string

  constructor(
    readonly config: Config,
    readonly locale: Locale,
    readonly phpZones: PhpZones,
    readonly icuZones: IcuZones,
  ) {
    const settings = serverOf(config)
    this.profile = settings.profile
    this.intl = settings.intl
    this.timeZone = settings.timeZone
    this.php = settings.php
    this.quirks = phpZones.quirks
    this.now = typeof config.now === 'string' ? fixedClock(config.now, phpZones) : realClock
    this.calendar = config.profile === 'classic' ? 'gregorian' : (config.calendar ?? 'gregorian')
    this.datesKey = `${locale.release} ${locale.icuData} ${icuZones.source} ${this.calendar}`
  }

  /** Throws if PHP makes no formatter for the locale's language. Some versions also refuse the POSIX locale `C`. */
  private checkLanguage(kind: 'date' | 'number'): void {
    const { name, tag, isIsoLanguage } = this.locale
    const refusesC = kind === 'number' || this.quirks.datesRefuseC
    const isRefused = !isIsoLanguage || (refusesC && tag.language === 'c')
    if (!isRefused) return
    throw new FormatlabError(
      'unknown-locale',
      `PHP makes no ${kind} formatter for ${describeValue(name)}: ${describeValue(tag.language)} is not a language code`,
    )
  }

  /** The locale, after the check that PHP makes when it creates a `NumberFormatter`. */
  get numberLocale(): Locale {
    if (this.quirks.numbersCheckLanguage) this.checkLanguage('number')
    return this.locale
  }

  /**
   * The locale's data for dates. It is made on first use, since PHP refuses some locales for dates but not for
   * numbers.
   */
  get dates(): DateLocale {
    if (this.quirks.datesCheckLanguage) this.checkLanguage('date')
    const { locale, calendar, icuZones, datesKey } = this
    const shared = dateLocalesOf(locale)
    shared[datesKey] ??= new DateLocale(locale, icuZones, calendar === 'traditional')
    return shared[datesKey]
  }

  icuPrinter(pattern: string): DatePrinter {
    const { locale, dates } = this
    const key = `${this.datesKey}\0${locale.name}\0${pattern}`
    return printers.get(key, () => compileIcu(dates, customPattern(dates, pattern)))
  }

  phpPrinter(pattern: string): DatePrinter {
    return printers.get(`${this.php}\0${pattern}`, () => compilePhp(pattern, versionPrinters(this.quirks)))
  }

  /** Runs `read` with observers on the parsers. It must be synchronous, since other cases share this server. */
  observed(observers: ParseObservers, read: () => unknown): void {
    this.observers = observers
    try {
      read()
    } finally {
      this.observers = undefined
    }
  }

  /** The context for PHP's date parsers, with `zoneName` as the zone of a text that names none. */
  readingIn(zoneName: string): ReadingContext {
    return { zones: this.phpZones, zone: this.phpZones.get(zoneName), now: this.now }
  }
}

export async function openServer(config: Config): Promise<Server> {
  const { php, icu, icuData, icuZones: zoneSource, locale: name } = serverOf(config)
  const [locale, phpZones, icuZones] = await Promise.all([
    loadLocale(name, icu, icuData),
    loadPhpZones(php),
    loadIcuZones(icu, zoneSource),
  ])
  return new Server(config, locale, phpZones, icuZones)
}
