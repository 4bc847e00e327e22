/** Runs the examples in the doc comments of the formatters' methods. Each is written `@example call // result`. */
import { readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { createFormatter } from '../../../core/index.ts'

const SOURCES = [
  { profile: 'yii2', file: 'core/formatter/yii2/formatter.ts' },
  { profile: 'classic', file: 'core/formatter/classic/formatter.ts' },
  { profile: 'classic', file: 'core/formatter/classic/accessors.ts' },
] as const

const EXAMPLE = /@example (.+) \/\/ (.+)/g
const PUBLIC_METHOD = /^ {2}(?:async )?(?!constructor)(\w+)\(/gm

describe.for(SOURCES)('$file', ({ profile, file }) => {
  const source = readFileSync(file, 'utf8')
  const examples = [...source.matchAll(EXAMPLE)].map(([, call = '', result = '']) => ({ call, result }))

  test('every public method has an example', () => {
    const methods = [...source.matchAll(PUBLIC_METHOD)].map(([, name]) => name)
    const withoutExample = methods.filter((name) => !examples.some(({ call }) => call.includes(`.${name}(`)))
    expect(methods).not.toEqual([])
    expect(withoutExample).toEqual([])
  })

  test.for(examples)('$call gives $result', async ({ call, result }) => {
    const formatter = await createFormatter({ profile })
    const run = (expression: string) => runInNewContext(`(async () => ${expression})()`, { formatter })
    expect(await run(call)).toBe(await run(result))
  })
})
