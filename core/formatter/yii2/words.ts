/** Yii's words for times and sizes: its own in English or from a catalogue, and otherwise CLDR's. */
import { serverOf } from '../../config/server.ts'
import type { Yii2Config } from '../../config/types.ts'
import type { IntervalUnit } from '../../dates/php/interval.ts'
import { loadLocale, type Locale } from '../../locales/locale.ts'
import { pluralForm, type PluralForms } from '../../locales/plurals.ts'
import type { Messages } from '../../messages/messages.ts'
import type { Params } from '../../messages/params.ts'
import { decimalStyle } from '../../messages/styles.ts'
import { digitsOfNumber, plain, roundFraction } from '../../numbers/digits.ts'
import { own } from '../../support/names.ts'
import { fill } from '../../support/text.ts'

const DECIMAL_PREFIXES = ['', 'kilo', 'mega', 'giga', 'tera', 'peta']
const BINARY_PREFIXES = ['', 'kibi', 'mebi', 'gibi', 'tebi', 'pebi']
const DECIMAL_SYMBOLS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB']
const BINARY_SYMBOLS = ['B', 'KiB', 'MiB', 'GiB', 'TiB', 'PiB']

export const languageOf = (config: Yii2Config): string => config.language ?? serverOf(config).locale.split('@')[0]!

/** ICU picks a plural form for the number as it would print it, with three decimals at most. */
export const asCounted = (count: number): string =>
  Number.isFinite(count) ? plain(roundFraction(digitsOfNumber(count), 3, 'ROUND_HALFEVEN')) : '0'

export const oneOf = (unit: IntervalUnit): string => `${unit === 'hour' ? 'an' : 'a'} ${unit}`

export class Words {
  constructor(
    private readonly locale: Locale,
    private readonly config: Yii2Config,
    private readonly messages: Messages,
  ) {}

  /** False where the words are CLDR's, and the server's may differ. */
  get isExact(): boolean {
    return Boolean(this.config.messages) || this.locale.tag.language === 'en' || !this.locale.hasData
  }

  private number(value: number): string {
    return this.messages.host.intl ? decimalStyle(this.locale).print(value) : String(value)
  }

  /** `message` is the key in Yii's catalogue. */
  translated(message: string, params: Params = {}): string | undefined {
    const translation = own(this.config.messages ?? undefined, message)
    return translation ? this.messages.print(translation, params) : undefined
  }

  private fromCldr(key: string, count: number, shown = this.number(count)): string | undefined {
    const forms = this.isExact ? undefined : this.locale.get<PluralForms>('words', key)
    return forms && fill(pluralForm(this.locale, forms, asCounted(count)), shown)
  }

  private counted(unit: IntervalUnit, delta: number, one: string, phrase: string, key: string): string {
    return (
      this.translated(fill(phrase, `{delta, plural, =1{${one}} other{# ${unit}s}}`), { delta }) ??
      this.fromCldr(key, delta) ??
      fill(phrase, delta === 1 ? one : `${this.number(delta)} ${unit}s`)
    )
  }

  relative(unit: IntervalUnit, delta: number, future: boolean): string {
    return this.counted(
      unit,
      delta,
      oneOf(unit),
      future ? 'in {0}' : '{0} ago',
      `${unit}.${future ? 'future' : 'past'}`,
    )
  }

  duration(unit: IntervalUnit, delta: number): string {
    return this.counted(unit, delta, `1 ${unit}`, '{0}', unit)
  }

  justNow(): string {
    return this.translated('just now') ?? (this.isExact ? undefined : this.locale.get('words', 'now')) ?? 'just now'
  }

  size(power: number, binary: boolean, short: boolean, n: number, nFormatted: string): string {
    const symbol = (binary ? BINARY_SYMBOLS : DECIMAL_SYMBOLS)[power]!
    const name = `${(binary ? BINARY_PREFIXES : DECIMAL_PREFIXES)[power]}byte`
    const message = short ? `{nFormatted} ${symbol}` : `{nFormatted} {n, plural, =1{${name}} other{${name}s}}`
    const english = `${nFormatted} ${short ? symbol : n === 1 ? name : `${name}s`}`
    const cldr = (): string | undefined =>
      binary && power > 0
        ? short
          ? undefined
          : this.binarySize(power, n, nFormatted)
        : this.fromCldr(short ? `${name}.short` : name, n, nFormatted)
    return this.translated(message, { n, nFormatted }) ?? cldr() ?? english
  }

  /** CLDR has no kibibyte, but a prefix to put before its word for a byte. */
  private binarySize(power: number, n: number, nFormatted: string): string | undefined {
    const prefix = this.locale.get('words', `${DECIMAL_PREFIXES[power]}byte.binary`)
    const bytes = this.fromCldr('byte', n, '{0}')
    return (
      prefix &&
      bytes &&
      fill(
        bytes.replace(/\p{L}[\p{L}\p{M}]*/u, (word) => fill(prefix, word.toLowerCase())),
        nFormatted,
      )
    )
  }
}

export const loadLanguage = (config: Yii2Config): Promise<Locale> =>
  loadLocale(languageOf(config), serverOf(config).icu)
