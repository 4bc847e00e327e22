/** Small PHP programs that the interpreter must give the same result for as real PHP, each under what it shows. */
const php = String.raw

export const PROGRAMS = {
  'arithmetic, bitwise operators and number literals': php`
    return [
      1 + 2 * 3, 7 % -3, 2 ** 10, 2 ** -1, 7 / 2, '3' + '4.5', -'2', 1 <=> 2, 6 & 3, 6 | 3, 1 << 40, ~5,
      0x1F, 0o17, 017, 1_000, true xor true
    ];`,
  'integers past 2^53, and floats as text': php`
    return [
      (string) (9007199254740993 + 2), (string) (PHP_INT_MAX - 1), 0.1 + 0.2 . '', 1e25 . '', 1.0 . '',
      -0.0 === 0.0
    ];`,
  'loose and strict comparisons': php`
    return [
      'a' == 0, '1' == '01', null == false, null == '', null == '0', 'abc' < 'abd', '10' < '9',
      '10' < '9a', [] == false, 0 === '0', [1] == null
    ];`,
  casts: php`
    return [
      (int) '12abc', (int) -3.9, (float) '1e3', (bool) '0', (bool) '0.0', (string) true, (array) 'a',
      (array) null
    ];`,
  'variables inside double quotes': php`
    $n = 'x';
    $a = ['k' => ['j' => 2], 3 => 'c'];
    return "$n {$a['k']['j']} $a[3] \u{e9}\t\\";`,
  'an array is copied when it is assigned': php`
    $a = [1];
    $b = $a;
    $b[] = 2;
    $a['x']['y'] = 1;
    $c = $a;
    $c['x']['y'] = 2;
    $a['x']['z'] = 3;
    return [$a, $b, $c];`,
  'a nested array is copied when it is passed or read': php`
    $a = [];
    $a['k'][] = 1;
    $b = array_merge($a);
    $a['k'][] = 2;
    $b['k'][] = 3;
    $c = $a['k'];
    $a['k'][] = 4;
    return [$a, $b, $c];`,
  'keys are cast, and appending goes on from the highest': php`
    $a = [5 => 'a', 'b', '7' => 'c', 'd', true => 'e'];
    unset($a[8]);
    $a[] = 'f';
    return array_keys($a);`,
  'destructuring and spreading': php`
    [$a, [, $b]] = [1, [2, 3]];
    ['k' => $c] = ['k' => 4];
    list($d) = [5];
    return [$a, $b, $c, $d, ...[6, 7], ...['z' => 8]];`,
  'break and continue leave several loops': php`
    $r = [];
    for ($i = 0; $i < 4; $i++) {
      foreach ([1, 2, 3] as $k => $j) { if ($j == 2) continue 2; if ($i == 3) break 2; $r[] = "$i$k$j"; }
    }
    return $r;`,
  'while, do and compound assignments': php`
    $i = 0;
    do { $i += 2; } while ($i < 5);
    while (true) { if (++$i > 9) break; }
    $i ??= 1;
    $s = 'a';
    $s .= $i--;
    return [$i, $s];`,
  'a switch falls through and has a default': php`
    $r = '';
    foreach ([1, 2, 5] as $n) switch ($n) { case 1: $r .= 'a'; case '2': $r .= 'b'; break; default: $r .= 'c'; }
    return $r;`,
  'foreach by reference changes the array': php`
    $a = [1, 2];
    foreach ($a as &$v) { $v *= 2; }
    unset($v);
    return $a;`,
  'match, the short ternary, ??, isset and empty': php`
    return [
      match (2) { 1, 2 => 'low', default => 'high' }, match ('2') { 2 => 'a', default => 'b' }, '' ?: 'x',
      $no['a']['b'] ?? 'y', isset($no), empty([])
    ];`,
  'default, variadic, named and reference parameters': php`
    function f($a, $b = 2, ...$c) { return [$a, $b, $c]; }
    function g(&$a) { $a[] = 1; }
    $x = [];
    g($x);
    return [f(1), f(1, 3, 4, 5), f(b: 7, a: 8), $x];`,
  'closures capture by value and by reference': php`
    $k = 2;
    $t = 0;
    $f = function ($n) use ($k, &$t) { $t += $n; return $n * $k; };
    $k = 9;
    return [array_map($f, ['a' => 1, 'b' => 2]), $t, (fn ($n) => $n + $k)(1), array_map('strtoupper', ['a'])];`,
  'inheritance, traits, interfaces, static members and clone': php`
    interface I { const Z = 'z'; }
    trait T { function t() { return static::A; } }
    class A implements I {
      const A = 1, B = self::A + 1;
      static $n = 5;
      public $p = [1];
      static function m() { return [self::A, static::A, static::class]; }
    }
    class B extends A {
      use T;
      const A = 3;
      function __construct(public $q = 4) { $this->p[] = 2; }
      static function m() { return parent::m(); }
    }
    $b = new B;
    $c = clone $b;
    $c->p[] = 3;
    A::$n++;
    return [B::m(), B::B, B::Z, $b->t(), $b->p, $c->p, $b->q, B::$n, $b instanceof A];`,
  'the cases and constants of an enum': php`
    enum S: int { case On = 1; const Usual = self::On; }
    return [S::On->value, S::Usual->name];`,
  'catch and finally': php`
    try { throw new Exception('x'); } catch (Exception $e) { $a = 1; } finally { $b = 2; }
    return [$a, $b];`,
  'define and const': php`
    define('A', 1);
    const B = A + 1;
    defined('A') or define('A', 9);
    return [A, B, PHP_EOL];`,
  'sprintf and number_format': php`
    return [
      sprintf('%05d|%-6s|%6s|%.2f|%+d|%05.1f|%x|%%|%2$s', -42, 'ab', 'é', 1.005, 3, 2.25, 255),
      sprintf("%'*8s", 'a'), number_format(1234.565, 2, ',', '.')
    ];`,
  'substr, strpos and str_pad count bytes': php`
    return [
      substr('abcdef', -3, 2), substr('abc', 1, -1), substr('éa', 2), strlen('é'), strpos('éa', 'a'),
      strpos('a', 'b'), str_pad('5', 4, '01', STR_PAD_LEFT), str_pad('a', 4, '-', STR_PAD_BOTH)
    ];`,
  'letter case, trimming, replacing, joining and splitting': php`
    return [
      ucfirst('éa'), ucwords('a b-c'), strtoupper('aé'), trim('  a '), rtrim('a//', '/'),
      str_replace(['a', 'b'], ['b'], 'aabbc'), strtr('hi all', ['hi' => 'ho', 'h' => 'x']),
      implode(', ', [1, true, null, 1.5]), explode(',', 'a,,b'), str_repeat('ab', 2)
    ];`,
  'escaping, hashes, paths and rounding': php`
    return [
      htmlspecialchars('<a href="x">\'&'), base64_encode('é'), md5('a'), sha1('a'), hash('sha256', 'a'),
      ip2long('10.0.0.1'), dirname('/a/b/c', 2), dirname('/a/b/'), basename('/a/b.php', '.php'),
      round(2.5), round(1234.567, -2) . '', intdiv(7, 2)
    ];`,
  'ranges, slices and filters of arrays': php`
    return [
      range(1, 7, 3), range(3, 1), range('a', 'c'), array_slice(['a' => 1, 5 => 2, 3], 1),
      array_reverse([1, 'k' => 2, 3]), array_unique([1, '1', 2]), array_filter([0, 1, '', 'a']),
      array_flip(['a', 'b']), array_fill(2, 2, 0), array_combine(['a'], [1])
    ];`,
  'stacks, searches and sums of arrays': php`
    $a = [1, 2, 3];
    $x = array_shift($a);
    $y = array_pop($a);
    array_push($a, 9);
    return [
      $a, $x, $y, compact('x'), max(1, '5', 3), min([4, 2]), in_array('1', [1]), in_array('1', [1], true),
      array_search(2, [1, 2]), array_column([['a' => 1], []], 'a'), array_diff([1, 2], [1]),
      array_sum([1, 2.5])
    ];`,
  'the merges of arrays, and their union': php`
    return [
      array_merge([5 => 'a', 'k' => [1]], [5 => 'b', 'k' => [2]]),
      array_merge_recursive(['a' => 1, 'k' => ['x' => 1, 2]], ['a' => 2, 'k' => ['y' => 2, 3]]),
      array_replace_recursive(['k' => [1, 2]], ['k' => [3]]), [1, 'a' => 1] + [2, 3, 'a' => 2]
    ];`,
  'JSON and serialize': php`
    return [
      json_encode(['a/b' => "é\n😀", 'l' => [1, 2.5, 1e-7, null], 'm' => [1 => 1], 'o' => new stdClass]),
      json_encode(['é/', []], JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES | JSON_PRETTY_PRINT),
      json_decode('{"a":[1]}', true), serialize(['é' => 1, 2.5, true, null])
    ];`,
  'escaped bytes join into UTF-8 characters': php`
    $b = "\xa9";
    return [
      "Jos\xc3\xa9", "\302\240é\u{e9}\\xe9", '\xc3', "\xc3" . $b, "\xc3$b", bin2hex("é\xff\x00\101"),
      strlen("\xff\xc3\xa9"), implode([chr(195), chr(169)]), md5("\xff"), bin2hex(md5('a', true)),
      bin2hex(substr('é', 1)), bin2hex(serialize("\xff"))
    ];`,
  'functions of bytes and of URLs': php`
    return [
      strtr('a+b/c', '+/', '-_'), strtr('abc', 'abca', 'xy'), strtr('é', "\xa9", "\xa8"), hex2bin('c3a9'),
      base64_decode('w6k='), bin2hex(pack('H*', 'ff00')), bin2hex(inet_pton('10.0.0.200')), strrev('abc'),
      urlencode('a b~é*'), rawurlencode('a b~é*'), trim("\xc2\xa0a", "\xc2\xa0")
    ];`,
  'which results are floats and which are integers': php`
    return serialize([
      10.0, 10, 6 / 3, 7 / 2, 1.5 + 1.5, 2 ** 3, 2 ** -1, '2.0' + 1, '2' + 1, round(2.4), floor(2),
      abs(-2.0), (float) 3, -0.0, 1e15, 1e17, 1e18, 9223372036854775808, PHP_INT_MAX + 1, PHP_INT_MIN,
      array_sum([1.0, 2]), 1.0 === 1, 1.0 === 1.0, 1.0 == 1, (bool) 0.0, is_int(1.0), is_float(1.0)
    ]);`,
  'floats as text, and text as integers': php`
    return [
      1e15 . '', 0.12345678901234567891 . '', -0.0 . '', json_encode([10.0, 1e15, 1e17, 0.1 + 0.2]),
      serialize([(int) '1e3', (int) ' 12', (int) '1.9e1x', (int) '.5', (int) '99999999999999999999', (int) 1e19, (int) '9007199254740993', (int) '007', (int) '+5'])
    ];`,
  'date, strtotime and mktime': php`
    date_default_timezone_set('Europe/Oslo');
    return [
      date('c', 86400), gmdate('H', 0), strtotime('2024-03-31 02:30'), strtotime('+1 month', 1706700000),
      strtotime('tomorrow', 1706700000), strtotime('nonsense'), mktime(1, 2, 3, 14, 35, 2023)
    ];`,
  'DateTime changes and DateTimeImmutable does not': php`
    $d = new DateTime('2024-01-31 10:00', new DateTimeZone('Asia/Tokyo'));
    $d->modify('+1 month');
    $i = new DateTimeImmutable('2024-05-05 01:02:03');
    $i->modify('+1 day');
    return [
      $d->format(DATE_ATOM), $d->sub(new DateInterval('P1DT2H'))->setTime(5, 6)->getTimestamp(),
      $i->setDate(2020, 2, 30)->setTimezone(new DateTimeZone('+02:00'))->format('c'), $i->format('c'),
      DateTime::createFromFormat('!d.m.Y', '01.02.2003')->format('U')
    ];`,
  'keys of arrays are tested, compared and filled': php`
    $a = ['x' => 1, 'y' => null];
    return [
      array_key_exists('y', $a), array_key_exists('z', $a), array_diff_key($a, ['x' => 0]),
      array_intersect_key($a, ['x' => 0]), array_fill_keys(['a', 'b'], 0), array_values($a), reset($a),
      count($a), array_replace([1, 2], [1 => 3])
    ];`,
  'every form of a callable is called': php`
    class A {
      static function s($n) { return $n + 1; }
      function m($n) { return $n + 2; }
      function __invoke($n) { return $n + 3; }
    }
    $a = new A;
    return [call_user_func('A::s', 1), call_user_func([$a, 'm'], 1), call_user_func_array($a, [1]), max(...[1, 5])];`,
  'tests of types and of classes': php`
    class A {}
    return [
      is_numeric('1e3'), is_numeric('x'), is_numeric(1.0), is_string(1), is_bool(true), is_null(0),
      is_object(new A), is_array([]), is_callable(fn () => 1), is_callable(1), get_class(new A),
      class_exists('A'), boolval('0'), intval('7x')
    ];`,
  'anonymous classes, nullsafe calls and characters of text': php`
    $o = new class (2) { function __construct(public $n) {} };
    $none = null;
    $s = 'abc';
    return [$o->n, $none?->a, $none?->a(), $s[1], $s[-1], ltrim('  a '), lcfirst('AB')];`,
  'a finally block that an exception passes through': `
    $a = [];
    try { try { throw new Exception(); } finally { $a[] = 'inner'; } } catch (Exception $e) { $a[] = 'caught'; }
    function ends() { try { throw new Exception(); } finally { return 'returned'; } }
    return [$a, ends()];`,
}
