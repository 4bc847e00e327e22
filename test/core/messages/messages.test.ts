import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { explainMessage, paramText, phpSnippet, typedParam } from '../../../core/entries/cases.ts'
import { icuMessage } from '../../../core/entries/tables.ts'
import { createFormatter, createMessageFormatter, evaluate, type Case, type Span } from '../../../core/index.ts'
import { seeded } from '../../support/random.ts'

/** The parts that junk messages are made of: words of the grammar, hostile names, and beginnings of placeholders. */
const FRAGMENTS = [
  ...`{ { } } } , , ' '' # | < ≤ = =1 offset:1 other one n x 0 1 007 constructor __proto__ plural select selectordinal choice number date
    time spellout duration integer :: K .00 currency/EUR yMd %a ∞ 1e999 \ud800 é`.split(/\s+/),
  ...[' ', '\n', '{n, plural, ', '{x, select, ', '{n, choice, 0#', 'other{', 'one{#}'],
  ...['{n, number,', '{n, date,', '{x}', '}}'],
]
const VALUES = [
  0,
  1,
  21,
  -2.5,
  1e21,
  3e9,
  '',
  '1',
  '1,5',
  'other',
  '1e999',
  true,
  false,
  null,
  { $date: '2024-01-31' },
  [],
  NaN,
]

function junkCase(random: ReturnType<typeof seeded>) {
  const junk = () => random.some(0, 12, () => random.pick(FRAGMENTS)).join('')
  const branching = () => `${junk()}{n, ${random.pick(['plural', 'select', 'selectordinal'])}, other{${junk()}}}`
  const pattern = random.chance(0.6) ? branching() : junk()
  const config = { intl: random.chance(0.7), locale: random.pick(['en', 'ru', 'ar-EG', 'th', 'xx']) }
  const params = { n: random.pick(VALUES), [random.pick(['x', '0', 'constructor'])]: random.pick(VALUES) }
  const source = random.chance(0.3) ? { source: junk() } : {}
  return { op: 'message', config, pattern, params, ...source } as Case & { pattern: string }
}

const liesInside = ({ start, end }: Span, pattern: string) => start >= 0 && start <= end && end <= pattern.length

test('junk in a message ends in a result or in one of our errors, with spans inside the pattern', async () => {
  const random = seeded(Number(process.env.FORMATLAB_FUZZ_SEED ?? 7))
  let printedCount = 0
  for (let i = 0; i < 30_000; i++) {
    const input = junkCase(random)
    const { pattern } = input
    const fail = (reason: unknown) => expect.fail(`${JSON.stringify(input)}: ${inspect(reason)}`)
    const { result = '', warnings } = await evaluate(input).catch(fail)
    if (i % 10 === 0) await explainMessage(input).catch(fail)

    if (warnings.some(({ span }) => span && !liesInside(span, pattern))) fail(warnings)
    if (/undefined|\[object/.test(String(result))) fail(result)
    const tokenTexts = icuMessage.tokenize(pattern).map(({ text }) => text)
    if (tokenTexts.join('') !== pattern) fail(tokenTexts)
    if (result && result !== pattern) printedCount++
  }
  // Junk that is never printed would test nothing but the errors.
  expect(printedCount).toBeGreaterThan(2000)
}, 120_000)

test.for([true, false])('what is past a limit is refused, with intl %s', async (intl) => {
  const ask = (pattern: string, n: string | number = 1) =>
    evaluate({ op: 'message', config: { intl }, pattern, params: { n } })
  const nested = (depth: number) => '{n, plural, other{'.repeat(depth) + '#' + '}}'.repeat(depth)
  expect((await ask(nested(64))).result).toBe('1')
  expect((await ask(nested(65))).error?.message).toMatch(/64 levels of nesting/)
  expect((await ask('{n, number}'.repeat(1000))).error?.message).toMatch(/10,000 characters/)
  for (const more of ['', '{m, number}']) {
    expect((await ask('{n}'.repeat(3000) + more, 'x'.repeat(1e6))).error?.code).toBe('limit-exceeded')
  }
})

test.for<[skeleton: string, n: number, printed: string]>([
  ['.00/w', 5, '5'],
  ['.00/w', 5.5, '5.50'],
  ['.0/@@*', 0.001234, '0.0012'],
  ['.0/@#', 1234.567, '1,200.0'],
  ['.00/@@@r', 0.001234, '0.00123'],
  ['.00/@@@s', 1234.567, '1,230'],
  ['precision-integer/@@*', 0.1234, '0.12'],
  ['integer-width-trunc', 12.5, '.5'],
  ['integer-width-trunc', 12, '0'],
])('the skeleton %s prints %d as %s', async ([skeleton, n, printed]) => {
  const reply = await evaluate({ op: 'message', pattern: `{n, number, ::${skeleton}}`, params: { n } })
  expect(reply.result).toBe(printed)
})

test('a short form takes the plural of the number as it is printed', async () => {
  const pattern = '{n, number, ::KK} {n, number, ::KK .0}'
  const reply = await evaluate({ op: 'message', config: { locale: 'ru' }, pattern, params: { n: 5000 } })
  expect(reply.result).toBe('5 тысяч 5,0 тысячи')
})

test('a compiled message is made again for other params', async () => {
  const { format } = await createMessageFormatter()
  const pattern = '{a, number} {b}'
  expect(format(pattern, { a: 1000, b: 'x' })).toBe('1,000 x')
  expect(format(pattern, { a: 1000 })).toBe('1,000 {b}')
  expect(format(pattern, { b: 'x' })).toBe('{a, number} x')
  expect(format(pattern, {})).toBe(pattern)
})

test('a list of params has only its numbers as names', async () => {
  const { format } = await createMessageFormatter()
  expect(format('{0} {1, ordinal} {length}', ['a', 2])).toBe('a 2nd {length}')
})

test('the formatter prints a catalogue’s words as messages, and a broken one as Yii prints it', async () => {
  const key = '{delta, plural, =1{1 day} other{# days}}'
  const duration = async (text: string, intl = true) =>
    (await createFormatter({ intl, language: 'ga', messages: { [key]: text } })).asDuration('P2D')
  expect(await duration('{delta, spellout} lá')).toBe('a dó lá')
  expect(await duration('{delta, plural, two{# lá}}')).toBe('{delta, plural, two{# lá}}')
  expect(await duration('{delta, plural, two{dhá lá} other{# lá}}', false)).toBe('2 lá')
})

const TYPED_PARAMS = [
  21,
  '21',
  '',
  'true',
  true,
  null,
  'Ann',
  '"Ann"',
  '{x}',
  '007',
  1e21,
  'a\nb',
  { $date: '2024-01-31' },
]

test.for(TYPED_PARAMS)('the param %j comes back from the text of its field', (value) => {
  expect(typedParam(paramText(value))).toEqual(value)
})

test('in a PHP snippet, a message and its params stay text', () => {
  expect(phpSnippet({ op: 'message', pattern: "l'{a} $x", params: { "a'": '\\' } })).toBe(
    "echo Yii::$app->i18n->format('l\\'{a} $x', ['a\\'' => '\\\\'], 'en-US');\n",
  )
})
