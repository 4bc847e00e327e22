/** The interpreter's less common constructs and functions, and its versions of Yii's helpers. */
import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { loadPhpZones } from '../../../core/dates/zones/php-zones.ts'
import { HELPERS } from '../../../core/fixtures/php/helpers.ts'
import { Project } from '../../../core/project/application/project.ts'
import { DiskFiles } from '../../../core/project/files/disk-files.ts'
import { slashed } from '../../../core/project/files/paths.ts'
import { returnedValue } from '../../../core/project/php/interpreter.ts'
import { clockLibrary } from '../../../core/project/php/library/clock.ts'
import { PURE } from '../../../core/project/php/library/index.ts'
import { toPlain } from '../../../core/project/php/values/plain.ts'
import { hasPhp, scratch } from '../../support/command.ts'

const php = String.raw
const clock = clockLibrary(await loadPhpZones(), { seconds: 1.7e9, micros: 0 }, () => 'UTC')
const UNKNOWN = 'unknown to the interpreter'

/** Writes a program as `main.php` into a new folder, beside the files that some programs look at. */
function folderWith(program: string) {
  const folder = scratch({
    'main.php': php`<?php use yii\helpers\{ArrayHelper, Inflector, Json, StringHelper}; ${program}`,
    'data/version.txt': '1.2\n',
    'data/value.php': '<?php return 7;',
  })
  return slashed(folder)
}

function interpret(folder: string) {
  const project = new Project(new DiskFiles({ isConfig: true }), folder)
  const run = project.start({ library: [...PURE, HELPERS, clock] })
  return toPlain(returnedValue(run, `${folder}/main.php`), () => UNKNOWN)
}

function runInPhp(folder: string) {
  const args = ['-d', 'date.timezone=UTC', '-r', 'echo json_encode(require $argv[1]);', `${folder}/main.php`]
  return JSON.parse(spawnSync('php', args, { encoding: 'utf8' }).stdout)
}

const PROGRAMS = {
  'searches in text, and casts by function': php`
    return serialize([
      strtolower('ABC'), str_contains('abc', ''), str_starts_with('abc', 'ab'), str_ends_with('abc', 'b'),
      strval(1.50), strtr('a', []), ord('é'), ord(''), floatval('1.5x'), ceil(-0.5), ceil(2.1)
    ]);`,
  'ordering, shifts, and booleans and null as numbers': php`
    return [1 <= 1, 2 <= 1, '10' >= '9', 'a' >= 'b', -8 >> 1, 1 >> 70, true + true, null + 1];`,
  'arrays are compared by their size and their truth': php`
    return [[1] == [1, 2], [] === [], null == [], true == [0]];`,
  'a class is given by a variable or by an object': php`
    class A { const K = 1; static function name() { return get_called_class(); } }
    class B extends A {}
    class C {}
    $name = 'B';
    $b = new $name;
    return [$name::K, $b::name(), $b::class, $b instanceof $name, $b instanceof C, 1 instanceof A];`,
  'a constant of an interface that is inherited twice': php`
    interface I {}
    interface J extends I {}
    interface K extends I { const A = 1; }
    class C implements J, K {}
    return C::A;`,
  'ternaries, @, print and keywords with a backslash': php`
    return [1 ? 'a' : 'b', 'x' ?: 'y', (array) [1], @$none, print '', \TRUE, \null];`,
  'a nowdoc loses its indentation and keeps its escapes': "return <<<'END'\n  a $b \\n\n   c\n  END;",
  'a property has a computed name or no value': php`
    class A { public $p = 'x'; public $bare; }
    $a = new A;
    $name = 'p';
    return ["{$a->$name}", $a->{"$name"}, $a->bare, $a->other ?? 'default', isset($a->bare)];`,
  'what is not there is unset or destructured': php`
    $a = [];
    unset($a['x']['y']);
    [$first] = null;
    return [$a, $first];`,
  'a constant keeps its first value, and a declared function exists': php`
    define('A', 1);
    function helper() {}
    return [@define('A', 2), A, function_exists('helper'), function_exists('other')];`,
  'a date has an interval added and its timestamp set': php`
    $date = date_create('2024-01-31 10:00');
    return [$date->add(new DateInterval('P1M'))->format('c'), $date->setTimestamp(86400)->format('c'), strtotime('')];`,
  'an interval of hours is time that passes, also when the clocks change': php`
    date_default_timezone_set('Europe/Berlin');
    $spring = date_create('2024-03-30 12:00');
    $autumn = date_create('2024-10-27 00:30');
    return [
      $spring->add(new DateInterval('PT24H'))->format('c'), $autumn->add(new DateInterval('PT3H'))->format('c'),
      date_create('2024-03-31 12:00')->sub(new DateInterval('PT24H'))->format('c'),
      date_create('2024-03-29 12:00')->add(new DateInterval('P1DT24H'))->format('c')
    ];`,
  'integers past 2^53 are compared exactly': php`
    return [9007199254740993 == 9007199254740992, '9007199254740993' > '9007199254740992'];`,
  'preg_match() leaves its subject alone': "$text = 'ab'; preg_match('/a/', $text); return $text;",
  'files are tested and read': php`
    $data = __DIR__ . '/data';
    return [
      is_dir($data), is_file($data), file_exists("$data/none"), is_readable("$data/version.txt"),
      file_get_contents("$data/version.txt"), realpath("$data/none"), basename(realpath("$data/../data"))
    ];`,
  'a file that is required once gives true the second time': php`
    $first = require_once __DIR__ . '/data/value.php';
    $second = require_once __DIR__ . '/data/value.php';
    return [$first, $second];`,
}

