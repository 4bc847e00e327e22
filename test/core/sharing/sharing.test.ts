import { expect, test } from 'vitest'
import { caseFromHash, caseToHash, parseSuite, suiteToJson } from '../../../core/entries/cases.ts'
import type { Case } from '../../../core/index.ts'

// The Base64 of this case has the three characters that base64url replaces or drops.
const CASE: Case = { op: 'render', dialect: 'icu', pattern: "d '😀 ???>>>'\u00a0y", value: 0, expect: '1' }

test('a link holds the base64url of the case, as Node.js writes it', () => {
  const json = Buffer.from(JSON.stringify(CASE))
  expect(json.toString('base64')).toMatch(/^(?=.*\+)(?=.*\/).*=$/)
  const hash = `#case=${json.toString('base64url')}`
  expect(caseToHash(CASE)).toBe(hash)
  expect(caseFromHash(`https://example.com/${hash}&tab=1`)).toEqual(CASE)
})

test('a link without a case gives none, and a link that is cut short is an error', () => {
  expect(caseFromHash('https://example.com/#top')).toBeUndefined()
  expect(() => caseFromHash(caseToHash(CASE).slice(0, -8))).toThrow('The link is damaged')
})

test('a suite is written as JSON with a line for each case, and is read back', () => {
  const suite = { name: 'Our "dates"', cases: [CASE, { ...CASE, value: 1 }] }
  const text = suiteToJson(suite)
  expect(JSON.parse(text)).toEqual({ version: 1, ...suite })
  expect(text.split('\n').filter((line) => line.includes('"op"'))).toHaveLength(2)
  expect(parseSuite(text, 'dates.json')).toEqual(suite)
})

test('a suite of a later version is refused, and a wrong case is named by its number', () => {
  expect(() => parseSuite('{"version": 2, "cases": []}', 'a.json')).toThrow('a.json: it has format version 2')
  expect(() => parseSuite(JSON.stringify([CASE, { op: 'paint' }]), 'a.json')).toThrow('a.json, case 2: ')
})
