/** The newer PHP that a config may hold. The scan's own reading is in `scan/reading.test.ts`. */
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readConfig } from '../../../core/project/index.ts'
import { scratch } from '../../support/command.ts'

const configOf = (code: string) => readConfig(join(scratch({ 'c.php': code }), 'c.php'))
const formatter = (value: string) => `return ['components' => ['formatter' => ['nullDisplay' => ${value}]]];`

test.for([
  ['clone with brackets', 'function f($a) { return clone($a); }'],
  ['clone of an expression', 'function f($a, $b) { return clone ($a ?? $b); }'],
  ['clone with properties', "function f($a) { return clone($a, ['b' => 1]); }"],
  ['a named argument after a spread one', 'function f($a) { return g(...$a, b: 1); }'],
  ['the pipe operator', 'function f($a) { return $a |> trim(...); }'],
  ['a void cast and a named argument of exit', 'function f($a) { (void) g(); exit(status: 1); }'],
  ['instanceof with an expression', 'function f($a) { return $a instanceof (g()); }'],
  [
    'an intersection in a union, and final parameters',
    'class A { private (B&C)|null $a = null; function __construct(final int $b, final public ?int $c) {} }',
  ],
  ['properties in an interface', 'interface A { public ?int $a { get; } public array $b { get; set; } }'],
  ['a property hook', 'class A { public int $a = 1 { get => 2; } }'],
  ['an attribute with a ternary and a comment', '#[A(B ? 1 : 2, # why\n 3)] function f() {}'],
])('a config is read beside %s', async ([, code]) => {
  expect((await configOf(`<?php ${code}\n${formatter("'none'")}`)).config).toMatchObject({ nullDisplay: 'none' })
})

test('a value that such code makes is left out with a warning on its line, and never guessed', async () => {
  const code = `<?php #[A(\n1)] class B { public $b = 'old'; }\n${formatter("(clone(new B(), ['b' => 'new']))->b")}`
  const { config, warnings } = await configOf(code)
  expect(config).not.toHaveProperty('nullDisplay')
  expect(warnings).toEqual([expect.stringMatching(/line 3|c\.php:3/)])
})

test('the text of a page does not count as nesting', async () => {
  const page = "<?php if (false) { ?> &#8364; It's https://a <?php } ?>\n".repeat(70)
  expect((await configOf(`${page}<?php ${formatter("'none'")}`)).config).toMatchObject({ nullDisplay: 'none' })
})

test('only a fault of brackets or quotes is called invalid', async () => {
  await expect(configOf('<?php\nreturn [1, (2];')).rejects.toThrow(
    'it is not valid PHP: the ] on line 2 has no partner',
  )
  await expect(configOf('<?php return 1 2;')).rejects.toThrow(/it cannot be parsed here: .* on line 1/)
})
