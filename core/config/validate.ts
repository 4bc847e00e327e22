import * as v from 'valibot'
import { FormatlabError, describeValue, type ErrorCode } from '../support/errors.ts'
import { checkDepth } from '../support/limits.ts'
import { didYouMean, isRecord, own } from '../support/names.ts'
import { PROPERTIES, propertiesOf, type Property } from './properties.ts'
import type { Config, ConfigKey } from './types.ts'

/** The version of the JSON form of a config that this release writes. */
export const CONFIG_VERSION = 1

/** Why a value does not suit a property, if it does not. */
function faultOf(name: string, { schema, names, wants }: Property, value: unknown): string | undefined {
  // PHP has one empty array for lists and maps.
  if (names && Array.isArray(value))
    return value.length > 0 ? `${name} must be an object with names as its keys, not a list` : undefined
  const stranger = names && isRecord(value) ? Object.keys(value).find((key) => !names.includes(key)) : undefined
  if (stranger !== undefined) return `${name} has no ${describeValue(stranger)}${didYouMean(stranger, names!)}`
  const [issue] = v.safeParse(schema, value, { abortEarly: true }).issues ?? []
  if (!issue) return undefined
  if (wants) return `${name} must be ${wants}, not ${describeValue(value)}`
  const path = [name, ...(issue.path?.map(({ key }) => String(key)) ?? [])].join('.')
  if (issue.kind === 'schema')
    return `${path} must be ${issue.expected?.replace(/^\((.*)\)$/, '$1').replaceAll(' | ', ' or ')}, not ${describeValue(issue.input)}`
  return issue.type === 'regex'
    ? `${path} must be a plain decimal number`
    : `${path} must be ${issue.type === 'max_length' ? 'of length ' : ''}${issue.expected ?? issue.type}`
}

/** Checks an argument that takes what a property takes, such as the options of `asDecimal`. */
export function checkAs(
  key: ConfigKey,
  value: unknown,
  name: string = key,
  code: ErrorCode = 'invalid-argument',
): void {
  const fault = value === null || value === undefined ? undefined : faultOf(name, PROPERTIES[key], value)
  if (fault) throw new FormatlabError(code, fault)
}

/** A config as given, checked, less `$schema`, `version` and the properties that are null. */
export function parseConfig(input: unknown): Config {
  if (input === undefined || input === null || (Array.isArray(input) && input.length === 0)) return {}
  if (!isRecord(input)) throw new FormatlabError('invalid-config', `A config is an object, not ${describeValue(input)}`)
  checkDepth(input, 'config')
  if (input.version !== undefined && input.version !== CONFIG_VERSION)
    throw new FormatlabError(
      'invalid-config',
      `This config has format version ${describeValue(input.version)}; this release of Formatlab reads version ${CONFIG_VERSION}`,
    )
  const profile = input.profile === 'classic' ? 'classic' : 'yii2'
  const entries = Object.entries(input).filter(([key]) => key !== '$schema' && key !== 'version')
  for (const [key, value] of entries) {
    const property = own(PROPERTIES, key)
    if (!property)
      throw new FormatlabError(
        'invalid-config',
        `A config has no ${describeValue(key)}${didYouMean(
          key,
          propertiesOf(profile).map(([name]) => name),
        )}`,
      )
    checkAs(key as ConfigKey, value, key, 'invalid-config')
    if (value !== null && value !== undefined && (property.only ?? profile) !== profile)
      throw new FormatlabError(
        'invalid-config',
        `${key} belongs to the ${property.only} profile, and this config is for ${profile}`,
      )
  }
  const given = entries.filter(([, value]) => value !== null && value !== undefined)
  // A copy, so that the caller may go on changing the original.
  return Object.fromEntries(
    given.map(([key, value]) => [key, typeof value === 'object' ? JSON.parse(JSON.stringify(value)) : value]),
  )
}
