import { FormatlabError, describeValue } from '../../support/errors.ts'
import type { ClassicConfig } from '../../config/types.ts'
import { serverOf } from '../../config/server.ts'
import { parseConfig } from '../../config/validate.ts'
import { convertPattern } from '../../convert/convert.ts'
import { isDateKind, type DateKind } from '../../dates/icu/styles.ts'
import { openServer, type Server } from '../server.ts'
import { textArgument } from '../values.ts'
import { ClassicDates, dialectArgument, isClassicStyle, type ClassicPattern, type PatternDialect } from './dates.ts'
import { ClassicNumbers } from './numbers.ts'

function kindArgument(kind: unknown): DateKind {
  const name = textArgument(kind, 'kind') ?? 'date'
  if (isDateKind(name)) return name
  throw new FormatlabError('invalid-argument', `kind must be date, time or datetime, not ${describeValue(kind)}`)
}

const inDialect = ({ pattern, dialect }: ClassicPattern, to: PatternDialect): string =>
  dialect === to ? pattern : convertPattern(pattern, { from: dialect, to }).pattern

/** The state of a classic formatter, and the getters and setters that change it. Setters return the formatter. */
export class ClassicAccessors {
  /** @internal */ protected dates!: ClassicDates
  /** @internal */ protected numbers!: ClassicNumbers
  /** @internal */ protected server: Server
  /** @internal */ protected config: ClassicConfig
  /** Which of `date`, `time` and `datetime` had their format set as an ICU pattern. The others are PHP patterns. */
  #icuKinds: DateKind[] = []

  /** @internal Use `createFormatter`. */
  constructor(server: Server, config: ClassicConfig) {
    this.server = server
    this.config = config
    this.#update({})
  }

  #update(changes: Partial<ClassicConfig>): this {
    this.config = parseConfig({ ...this.config, ...changes }) as ClassicConfig
    this.dates = new ClassicDates(this.server, this.config, this.#icuKinds)
    this.numbers = new ClassicNumbers(this.server, this.config)
    return this
  }

  /**
   * Gives the locale as it was set.
   * @example formatter.getLocale() // 'en-US'
   */
  getLocale(): string {
    return serverOf(this.config).locale
  }

  /**
   * Changes the locale, and loads its data. Styles, separators and the currency follow the locale, unless they were
   * set.
   * @example (await formatter.setLocale('de-DE')).asDecimal(1234.5) // '1.234,50'
   */
  async setLocale(locale?: string | null): Promise<this> {
    this.server = await openServer(parseConfig({ ...this.config, locale }))
    return this.#update({ locale })
  }

  /**
   * Gives the decimal separator that was set, or else the locale's.
   * @example formatter.getDecimalSeparator() // '.'
   */
  getDecimalSeparator(): string {
    return this.numbers.separators.decimal
  }

  /**
   * Sets the decimal separator. `null` returns to the locale's.
   * @example formatter.setDecimalSeparator(',').asDecimal(1.5) // '1,50'
   */
  setDecimalSeparator(sign?: string | null): this {
    return this.#update({ decimalSeparator: sign })
  }

  /**
   * Gives the grouping separator that was set, or else the locale's.
   * @example formatter.getThousandSeparator() // ','
   */
  getThousandSeparator(): string {
    return this.numbers.separators.thousand
  }

  /**
   * Sets the grouping separator. `null` returns to the locale's.
   * @example formatter.setThousandSeparator(' ').asInteger(1234) // '1 234'
   */
  setThousandSeparator(sign?: string | null): this {
    return this.#update({ thousandSeparator: sign })
  }

  /**
   * Gives the pattern that the configured format stands for. `kind` defaults to `date`, and `dialect` to `php`.
   * @example formatter.getFormatPattern('date', 'icu') // 'MMM d, y'
   */
  getFormatPattern(kind?: DateKind | null, dialect?: PatternDialect | null): string {
    return inDialect(this.dates.configured(kindArgument(kind)), dialectArgument(dialect, 'dialect'))
  }

  /**
   * Sets the format of dates, of times or of both, to a style or a pattern. `kind` defaults to `date`, and `dialect` to
   * `php`.
   * @example formatter.setFormatPattern('d.m.Y').asDate('2024-01-31') // '31.01.2024'
   */
  setFormatPattern(format: string, kind?: DateKind | null, dialect?: PatternDialect | null): this {
    const dateKind = kindArgument(kind)
    const isIcu = dialectArgument(dialect, 'dialect') === 'icu'
    const text = textArgument(format, 'format')
    this.#icuKinds = this.#icuKinds.filter((other) => other !== dateKind)
    if (isIcu) this.#icuKinds.push(dateKind)
    return this.#update({ [`${dateKind}Format`]: text })
  }

  #convert(pattern: string, kind: unknown, from: PatternDialect, to: PatternDialect): string {
    const dateKind = kindArgument(kind)
    const text = textArgument(pattern, 'pattern') ?? ''
    const source = isClassicStyle(text) ? this.dates.resolve(dateKind, text, from) : { pattern: text, dialect: from }
    return inDialect(source, to)
  }

  /**
   * Converts a PHP date pattern to ICU's letters. A style, such as `long`, gives the locale's pattern for `kind`.
   * @example formatter.convertPatternPhpToIcu('d.m.Y') // 'dd.MM.yyyy'
   */
  convertPatternPhpToIcu(pattern: string, kind?: DateKind | null): string {
    return this.#convert(pattern, kind, 'php', 'icu')
  }

  /**
   * Converts an ICU date pattern to PHP's letters. A style, such as `long`, gives the locale's pattern for `kind`.
   * @example formatter.convertPatternIcuToPhp('dd.MM.yyyy') // 'd.m.Y'
   */
  convertPatternIcuToPhp(pattern: string, kind?: DateKind | null): string {
    return this.#convert(pattern, kind, 'icu', 'php')
  }
}
