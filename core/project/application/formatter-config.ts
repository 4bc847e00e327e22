/** The formatter of a Yii application, as a config of ours. */
import { hasStrayBytes } from '../../support/bytes.ts'
import { FormatlabError, messageOf } from '../../support/errors.ts'
import { isRecord, own } from '../../support/names.ts'
import { SERVER_COMMENT, takesConstants } from '../../config/export.ts'
import { PROPERTIES, type Property } from '../../config/properties.ts'
import type { Config } from '../../config/types.ts'
import { parseConfig } from '../../config/validate.ts'
import { parseJson } from '../../files/decode.ts'
import type { Entry } from './entry.ts'
import { formatterSource } from './formatter-source.ts'
import { Constant, PhpArray, toPlain, type PhpValue, type Place, type Unknown } from '../php/values.ts'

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

class Omitted extends Error {}

function constantValue(value: Unknown): unknown {
  if (value instanceof Constant && value.owner === 'NumberFormatter') return value.name
  if (value instanceof Constant && /^(TRADITIONAL|GREGORIAN)$/.test(value.name)) return value.name.toLowerCase()
  throw new Omitted(String(value))
}

const holdsStrayBytes = (value: PhpValue): boolean =>
  value instanceof PhpArray
    ? [...value.values()].some(holdsStrayBytes)
    : typeof value === 'string' && hasStrayBytes(value)

function propertyValue(key: string, { schema, names, choices }: Property, value: PhpValue): unknown {
  if (value instanceof PhpArray && value.gaps.length === 0 && (names || schema.type === 'record')) {
    const nameOf = (name: string | number): string =>
      (takesConstants(key) && typeof name === 'number' ? names![name] : undefined) ??
      String(name).replace(/^NumberFormatter::/, '')
    return Object.fromEntries([...value].map(([name, item]) => [nameOf(name), toPlain(item, constantValue)]))
  }
  const plain = toPlain(value, constantValue)
  if (key === 'calendar' && typeof plain === 'number') return ['traditional', 'gregorian'][plain]
  return choices?.find((choice) => String(choice) === plain) ?? plain
}

function serverOf(source: string, file: string): Record<string, unknown> {
  const line = source.split('\n').find((text) => text.startsWith(SERVER_COMMENT))
  const server = line && parseJson(line.slice(SERVER_COMMENT.length), `${file}, the formatlab comment`)
  return isRecord(server) ? server : {}
}

const assumedIn = (value: PhpValue, place?: Place): string[] => [
  ...(place?.assumed ?? []),
  ...(value instanceof PhpArray ? [...value].flatMap(([key, item]) => assumedIn(item, value.places?.get(key))) : []),
]

export function readFormatter(entry: Entry): FormatterReading {
  const { project, file, run } = entry
  const omissions = [...entry.omissions]
  const { properties, subclass, isGiven } = formatterSource(entry, omissions)
  const config = serverOf(project.files.read(project.actual(file)) ?? '', file)
  const places: Record<string, Place> = {}
  if ([...properties.keys()].some((key) => own(PROPERTIES, String(key))?.only === 'classic'))
    config.profile ??= 'classic'
  for (const [name, value] of properties) {
    const [key, place] = [String(name), properties.places?.get(name)]
    const property = own(PROPERTIES, key)
    try {
      if (!property && subclass) throw new Omitted(`it is no property of Yii's formatter, but of ${subclass.name}`)
      if (value instanceof PhpArray) run.spend(run.weigh(value) * 10)
      if (holdsStrayBytes(value)) throw new FormatlabError('invalid-config', 'it holds bytes that are no UTF-8')
      Object.assign(
        config,
        parseConfig({ profile: config.profile, [key]: property ? propertyValue(key, property, value) : null }),
      )
      if (place && key in config) places[key] = { ...place, file: project.actual(place.file) }
      for (const assumed of new Set(assumedIn(value, place)))
        omissions.push(`${key} may differ on the server (${assumed})`)
    } catch (error) {
      if (!(error instanceof Omitted || (error instanceof FormatlabError && error.code === 'invalid-config')))
        throw error
      const where = place && error instanceof FormatlabError ? `${place.file}, line ${place.line}: ` : ''
      omissions.push(`${key} is left out (${where}${messageOf(error)})`)
    }
  }
  return { config: parseConfig(config), omissions, places, isGiven }
}
