import { difference } from '../../dates/php/interval.ts'
import type { Attributes, TextAttributes } from '../../numbers/icu/settings.ts'
import { callMethod, resolveFormat, type FormatSpec } from '../formats.ts'
import { encode, image, lineBreaks, link, paragraphs } from '../html.ts'
import type { Sanitizer } from '../sanitizer.ts'
import { asString, intervalObject, isEmpty, isNull, optionsArgument, type Value } from '../values.ts'
import { durationOf, durationStyle, wordDuration, wordRelative } from './durations.ts'
import type { Yii2Engine } from './engine.ts'
import { urlLink } from './markup.ts'
import { numericValue, type NumberKind } from './numbers.ts'
import type { Quantity, Width } from './quantities.ts'
import { callOf, unformatYii2 } from './unformat.ts'

type NumberOptions = [options?: Attributes | null, textOptions?: TextAttributes | null]
type NumberArguments = [decimals?: number | null, ...NumberOptions]
type HtmlAttributes = Record<string, unknown> | null

/**
 * Prints what Yii 2's `yii\i18n\Formatter` prints. Each method has the name and the arguments of Yii's, and prints
 * `null` as `nullDisplay`. The examples of the methods use the default config.
 * @see https://github.com/yiisoft/yii2/blob/2.0.55/framework/i18n/Formatter.php
 * @example
 * const formatter = await createFormatter({ locale: 'de-DE' })
 * formatter.asDecimal(1234.5, 2) // '1.234,50'
 */
export class Yii2Formatter {
  readonly #engine: Yii2Engine
  readonly #sanitize: Sanitizer

  /** @internal Use `createFormatter`. */
  constructor(engine: Yii2Engine, sanitize: Sanitizer) {
    engine.checkLanguage()
    this.#engine = engine
    this.#sanitize = sanitize
  }

  /**
   * Prints a value in a format: a name, a list of a name and its arguments, or a function.
   * @example formatter.format(0.125, ['percent', 1]) // '12.5%'
   */
  format(value: Value, format: FormatSpec | ((value: Value, formatter: Yii2Formatter) => string)): string {
    if (typeof format === 'function') return format(value, this)
    const { row, args } = resolveFormat('yii2', format)
    return callMethod(this, 'as', row, [value, ...args])
  }

