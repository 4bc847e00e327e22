import type { ClassicConfig } from '../../config/types.ts'
import type { DateKind } from '../../dates/icu/styles.ts'
import { difference, INTERVAL_UNITS, parseInterval, type Interval } from '../../dates/php/interval.ts'
import { plain, roundFraction, shifted, type Digits } from '../../numbers/digits.ts'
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
import { readLooseNumber, readLooseScientific, readLooseSize } from './read-numbers.ts'

type Text = string | null | undefined
type Input = [inputFormat?: Text, formatType?: Text]
type DateArguments = [target?: Text, ...Input]
/** A count of decimals, or an ICU number pattern. */
type Decimals = number | string | null
type Increment = number | string | null
type DecimalArguments = [decimals?: Decimals, increment?: Increment, grouping?: boolean | null]

/** The 2014 design of Yii's formatter: PHP patterns by default, and a `uf*` method that undoes most `as*` ones. */
export class ClassicFormatter extends ClassicAccessors {
  readonly #sanitize: Sanitizer | undefined

  /** @internal Use `createFormatter`. */
  constructor(server: Server, config: ClassicConfig, sanitize?: Sanitizer) {
    super(server, config)
    this.#sanitize = sanitize
  }

  get #nullDisplay(): string {
    return this.config.nullDisplay ?? '<span class="not-set">(not set)</span>'
  }

  get #booleanFormat(): [string, string] {
    return this.config.booleanFormat ?? ['No', 'Yes']
  }

  format(value: Value, format: FormatSpec): string | null {
    const [row, args] = resolveFormat('classic', format)
    return callMethod(this, 'as', row, [value, ...args])
  }

  unformat(text: Value, format: FormatSpec): string | boolean | null {
    const [row, args] = resolveFormat('classic', format)
    if (row.oneWay) throw oneWayError(row)
    return callMethod(this, 'uf', row, [text, ...args])
  }

  #or<T>(value: Value, print: () => T): T | string {
    return isNull(value) ? this.#nullDisplay : print()
  }

  #orNull<T>(value: Value, read: () => T): T | null {
    return isNull(value) || value === this.#nullDisplay ? null : read()
  }

  #asDate(kind: DateKind, value: Value, [target, inputFormat, formatType]: DateArguments): string | null {
    return this.#or(value, () => {
      const [input, dialect] = inputArguments(inputFormat, formatType)
      const instant = this.dates.readOrNull(value, kind, input, dialect)
      return instant && this.dates.print(instant, this.dates.resolve(kind, textArgument(target, 'target'), dialect))
    })
  }

  asDate(value: Value, ...args: DateArguments): string | null {
    return this.#asDate('date', value, args)
  }

  asTime(value: Value, ...args: DateArguments): string | null {
    return this.#asDate('time', value, args)
  }

  asDatetime(value: Value, ...args: DateArguments): string | null {
    return this.#asDate('datetime', value, args)
  }

  asTimestamp(value: Value, ...[inputFormat, formatType]: Input): string | null {
    const instant = isNull(value)
      ? null
      : this.dates.readOrNull(value, 'datetime', ...inputArguments(inputFormat, formatType))
    return instant && String(instant.seconds)
  }

  #ufDate(kind: DateKind, value: Value, [given, inputFormat, formatType]: DateArguments): string | null {
    return this.#orNull(value, () => {
      const target = (textArgument(given, 'target') ?? 'db').toLowerCase()
      if (target !== 'db' && target !== 'timestamp')
        throw new FormatlabError('invalid-argument', `target must be db or timestamp, not ${describeValue(given)}`)
      const instant = this.dates.read(value, kind, ...inputArguments(inputFormat, formatType))
      return target === 'db' ? this.dates.printDb(instant, kind) : String(instant.seconds)
    })
  }

  ufDate(value: Value, ...args: DateArguments): string | null {
    return this.#ufDate('date', value, args)
  }

  ufTime(value: Value, ...args: DateArguments): string | null {
    return this.#ufDate('time', value, args)
  }

  ufDatetime(value: Value, ...args: DateArguments): string | null {
    return this.#ufDate('datetime', value, args)
  }

  #intervalTo(value: Value, reference: Value): Interval | null {
    const given =
      intervalObject(value, this.server.quirks) ??
      (typeof value === 'string' && value.startsWith('P')
        ? attempt(() => parseInterval(value, this.server.quirks))
        : undefined)
    if (given) return given
    const [from, to] = [
      this.dates.readOrNull(value, 'datetime'),
      isNull(reference) ? this.server.now() : this.dates.readOrNull(reference, 'datetime'),
    ]
    return from && to && difference(from, to, this.server.phpZones.get(this.server.timeZone), this.server.quirks)
  }

  asRelativeTime(value: Value, reference?: Value): string {
    const interval = isNull(value) ? null : this.#intervalTo(value, reference)
    if (!interval) return this.#nullDisplay
    const unit = INTERVAL_UNITS.find((name) => interval[name] >= 1)
    if (!unit) return '0 seconds ago'
    const amount = interval[unit] === 1 ? oneOf(unit) : `${interval[unit]} ${unit}s`
    return interval.invert ? `in ${amount}` : `${amount} ago`
  }

  asInteger(value: Value, grouping?: boolean | null): string {
    return this.#or(value, () => this.numbers.integer(value, grouping))
  }

  asDecimal(value: Value, ...[decimals, increment, grouping]: DecimalArguments): string {
    return this.#or(value, () => this.numbers.decimal(value, decimals, increment, grouping))
  }

  asDouble(value: Value, ...args: DecimalArguments): string {
    return this.asDecimal(value, ...args)
  }

  asNumber(value: Value, ...args: DecimalArguments): string {
    return this.asDecimal(value, ...args)
  }

  asPercent(value: Value, decimals?: Decimals, grouping?: boolean | null): string {
    return this.#or(value, () => this.numbers.percent(value, decimals, grouping))
  }

  asScientific(value: Value, decimals?: Decimals): string {
    return this.#or(value, () => this.numbers.scientific(value, decimals))
  }

  asCurrency(value: Value, code?: Text, increment?: Increment, grouping?: boolean | null): string {
    return this.#or(value, () => this.numbers.currency(value, code, increment, grouping))
  }

  asSize(value: Value, verbose?: boolean | null): string {
    return this.#or(value, () => this.numbers.size(value, verbose))
  }

  #ufNumber(text: Value, read: (text: string, thousand: string) => Digits): string | null {
    // A number needs no reading, and its point is not the locale's.
    return this.#orNull(text, () =>
      plain(read(asString(text), typeof text === 'number' ? '' : this.getThousandSeparator())),
    )
  }

  ufDecimal(text: Value): string | null {
    return this.#ufNumber(text, readLooseNumber)
  }

  ufDouble(text: Value): string | null {
    return this.ufDecimal(text)
  }

  ufNumber(text: Value): string | null {
    return this.ufDecimal(text)
  }

  ufCurrency(text: Value): string | null {
    return this.ufDecimal(text)
  }

  ufInteger(text: Value): string | null {
    return this.#ufNumber(text, (...args) => roundFraction(readLooseNumber(...args), 0, 'ROUND_HALFUP'))
  }

  ufPercent(text: Value): string | null {
    return this.#ufNumber(text, (...args) => shifted(readLooseNumber(...args), -2))
  }

  ufScientific(text: Value): string | null {
    return this.#ufNumber(text, readLooseScientific)
  }

  ufSize(text: Value): string | null {
    return this.#ufNumber(text, (...args) => readLooseSize(...args, this.config.sizeFormat?.base ?? 1024))
  }

  asBoolean(value: Value): string {
    return this.#or(value, () => this.#booleanFormat[isEmpty(value) ? 0 : 1])
  }

  ufBoolean(text: Value): boolean | null {
    return this.#orNull(text, () => readBoolean(asString(text), this.#booleanFormat))
  }

  #markup(value: Value, write: (text: string) => string): string {
    return this.#or(value, () => write(asString(value)))
  }

  asRaw(value: Value): string {
    return this.#markup(value, String)
  }

  ufRaw(text: Value): string | null {
    return this.#orNull(text, () => asString(text))
  }

  asText(value: Value): string {
    return this.#markup(value, encode)
  }

  ufText(text: Value): string | null {
    return text === encode(this.#nullDisplay) ? null : this.#orNull(text, () => decode(asString(text)))
  }

  asNtext(value: Value): string {
    return this.#markup(value, lineBreaks)
  }

  asParagraphs(value: Value): string {
    return this.#markup(value, paragraphs)
  }

  asHtml(value: Value, config?: Record<string, unknown> | null): string {
    return this.#markup(value, (html) => this.#sanitize!(html, optionsArgument(config, 'config')))
  }

  asEmail(value: Value): string {
    return this.#markup(value, (address) => link(address, `mailto:${address}`))
  }

  asImage(value: Value): string {
    return this.#markup(value, image)
  }

  asUrl(value: Value): string {
    return this.#markup(value, (url) => link(url, /^https?:\/\//.test(url) ? url : `https://${url}`))
  }
}
