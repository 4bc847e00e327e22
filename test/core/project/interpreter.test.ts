/** Compares the interpreter with real PHP, and checks that it does not guess what it cannot know. */
import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { loadPhpZones } from '../../../core/dates/zones/php-zones.ts'
import { HELPERS } from '../../../core/fixtures/php/helpers.ts'
import { filesOf } from '../../../core/project/files/files.ts'
import { returnedValue } from '../../../core/project/php/interpreter.ts'
import { clockLibrary } from '../../../core/project/php/library/clock.ts'
import { PURE } from '../../../core/project/php/library/index.ts'
import { toPlain } from '../../../core/project/php/values/plain.ts'
import { Project } from '../../../core/project/application/project.ts'
import { hasPhp } from '../../support/command.ts'
import { PROGRAMS } from './programs.ts'

const clock = clockLibrary(await loadPhpZones(), { seconds: 1.7e9, micros: 0 }, () => 'UTC')

/** Interprets a program. An unknown value becomes a text that starts with a question mark. */
function read(source: string) {
  const project = new Project(
    filesOf((path) => (path === '/p/a.php' ? `<?php ${source}` : undefined)),
    '/p',
  )
  const run = project.start({ library: [...PURE, HELPERS, clock] })
  return { value: toPlain(returnedValue(run, '/p/a.php'), ({ what }) => `? ${what}`), assumed: [...run.assumptions] }
}

test.skipIf(!hasPhp).for(Object.entries(PROGRAMS))('as in PHP: %s', ([, source]) => {
  const script = `echo json_encode(eval(stream_get_contents(STDIN)));`
  const php = spawnSync('php', ['-d', 'date.timezone=UTC', '-r', script], { input: source, encoding: 'utf8' })
  expect(read(source).value).toEqual(JSON.parse(php.stdout))
})

// Real PHP is not asked here, since mbstring is a package of its own that many machines lack.
test('mb_substr counts characters', () => {
  expect(read("return [mb_substr('éab', 1, 1), mb_substr('aéb', -2)];").value).toEqual(['a', 'éb'])
})

const UNKNOWN = expect.stringMatching(/^\? /)

// X is a constant that is defined nowhere, so every condition on it is unknown.
test.for<[name: string, source: string, value: unknown]>([
  [
    'a key that a condition may change',
    "$a = ['x' => 1, 'y' => 2]; if (X) { $a['x'] = 5; $a['y'] = 2; } return $a;",
    { x: UNKNOWN, y: 2 },
  ],
  [
    'a key on which two returns differ',
    "if (X) { return ['x' => 1, 'y' => 2]; } return ['x' => 3, 'y' => 2];",
    { x: UNKNOWN, y: 2 },
  ],
  ['a key that a condition may unset', "$a = ['x' => 1]; if (X) unset($a['x']); return $a;", { x: UNKNOWN }],
  [
    'a list that a loop over unknown rows adds to',
    '$a = [1]; foreach (rows() as $row) $a[] = $row; return $a;',
    UNKNOWN,
  ],
  [
    'a variable that is set after a possible break',
    '$a = 1; foreach ([1, 2] as $n) { if (X) break; $a = 2; } return $a;',
    UNKNOWN,
  ],
  ['an endless loop that may be left still ends', '$a = 1; while (true) { if (X) break; } return [2];', [2]],
  ['a variable that a switch may set', '$a = 1; switch (X) { case 1: $a = 2; } return $a;', UNKNOWN],
  ['an array that is sorted in place', '$a = [2, 1]; sort($a); return $a;', UNKNOWN],
  ['an array that is passed to an unseen method', '$a = [2, 1]; Tool::change($a); return $a;', UNKNOWN],
  ['a variable that has a reference', '$a = 1; $b = &$a; $b = 2; return $a;', UNKNOWN],
  [
    'a property that is set after a possible return',
    'class A { public $p = 1; function m() { if (X) return; $this->p = 2; } } $a = new A; $a->m(); return $a->p;',
    UNKNOWN,
  ],
  ['a constant that refers to itself', 'class A { const B = self::B; } return A::B;', UNKNOWN],
  [
    'a logical operator that neither side settles',
    'if (X) { throw new Exception; } return [X && false, X || true, X && true];',
    [false, true, UNKNOWN],
  ],
  [
    'the environment, a shell command and a division by zero',
    "return [getenv('A'), 'x' . getenv('A') ?: 'y', `ls`, 1 / 0];",
    [UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN],
  ],
])('what cannot be known is not guessed: %s', ([, source, value]) => expect(read(source).value).toEqual(value))

test.for([
  ['the second argument of env()', "env('A', 'd')"],
  ['the short ternary', "getenv('A') ?: 'd'"],
  ['a chain of ??', "$_ENV['A'] ?? $_SERVER['A'] ?? 'd'"],
  ['isset()', "isset($_ENV['A']) ? $_ENV['A'] : 'd'"],
  ['an early return', "(function ($v) { if ($v === false) return 'd'; return $v; })(getenv('A'))"],
])('the default of an environment variable is used and reported, when given by %s', ([, source]) =>
  expect(read(`return ${source};`)).toEqual({
    value: 'd',
    assumed: [expect.stringContaining('A is taken as not set')],
  }),
)

test('a chain of calls that is too long names its file and its line', () =>
  expect(() => read(`return [\n'a' => $a${'->f()'.repeat(5000)}];`)).toThrow(
    '/p/a.php, line 2: an expression is nested too deeply',
  ))

// Each of these programs changes `$a` in a way that the interpreter does not follow, and leaves `$b` alone.
test.for([
  'function f() { global $a; $a = 5; } f();',
  "function f() { $GLOBALS['a'] = 5; } f();",
  "$GLOBALS['a'] = 5;",
  "extract(['a' => 5]);",
  '$f = function (&$x, $y) { $x = 5; }; $f($a, $b);',
  "$list = ['k' => &$a]; $list['k'] = 5;",
])('a variable is unknown after %s', (change) => {
  expect(read(`$a = 1; $b = 2; ${change} return [$a, $b];`).value).toEqual([UNKNOWN, 2])
})

test.for(['extract(X);', "extract(['x' => 5], EXTR_PREFIX_ALL, 'a');", '${X} = 5;', '$GLOBALS[X] = 5;'])(
  'every variable is unknown after %s',
  (change) => {
    expect(read(`$a = 1; $a_x = 2; ${change} return [$a, $a_x];`).value).toEqual([UNKNOWN, UNKNOWN])
  },
)
