import { DateTime } from 'luxon'
import { describe, expect, test, vi } from 'vitest'
import type { Case, Config } from '../../core/index.ts'
import { convertToAll } from '../../renderer/engine/conversions.ts'
import { playgroundDetails, referenceSamples } from '../../renderer/engine/details.ts'
import { withExpectation } from '../../renderer/engine/pin.ts'

const dateCase = (pattern: string, config: Config): Case => ({
  op: 'format',
  config,
  value: '2014-10-06',
  format: ['date', pattern],
})

describe('the converted pattern is tried in the case’s own locale', () => {
  test('and is the same where Yii makes the same conversion', async () => {
    const { withConverted } = await playgroundDetails(dateCase('php:j F Y', { locale: 'de-CH' }), '')
    expect(withConverted).toMatchObject({ isSame: true, reply: { result: '6 Oktober 2014' } })
  })

  test('and differs where date() would print English', async () => {
    const input: Case = {
      op: 'render',
      config: { locale: 'de-CH' },
      dialect: 'icu',
      pattern: 'MMMM',
      value: '2014-10-06',
    }
    const { withConverted } = await playgroundDetails(input, '')
    expect(withConverted).toMatchObject({ isSame: false, reply: { result: 'October' } })
  })

  test('but not for a case that fails', async () => {
    const { withConverted } = await playgroundDetails({ ...dateCase('y', {}), value: 'no date' }, '')
    expect(withConverted).toBeUndefined()
  })
})

describe('the reference', () => {
  test('knows that Yii drops PHP’s S with intl', async () => {
    const { dropped } = await referenceSamples(dateCase('php:Y', {}), 'php')
    expect(dropped).toContain('S')
    expect(dropped).not.toContain('j')
  })

  test('prints the suffix without intl', async () => {
    const samples = await referenceSamples(dateCase('php:Y', { intl: false }), 'php')
    expect(samples).toMatchObject({ dropped: [], printed: { S: 'th' } })
  })
})

describe('Convert', () => {
  test('has Luxon print its own sample', async () => {
    const toFormat = vi.spyOn(DateTime.prototype, 'toFormat')
    const { rows } = await convertToAll('l j F Y, H:i', 'php')
    const luxon = rows.find(({ to }) => to === 'luxon')!
    expect(toFormat.mock.calls).toEqual([[luxon.pattern]])
    expect(luxon.sample).toBe('Monday 30 December 2024, 15:04')
  })

  test('gives the reason instead of rows for a pattern that it cannot read', async () => {
    expect(await convertToAll('yyyy-ii', 'icu')).toEqual({ error: expect.stringContaining('is not a field'), rows: [] })
  })
})

describe('a pinned case', () => {
  test('expects its result, and keeps a running clock where that does not matter', async () => {
    const input = dateCase('y', {})
    expect(await withExpectation(input)).toEqual({ ...input, expect: '2014' })
  })

  test('has its clock stopped where the result depends on it', async () => {
    const pinned = await withExpectation({ op: 'format', value: '2014-10-06', format: 'relativeTime' })
    expect(pinned.config?.now).toMatch(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/)
  })

  test('expects to fail if it fails', async () => {
    expect(await withExpectation({ op: 'format', value: 'x', format: 'decimal' })).toMatchObject({ throws: true })
  })
})
