import { createRequire } from 'node:module'
import { afterEach, expect, test, vi } from 'vitest'
import { createFormatter } from '../../../core/index.ts'

const require = createRequire(import.meta.url)
const isLoaded = () => require.resolve('sanitize-html') in require.cache

afterEach(() => vi.restoreAllMocks())

test('Node loads sanitize-html at the first asHtml, and not for a date', async () => {
  const formatter = await createFormatter()
  expect(formatter.asDate(0)).toBe('Jan 1, 1970')
  expect(isLoaded()).toBe(false)
  expect(formatter.asHtml('<i onclick="x()">a</i>')).toBe('<i>a</i>')
  expect(isLoaded()).toBe(true)
})

test('asHtml is synchronous also where nothing can be loaded synchronously, as in a browser', async () => {
  vi.resetModules()
  const library = await import('../../../core/index.ts')
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined)
  const formatter = await library.createFormatter()
  expect(formatter.asHtml('<i onclick="x()">a</i>')).toBe('<i>a</i>')
})

test.each(['yii2', 'classic'] as const)('a %s formatter made without html says why asHtml fails', async (profile) => {
  const formatter = await createFormatter({ profile }, { html: false })
  expect(formatter.asText('<')).toBe('&lt;')
  expect(() => formatter.asHtml('<i>')).toThrow('created with { html: false }')
})