test.skipIf(!hasPhp).for(Object.entries(PROGRAMS))('as in PHP: %s', ([, program]) => {
  const folder = folderWith(program)
  expect(interpret(folder)).toEqual(runInPhp(folder))
})

/** The results were recorded from Yii 2.0.55 on PHP 8.2 with mbstring, which the tests cannot count on. */
const RECORDED = [
  {
    name: 'the functions of mbstring',
    program: php`return [mb_strtolower('AÉ'), mb_strtoupper('aéß'), mb_strlen('é😀')];`,
    result: ['aé', 'AÉSS', 2],
  },
  {
    name: 'Inflector and StringHelper',
    program: php`
      return [
        Inflector::camel2id('OrderItem'), Inflector::camel2id('HTMLPage_x', '_'), Inflector::camel2id('ÉtéÀ2B'),
        Inflector::slug('a_b.c'), StringHelper::basename('a\\b/c/'), StringHelper::basename('app\\models\\User')
      ];`,
    result: ['order-item', 'htmlpage_x', 'été-à2-b', 'abc', 'c', 'User'],
  },
  {
    name: 'aliases, of which the longest wins',
    program: php`
      Yii::setAlias('@a', '/x/');
      Yii::setAlias('b', '@a/y');
      Yii::setAlias('@a/z', '/q');
      return [
        Yii::getAlias('@a/k'), Yii::getAlias('@b'), Yii::getAlias('@a/z/1'), Yii::getAlias('@a/zz'),
        Yii::getAlias('plain')
      ];`,
    result: ['/x/k', '/x/y', '/q/1', '/x/zz', 'plain'],
  },
  {
    name: 'createObject() and configure(), which call setters and init()',
    program: php`
      class A extends yii\base\BaseObject {
        public $p = 1;
        public $log = [];
        function setQ($value) { $this->log[] = "q$value"; }
        function init() { $this->log[] = 'init'; }
      }
      $a = Yii::createObject(['class' => 'A', 'p' => 2, 'q' => 3]);
      $b = Yii::createObject('A');
      $c = Yii::createObject(['__class' => 'A']);
      Yii::configure($c, ['q' => 4]);
      return [$a->p, $a->log, $b->p, $c->log, $b::className()];`,
    result: [2, ['q3', 'init'], 1, ['init', 'q4'], 'A'],
  },
  {
    name: 'ArrayHelper::getValue(), with paths and defaults',
    program: php`
      $a = ['a.b' => 1, 'a' => ['b' => 2, 'c' => ['d' => 3], 'n' => null], 's' => 'x', 'z' => null];
      return [
        ArrayHelper::getValue($a, 'a.b'), ArrayHelper::getValue($a, 'a.c.d'), ArrayHelper::getValue($a, 'a.x', 'd'),
        ArrayHelper::getValue($a, 's.x', 'd'), ArrayHelper::getValue($a, 'z', 'd'), ArrayHelper::getValue($a, 'no.x.y')
      ];`,
    result: [1, 3, 'd', 'd', null, null],
  },
  {
    name: 'ArrayHelper::getValue(), with a null and with a dot in a key',
    program: php`
      $a = ['a' => ['n' => null], 'x.y' => ['z' => 1]];
      return [ArrayHelper::getValue($a, 'a.n', 'd'), ArrayHelper::getValue($a, 'x.y.z', 'd')];`,
    result: [null, 1],
  },
  {
    name: 'Inflector::slug(), which leaves no two hyphens together',
    program: php`return Inflector::slug("Hello, World = it's -- ok!");`,
    result: 'hello-world-its-ok',
  },
  {
    name: 'ArrayHelper::remove()',
    program: php`
      $a = ['a' => 1, 'b' => null, 'c' => 3];
      return [ArrayHelper::remove($a, 'a'), ArrayHelper::remove($a, 'b', 'd'), ArrayHelper::remove($a, 'x', 'd'), $a];`,
    result: [1, null, 'd', { c: 3 }],
  },
  {
    name: 'ArrayHelper::merge(), with values that unset and replace',
    program: php`
      return ArrayHelper::merge(
        ['a' => 1, 'b' => [1, 2], 'c' => [1]],
        ['a' => new yii\helpers\UnsetArrayValue, 'b' => new yii\helpers\ReplaceArrayValue([3]), 'c' => [2]]
      );`,
    result: { b: [3], c: [1, 2] },
  },
  {
    name: 'Json',
    program: php`return [Json::encode(['é/' => 1.0, 'l' => []]), Json::decode('{"a":[1,null]}')];`,
    result: ['{"é/":1,"l":[]}', { a: [1, null] }],
  },
]

