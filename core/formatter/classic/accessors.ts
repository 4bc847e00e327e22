import { FormatlabError, describeValue } from '../../support/errors.ts'
import type { ClassicConfig } from '../../config/types.ts'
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
  #icuKinds: DateKind[] = []

  /** @internal Use `createFormatter`. */
  constructor(server: Server, config: ClassicConfig) {
    this.server = server
    this.config = config
    this.#set({})
  }

  #set(changes: Partial<ClassicConfig>): this {
    this.config = parseConfig({ ...this.config, ...changes }) as ClassicConfig
    this.dates = new ClassicDates(this.server, this.config, this.#icuKinds)
    this.numbers = new ClassicNumbers(this.server, this.config)
    return this
  }

  getLocale(): string {
    return this.config.locale ?? 'en-US'
  }

  /** Styles, separators and the currency follow the new locale; what was set explicitly stays. */
  async setLocale(locale?: string | null): Promise<this> {
    this.server = await openServer(parseConfig({ ...this.config, locale }))
    return this.#set({ locale })
  }

  getDecimalSeparator(): string {
    return this.numbers.separators[0]
  }

  /** `null` returns to the locale's. */
  setDecimalSeparator(sign?: string | null): this {
    return this.#set({ decimalSeparator: sign })
  }

  getThousandSeparator(): string {
    return this.numbers.separators[1]
  }

  /** `null` returns to the locale's. */
  setThousandSeparator(sign?: string | null): this {
    return this.#set({ thousandSeparator: sign })
  }

  getFormatPattern(kind?: DateKind | null, dialect?: PatternDialect | null): string {
    return inDialect(this.dates.resolve(kindArgument(kind), undefined, 'php'), dialectArgument(dialect, 'dialect'))
  }

  /** Takes a style or a pattern. */
  setFormatPattern(format: string, kind?: DateKind | null, dialect?: PatternDialect | null): this {
    const [name, isIcu] = [kindArgument(kind), dialectArgument(dialect, 'dialect') === 'icu']
    const text = textArgument(format, 'format')
    this.#icuKinds = [...this.#icuKinds.filter((other) => other !== name), ...(isIcu ? [name] : [])]
    return this.#set({ [`${name}Format`]: text })
  }

  #convert(pattern: string, kind: unknown, from: PatternDialect, to: PatternDialect): string {
    const [name, text] = [kindArgument(kind), textArgument(pattern, 'pattern') ?? '']
    return inDialect(isClassicStyle(text) ? this.dates.resolve(name, text, from) : { pattern: text, dialect: from }, to)
  }

  convertPatternPhpToIcu(pattern: string, kind?: DateKind | null): string {
    return this.#convert(pattern, kind, 'php', 'icu')
  }

  convertPatternIcuToPhp(pattern: string, kind?: DateKind | null): string {
    return this.#convert(pattern, kind, 'icu', 'php')
  }
}
