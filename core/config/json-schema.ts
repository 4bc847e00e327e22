import { toJsonSchema } from '@valibot/to-json-schema'
import { PROPERTIES } from './properties.ts'
import { CONFIG_VERSION } from './validate.ts'

/** The published `config.schema.json`. */
export function configSchema(): object {
  const properties = Object.entries(PROPERTIES).map(([key, { schema, means, usual, only }]) => {
    const { $schema: _, ...shape } = toJsonSchema(schema)
    const path =
      key === 'messages' ? [{ type: 'string', description: 'The path of a catalogue, from this file’s folder' }] : []
    return [
      key,
      {
        description: `${means}. Default: ${usual}.${only ? ` For the ${only} profile only.` : ''}`,
        anyOf: [shape, ...path, { type: 'null' }],
      },
    ] as const
  })
  const without = (profile: string): object => ({
    properties: Object.fromEntries(
      Object.entries(PROPERTIES)
        .filter(([, { only }]) => only === profile)
        .map(([key]) => [key, { type: 'null' }]),
    ),
  })
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Formatlab config',
    type: 'object',
    properties: { $schema: { type: 'string' }, version: { const: CONFIG_VERSION }, ...Object.fromEntries(properties) },
    additionalProperties: false,
    if: { properties: { profile: { const: 'classic' } }, required: ['profile'] },
    then: without('yii2'),
    else: without('classic'),
  }
}
