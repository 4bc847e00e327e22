/** The reader against real PHP, on source of our own, and on what it cannot know. */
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

const clock = clockLibrary(await loadPhpZones(), { seconds: 1.7e9, micros: 0 }, () => 'UTC')

function read(source: string) {
  const project = new Project(
    filesOf((path) => (path === '/p/a.php' ? `<?php ${source}` : undefined)),
    '/p',
  )
  const run = project.start({ library: [...PURE, HELPERS, clock] })
  return { value: toPlain(returnedValue(run, '/p/a.php'), ({ what }) => `? ${what}`), assumed: [...run.assumptions] }
}

const PROGRAMS = String.raw`
return [1 + 2 * 3, 7 % -3, 2 ** 10, 2 ** -1, 7 / 2, '3' + '4.5', -'2', 1 <=> 2, 6 & 3, 6 | 3, 1 << 40, ~5, 0x1F, 0o17, 017, 1_000, true xor true];
return [(string) (9007199254740993 + 2), (string) (PHP_INT_MAX - 1), 0.1 + 0.2 . '', 1e25 . '', 1.0 . '', -0.0 === 0.0];
return ['a' == 0, '1' == '01', null == false, null == '', null == '0', 'abc' < 'abd', '10' < '9', '10' < '9a', [] == false, 0 === '0', [1] == null];
return [(int) '12abc', (int) -3.9, (float) '1e3', (bool) '0', (bool) '0.0', (string) true, (array) 'a', (array) null];
$n = 'x'; $a = ['k' => ['j' => 2], 3 => 'c']; return "$n {$a['k']['j']} $a[3] \u{e9}\t\\";
$a = [1]; $b = $a; $b[] = 2; $a['x']['y'] = 1; $c = $a; $c['x']['y'] = 2; $a['x']['z'] = 3; return [$a, $b, $c];
$a = []; $a['k'][] = 1; $b = array_merge($a); $a['k'][] = 2; $b['k'][] = 3; $c = $a['k']; $a['k'][] = 4; return [$a, $b, $c];
$a = [5 => 'a', 'b', '7' => 'c', 'd', true => 'e']; unset($a[8]); $a[] = 'f'; return array_keys($a);
[$a, [, $b]] = [1, [2, 3]]; ['k' => $c] = ['k' => 4]; list($d) = [5]; return [$a, $b, $c, $d, ...[6, 7], ...['z' => 8]];
$r = []; for ($i = 0; $i < 4; $i++) { foreach ([1, 2, 3] as $k => $j) { if ($j == 2) continue 2; if ($i == 3) break 2; $r[] = "$i$k$j"; } } return $r;
$i = 0; do { $i += 2; } while ($i < 5); while (true) { if (++$i > 9) break; } $i ??= 1; $s = 'a'; $s .= $i--; return [$i, $s];
$r = ''; foreach ([1, 2, 5] as $n) switch ($n) { case 1: $r .= 'a'; case '2': $r .= 'b'; break; default: $r .= 'c'; } return $r;
$a = [1, 2]; foreach ($a as &$v) { $v *= 2; } unset($v); return $a;
return [match (2) { 1, 2 => 'low', default => 'high' }, match ('2') { 2 => 'a', default => 'b' }, '' ?: 'x', $no['a']['b'] ?? 'y', isset($no), empty([])];
function f($a, $b = 2, ...$c) { return [$a, $b, $c]; } function g(&$a) { $a[] = 1; } $x = []; g($x); return [f(1), f(1, 3, 4, 5), f(b: 7, a: 8), $x];
$k = 2; $t = 0; $f = function ($n) use ($k, &$t) { $t += $n; return $n * $k; }; $k = 9; return [array_map($f, ['a' => 1, 'b' => 2]), $t, (fn ($n) => $n + $k)(1), array_map('strtoupper', ['a'])];
interface I { const Z = 'z'; } trait T { function t() { return static::A; } } class A implements I { const A = 1, B = self::A + 1; static $n = 5; public $p = [1]; static function m() { return [self::A, static::A, static::class]; } } class B extends A { use T; const A = 3; function __construct(public $q = 4) { $this->p[] = 2; } static function m() { return parent::m(); } } $b = new B; $c = clone $b; $c->p[] = 3; A::$n++; return [B::m(), B::B, B::Z, $b->t(), $b->p, $c->p, $b->q, B::$n, $b instanceof A];
enum S: int { case On = 1; const Usual = self::On; } return [S::On->value, S::Usual->name];
try { throw new Exception('x'); } catch (Exception $e) { $a = 1; } finally { $b = 2; } return [$a, $b];
define('A', 1); const B = A + 1; defined('A') or define('A', 9); return [A, B, PHP_EOL];
return [sprintf('%05d|%-6s|%6s|%.2f|%+d|%05.1f|%x|%%|%2$s', -42, 'ab', 'é', 1.005, 3, 2.25, 255), sprintf("%'*8s", 'a'), number_format(1234.565, 2, ',', '.')];
return [substr('abcdef', -3, 2), substr('abc', 1, -1), substr('éa', 2), strlen('é'), strpos('éa', 'a'), strpos('a', 'b'), str_pad('5', 4, '01', STR_PAD_LEFT), str_pad('a', 4, '-', STR_PAD_BOTH)];
return [ucfirst('éa'), ucwords('a b-c'), strtoupper('aé'), trim('  a '), rtrim('a//', '/'), str_replace(['a', 'b'], ['b'], 'aabbc'), strtr('hi all', ['hi' => 'ho', 'h' => 'x']), implode(', ', [1, true, null, 1.5]), explode(',', 'a,,b'), str_repeat('ab', 2)];
return [htmlspecialchars('<a href="x">\'&'), base64_encode('é'), md5('a'), sha1('a'), hash('sha256', 'a'), ip2long('10.0.0.1'), dirname('/a/b/c', 2), dirname('/a/b/'), basename('/a/b.php', '.php'), round(2.5), round(1234.567, -2) . '', intdiv(7, 2)];
return [range(1, 7, 3), range(3, 1), range('a', 'c'), array_slice(['a' => 1, 5 => 2, 3], 1), array_reverse([1, 'k' => 2, 3]), array_unique([1, '1', 2]), array_filter([0, 1, '', 'a']), array_flip(['a', 'b']), array_fill(2, 2, 0), array_combine(['a'], [1])];
$a = [1, 2, 3]; $x = array_shift($a); $y = array_pop($a); array_push($a, 9); return [$a, $x, $y, compact('x'), max(1, '5', 3), min([4, 2]), in_array('1', [1]), in_array('1', [1], true), array_search(2, [1, 2]), array_column([['a' => 1], []], 'a'), array_diff([1, 2], [1]), array_sum([1, 2.5])];
return [array_merge([5 => 'a', 'k' => [1]], [5 => 'b', 'k' => [2]]), array_merge_recursive(['a' => 1, 'k' => ['x' => 1, 2]], ['a' => 2, 'k' => ['y' => 2, 3]]), array_replace_recursive(['k' => [1, 2]], ['k' => [3]]), [1, 'a' => 1] + [2, 3, 'a' => 2]];
return [json_encode(['a/b' => "é\n😀", 'l' => [1, 2.5, 1e-7, null], 'm' => [1 => 1], 'o' => new stdClass]), json_encode(['é/', []], JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES | JSON_PRETTY_PRINT), json_decode('{"a":[1]}', true), serialize(['é' => 1, 2.5, true, null])];
$b = "\xa9"; return ["Jos\xc3\xa9", "\302\240é\u{e9}\\xe9", '\xc3', "\xc3" . $b, "\xc3$b", bin2hex("é\xff\x00\101"), strlen("\xff\xc3\xa9"), implode([chr(195), chr(169)]), md5("\xff"), bin2hex(md5('a', true)), bin2hex(substr('é', 1)), bin2hex(serialize("\xff"))];
return [strtr('a+b/c', '+/', '-_'), strtr('abc', 'abca', 'xy'), strtr('é', "\xa9", "\xa8"), hex2bin('c3a9'), base64_decode('w6k='), bin2hex(pack('H*', 'ff00')), bin2hex(inet_pton('10.0.0.200')), strrev('abc'), urlencode('a b~é*'), rawurlencode('a b~é*'), trim("\xc2\xa0a", "\xc2\xa0")];
return serialize([10.0, 10, 6 / 3, 7 / 2, 1.5 + 1.5, 2 ** 3, 2 ** -1, '2.0' + 1, '2' + 1, round(2.4), floor(2), abs(-2.0), (float) 3, -0.0, 1e15, 1e17, 1e18, 9223372036854775808, PHP_INT_MAX + 1, PHP_INT_MIN, array_sum([1.0, 2]), 1.0 === 1, 1.0 === 1.0, 1.0 == 1, (bool) 0.0, is_int(1.0), is_float(1.0)]);
return [1e15 . '', 0.12345678901234567891 . '', -0.0 . '', json_encode([10.0, 1e15, 1e17, 0.1 + 0.2]), serialize([(int) '1e3', (int) ' 12', (int) '1.9e1x', (int) '.5', (int) '99999999999999999999', (int) 1e19, (int) '9007199254740993', (int) '007', (int) '+5'])];
date_default_timezone_set('Europe/Oslo'); return [date('c', 86400), gmdate('H', 0), strtotime('2024-03-31 02:30'), strtotime('+1 month', 1706700000), strtotime('tomorrow', 1706700000), strtotime('nonsense'), mktime(1, 2, 3, 14, 35, 2023)];
$d = new DateTime('2024-01-31 10:00', new DateTimeZone('Asia/Tokyo')); $d->modify('+1 month'); $i = new DateTimeImmutable('2024-05-05 01:02:03'); $i->modify('+1 day'); return [$d->format(DATE_ATOM), $d->sub(new DateInterval('P1DT2H'))->setTime(5, 6)->getTimestamp(), $i->setDate(2020, 2, 30)->setTimezone(new DateTimeZone('+02:00'))->format('c'), $i->format('c'), DateTime::createFromFormat('!d.m.Y', '01.02.2003')->format('U')];
`
  .trim()
  .split('\n')

