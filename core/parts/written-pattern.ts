/**
 * Finds the date pattern of a case as its author wrote it. It may stand in the case's `pattern`, among the arguments of
 * its format, or in its config, and a fix has to put the new pattern in the same place.
 */
import type { CasePatch } from '../cases/case.ts'
import { serverOf } from '../config/server.ts'
import type { Config } from '../config/types.ts'
import { isDateKind, isDateStyle, type DateKind, type IcuPattern } from '../dates/icu/styles.ts'
import { ClassicDates, isClassicStyle } from '../formatter/classic/dates.ts'
import type { Setup } from '../formatter/create.ts'
import { findFormat, type FormatRow } from '../formatter/formats.ts'
import type { Server } from '../formatter/server.ts'
import type { DateDialect, PlainDialect } from '../patterns/dialect.ts'
import { splitPhpPrefix, withPhpPrefix } from '../patterns/php-prefix.ts'

/** A format of the formatter, and the arguments that a case gives it. */
export interface CalledFormat {
  row: FormatRow
  args: unknown[]
}

export interface WrittenPattern {
  dialect: DateDialect
  /** The pattern without any `php:`. */
  text: string
  /** The length of the `php:` before the text, or 0. */
  offset: number
  /** Whether the text names a style, such as `short` or `medium`, and so is not really a pattern. */
  isStyle: boolean
  /**
   * The format that the pattern is given to: `date`, `time` or `datetime`. It is absent where PHP runs the pattern
   * without a formatter.
   */
  kind?: DateKind
  /** Whether only an ICU pattern is allowed in this place, as inside a message. */
  isIcuOnly?: boolean
  /** The change to the case that puts another pattern in this place. The dialect stays unless one is given. */
  replace: (text: string, dialect?: DateDialect) => CasePatch
}

/** The `format` of a case as a list: the name, and then the arguments. */
export const formatAsList = (format: unknown): unknown[] => (Array.isArray(format) ? format : [format])

/** Looks up the `format` of a case. It returns `undefined` where the config's profile has no such format. */
export function calledFormat(format: unknown, config: Config): CalledFormat | undefined {
  const [name, ...args] = formatAsList(format)
  const row = findFormat(serverOf(config).profile, name)
  return row && { row, args }
}

/** The change to a case that sets one argument of its format. Arguments that are missing before it become null. */
export function withArgument({ row, args }: CalledFormat, index: number, value: unknown): CasePatch {
  const count = Math.max(args.length, index + 1)
  const newArgs = Array.from({ length: count }, (_, i): unknown => args[i] ?? null)
  newArgs[index] = value
  return { format: [row.name, ...newArgs] }
}

/** The pattern or the style that a date format uses when it is given none. */
export const configuredFormat = (kind: DateKind, config: Config): string => config[`${kind}Format`] ?? 'medium'

const withConfiguredFormat = (kind: DateKind, format: string): CasePatch => ({ config: { [`${kind}Format`]: format } })

/**
 * Finds the pattern of a date format of the classic profile. Its arguments are the pattern, the format of the input,
 * and the dialect of both.
 */
function classicPattern(called: CalledFormat, kind: DateKind, config: Config): WrittenPattern {
  const [target, inputFormat, formatType] = called.args
  // The name of the format itself, as in `asDate($value, 'date')`, asks for the config's pattern.
  const isGiven = typeof target === 'string' && target.toLowerCase() !== kind
  const text = isGiven ? target : configuredFormat(kind, config)
  // The dialect may also be passed as the second argument, in place of the input's format.
  const namesIcu = inputFormat === 'icu' || String(formatType).toLowerCase() === 'icu'
  const dialect = isGiven && namesIcu ? 'icu' : 'php'

  function replace(newText: string, newDialect: DateDialect = dialect): CasePatch {
    if (!isGiven && newDialect === 'php') return withConfiguredFormat(kind, newText)
    if (newDialect === dialect) return withArgument(called, 0, newText)
    const inputFormatIsDialect = inputFormat === 'icu' || inputFormat === 'php'
    const newInputFormat = inputFormatIsDialect ? null : (inputFormat ?? null)
    return { format: [kind, newText, newInputFormat, newDialect] }
  }
  return { dialect, text, offset: 0, isStyle: isClassicStyle(text), kind, replace }
}

/** Yii's date formats take one argument: a style, an ICU pattern, or a PHP pattern after `php:`. */
function yii2Pattern(called: CalledFormat, kind: DateKind, config: Config): WrittenPattern {
  const [argument] = called.args
  const isGiven = typeof argument === 'string'
  const format = isGiven ? argument : configuredFormat(kind, config)
  const { isPhp, pattern, offset } = splitPhpPrefix(format)
  const dialect = isPhp ? 'php' : 'icu'
  const isStyle = isDateStyle(format)

  const replace = (newText: string, newDialect: DateDialect = dialect): CasePatch => {
    const newFormat = newDialect === 'php' ? withPhpPrefix(newText) : newText
    return isGiven || isStyle ? withArgument(called, 0, newFormat) : withConfiguredFormat(kind, newFormat)
  }
  return { dialect, text: pattern, offset, isStyle, kind, replace }
}

/** The pattern of a call to `date`, `time` or `datetime`. Other formats have none. */
export function formatPattern(called: CalledFormat | undefined, config: Config): WrittenPattern | undefined {
  if (!called) return undefined
  const kind = called.row.name
  if (!isDateKind(kind)) return undefined
  return config.profile === 'classic' ? classicPattern(called, kind, config) : yii2Pattern(called, kind, config)
}

/** The date pattern of a case that has its own `pattern` and `dialect`. A number pattern gives `undefined`. */
export function barePattern(input: { dialect: PlainDialect; pattern: string }): WrittenPattern | undefined {
  const { dialect, pattern } = input
  if (dialect === 'icu-number') return undefined
  return {
    dialect,
    text: pattern,
    offset: 0,
    isStyle: false,
    replace: (newText, newDialect = dialect) => ({ pattern: newText, dialect: newDialect }),
  }
}

/** The classic profile's code for dates, set up for this server. */
export const classicDates = (server: Server): ClassicDates =>
  new ClassicDates(server, { ...server.config, profile: 'classic' })

/** The pattern that the server ends up running, after styles are looked up and the formatter has converted it. */
export function effectivePattern(
  { kind, text, dialect, offset }: WrittenPattern,
  { server, engine }: Pick<Setup, 'server' | 'engine'>,
): IcuPattern & { dialect: DateDialect } {
  if (!kind) return { pattern: text, dialect }
  if (!engine) {
    const dates = classicDates(server)
    return dates.runnable(dates.resolve(kind, text, dialect))
  }
  const format = offset > 0 ? withPhpPrefix(text) : text
  if (server.intl) return { ...engine.dates.icuPattern(kind, format), dialect: 'icu' }
  return { pattern: engine.dates.phpPattern(kind, format), dialect: 'php' }
}
