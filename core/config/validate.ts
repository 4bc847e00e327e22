/** Checks a config against the table of properties, and words what is wrong with it. */
import * as v from 'valibot'
import { FormatlabError, describeValue, type ErrorCode } from '../support/errors.ts'
import { checkDepth } from '../support/limits.ts'
import { didYouMean, isRecord, own } from '../support/names.ts'
import { PROPERTIES, propertiesOf, type Property } from './properties.ts'
import type { Config, ConfigKey, Profile } from './types.ts'

/** The version of the JSON form of a config that this release writes. */
export const CONFIG_VERSION = 1

const isSet = (value: unknown): boolean => value !== null && value !== undefined
const invalidConfig = (message: string): FormatlabError => new FormatlabError('invalid-config', message)

/** Puts an issue of valibot's into our words. `name` is the property that was checked. */
function describeIssue(name: string, issue: v.BaseIssue<unknown>): string {
  const keys = issue.path?.map(({ key }) => String(key)) ?? []
  const path = [name, ...keys].join('.')
  if (issue.kind === 'schema') {
    // Valibot writes a union as `(a | b)`.
    const expected = issue.expected?.replace(/^\((.*)\)$/, '$1').replaceAll(' | ', ' or ')
    return `${path} must be ${expected}, not ${describeValue(issue.input)}`
  }
  if (issue.type === 'regex') return `${path} must be a plain decimal number`
  if (issue.type === 'max_length') return `${path} must be of length ${issue.expected}`
  return `${path} must be ${issue.expected ?? issue.type}`
}

/** Says why a value does not suit a property, or gives `undefined` if it does. */
function problemWith(name: string, { schema, names, wants }: Property, value: unknown): string | undefined {
  if (names && Array.isArray(value)) {
    // PHP has one empty array for lists and maps, so an empty list is taken for an empty object.
    return value.length > 0 ? `${name} must be an object with names as its keys, not a list` : undefined
  }
  if (names && isRecord(value)) {
    const unknownKey = Object.keys(value).find((key) => !names.includes(key))
    if (unknownKey !== undefined) return `${name} has no ${describeValue(unknownKey)}${didYouMean(unknownKey, names)}`
  }
  const [issue] = v.safeParse(schema, value, { abortEarly: true }).issues ?? []
  if (!issue) return undefined
  return wants ? `${name} must be ${wants}, not ${describeValue(value)}` : describeIssue(name, issue)
}

/**
 * Checks a value against the schema of the property `key`. The value may be an argument, such as the options of
 * `asDecimal`. Errors call it `name`.
 */
export function checkAs(
  key: ConfigKey,
  value: unknown,
  name: string = key,
  code: ErrorCode = 'invalid-argument',
): void {
  if (!isSet(value)) return
  const problem = problemWith(name, PROPERTIES[key], value)
  if (problem) throw new FormatlabError(code, problem)
}

function checkVersion(version: unknown): void {
  if (version === undefined || version === CONFIG_VERSION) return
  throw invalidConfig(
    `This config has format version ${describeValue(version)}; this release of Formatlab reads version ${CONFIG_VERSION}`,
  )
}

function checkProperty(key: string, value: unknown, profile: Profile): void {
  const property = own(PROPERTIES, key)
  if (!property) {
    const known = propertiesOf(profile).map(([name]) => name)
    throw invalidConfig(`A config has no ${describeValue(key)}${didYouMean(key, known)}`)
  }
  checkAs(key as ConfigKey, value, key, 'invalid-config')
  if (isSet(value) && property.only && property.only !== profile) {
    throw invalidConfig(`${key} belongs to the ${property.only} profile, and this config is for ${profile}`)
  }
}

const copyOf = (value: unknown): unknown => (typeof value === 'object' ? JSON.parse(JSON.stringify(value)) : value)

/**
 * Checks a config and gives a copy of it, so that the caller may go on changing the original.
 * The copy lacks `$schema`, `version` and the properties that are null.
 */
export function parseConfig(input: unknown): Config {
  // PHP's `json_encode` writes an empty config as `[]`.
  const isEmptyList = Array.isArray(input) && input.length === 0
  if (!isSet(input) || isEmptyList) return {}
  if (!isRecord(input)) throw invalidConfig(`A config is an object, not ${describeValue(input)}`)
  checkDepth(input, 'config')
  checkVersion(input.version)

  const profile = input.profile === 'classic' ? 'classic' : 'yii2'
  const config: Record<string, unknown> = {}
  for (const [key, value] of Object.entries(input)) {
    if (key === '$schema' || key === 'version') continue
    checkProperty(key, value, profile)
    if (isSet(value)) config[key] = copyOf(value)
  }
  return config
}
