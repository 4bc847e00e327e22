import type { ClassicConfig } from '../../config/types.ts'
import type { DateKind } from '../../dates/icu/styles.ts'
import { difference, INTERVAL_UNITS, parseInterval, type Interval } from '../../dates/php/interval.ts'
import { digitsToText, roundFraction, shifted, type Digits } from '../../numbers/digits.ts'
import { PERCENT_SHIFT } from '../../numbers/icu/pattern.ts'
import { attempt, FormatlabError, describeValue } from '../../support/errors.ts'
import { callMethod, oneWayError, resolveFormat, type FormatSpec } from '../formats.ts'
import { decode, encode, image, lineBreaks, link, paragraphs } from '../html.ts'
import type { Sanitizer } from '../sanitizer.ts'
import type { Server } from '../server.ts'
import { asString, intervalObject, isEmpty, isNull, optionsArgument, textArgument, type Value } from '../values.ts'
import { readBoolean } from '../yii2/unformat.ts'
import { oneOf } from '../yii2/words.ts'
import { ClassicAccessors } from './accessors.ts'
import { inputArguments } from './dates.ts'
import { DEFAULT_SIZE_BASE } from './numbers.ts'
import { readLooseNumber, readLooseScientific, readLooseSize } from './read-numbers.ts'

type Text = string | null | undefined
type Input = [inputFormat?: Text, formatType?: Text]
type DateArguments = [target?: Text, ...Input]
/** A count of decimals, or an ICU number pattern. */
type Decimals = number | string | null
type Increment = number | string | null
type DecimalArguments = [decimals?: Decimals, increment?: Increment, grouping?: boolean | null]

/**
 * The classic formatter, a design of 2014 for Yii: PHP patterns by default, and for most `as*` methods a `uf*`
 * (unformat) method that undoes it.
 * An `as*` method prints `null` as `nullDisplay`, and a `uf*` method reads that back as `null`. Numbers are
 * exact decimals, with ties rounded away from zero. The examples of the methods use the default config.
 * @example
 * const formatter = await createFormatter({ profile: 'classic' })
 * formatter.asDate('2024-01-31', 'd.m.Y') // '31.01.2024'
 */
export class ClassicFormatter extends ClassicAccessors {
  readonly #sanitize: Sanitizer

  /** @internal Use `createFormatter`. */
  constructor(server: Server, config: ClassicConfig, sanitize: Sanitizer) {
    super(server, config)
    this.#sanitize = sanitize
  }

