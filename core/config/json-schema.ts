/** Builds the JSON Schema of a config file from the table of properties. */
import { toJsonSchema } from '@valibot/to-json-schema'
import { PROPERTIES, type Property } from './properties.ts'
import type { Profile } from './types.ts'
import { CONFIG_VERSION } from './validate.ts'

/** In a config file, `messages` may also name a file. */
const CATALOGUE_PATH = { type: 'string', description: 'The path of a catalogue, from this file’s folder' }

function propertySchema(key: string, property: Property): object {
  const { $schema: _, ...shape } = toJsonSchema(property.schema)
  const shapes = key === 'messages' ? [shape, CATALOGUE_PATH] : [shape]
  const profileNote = property.only ? ` For the ${property.only} profile only.` : ''
  return {
    description: `${property.means}. Default: ${property.defaultText}.${profileNote}`,
    anyOf: [...shapes, { type: 'null' }],
  }
}

/** A schema that allows only `null` for the properties that belong to one profile. */
function withoutPropertiesOf(profile: Profile): object {
  const keys = Object.entries(PROPERTIES).flatMap(([key, { only }]) => (only === profile ? [key] : []))
  return { properties: Object.fromEntries(keys.map((key) => [key, { type: 'null' }])) }
}

/** The published `config.schema.json`. */
export function configSchema(): object {
  const properties = Object.entries(PROPERTIES).map(([key, property]) => [key, propertySchema(key, property)] as const)
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Formatlab config',
    type: 'object',
    properties: { $schema: { type: 'string' }, version: { const: CONFIG_VERSION }, ...Object.fromEntries(properties) },
    additionalProperties: false,
    if: { properties: { profile: { const: 'classic' } }, required: ['profile'] },
    then: withoutPropertiesOf('yii2'),
    else: withoutPropertiesOf('classic'),
  }
}