test.skipIf(!hasPhp).for(PROGRAMS)('as in PHP: %s', (source) => {
  const script = `echo json_encode(eval(stream_get_contents(STDIN)));`
  const php = spawnSync('php', ['-d', 'date.timezone=UTC', '-r', script], { input: source, encoding: 'utf8' })
  expect(read(source).value).toEqual(JSON.parse(php.stdout))
})

// Not asked of PHP, since mbstring is a package of its own that many machines lack.
test('mb_substr counts characters', () => {
  expect(read("return [mb_substr('éab', 1, 1), mb_substr('aéb', -2)];").value).toEqual(['a', 'éb'])
})

const UNKNOWN = expect.stringMatching(/^\? /)

test.for<[string, unknown]>([
  ["$a = ['x' => 1, 'y' => 2]; if (X) { $a['x'] = 5; $a['y'] = 2; } return $a;", { x: UNKNOWN, y: 2 }],
  ["if (X) { return ['x' => 1, 'y' => 2]; } return ['x' => 3, 'y' => 2];", { x: UNKNOWN, y: 2 }],
  ["$a = ['x' => 1]; if (X) unset($a['x']); return $a;", { x: UNKNOWN }],
  ['$a = [1]; foreach (rows() as $row) $a[] = $row; return $a;', UNKNOWN],
  ['$a = 1; foreach ([1, 2] as $n) { if (X) break; $a = 2; } return $a;', UNKNOWN],
  ['$a = 1; while (true) { if (X) break; } return [2];', [2]],
  ['$a = 1; switch (X) { case 1: $a = 2; } return $a;', UNKNOWN],
  ['$a = [2, 1]; sort($a); return $a;', UNKNOWN],
  ['$a = [2, 1]; Tool::change($a); return $a;', UNKNOWN],
  ['$a = 1; $b = &$a; $b = 2; return $a;', UNKNOWN],
  [
    'class A { public $p = 1; function m() { if (X) return; $this->p = 2; } } $a = new A; $a->m(); return $a->p;',
    UNKNOWN,
  ],
  ['class A { const B = self::B; } return A::B;', UNKNOWN],
  ['if (X) { throw new Exception; } return [X && false, X || true, X && true];', [false, true, UNKNOWN]],
  ["return [getenv('A'), 'x' . getenv('A') ?: 'y', `ls`, 1 / 0];", [UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN]],
])('what cannot be known is not guessed: %s', ([source, value]) => expect(read(source).value).toEqual(value))

test.for([
  "env('A', 'd')",
  "getenv('A') ?: 'd'",
  "$_ENV['A'] ?? $_SERVER['A'] ?? 'd'",
  "isset($_ENV['A']) ? $_ENV['A'] : 'd'",
  "(function ($v) { if ($v === false) return 'd'; return $v; })(getenv('A'))",
])('the default of %s is used and said', (source) =>
  expect(read(`return ${source};`)).toEqual({
    value: 'd',
    assumed: [expect.stringContaining('A is taken as not set')],
  }),
)

test('a chain of calls that is too long names its file and its line', () =>
  expect(() => read(`return [\n'a' => $a${'->f()'.repeat(5000)}];`)).toThrow(
    '/p/a.php, line 2: an expression is nested too deeply',
  ))
