/** The formats of each profile and their arguments. The formatters, the command and the Playground all read them. */
import type { Profile } from '../config/types.ts'
import { perObject } from '../support/cache.ts'
import { FormatlabError, describeValue } from '../support/errors.ts'
import { didYouMean } from '../support/names.ts'
import { capitalize } from '../support/text.ts'

export interface Parameter {
  name: string
  /** `digits` is a count, or in the classic profile an ICU number pattern. */
  type: 'pattern' | 'text' | 'digits' | 'number' | 'boolean' | 'object'
  /** Describes the default for the manual and the form, such as `the locale’s`. */
  defaultText: string
}

export interface FormatRow {
  name: string
  /** The kind of value that the format prints. */
  takes: 'date' | 'number' | 'text' | 'duration' | 'boolean'
  parameters: Parameter[]
  /** The result is markup, in which the value has been escaped. */
  html?: true
  /** The format's text cannot be read back. */
  oneWay?: true
}

/**
 * A format for `format` and `unformat`: the name of an `as*` method without `as`, or a list of that name and the
 * method's arguments.
 * @example ['decimal', 2]
 */
export type FormatSpec = string | readonly [name: string, ...args: unknown[]]

const parameter = (name: string, type: Parameter['type'], defaultText: string): Parameter => ({
  name,
  type,
  defaultText,
})
/**
 * Makes a row for each of several formats with the same parameters. `names` is a list such as `'date time datetime'`.
 */
const rows = (
  names: string,
  takes: FormatRow['takes'],
  parameters: Parameter[] = [],
  more?: Partial<FormatRow>,
): FormatRow[] => names.split(' ').map((name) => ({ name, takes, parameters, ...more }))

const decimals = (defaultText: string): Parameter => parameter('decimals', 'digits', defaultText)
const OPTIONS = [parameter('options', 'object', 'none'), parameter('textOptions', 'object', 'none')]
const CODE = parameter('code', 'text', 'currencyCode')
const REFERENCE = parameter('reference', 'text', 'now')
const GROUPING = parameter('grouping', 'boolean', 'true')
const INCREMENT = parameter('increment', 'number', 'the config’s')
const INPUT = [parameter('inputFormat', 'text', 'ISO, then the formats'), parameter('formatType', 'text', 'php')]
const HTML = { html: true } as const
const ONE_WAY = { oneWay: true } as const

export const FORMATS: Record<Profile, FormatRow[]> = {
  yii2: [
    ...rows('date time datetime', 'date', [parameter('format', 'pattern', 'the config’s')]),
    ...rows('timestamp', 'date'),
    ...rows('relativeTime', 'date', [REFERENCE], ONE_WAY),
    ...rows('duration', 'duration', [parameter('separator', 'text', ', '), parameter('negativeSign', 'text', '-')]),
    ...rows('integer', 'number', OPTIONS),
    ...rows('decimal percent scientific', 'number', [decimals('the locale’s'), ...OPTIONS]),
    ...rows('currency', 'number', [CODE, ...OPTIONS]),
    ...rows('spellout ordinal', 'number'),
    ...rows('size shortSize length shortLength weight shortWeight', 'number', [decimals('the locale’s'), ...OPTIONS]),
    ...rows('boolean', 'boolean'),
    ...rows('raw', 'text'),
    ...rows('text ntext paragraphs', 'text', [], HTML),
    ...rows('html', 'text', [parameter('options', 'object', 'none')], { ...HTML, ...ONE_WAY }),
    ...rows('email image url', 'text', [parameter('attributes', 'object', 'none')], HTML),
  ],
  classic: [
    ...rows('date time datetime', 'date', [parameter('target', 'pattern', 'the config’s'), ...INPUT]),
    ...rows('timestamp', 'date', INPUT, ONE_WAY),
    ...rows('relativeTime', 'date', [REFERENCE], ONE_WAY),
    ...rows('integer', 'number', [GROUPING]),
    ...rows('double number decimal', 'number', [decimals('2'), INCREMENT, GROUPING]),
    ...rows('percent', 'number', [decimals('0'), GROUPING]),
    ...rows('scientific', 'number', [decimals('all')]),
    ...rows('currency', 'number', [CODE, INCREMENT, GROUPING]),
    ...rows('size', 'number', [parameter('verbose', 'boolean', 'false')]),
    ...rows('boolean', 'boolean'),
    ...rows('raw', 'text'),
    ...rows('text', 'text', [], HTML),
    ...rows('ntext paragraphs email image url', 'text', [], { ...HTML, ...ONE_WAY }),
    ...rows('html', 'text', [parameter('config', 'object', 'none')], { ...HTML, ...ONE_WAY }),
  ],
}

/** A profile's formats by name, both as it is written and in lower case. */
function formatsByName(profile: Profile): Map<string, FormatRow> {
  const byName = new Map<string, FormatRow>()
  for (const row of FORMATS[profile]) byName.set(row.name, row).set(row.name.toLowerCase(), row)
  return byName
}

const BY_NAME = { yii2: formatsByName('yii2'), classic: formatsByName('classic') }

/** Finds a format by its name in any letter case, as PHP finds a method. */
export function findFormat(profile: Profile, name: unknown): FormatRow | undefined {
  if (typeof name !== 'string') return undefined
  return BY_NAME[profile].get(name) ?? BY_NAME[profile].get(name.toLowerCase())
}

/** Takes a `FormatSpec` apart. It throws `unknown-format` if the profile has no such format. */
export function resolveFormat(profile: Profile, spec: unknown): { row: FormatRow; args: unknown[] } {
  const [name, ...args] = Array.isArray(spec) ? (spec as unknown[]) : [spec]
  const row = findFormat(profile, name)
  if (row) return { row, args }
  if (typeof name !== 'string') {
    throw new FormatlabError('unknown-format', 'A format is a name such as "date", or a list that starts with one')
  }
  const names = FORMATS[profile].map((format) => format.name)
  const hint = didYouMean(name, names) || `. Choose from ${names.join(', ')}`
  throw new FormatlabError('unknown-format', `The ${profile} profile has no format ${describeValue(name)}${hint}`)
}

export const oneWayError = ({ name }: FormatRow): FormatlabError =>
  new FormatlabError('unknown-format', `The ${name} format cannot be read back`)

const methodNamesOf = perObject(({ name }: FormatRow) => ({ as: `as${capitalize(name)}`, uf: `uf${capitalize(name)}` }))

/** Calls a formatter's method for a format: `asDate` or `ufDate` for `date`, and so on. */
export function callMethod<T>(formatter: object, prefix: 'as' | 'uf', row: FormatRow, args: unknown[]): T {
  const methods = formatter as Record<string, (...all: unknown[]) => T>
  const name = methodNamesOf(row)[prefix]
  return methods[name]!(...args)
}