test.for(RECORDED)('as recorded: $name', ({ program, result }) => {
  expect(interpret(folderWith(program))).toEqual(result)
})

// In each of these, the obvious guess differs from PHP, or PHP throws. X is a constant that is defined nowhere.
test.for(
  Object.entries({
    'a static variable': 'function f() { static $n = 0; return ++$n; } f(); return f();',
    'a global variable': '$g = 1; function f() { global $g; return $g; } return f();',
    'a variable that extract() may have made': "extract(['a' => 2]); return $a ?? 1;",
    'a variable with a computed name': "$a = 1; $name = 'a'; return $$name;",
    'the matches of preg_match()': "$m = 1; preg_match('/a/', 'a', $m); return $m;",
    'the matches of preg_match() with flags': "$m = 1; preg_match('/a/', 'a', $m, 256); return $m;",
    'a property that __get() may give':
      'class A { function __get($n) { return 5; } function __isset($n) { return true; } } $a = new A; return $a->q ?? 1;',
    'text in which a character is set': "$s = 'abc'; $s[0] = 'x'; return $s;",
    'a clone with __clone()':
      'class A { public $n = 1; function __clone() { $this->n = 2; } } $a = new A; $b = clone $a; return $b->n;',
    'two arrays of one size compared': 'return [1] == [2];',
    'an array with an unknown key': "$a = ['k' => 1]; $a[X] = 2; return $a;",
    'a match on an unknown value': "return match (X) { 1 => 'a', default => 'b' };",
    'a call with unknown arguments spread': 'return max(1, ...X);',
    'an argument by name': 'return round(1.25, precision: 1);',
    'a range of characters to trim': "return trim('abc', 'a..c');",
    'a conversion of sprintf() that is not implemented': "return sprintf('%e', 1);",
    'too few arguments for sprintf()': "return sprintf('%s %s', 1);",
    'an argument that is not implemented': 'return array_keys([1, 2], 2);',
    'a flag of json_encode() that is not implemented': "return json_encode('<', 1);",
    'JSON that is decoded into objects': "return json_decode('{}');",
    'JSON with an integer past 2^53': "return json_decode('[9007199254740993]', true);",
    'a year of two digits in mktime()': 'return mktime(0, 0, 0, 1, 1, 24);',
    'a date that is modified to another day':
      "return date_create('2024-01-01 10:00')->modify('2024-05-05')->format('c');",
    'a relative path': "return file_exists('data');",
    'a function of an extension that may be missing': "return function_exists('apcu_fetch');",
  }),
)('it is not guessed: %s', ([, program]) => {
  expect(interpret(folderWith(program))).toBe(UNKNOWN)
})

// The shapes are those in PHP's manual, and in that of Yii's `Security`.
test.for([
  { call: 'bin2hex(random_bytes(5))', shape: /^[\da-f]{10}$/ },
  { call: 'bin2hex(Yii::$app->getSecurity()->generateRandomKey())', shape: /^[\da-f]{64}$/ },
  { call: 'Yii::$app->getSecurity()->generateRandomString(7)', shape: /^[\w-]{7}$/ },
  { call: "uniqid('user_')", shape: /^user_[\da-f]{13}$/ },
])('$call has its shape, and differs from call to call', ({ call, shape }) => {
  const [first, second] = interpret(folderWith(`return [${call}, ${call}];`)) as string[]
  expect(first).toMatch(shape)
  expect(second).not.toBe(first)
})

test('random_int() includes both of its bounds', () => {
  const numbers = interpret(folderWith('return array_map(fn () => random_int(-1, 1), range(1, 200));')) as number[]
  expect(new Set(numbers)).toEqual(new Set([-1, 0, 1]))
})

test.skipIf(!hasPhp)('PHP verifies a password against our password_hash()', () => {
  const hash = interpret(folderWith("return password_hash('sécret', PASSWORD_DEFAULT);")) as string
  const program = `return [password_verify('sécret', '${hash}'), password_verify('secret', '${hash}')];`
  expect(runInPhp(folderWith(program))).toEqual([true, false])
})
