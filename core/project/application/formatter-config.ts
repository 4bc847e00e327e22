/** Turns the formatter of a Yii application into a Formatlab config. */
import { hasStrayBytes } from '../../support/bytes.ts'
import { FormatlabError } from '../../support/errors.ts'
import { isRecord, own } from '../../support/names.ts'
import { SERVER_COMMENT, takesConstants } from '../../config/export.ts'
import { PROPERTIES, type Property } from '../../config/properties.ts'
import type { Config } from '../../config/types.ts'
import { parseConfig } from '../../config/validate.ts'
import { parseJson } from '../../files/decode.ts'
import type { Entry } from './entry.ts'
import { formatterSource } from './formatter-source.ts'
import type { PhpClass } from '../php/values/classes.ts'
import { Constant, PhpArray, type PhpKey, type PhpValue, type Place, type Unknown } from '../php/values/values.ts'
import { toPlain } from '../php/values/plain.ts'

export interface ImportedConfig {
  config: Config
  /** What was left out or assumed, and why. */
  omissions: string[]
}

export interface FormatterReading extends ImportedConfig {
  /** Where each key of the config was set. */
  places: Record<string, Place>
  /** Whether the source has a formatter, beyond a language and a zone. */
  isGiven: boolean
}

/** Thrown for a property that is left out of the config. Its message is the reason. */
class Omitted extends Error {}

/** Indexed by value: `IntlDateFormatter::TRADITIONAL` is 0, and `IntlDateFormatter::GREGORIAN` is 1. */
const CALENDARS = ['traditional', 'gregorian']
/** Converting and checking a cell of an array costs this much of the interpreter's budget. */
const COST_OF_CELL = 10

/** A config keeps a constant of intl by its name. Any other unknown value leaves its property out. */
function constantName(value: Unknown): string {
  if (value instanceof Constant && value.owner === 'NumberFormatter') return value.name
  if (value instanceof Constant && /^(TRADITIONAL|GREGORIAN)$/.test(value.name)) return value.name.toLowerCase()
  throw new Omitted(String(value))
}

function holdsStrayBytes(value: PhpValue): boolean {
  if (value instanceof PhpArray) return [...value.values()].some(holdsStrayBytes)
  return typeof value === 'string' && hasStrayBytes(value)
}

/**
 * The name for a key of a property such as `numberFormatterOptions`, which the source gives as a constant or its
 * number.
 */
function optionName(key: string, { names }: Property, option: PhpKey): string {
  const named = takesConstants(key) && typeof option === 'number' ? names?.[option] : undefined
  return named ?? String(option).replace(/^NumberFormatter::/, '')
}

function propertyValue(key: string, property: Property, value: PhpValue): unknown {
  const isMap = property.names !== undefined || property.schema.type === 'record'
  if (isMap && value instanceof PhpArray && value.unknownParts.length === 0) {
    const entries = [...value].map(([option, item]) => [optionName(key, property, option), toPlain(item, constantName)])
    return Object.fromEntries(entries)
  }
  const plain = toPlain(value, constantName)
  if (key === 'calendar' && typeof plain === 'number') return CALENDARS[plain]
  return property.choices?.find((choice) => String(choice) === plain) ?? plain
}

/** The server's settings, which an exported PHP config keeps as JSON in a comment. */
function serverOf(source: string, file: string): Record<string, unknown> {
  const line = source.split('\n').find((text) => text.startsWith(SERVER_COMMENT))
  if (!line) return {}
  const server = parseJson(line.slice(SERVER_COMMENT.length), `${file}, the formatlab comment`)
  return isRecord(server) ? server : {}
}

/** What was assumed for a value and for all that is inside it. */
function assumptionsOf(value: PhpValue, place: Place | undefined): string[] {
  const assumed = place?.assumed ?? []
  if (!(value instanceof PhpArray)) return assumed
  const inside = [...value].flatMap(([key, item]) => assumptionsOf(item, value.places?.get(key)))
  return [...assumed, ...inside]
}

/**
 * A property as JavaScript data for `parseConfig()`. An unknown key gives `null`, and `parseConfig()` then refuses it.
 */
function plainProperty({ run }: Entry, key: string, value: PhpValue, subclass: PhpClass | undefined): unknown {
  const property = own(PROPERTIES, key)
  if (!property && subclass) throw new Omitted(`it is no property of Yii's formatter, but of ${subclass.name}`)
  if (value instanceof PhpArray) run.spend(run.countCells(value) * COST_OF_CELL)
  if (holdsStrayBytes(value)) throw new FormatlabError('invalid-config', 'it holds bytes that are no UTF-8')
  return property ? propertyValue(key, property, value) : null
}

/** Why a property is left out. Any error that is not about this one property is rethrown. */
function reasonToOmit(error: unknown, place: Place | undefined): string {
  if (error instanceof Omitted) return error.message
  if (!(error instanceof FormatlabError && error.code === 'invalid-config')) throw error
  return place ? `${place.file}, line ${place.line}: ${error.message}` : error.message
}

export function readFormatter(entry: Entry): FormatterReading {
  const { project, file } = entry
  const omissions = [...entry.omissions]
  const { properties, subclass, isGiven } = formatterSource(entry, omissions)
  const config = serverOf(project.files.read(project.actual(file)) ?? '', file)
  const hasClassicKey = [...properties.keys()].some((key) => own(PROPERTIES, String(key))?.only === 'classic')
  if (hasClassicKey) config.profile ??= 'classic'

  const places: Record<string, Place> = {}
  for (const [name, value] of properties) {
    const key = String(name)
    const place = properties.places?.get(name)
    // Each property is checked alone, so that a bad property does not take the others with it.
    try {
      const checked = parseConfig({ profile: config.profile, [key]: plainProperty(entry, key, value, subclass) })
      Object.assign(config, checked)
    } catch (error) {
      omissions.push(`${key} is left out (${reasonToOmit(error, place)})`)
      continue
    }
    if (place && key in config) places[key] = { ...place, file: project.actual(place.file) }
    for (const assumption of new Set(assumptionsOf(value, place))) {
      omissions.push(`${key} may differ on the server (${assumption})`)
    }
  }
  return { config: parseConfig(config), omissions, places, isGiven }
}
