import { difference } from '../../dates/php/interval.ts'
import type { Attributes, TextAttributes } from '../../numbers/icu/settings.ts'
import { callMethod, resolveFormat, type FormatSpec } from '../formats.ts'
import { encode, image, lineBreaks, link, paragraphs } from '../html.ts'
import type { Sanitizer } from '../sanitizer.ts'
import { asString, intervalObject, isEmpty, isNull, optionsArgument, textArgument, type Value } from '../values.ts'
import { durationOf, wordDuration, wordRelative } from './durations.ts'
import type { Yii2Engine } from './engine.ts'
import { urlLink } from './markup.ts'
import { numberCall, numericValue, type NumberKind } from './numbers.ts'
import type { Quantity } from './quantities.ts'
import { callOf, unformatYii2 } from './unformat.ts'

type NumberOptions = [options?: Attributes | null, textOptions?: TextAttributes | null]
type NumberArguments = [decimals?: number | null, ...NumberOptions]
type HtmlAttributes = Record<string, unknown> | null

/** `yii\i18n\Formatter` of Yii 2.0. Every method gives `nullDisplay` for `null`. */
export class Yii2Formatter {
  readonly #engine: Yii2Engine
  readonly #sanitize: Sanitizer | undefined

  /** @internal Use `createFormatter`. */
  constructor(engine: Yii2Engine, sanitize?: Sanitizer) {
    engine.checkLanguage()
    this.#engine = engine
    this.#sanitize = sanitize
  }

  /** Calls `as<Name>`, or the function that is given in place of a format. */
  format(value: Value, format: FormatSpec | ((value: Value, formatter: Yii2Formatter) => string)): string {
    if (typeof format === 'function') return format(value, this)
    const [row, args] = resolveFormat('yii2', format)
    return callMethod(this, 'as', row, [value, ...args])
  }

  /** The value that `format` prints as this text. Numbers come back as plain decimal strings. */
  unformat(text: string | null | undefined, format: FormatSpec): string | boolean | null {
    const [row, args] = resolveFormat('yii2', format)
    return isNull(text) || text === this.#engine.nullDisplay
      ? null
      : unformatYii2(this.#engine, asString(text), row, args)
  }

  #or(value: Value, print: (engine: Yii2Engine) => string): string {
    return isNull(value) ? this.#engine.nullDisplay : print(this.#engine)
  }

  asDate(value: Value, format?: string | null): string {
    return isNull(value) ? this.#engine.nullDisplay : this.#engine.dates.print('date', value, format)
  }

  asTime(value: Value, format?: string | null): string {
    return isNull(value) ? this.#engine.nullDisplay : this.#engine.dates.print('time', value, format)
  }

  asDatetime(value: Value, format?: string | null): string {
    return isNull(value) ? this.#engine.nullDisplay : this.#engine.dates.print('datetime', value, format)
  }

  asTimestamp(value: Value): string {
    return this.#or(value, ({ dates }) => String(dates.read(value).instant.seconds))
  }

  asRelativeTime(value: Value, reference?: Value): string {
    return this.#or(value, ({ dates, server, words }) => {
      const then = (): ReturnType<typeof difference> =>
        difference(
          dates.read(value).instant,
          isNull(reference) ? server.now() : dates.read(reference).instant,
          server.phpZones.get(server.timeZone),
          server.quirks,
        )
      return wordRelative(intervalObject(value, server.quirks) ?? then(), words)
    })
  }

  asDuration(value: Value, separator?: string | null, negativeSign?: string | null): string {
    return this.#or(value, ({ server, words }) =>
      wordDuration(
        durationOf(value, server.quirks),
        textArgument(separator, 'separator') ?? ', ',
        textArgument(negativeSign, 'negativeSign') ?? '-',
        words,
      ),
    )
  }

  #number(kind: NumberKind, value: Value, args: unknown[]): string {
    return isNull(value) ? this.#engine.nullDisplay : this.#engine.numbers.print(value, callOf(kind, args))
  }

  asInteger(value: Value, ...args: NumberOptions): string {
    return this.#number('integer', value, args)
  }

  asDecimal(value: Value, ...args: NumberArguments): string {
    return this.#number('decimal', value, args)
  }

  asPercent(value: Value, ...args: NumberArguments): string {
    return this.#number('percent', value, args)
  }

  asScientific(value: Value, ...args: NumberArguments): string {
    return this.#number('scientific', value, args)
  }

  asCurrency(value: Value, ...args: [code?: string | null, ...NumberOptions]): string {
    return this.#number('currency', value, args)
  }

  asSpellout(value: Value): string {
    return this.#or(value, ({ numbers, server }) =>
      numbers.speller('spellout').spell(numericValue(value, server.quirks)),
    )
  }

  asOrdinal(value: Value): string {
    return this.#or(value, ({ numbers, server }) =>
      numbers.speller('ordinal').spell(numericValue(value, server.quirks)),
    )
  }

  #quantity(
    quantity: Quantity,
    short: boolean,
    value: Value,
    [decimals, options, textOptions]: NumberArguments,
  ): string {
    return this.#or(value, ({ quantities }) =>
      quantities.print(quantity, short, value, numberCall('decimal', decimals, options, textOptions)),
    )
  }

  asSize(value: Value, ...args: NumberArguments): string {
    return this.#quantity('size', false, value, args)
  }

  asShortSize(value: Value, ...args: NumberArguments): string {
    return this.#quantity('size', true, value, args)
  }

  asLength(value: Value, ...args: NumberArguments): string {
    return this.#quantity('length', false, value, args)
  }

  asShortLength(value: Value, ...args: NumberArguments): string {
    return this.#quantity('length', true, value, args)
  }

  asWeight(value: Value, ...args: NumberArguments): string {
    return this.#quantity('weight', false, value, args)
  }

  asShortWeight(value: Value, ...args: NumberArguments): string {
    return this.#quantity('weight', true, value, args)
  }

  asBoolean(value: Value): string {
    return this.#or(value, ({ booleanFormat }) => booleanFormat[isEmpty(value) ? 0 : 1])
  }

  asRaw(value: Value): string {
    return this.#or(value, () => asString(value))
  }

  asText(value: Value): string {
    return this.#or(value, () => encode(asString(value)))
  }

  asNtext(value: Value): string {
    return this.#or(value, () => lineBreaks(asString(value)))
  }

  asParagraphs(value: Value): string {
    return this.#or(value, () => paragraphs(asString(value)))
  }

  asHtml(value: Value, options?: Record<string, unknown> | null): string {
    return this.#or(value, () => this.#sanitize!(asString(value), optionsArgument(options, 'options')))
  }

  asEmail(value: Value, attributes?: HtmlAttributes): string {
    return this.#or(value, () =>
      link(asString(value), `mailto:${asString(value)}`, optionsArgument(attributes, 'attributes')),
    )
  }

  asImage(value: Value, attributes?: HtmlAttributes): string {
    return this.#or(value, () => image(asString(value), optionsArgument(attributes, 'attributes')))
  }

  asUrl(value: Value, attributes?: HtmlAttributes): string {
    return this.#or(value, () => urlLink(asString(value), optionsArgument(attributes, 'attributes')))
  }
}