  /**
   * Gives the value that `format` prints as this text. Yii has no such method. Numbers come back as plain decimal
   * strings, and dates as `Y-m-d H:i:s` or a part of that. It throws `invalid-value` for text that it cannot read.
   * @example formatter.unformat('Jan 31, 2024', 'date') // '2024-01-31'
   */
  unformat(text: string | null | undefined, format: FormatSpec): string | boolean | null {
    const { row, args } = resolveFormat('yii2', format)
    if (isNull(text) || text === this.#engine.nullDisplay) return null
    return unformatYii2(this.#engine, asString(text), row, args)
  }

  /**
   * Prints the date of a timestamp, a date object or text. `format` is `short`, `medium`, `long` or `full`, an ICU
   * pattern, or `php:` and a PHP pattern. It defaults to `dateFormat`.
   * @example formatter.asDate('2024-01-31', 'long') // 'January 31, 2024'
   */
  asDate(value: Value, format?: string | null): string {
    if (isNull(value)) return this.#engine.nullDisplay
    return this.#engine.dates.print('date', value, format)
  }

  /**
   * Prints a time. `format` is as in `asDate`, and defaults to `timeFormat`.
   * @example formatter.asTime('2024-01-31 14:30:00', 'HH:mm') // '14:30'
   */
  asTime(value: Value, format?: string | null): string {
    if (isNull(value)) return this.#engine.nullDisplay
    return this.#engine.dates.print('time', value, format)
  }

  /**
   * Prints a date with its time. `format` is as in `asDate`, and defaults to `datetimeFormat`.
   * @example formatter.asDatetime(1706711400, 'php:d.m.Y H:i') // '31.01.2024 14:30'
   */
  asDatetime(value: Value, format?: string | null): string {
    if (isNull(value)) return this.#engine.nullDisplay
    return this.#engine.dates.print('datetime', value, format)
  }

  /**
   * Prints a date's seconds since 1970.
   * @example formatter.asTimestamp('2024-01-31') // '1706659200'
   */
  asTimestamp(value: Value): string {
    if (isNull(value)) return this.#engine.nullDisplay
    return String(this.#engine.dates.read(value).instant.seconds)
  }

  /**
   * Says how far a date is from `reference`, which defaults to now. The value may also be an interval.
   * @example formatter.asRelativeTime('2024-01-28', '2024-01-31') // '3 days ago'
   */
  asRelativeTime(value: Value, reference?: Value): string {
    const { dates, server, words, nullDisplay } = this.#engine
    if (isNull(value)) return nullDisplay
    const interval = intervalObject(value, server.quirks)
    if (interval) return wordRelative(interval, words)
    const from = dates.read(value).instant
    const to = isNull(reference) ? server.now() : dates.read(reference).instant
    return wordRelative(difference(from, to, server.phpZones.get(server.timeZone), server.quirks), words)
  }

  /**
   * Words a number of seconds, an ISO 8601 duration or an interval. `separator` defaults to `', '`, and `negativeSign`
   * to `'-'`.
   * @example formatter.asDuration('P1DT2H', ' and ') // '1 day and 2 hours'
   */
  asDuration(value: Value, separator?: string | null, negativeSign?: string | null): string {
    const { server, words, nullDisplay } = this.#engine
    if (isNull(value)) return nullDisplay
    return wordDuration(durationOf(value, server.quirks), durationStyle(separator, negativeSign), words)
  }

  #printNumber(kind: NumberKind, value: Value, args: unknown[]): string {
    if (isNull(value)) return this.#engine.nullDisplay
    return this.#engine.numbers.print(value, callOf(kind, args))
  }

  /**
   * Prints a number with its fraction cut off. `options` and `textOptions` are attributes of PHP's `NumberFormatter`,
   * which apply after the config's.
   * @example formatter.asInteger(1234.9) // '1,234'
   */
  asInteger(value: Value, ...args: NumberOptions): string {
    return this.#printNumber('integer', value, args)
  }

  /**
   * Prints a number. `decimals` defaults to the locale's with intl, and to 2 without. The options are as in
   * `asInteger`.
   * @example formatter.asDecimal(1234.5, 2) // '1,234.50'
   */
  asDecimal(value: Value, ...args: NumberArguments): string {
    return this.#printNumber('decimal', value, args)
  }

  /**
   * Prints a fraction as a percentage, by default without decimals.
   * @example formatter.asPercent(0.125, 1) // '12.5%'
   */
  asPercent(value: Value, ...args: NumberArguments): string {
    return this.#printNumber('percent', value, args)
  }

  /**
   * Prints a number with an exponent.
   * @example formatter.asScientific(12345) // '1.2345E4'
   */
  asScientific(value: Value, ...args: NumberArguments): string {
    return this.#printNumber('scientific', value, args)
  }

  /**
   * Prints money. `code` defaults to `currencyCode`, and then with intl to the locale's currency.
   * @example formatter.asCurrency(1234.5, 'EUR') // '€1,234.50'
   */
  asCurrency(value: Value, ...args: [code?: string | null, ...NumberOptions]): string {
    return this.#printNumber('currency', value, args)
  }

  #spell(kind: 'spellout' | 'ordinal', value: Value): string {
    const { numbers, server, nullDisplay } = this.#engine
    if (isNull(value)) return nullDisplay
    return numbers.speller(kind).spell(numericValue(value, server.quirks))
  }

  /**
   * Prints a number in words. It needs intl.
   * @example formatter.asSpellout(42) // 'forty-two'
   */
  asSpellout(value: Value): string {
    return this.#spell('spellout', value)
  }

  /**
   * Prints a number as an ordinal. It needs intl.
   * @example formatter.asOrdinal(42) // '42nd'
   */
  asOrdinal(value: Value): string {
    return this.#spell('ordinal', value)
  }

  #printQuantity(quantity: Quantity, width: Width, value: Value, args: NumberArguments): string {
    if (isNull(value)) return this.#engine.nullDisplay
    return this.#engine.quantities.print(quantity, width, value, callOf('decimal', args))
  }

  /**
   * Prints a number of bytes in the largest unit that it reaches. `sizeFormatBase` picks kibibytes or kilobytes.
   * @example formatter.asSize(1536) // '1.5 kibibytes'
   */
  asSize(value: Value, ...args: NumberArguments): string {
    return this.#printQuantity('size', 'long', value, args)
  }

