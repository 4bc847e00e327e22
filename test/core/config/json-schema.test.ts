/** Ajv stands in for the editors that check a config file by the published schema. */
import { Ajv } from 'ajv'
import { expect, test } from 'vitest'
import { configSchema } from '../../../core/config/json-schema.ts'
import { parseConfig } from '../../../core/entries/config.ts'
import { casesOf } from '../../support/cases.ts'

const isValid = new Ajv({ strict: false }).compile(configSchema())

test.for(['yii2-dates.jsonl', 'yii2-numbers.jsonl', 'classic.jsonl'])('the schema takes the configs of %s', (file) => {
  const configs = casesOf(file).flatMap((input) => (input.throws ? [] : [input.config ?? {}]))
  expect(configs).not.toEqual([])
  expect(configs.filter((config) => !isValid(config))).toEqual([])
})

test.for([
  { colour: 'red' },
  { locale: 5 },
  { icu: 1 },
  { numberFormatterOptions: { MAX_FRACTION_DIGITS: [] } },
  { profile: 'classic', defaultTimeZone: 'UTC' },
])('the schema refuses %j, as the library does', (config) => {
  expect(isValid(config)).toBe(false)
  expect(() => parseConfig(config)).toThrow()
})
