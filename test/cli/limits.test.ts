import { expect, test } from 'vitest'
import { formatlab, scratch } from '../support/command.ts'

const NEXT = '{"op":"format","value":1,"format":"ordinal"}'
const format = (value: unknown, spec: unknown, config = {}) =>
  JSON.stringify({ op: 'format', config, value, format: spec })
const repliesTo = (lines: string[]) =>
  formatlab(['eval'], { input: lines.join('\n') })
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line))

test.for(
  Object.entries({
    pattern: format(1, ['date', 'd'.repeat(10_001)]),
    value: format('x'.repeat(1_000_001), 'text'),
    line: format('x'.repeat(30_000_000), 'text'),
    digits: format('9'.repeat(1001), 'decimal'),
    decimals: format(1, ['decimal', 1001]),
    exponent: format('1e1001', 'decimal', { profile: 'classic' }),
    nesting: `{"op":"format","format":"raw","value":${'['.repeat(100_000)}${']'.repeat(100_000)}}`,
  }),
)('past the limit on %s, eval refuses the line and goes on', ([, line]) => {
  const [refused, next] = repliesTo([line, NEXT])
  expect(refused.error).toMatchObject({ code: 'limit-exceeded', message: expect.stringMatching(/^.{1,100}$/) })
  expect(next.result).toBe('1st')
})

// Quadratic work on inputs this long would not end within the test's time.
test('at the limits there is an answer', () => {
  const long = (unit: string) => `${unit.repeat(Math.floor(999_990 / unit.length))}x`
  const values = [' ', '+', '1 ', 'a', '\n', '0', '-1 day', '<b>', '.'].map(long)
  const unformats = ['decimal', 'size', 'duration', 'spellout', 'email', 'image', 'date', 'scientific'].flatMap(
    (name) =>
      ['yii2', 'classic'].flatMap((profile) =>
        values.map((value) => JSON.stringify({ op: 'unformat', config: { profile }, value, format: name })),
      ),
  )
  const lines = [
    ...['date', 'decimal', 'paragraphs', 'duration', 'html'].flatMap((name) =>
      values.map((value) => format(value, name)),
    ),
    ...["d'", "''", 'Y-', 'm d', '[', '\\', '%'].flatMap((unit) =>
      [true, false].map((intl) => format(1, ['date', unit.repeat(3333)], { intl })),
    ),
    ...unformats,
  ].filter((line) => line.length < 2e6)
  expect(repliesTo(lines)).toHaveLength(lines.length)
  expect(repliesTo([format('9'.repeat(1000), 'integer')])[0].result).toHaveLength(1333)
})

test.for(
  Object.entries({
    'big.json': [`{"nullDisplay":"${'x'.repeat(5_000_000)}"}`, /5,000,000 bytes/],
    'deep.php': [`<?php return ${'['.repeat(5000)}${']'.repeat(5000)};`, /64 levels/],
    'loop.php': ["<?php return require __DIR__ . '/loop.php';", /64 levels/],
    'text.php': [`<?php $a = 'xx'; ${'$a = $a . $a;'.repeat(60)} return [];`, /1,000,000 characters/],
    'tree.php': [`<?php $a = [1]; ${'$a = [$a, $a];'.repeat(60)} return ['booleanFormat' => $a];`, /more data than/],
  } as const),
)('the config %s is refused', ([name, [text, message]]) => {
  expect(formatlab(['config', name], { cwd: scratch({ [name]: text }) })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  })
})