  /**
   * Prints a number of bytes as `asSize` does, with the unit's symbol.
   * @example formatter.asShortSize(1536) // '1.5 KiB'
   */
  asShortSize(value: Value, ...args: NumberArguments): string {
    return this.#printQuantity('size', 'short', value, args)
  }

  /**
   * Prints a length that is given in metres, or in feet if `systemOfUnits` is `imperial`. It needs intl.
   * @example formatter.asLength(1500) // '1.5 kilometers'
   */
  asLength(value: Value, ...args: NumberArguments): string {
    return this.#printQuantity('length', 'long', value, args)
  }

  /**
   * Prints a length as `asLength` does, with the unit's symbol.
   * @example formatter.asShortLength(1500) // '1.5 km'
   */
  asShortLength(value: Value, ...args: NumberArguments): string {
    return this.#printQuantity('length', 'short', value, args)
  }

  /**
   * Prints a weight that is given in kilograms, or in pounds if `systemOfUnits` is `imperial`. It needs intl.
   * @example formatter.asWeight(0.25) // '250 grams'
   */
  asWeight(value: Value, ...args: NumberArguments): string {
    return this.#printQuantity('weight', 'long', value, args)
  }

  /**
   * Prints a weight as `asWeight` does, with the unit's symbol.
   * @example formatter.asShortWeight(0.25) // '250 g'
   */
  asShortWeight(value: Value, ...args: NumberArguments): string {
    return this.#printQuantity('weight', 'short', value, args)
  }

  /**
   * Prints a word of `booleanFormat`. A value is false if PHP's `empty()` holds for it.
   * @example formatter.asBoolean('0') // 'No'
   */
  asBoolean(value: Value): string {
    if (isNull(value)) return this.#engine.nullDisplay
    const [no, yes] = this.#engine.booleanFormat
    return isEmpty(value) ? no : yes
  }

  #printText(value: Value, write: (text: string) => string): string {
    return isNull(value) ? this.#engine.nullDisplay : write(asString(value))
  }

  /**
   * Prints a value as text, without escaping it.
   * @example formatter.asRaw('<b>') // '<b>'
   */
  asRaw(value: Value): string {
    return this.#printText(value, (text) => text)
  }

  /**
   * Escapes text for HTML.
   * @example formatter.asText('a < b') // 'a &lt; b'
   */
  asText(value: Value): string {
    return this.#printText(value, encode)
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
   * Removes what is unsafe from HTML. The result is close to HTMLPurifier's, but not the same byte for byte.
   * Of HTMLPurifier's options, only `Attr.AllowedFrameTargets` is read.
   * @example formatter.asHtml('<b onclick="x()">a</b>') // '<b>a</b>'
   */
  asHtml(value: Value, options?: Record<string, unknown> | null): string {
    return this.#printText(value, (html) => this.#sanitize(html, optionsArgument(options, 'options')))
  }

  /**
   * Prints a link to an email address, with any further HTML attributes.
   * @example formatter.asEmail('a@example.com') // '<a href="mailto:a@example.com">a@example.com</a>'
   */
  asEmail(value: Value, attributes?: HtmlAttributes): string {
    return this.#printText(value, (address) =>
      link(address, `mailto:${address}`, optionsArgument(attributes, 'attributes')),
    )
  }

  /**
   * Prints an image tag, with any further HTML attributes.
   * @example formatter.asImage('logo.png', { alt: 'Logo' }) // '<img src="logo.png" alt="Logo">'
   */
  asImage(value: Value, attributes?: HtmlAttributes): string {
    return this.#printText(value, (src) => image(src, optionsArgument(attributes, 'attributes')))
  }

  /**
   * Prints a link, with any further HTML attributes. An address without a scheme gets `http://`. If the attribute
   * `scheme` is given, it replaces the scheme of an absolute address, and a relative address stays as it is.
   * @example formatter.asUrl('example.com') // '<a href="http://example.com">example.com</a>'
   */
  asUrl(value: Value, attributes?: HtmlAttributes): string {
    return this.#printText(value, (url) => urlLink(url, optionsArgument(attributes, 'attributes')))
  }
}