  get #nullDisplay(): string {
    return this.config.nullDisplay ?? '<span class="not-set">(not set)</span>'
  }

  get #booleanFormat(): [no: string, yes: string] {
    return this.config.booleanFormat ?? ['No', 'Yes']
  }

  /** Whether a `uf*` method reads this text as `null`. */
  #meansNull(text: Value): boolean {
    return isNull(text) || text === this.#nullDisplay
  }

  /**
   * Calls the `as*` method of a format, which is a name or a list of a name and its arguments.
   * @example formatter.format(0.125, ['percent', 1]) // '12.5%'
   */
  format(value: Value, format: FormatSpec): string | null {
    const { row, args } = resolveFormat('classic', format)
    return callMethod(this, 'as', row, [value, ...args])
  }

  /**
   * Calls the `uf*` method of a format. It throws `unknown-format` for a format that has none.
   * @example formatter.unformat('12.5%', 'percent') // '0.125'
   */
  unformat(text: Value, format: FormatSpec): string | boolean | null {
    const { row, args } = resolveFormat('classic', format)
    if (row.oneWay) throw oneWayError(row)
    return callMethod(this, 'uf', row, [text, ...args])
  }

  #asDate(kind: DateKind, value: Value, [target, inputFormat, formatType]: DateArguments): string | null {
    if (isNull(value)) return this.#nullDisplay
    const { input, dialect } = inputArguments(inputFormat, formatType)
    const instant = this.dates.readOrNull(value, kind, input, dialect)
    if (!instant) return null
    return this.dates.print(instant, this.dates.resolve(kind, textArgument(target, 'target'), dialect))
  }

  /**
   * Prints a date, or gives `null` if the value cannot be read. `target` is a style, `db` or a pattern, and defaults to
   * `dateFormat`. `inputFormat` says how text is written; without it the ISO, database and configured formats are
   * tried. `formatType` is `php` or `icu`, and says which letters both patterns have.
   * @example formatter.asDate('31.01.2024', 'long', 'd.m.Y') // 'January 31, 2024'
   */
  asDate(value: Value, ...args: DateArguments): string | null {
    return this.#asDate('date', value, args)
  }

  /**
   * Prints a time. The arguments are those of `asDate`, and `target` defaults to `timeFormat`.
   * @example formatter.asTime('14:30:00', 'g:i a') // '2:30 pm'
   */
  asTime(value: Value, ...args: DateArguments): string | null {
    return this.#asDate('time', value, args)
  }

  /**
   * Prints a date with its time. The arguments are those of `asDate`, and `target` defaults to `datetimeFormat`.
   * @example formatter.asDatetime(1706711400, 'db') // '2024-01-31 14:30:00'
   */
  asDatetime(value: Value, ...args: DateArguments): string | null {
    return this.#asDate('datetime', value, args)
  }

  /**
   * Gives a date's seconds since 1970, or `null` if the value is `null` or cannot be read.
   * @example formatter.asTimestamp('31.01.2024', 'd.m.Y') // '1706659200'
   */
  asTimestamp(value: Value, ...[inputFormat, formatType]: Input): string | null {
    if (isNull(value)) return null
    const { input, dialect } = inputArguments(inputFormat, formatType)
    const instant = this.dates.readOrNull(value, 'datetime', input, dialect)
    return instant ? String(instant.seconds) : null
  }

  #ufDate(kind: DateKind, text: Value, [target, inputFormat, formatType]: DateArguments): string | null {
    if (this.#meansNull(text)) return null
    const wanted = (textArgument(target, 'target') ?? 'db').toLowerCase()
    if (wanted !== 'db' && wanted !== 'timestamp') {
      throw new FormatlabError('invalid-argument', `target must be db or timestamp, not ${describeValue(target)}`)
    }
    const { input, dialect } = inputArguments(inputFormat, formatType)
    const instant = this.dates.read(text, kind, input, dialect)
    return wanted === 'db' ? this.dates.printDb(instant, kind) : String(instant.seconds)
  }

  /**
   * Reads a date, and throws `invalid-value` if it cannot. `target` is `db` (the default) for the database's format, or
   * `timestamp`. `inputFormat` and `formatType` are as in `asDate`.
   * @example formatter.ufDate('Jan 31, 2024') // '2024-01-31'
   */
  ufDate(value: Value, ...args: DateArguments): string | null {
    return this.#ufDate('date', value, args)
  }

  /**
   * Reads a time. The arguments are those of `ufDate`.
   * @example formatter.ufTime('2:30 pm', 'db', 'g:i a') // '14:30:00'
   */
  ufTime(value: Value, ...args: DateArguments): string | null {
    return this.#ufDate('time', value, args)
  }

  /**
   * Reads a date with its time. The arguments are those of `ufDate`.
   * @example formatter.ufDatetime('2024-01-31 14:30', 'timestamp') // '1706711400'
   */
  ufDatetime(value: Value, ...args: DateArguments): string | null {
    return this.#ufDate('datetime', value, args)
  }

  /**
   * Gives the interval from the date `value` to `reference`, or `value` itself if it is an interval. An unreadable date
   * gives `null`.
   */
  #intervalTo(value: Value, reference: Value): Interval | null {
    const { server, dates } = this
    let interval = intervalObject(value, server.quirks)
    // Text such as `P1D` is an ISO 8601 duration.
    if (typeof value === 'string' && value.startsWith('P')) {
      interval = attempt(() => parseInterval(value, server.quirks))
    }
    if (interval) return interval

    const from = dates.readOrNull(value, 'datetime')
    const to = isNull(reference) ? server.now() : dates.readOrNull(reference, 'datetime')
    if (!from || !to) return null
    return difference(from, to, server.phpZones.get(server.timeZone), server.quirks)
  }

  /**
   * Says in English how far a date is from `reference`, which defaults to now. The value may also be an interval.
   * A value that cannot be read is printed as `nullDisplay`.
   * @example formatter.asRelativeTime('2024-01-28', '2024-01-31') // '3 days ago'
   */
  asRelativeTime(value: Value, reference?: Value): string {
    const interval = isNull(value) ? null : this.#intervalTo(value, reference)
    if (!interval) return this.#nullDisplay
    const unit = INTERVAL_UNITS.find((name) => interval[name] >= 1)
    if (!unit) return '0 seconds ago'
    const amount = interval[unit] === 1 ? oneOf(unit) : `${interval[unit]} ${unit}s`
    return interval.invert ? `in ${amount}` : `${amount} ago`
  }

  /**
   * Prints a number rounded to a whole one. With `grouping` false it has no grouping separators.
   * @example formatter.asInteger(1234.5) // '1,235'
   */
  asInteger(value: Value, grouping?: boolean | null): string {
    if (isNull(value)) return this.#nullDisplay
    return this.numbers.integer(value, grouping)
  }

  /**
   * Prints a number. `decimals` is a count, by default 2, or with intl an ICU number pattern. The number is first
   * rounded to a multiple of `increment`, which defaults to `roundingIncrement`.
   * @example formatter.asDecimal(1234.567, 2, 0.05) // '1,234.55'
   */
  asDecimal(value: Value, ...[decimals, increment, grouping]: DecimalArguments): string {
    if (isNull(value)) return this.#nullDisplay
    return this.numbers.decimal(value, decimals, increment, grouping)
  }

  /**
   * Another name for `asDecimal`.
   * @example formatter.asDouble(1234.5) // '1,234.50'
   */
  asDouble(value: Value, ...args: DecimalArguments): string {
    return this.asDecimal(value, ...args)
  }

  /**
   * Another name for `asDecimal`.
   * @example formatter.asNumber(1234.5, '0.000') // '1234.500'
   */
  asNumber(value: Value, ...args: DecimalArguments): string {
    return this.asDecimal(value, ...args)
  }

  /**
   * Prints a fraction as a percentage. `decimals` is a count, by default 0, or an ICU number pattern.
   * @example formatter.asPercent(0.125) // '13%'
   */
  asPercent(value: Value, decimals?: Decimals, grouping?: boolean | null): string {
    if (isNull(value)) return this.#nullDisplay
    return this.numbers.percent(value, decimals, grouping)
  }

  /**
   * Prints a number with an exponent. `decimals` is a maximum count, by default unlimited, or an ICU number pattern.
   * @example formatter.asScientific(12345, 2) // '1.23E4'
   */
  asScientific(value: Value, decimals?: Decimals): string {
    if (isNull(value)) return this.#nullDisplay
    return this.numbers.scientific(value, decimals)
  }

  /**
   * Prints money. `code` defaults to `currencyCode` and then to the locale's currency, and `''` prints no currency.
   * `increment` defaults to `roundingIncrCurrency`.
   * @example formatter.asCurrency(1234.5, 'EUR') // '€1,234.50'
   */
  asCurrency(value: Value, code?: Text, increment?: Increment, grouping?: boolean | null): string {
    if (isNull(value)) return this.#nullDisplay
    return this.numbers.currency(value, code, increment, grouping)
  }

  /**
   * Prints a number of bytes as `sizeFormat` says. With `verbose` the unit is an English word.
   * @example formatter.asSize(1536, true) // '1.5 kilobytes'
   */
  asSize(value: Value, verbose?: boolean | null): string {
    if (isNull(value)) return this.#nullDisplay
    return this.numbers.size(value, verbose)
  }

  #ufNumber(text: Value, read: (text: string, thousand: string) => Digits): string | null {
    if (this.#meansNull(text)) return null
    // The point in a value that is already a number is never the locale's grouping separator.
    const thousand = typeof text === 'number' ? '' : this.getThousandSeparator()
    return digitsToText(read(asString(text), thousand))
  }

  /**
   * Reads a number out of text, as a plain decimal string. Which mark is the decimal one is worked out from the digits.
   * @example formatter.ufDecimal('1.234,56') // '1234.56'
   */
  ufDecimal(text: Value): string | null {
    return this.#ufNumber(text, readLooseNumber)
  }

  /**
   * Another name for `ufDecimal`.
   * @example formatter.ufDouble('1,234.5') // '1234.5'
   */
  ufDouble(text: Value): string | null {
    return this.ufDecimal(text)
  }

  /**
   * Another name for `ufDecimal`.
   * @example formatter.ufNumber("1'234.5") // '1234.5'
   */
  ufNumber(text: Value): string | null {
    return this.ufDecimal(text)
  }

  /**
   * Reads an amount of money, whatever its currency. Parentheses make it negative.
   * @example formatter.ufCurrency('($1,234.56)') // '-1234.56'
   */
  ufCurrency(text: Value): string | null {
    return this.ufDecimal(text)
  }

  /**
   * Reads a number, and rounds it to a whole one.
   * @example formatter.ufInteger('1,234.5') // '1235'
   */
  ufInteger(text: Value): string | null {
    return this.#ufNumber(text, (given, thousand) => roundFraction(readLooseNumber(given, thousand), 0, 'ROUND_HALFUP'))
  }

  /**
   * Reads a percentage as a fraction.
   * @example formatter.ufPercent('12.5%') // '0.125'
   */
  ufPercent(text: Value): string | null {
    return this.#ufNumber(text, (given, thousand) => shifted(readLooseNumber(given, thousand), -PERCENT_SHIFT))
  }

  /**
   * Reads a number with an exponent.
   * @example formatter.ufScientific('1.23E4') // '12300'
   */
  ufScientific(text: Value): string | null {
    return this.#ufNumber(text, readLooseScientific)
  }

  /**
   * Reads a size as a number of bytes.
   * @example formatter.ufSize('1.5 KB') // '1536'
   */
  ufSize(text: Value): string | null {
    const base = this.config.sizeFormat?.base ?? DEFAULT_SIZE_BASE
    return this.#ufNumber(text, (given, thousand) => readLooseSize(given, thousand, base))
  }

  /**
   * Prints a word of `booleanFormat`. A value is false if PHP's `empty()` holds for it.
   * @example formatter.asBoolean('0') // 'No'
   */
  asBoolean(value: Value): string {
    if (isNull(value)) return this.#nullDisplay
    const [no, yes] = this.#booleanFormat
    return isEmpty(value) ? no : yes
  }

  /**
   * Reads a word of `booleanFormat`, in any letter case.
   * @example formatter.ufBoolean('yes') // true
   */
  ufBoolean(text: Value): boolean | null {
    if (this.#meansNull(text)) return null
    return readBoolean(asString(text), this.#booleanFormat)
  }

  #printText(value: Value, write: (text: string) => string): string {
    return isNull(value) ? this.#nullDisplay : write(asString(value))
  }

  /**
   * Prints a value as text, without escaping it.
   * @example formatter.asRaw('<b>') // '<b>'
   */
  asRaw(value: Value): string {
    return this.#printText(value, (text) => text)
  }

  /**
   * Gives text back as it is.
   * @example formatter.ufRaw('<b>') // '<b>'
   */
  ufRaw(text: Value): string | null {
    return this.#meansNull(text) ? null : asString(text)
  }

  /**
   * Escapes text for HTML.
   * @example formatter.asText('a < b') // 'a &lt; b'
   */
  asText(value: Value): string {
    return this.#printText(value, encode)
  }

  /**
   * Undoes the escapes of `asText`.
   * @example formatter.ufText('a &lt; b') // 'a < b'
   */
  ufText(text: Value): string | null {
    if (this.#meansNull(text) || text === encode(this.#nullDisplay)) return null
    return decode(asString(text))
  }

  /**
   * Escapes text for HTML, and marks its line breaks.
   * @example formatter.asNtext('a\nb') // 'a<br />\nb'
   */
  asNtext(value: Value): string {
    return this.#printText(value, lineBreaks)
  }

  /**
   * Escapes text for HTML, and makes paragraphs of what blank lines separate.
   * @example formatter.asParagraphs('a\n\nb') // '<p>a</p>\n<p>b</p>'
   */
  asParagraphs(value: Value): string {
    return this.#printText(value, paragraphs)
  }

  /**
   * Removes what is unsafe from HTML. Of HTMLPurifier's config, only `Attr.AllowedFrameTargets` is read.
   * @example formatter.asHtml('<b onclick="x()">a</b>') // '<b>a</b>'
   */
  asHtml(value: Value, config?: Record<string, unknown> | null): string {
    return this.#printText(value, (html) => this.#sanitize(html, optionsArgument(config, 'config')))
  }

  /**
   * Prints a link to an email address.
   * @example formatter.asEmail('a@example.com') // '<a href="mailto:a@example.com">a@example.com</a>'
   */
  asEmail(value: Value): string {
    return this.#printText(value, (address) => link(address, `mailto:${address}`))
  }

  /**
   * Prints an image tag.
   * @example formatter.asImage('logo.png') // '<img src="logo.png" alt="">'
   */
  asImage(value: Value): string {
    return this.#printText(value, image)
  }

  /**
   * Prints a link. An address that starts with neither `http://` nor `https://` gets `https://`.
   * @example formatter.asUrl('example.com') // '<a href="https://example.com">example.com</a>'
   */
  asUrl(value: Value): string {
    return this.#printText(value, (url) => link(url, /^https?:\/\//.test(url) ? url : `https://${url}`))
  }
}
