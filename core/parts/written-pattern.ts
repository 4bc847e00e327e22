/** The date pattern of a case as its author wrote it, wherever in the case it stands, and how to put another there. */
import type { CasePatch } from '../cases/case.ts'
import { serverOf } from '../config/server.ts'
import type { Config } from '../config/types.ts'
import { isDateKind, isDateStyle, type DateKind, type IcuPattern } from '../dates/icu/styles.ts'
import { ClassicDates, isClassicStyle, type PatternDialect } from '../formatter/classic/dates.ts'
import type { Setup } from '../formatter/create.ts'
import { findFormat, type FormatRow } from '../formatter/formats.ts'

export interface CalledFormat {
  row: FormatRow
  args: unknown[]
}

export function calledFormat(format: unknown, config: Config): CalledFormat | undefined {
  const [name, ...args] = Array.isArray(format) ? (format as unknown[]) : [format]
  const row = findFormat(serverOf(config).profile, name)
  return row && { row, args }
}

export const withArgument = ({ row, args }: CalledFormat, index: number, value: unknown): CasePatch => ({
  format: [
    row.name,
    ...Array.from({ length: Math.max(args.length, index + 1) }, (_, i) => (i === index ? value : (args[i] ?? null))),
  ],
})

export interface WrittenPattern {
  dialect: PatternDialect
  /** Without any `php:`. */
  text: string
  /** The length of the `php:` before it. */
  offset: number
  /** `short`, `medium` and the like are no patterns. */
  isStyle: boolean
  kind?: DateKind
  /** It stands where no PHP pattern can. */
  isIcuOnly?: boolean
  replace: (text: string, dialect?: PatternDialect) => CasePatch
}

function classicPattern(called: CalledFormat, kind: DateKind, config: Config): WrittenPattern {
  const [target, input, type] = called.args
  const isGiven = typeof target === 'string' && target.toLowerCase() !== kind
  const text = isGiven ? target : (config[`${kind}Format`] ?? 'medium')
  const dialect = isGiven && (input === 'icu' || String(type).toLowerCase() === 'icu') ? 'icu' : 'php'
  const replace = (next: string, to = dialect): CasePatch => {
    if (!isGiven && to === 'php') return { config: { [`${kind}Format`]: next } }
    return to === dialect
      ? withArgument(called, 0, next)
      : { format: [kind, next, input === 'icu' || input === 'php' ? null : (input ?? null), to] }
  }
  return { dialect, text, offset: 0, isStyle: isClassicStyle(text), kind, replace }
}

/** Of a case that has a `pattern` and a `dialect` of its own. */
export const barePattern = ({ dialect, pattern }: { dialect: string; pattern: string }): WrittenPattern | undefined =>
  dialect === 'php' || dialect === 'icu'
    ? {
        dialect,
        text: pattern,
        offset: 0,
        isStyle: false,
        replace: (text, to = dialect) => ({ pattern: text, dialect: to }),
      }
    : undefined

export function formatPattern(called: CalledFormat | undefined, config: Config): WrittenPattern | undefined {
  const kind = called?.row.name
  if (!called || !kind || !isDateKind(kind)) return undefined
  if (config.profile === 'classic') return classicPattern(called, kind, config)
  const [given] = called.args
  const whole = typeof given === 'string' ? given : (config[`${kind}Format`] ?? 'medium')
  const offset = whole.startsWith('php:') ? 4 : 0
  const replace = (text: string, to = offset ? 'php' : 'icu'): CasePatch => {
    const next = to === 'php' ? `php:${text}` : text
    return typeof given === 'string' || isDateStyle(whole)
      ? withArgument(called, 0, next)
      : { config: { [`${kind}Format`]: next } }
  }
  return {
    dialect: offset ? 'php' : 'icu',
    text: whole.slice(offset),
    offset,
    isStyle: isDateStyle(whole),
    kind,
    replace,
  }
}

/** The pattern that the server ends up running, after styles and conversions. */
export function effectivePattern(
  { kind, text, dialect, offset }: WrittenPattern,
  { server, engine }: Pick<Setup, 'server' | 'engine'>,
): IcuPattern & { dialect: PatternDialect } {
  if (!kind) return { pattern: text, dialect }
  const whole = (offset ? 'php:' : '') + text
  if (engine)
    return server.intl
      ? { ...engine.dates.icuPattern(kind, whole), dialect: 'icu' }
      : { pattern: engine.dates.phpPattern(kind, whole), dialect: 'php' }
  const dates = new ClassicDates(server, { ...server.config, profile: 'classic' })
  return dates.runnable(dates.resolve(kind, text, dialect))
}
