/** Finds the formatter in a Yii application's config. */
import { FormatlabError, messageOf } from '../base/errors.ts'
import { isRecord, own } from '../base/names.ts'
import { fileError, parseJson } from '../files/decode.ts'
import { returnedValue, type ReadFile } from './php/interpreter.ts'
import { Constant, PhpArray, toPlain, Unknown, type PhpValue } from './php/values.ts'
import { SERVER_COMMENT, takesConstants } from '../config/export.ts'
import { PROPERTIES, type Property } from '../config/properties.ts'
import type { Config } from '../config/types.ts'
import { parseConfig } from '../config/validate.ts'

export interface ImportedConfig {
  config: Config
  /** What was left out, and why. */
  omissions: string[]
}

const APPLICATION_KEYS = [
  'id',
  'basePath',
  'components',
  'modules',
  'params',
  'bootstrap',
  'aliases',
  'controllerNamespace',
]
const CONSTANTS: Record<string, unknown> = {
  TRADITIONAL: 'traditional',
  GREGORIAN: 'gregorian',
  UNIT_SYSTEM_METRIC: 'metric',
  UNIT_SYSTEM_IMPERIAL: 'imperial',
}

class Omitted extends Error {}

function constantValue(value: Constant | Unknown): unknown {
  if (value instanceof Unknown) throw new Omitted(String(value))
  const known =
    value.owner === 'NumberFormatter'
      ? value.name
      : /Formatter$/.test(value.owner)
        ? own(CONSTANTS, value.name)
        : undefined
  if (known === undefined) throw new Omitted(String(value.place))
  return known
}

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

export function configFromPhp(source: string, file: string, readFile?: ReadFile): ImportedConfig {
  const whole = returnedValue(source, file, readFile)
  if (!(whole instanceof PhpArray))
    throw whole instanceof Unknown
      ? new FormatlabError('invalid-file', String(whole))
      : fileError(file, 'it does not return an array')
  const omissions: string[] = []
  const section = (value: PhpValue | undefined, name: string): PhpArray => {
    const gaps = value instanceof PhpArray ? value.gaps : value instanceof Unknown ? [value] : []
    omissions.push(...gaps.map((gap) => `Part of ${name} is left out (${String(gap)})`))
    return value instanceof PhpArray ? value : new PhpArray()
  }
  const isApplication = APPLICATION_KEYS.some((key) => whole.has(key))
  const top = section(whole, 'the config')
  const given = isApplication ? section(top.get('components'), 'components').get('formatter') : top.get('formatter')
  if (isApplication && given === undefined)
    omissions.push(`${file} has no components.formatter, so the formatter has Yii's defaults`)
  const isBare = !isApplication && given === undefined
  const formatter = (isBare ? top : section(given, 'formatter')).copy()
  for (const [key, fallback] of isBare ? [] : Object.entries({ locale: 'language', timeZone: 'timeZone' }))
    if ((formatter.get(key) ?? null) === null && top.has(fallback)) formatter.put(key, top.get(fallback)!)

  const config = serverOf(source, file)
  const usesClassic = [...formatter.keys()].some((key) => own(PROPERTIES, String(key))?.only === 'classic')
  if (usesClassic) config.profile ??= 'classic'
  for (const [name, value] of formatter) {
    const key = String(name)
    if (key === 'class' || key === '__class') {
      const isOwn = typeof value === 'string' && !/^\\?(yii\\i18n\\)?Formatter$/.test(value)
      if (isOwn) omissions.push(`Whatever the class ${value} changes in Yii's formatter is left out`)
      continue
    }
    try {
      const property = own(PROPERTIES, key)
      const plain = property ? propertyValue(key, property, value) : null
      Object.assign(config, parseConfig({ profile: config.profile, [key]: plain }))
    } catch (error) {
      if (!(error instanceof Omitted || error instanceof FormatlabError)) throw error
      omissions.push(`${key} is left out (${messageOf(error)})`)
    }
  }
  return { config: parseConfig(config), omissions }
}

/** The entries of a Yii `messages/xx/yii.php`. */
export function messagesFromPhp(source: string, file: string, readFile?: ReadFile): Record<string, string> {
  const catalogue = returnedValue(source, file, readFile)
  if (!(catalogue instanceof PhpArray)) throw fileError(file, 'a catalogue returns an array of messages')
  return Object.fromEntries(
    [...catalogue].filter((entry): entry is [string, string] => typeof entry[1] === 'string' && entry[1] !== ''),
  )
}
