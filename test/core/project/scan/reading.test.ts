/** Any valid PHP is read, and whatever is not read is a failure. */
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Scanner } from '../../../../core/project/scan/disk/scanner.ts'
import { lexPhp } from '../../../../core/project/php/tokens/php-lexer.ts'
import { listsIn } from '../../../../core/project/php/tokens/terms.ts'
import { hasPhp, root, scratch } from '../../../support/command.ts'
import { seeded } from '../../../support/random.ts'
import { BAD, codesIn, MONTH, scan } from '../../../support/scans.ts'

const SLIP = "<?php echo date('H:m'); ?>"

test.for(
  [
    '<?php $a = clone ($a ?? $b); (void) f(); exit(status: 1); $a instanceof (f()); ?>',
    '<?php class A { function __construct(final int $a) {} public int $b = 1 { get { if ($a) return 1; } } } ?>',
    '<?php #[A(1, # why\n 2)] function f() {} ?>',
    "<?php #[ in PHP 7 this is a comment, isn't it\n ?>",
    '<?php//no space\n ?>',
    "<script>const tag = '<?' + 'x'</script>",
    '<?php $a = "${b} {$c["d}"]} \\{$e} $f[0]" . `ls {$g}`; // a ? b ?>',
    '<?php $a = <<<A\n  AB {$b["c"]} \' "\n  A . <<<\'B\'\n{$c\nB; ?>',
    "<?php if ($a) { ?> &#8364; It's https://a <?php } ?>\n".repeat(100),
    `<?php ${'['.repeat(20_000)}${']'.repeat(20_000)}; ?>`,
    `<?php $a${'->b()'.repeat(20_000)}->format('Y'); ?>`,
    `<?php date(${"$a ? 'Y' : (".repeat(5000)}'Y'${')'.repeat(5000)}); ?>`,
  ].map((code) => [code.slice(0, 60), code]),
)('a slip is found after %j', async ([, code]) => {
  expect(await codesIn({ 'a.php': code + SLIP })).toEqual([MONTH])
})

test('what follows __halt_compiler is data', async () => {
  expect(await codesIn({ 'a.php': `${SLIP}<?php __halt_compiler(); ('` })).toEqual([MONTH])
})

test('a file that cannot be read is counted apart, and the rest go on', async () => {
  const report = await scan({
    'a.php': "<?php\ndate('h:i' (",
    'b.php': BAD,
    'c.php': BAD + ' '.repeat(2e6),
    'd.twig': "{{ a|date('h:i'",
    'e.blade.php': "{{ date('h:i) }}",
    'f.php': `<?php date('${'h:i '.repeat(3000)}');`,
    'large.php': `<?php return '${' '.repeat(3e6)}';`,
  })
  expect(report).toMatchObject({ files: 2, patterns: 1, findings: [{ file: 'b.php' }] })
  expect(report.problems).toEqual([
    'a.php: it is not valid PHP: the ( on line 2 is never closed',
    'c.php: Past the limit of 2,000,000 characters in a file that may hold a pattern',
    'd.twig: it is not valid Twig: the {{ on line 1 is never closed',
    'e.blade.php: it is not valid PHP: the text that starts on line 1 is never closed',
    'f.php: Past the limit of 10,000 characters in a pattern',
  ])
  expect(report.failures.map(({ code }) => code)).toEqual(Array(5).fill('file-not-read'))
})

/** Each has one site, and `_` marks where PHP allows a space or a comment. */
const SITES = [
  "date_(_$a_?_'d.m'_:_'H:m'_)",
  "gmdate_(_format_:_'H:m'_)",
  "$a_->_format_(_'H:m'_)",
  "$a_?->_asTime_(_f(1, 'a')_,_'H:m'_)",
  "A_::_createFromFormat_(_'H:m'_,_$a_)",
  "new IntlDateFormatter_(_pattern_:_'H:m'_)",
  "IntlDateFormatter_::_formatObject_(_$a_,_'H:m'_)",
  "Yii_::_t_(_'a'_,_'b'_._'{c}'_)",
  'Yii_::_t_(_category_:_$a_,_message_:_"{c}"_)',
  "$a_->_add_(_'a'_,_DateType_::_class_,_[_'format'_=>_'H:m'_]_)",
  "[_'a'_,_'date'_,_\"format\"_=>_'H:m'_]",
  "[_'formatter'_=>_array_(_'timeFormat'_=>_'H:m'_)_]",
  "$formatter_->_dateFormat_=_'H:m'",
]

test('the prefilter hides no site, however it is spaced', async () => {
  const random = seeded(19)
  const spaced = (code: string) => code.replaceAll('_', () => random.pick(['', '', ' ', '\n', '/* a */', '# a\n']))
  const codes = Array.from({ length: 400 }, () => `<?php ${spaced(random.pick(SITES))};`)
  const from = scratch(Object.fromEntries(codes.map((code, index) => [`${index}.php`, code])))
  for (const folder of [from, join(root, 'test/cases/scan'), join(root, 'examples')]) {
    const whole = await new Scanner({ prefilter: false }).run([folder])
    expect(await new Scanner().run([folder])).toEqual(whole)
    expect(whole.patterns).toBeGreaterThanOrEqual(folder === from ? codes.length : 1)
  }
})

const PIECES = [
  "'a\\'b'",
  '"a\\"b"',
  '"a $b \'c\'"',
  '"{$a[\'b\']} ${c}"',
  '"\\{$a} $ {"',
  "`a 'b'`",
  "<<<A\n 'a' {$b['c']}\n AB\n A",
  "<<<'A'\n{$b['c']}\nA",
  "/* 'a' ?> */ 1",
  "1 // 'a'\n",
  "1 # 'a' ?> 'b' <?= 'c'",
  "#[A('b')] fn () => 'c'",
  "$a?->b['c']",
]

test.runIf(hasPhp)('the lexer finds the same quoted texts as PHP’s own', () => {
  const random = seeded(85)
  const codes = Array.from(
    { length: 300 },
    () => `'a' <?php ${random.some(1, 6, () => random.pick(PIECES)).join(' . ')};`,
  )
  const script = `foreach (json_decode(stream_get_contents(STDIN)) as $code) {
    $at = 0; $starts = [];
    foreach (token_get_all($code) as $token) {
      if ($token[0] === T_CONSTANT_ENCAPSED_STRING) $starts[] = $at;
      $at += strlen($token[1] ?? $token);
    }
    $all[] = $starts;
  }
  echo json_encode($all);`
  const { stdout } = spawnSync('php', ['-r', script], { input: JSON.stringify(codes), encoding: 'utf8' })
  const startsIn = (code: string) =>
    listsIn(lexPhp(code, 'a.php').terms)
      .flat()
      .filter(({ kind }) => kind === 'string')
      .map(({ start }) => start)
      .sort((a, b) => a - b)
  expect(codes.map(startsIn)).toEqual(JSON.parse(stdout))
})
