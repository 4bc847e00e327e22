/** What `--fix` writes, and what it leaves to a person. */
import { chmodSync, linkSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scanProject } from '../../../../core/project/index.ts'
import { scratch } from '../../../support/command.ts'
import { BAD, php, scan, type Files } from '../../../support/scans.ts'

const raw = String.raw

test.for<[string, string, string?]>([
  ["date('h:m')", "date('H:i')"],
  ['date("H:i Uhr")', raw`date("H:i \U\\h\\r")`],
  ["date('H:i Uhr')", raw`date('H:i \U\h\r')`],
  ["date('yyyy-MM-dd')", "date('Y-m-d')"],
  ["return [['a', 'date', 'format' => 'Y-m-d']]", "return [['a', 'date', 'format' => 'php:Y-m-d']]"],
  ["$intl->setPattern('Y-m-d')", "$intl->setPattern('yyyy-MM-dd')"],
  ["$f->asDate($a, 'd de MMMM')", raw`$f->asDate($a, 'd \'de\' MMMM')`],
  ["f('a|date_format:Y-m-d h:i,H:m|b')", "f('a|date_format:Y-m-d H:i,H:i|b')"],
  ["Yii::t('a', '{n, plurale, other{b}}')", "Yii::t('a', '{n, plural, other{b}}')"],
  ["$f->asDate($a, 'php:jS F'); date('Y-m-d 23:9:59'); Yii::t('a', '{0, date, kort}')", ''],
])('fix makes %s into %s', async ([before, after]) => {
  const { read, findings } = await scan(php(before), { fix: true })
  expect(String(read('a.php'))).toBe(`<?php ${after || before};`)
  expect(findings.map(({ fixable }) => fixable)).toEqual(after ? [] : [false, false, false])
})

test.for<[string, string?]>([
  [raw`date("d.m.Y\xC2\xA0h:i")`, raw`date("d.m.Y\xC2\xA0H:i")`],
  [raw`date("d.m.Y\xC2\xA0at H:i")`],
  [raw`date("h:i\302\240d.m.o")`],
  [raw`date("h:i\u{200B}d.m.o")`],
])('fix keeps the escaped bytes of %s', async ([before, after]) => {
  const { read, findings } = await scan(php(before), { fix: true })
  expect(String(read('a.php'))).toBe(`<?php ${after ?? before};`)
  expect([...new Set(findings.map(({ fixable }) => fixable))]).toEqual(after ? [] : [false])
})

test('fix keeps the encoding, the mark and the line ends', async () => {
  const text = (hour: string) => `<?php\r\n// café\r\necho date('é ${hour}:i');\n\r`
  const forms = (hour: string) => ({
    'legacy.php': Buffer.from(text(hour), 'latin1'),
    'marked.php': Buffer.from(`\ufeff${text(hour)}`),
    'wide.php': Buffer.from(`\ufeff${text(hour)}`, 'utf16le'),
    'a.twig': Buffer.from(raw`é {{ a|date("\\T ${hour}:i") }}`),
  })
  const { read, fixed } = await scan(forms('h'), { fix: true })
  expect(Object.fromEntries(Object.keys(forms('H')).map((name) => [name, read(name)]))).toEqual(forms('H'))
  expect(fixed).toBe(4)
})

test('fix leaves a message that is the key of a translation, and writes nothing new into a legacy code page', async () => {
  const files = {
    ...php("Yii::t('a', '{n, plurale, other{b}}')"),
    'messages/de/a.php': "<?php return ['{n, plurale, other{b}}' => '{n, plural, other{#}}'];",
    'messages/fr/a.php': Buffer.from("<?php return ['{a} b' => \"é l''a {a}\"];", 'latin1'),
  }
  const { fixed, findings } = await scan(files, { fix: true })
  expect(fixed).toBe(0)
  expect(findings).toHaveLength(2)
})

const UNTYPED = '{n, plurale, other{b}}'
const catalogue = `<?php\n\nreturn ['${UNTYPED}' => '{n, plural, other{#}}'];`

/** A `.mo` file with one key, and no translation. */
function moOf(key: string) {
  const numbers = [0x950412de, 0, 1, 20, 20, Buffer.byteLength(key), 28]
  return Buffer.concat([Buffer.from(Uint32Array.from(numbers).buffer), Buffer.from(`${key}\0`)])
}

test('the key of a .po entry keeps its backslashes, as in Yii', async () => {
  const message = raw`C:\dir ${UNTYPED}`
  const files = { ...php(`Yii::t('a', '${message}')`), 'po/de.po': `\nmsgctxt "a"\nmsgid "${message}"\nmsgstr "b"\n` }
  expect((await scan(files, { fix: true })).findings).toMatchObject([{ byHand: expect.stringContaining('po/de.po') }])
})

test.for<[string, Files, number]>([
  ['no translation', { 'messages/de/a.php': "<?php return ['{a}' => '{a}!'];" }, 1],
  ['a catalogue outside the scanned folder', { 'messages/de/a.php': catalogue }, 0],
  ['an ignored catalogue', { 'views/messages/de/a.php': catalogue, 'views/.gitignore': 'messages/' }, 0],
  ['a catalogue under another basePath', { 'i18n/de/a.php': catalogue }, 0],
  ['a gettext catalogue', { 'po/de.po': `msgid "${UNTYPED}"\nmsgstr "{n}"\n` }, 0],
  ['a compiled catalogue', { 'messages/de/messages.mo': moOf(`a\x04${UNTYPED}`) }, 0],
  ['a compiled catalogue without it', { 'messages/de/messages.mo': moOf('a\x04other') }, 1],
  ['a compiled catalogue that is cut short', { 'messages/de/messages.mo': moOf('other').subarray(0, 10) }, 0],
  ['a catalogue in a variable', { 'messages/de/a.php': `<?php $m = ['${UNTYPED}' => '']; return $m;` }, 0],
  ['a catalogue that is filled entry by entry', { 'messages/de/a.php': `<?php $m['${UNTYPED}'] = ''; return $m;` }, 0],
  ['a catalogue that requires another', { 'messages/de/a.php': "<?php return ['a' => 'b'] + require 'x';" }, 0],
  ['a catalogue as JSON', { 'messages/de/a.json': '{}' }, 0],
  ['a catalogue that cannot be parsed', { 'messages/de/a.php': "<?php return ['{a}' => " }, 0],
])('fix of one folder, in a project with %s', async ([, others, fixed]) => {
  const from = scratch({ 'composer.json': '{}', 'views/a.php': `<?php Yii::t('a', '${UNTYPED}');`, ...others })
  const result = await scanProject(join(from, 'views'), { from, fix: true })
  expect(result.fixed).toBe(fixed)
  expect(result.findings.map(({ fixable }) => fixable)).toEqual(fixed ? [] : [false])
})

test('the fix that a report shows is the one that is written', async () => {
  const files = php("date('h:m'); Yii::t('a', '{n, plurale, other{b}}')")
  const shown = (await scan(files)).findings.map(({ fix }) => fix)
  expect(shown).toEqual(['H:i', 'H:i', '{n, plural, other{b}}'])
  expect(String((await scan(files, { fix: true })).read('a.php'))).toBe(
    `<?php date('H:i'); Yii::t('a', '${shown[2]}');`,
  )
})

test.for([
  ["date('g:m') . date('a')", "date('g:i') . date('a')"],
  ["$due->format('YYYY-MM-DD')", "$due->format('Y-m-d')"],
  ["$due = new DateTime(); $due->format('yyyy-MM-dd')", "$due = new DateTime(); $due->format('Y-m-d')"],
  ["use Carbon\\Carbon; Carbon::now()->format('HH:mm')", "use Carbon\\Carbon; Carbon::now()->format('H:i')"],
  ["$post->created_at->format('dd/MM/yyyy')", "$post->created_at->format('d/m/Y')"],
  ["f('date_format:dd/mm/yyyy,YYYY-MM-DD')", "f('date_format:d/m/Y,Y-m-d')"],
])('fix mends %s as %s', async ([before, after]) => {
  expect(String((await scan(php(before!), { fix: true })).read('a.php'))).toBe(`<?php ${after};`)
})

test.for<[string, Files, RegExp]>([
  ['an unknown class', php("$due->format('yyyy-MM-dd')"), /class of this object is not known/],
  [
    'a project whose dates may take ICU',
    { ...php("$due->format('YYYY-MM-DD')"), 'composer.json': '{"require": {"tempest/framework": "*"}}' },
    /class of this object is not known/,
  ],
  ['an AM or PM further off', php("date('h:i');\n\n\n\ndate('A')"), /AM or PM elsewhere/],
  ['what may be the end of a range', php("echo date('h:i');\necho date('h:i A')"), /AM or PM elsewhere/],
  [
    'a constant',
    { ...php("date('ymdhis')"), 'b.php': "<?php class B { const STAMP = 'ymdhis'; }" },
    /constant in b.php/,
  ],
  ['a named AM or PM', php("date('h:i') . ' ' . $ampm"), /AM or PM elsewhere/],
  ['a comparison with noon', php("date('h:i') . (date('H') < 12 ? ' ص' : ' م')"), /AM or PM elsewhere/],
  ['a choice of clocks', php("date($isLong ? 'H:i' : 'h:i')"), /this clock on purpose/],
  ['what may be no date', php("$duration->format('hh:mm:ss')"), /class of this object is not known/],
  ['an AM or PM on another line', php("$time = date('h:i');\n$half = $isLate ? 'PM' : 'AM'"), /AM or PM elsewhere/],
  ['a comparison of times', php("date('H:i A') >= $opens"), /this clock on purpose/],
  ['a zone that is not known', php("$due->format('H:i:s GMT')"), /another zone/],
  ['an interval', php("$a->diff($b)->format('H:m')"), /class of this object is not known/],
  ['a list of constants', php("const STAMPS = ['Y-m-d', 'H:m']; date('H:m')"), /constant in a.php/],
  ['a variable', php("$stamp = 'ymdhis'; date('ymdhis')"), /variable in this file/],
  ['a result that is wrong too', php("$f->asDate($due, 'jS F Y')"), /would draw php-letter-dropped/],
  ['a silenced code', php("date('h:m') /* formatlab-ignore 12-hour-without-am-pm */"), /silenced here/],
])('fix writes nothing against %s, and says why', async ([, files, reason]) => {
  const { findings, read } = await scan(files, { fix: true })
  expect(String(read('a.php'))).toBe(files['a.php'])
  expect(findings).toMatchObject([{ fixable: false, byHand: expect.stringMatching(reason) }])
})

test('fix leaves a Twig pattern whose backslashes are dropped', async () => {
  const twig = raw`{{ a|date('jS \o\f F') }} {{ a|date('j F \o H:i') }}`
  const { findings, read } = await scan({ 'a.twig': twig }, { fix: true })
  expect(findings.map(({ code }) => code)).toEqual(['escape-taken-by-string', 'week-year'])
  expect(String(read('a.twig'))).toBe(twig)
})

test('a scan of one file heeds the constants and the calls in the rest of its project', async () => {
  const from = scratch({
    'composer.json': '{}',
    'models/A.php': "<?php const STAMP = 'h:i'; Yii::t('a', 'Hello {first}', ['first' => $a, 'last' => $b]);",
    'views/a.php': BAD,
    'messages/de/a.php': "<?php return ['Hello {first}' => 'Guten Tag {last}'];",
  })
  const { findings, fixed } = await scanProject([join(from, 'views/a.php'), join(from, 'messages')], {
    from,
    fix: true,
  })
  expect(findings).toMatchObject([{ file: 'views/a.php', byHand: expect.stringContaining('models/A.php') }])
  expect(fixed).toBe(0)
})

test('a placeholder is not renamed where a call has params that cannot be seen', async () => {
  const files = {
    ...php("Yii::t('a', 'Hi {name}', $params)"),
    'messages/de/a.php': "<?php return ['Hi {name}' => '{title}'];",
  }
  expect((await scan(files, { fix: true })).findings).toMatchObject([
    { byHand: expect.stringContaining('cannot be seen') },
  ])
})

test('a pattern with two readings shows both, and claims neither', async () => {
  const [finding] = (await scan(php("date('dd/mm/yy')"), { fix: true })).findings
  expect(finding).toMatchObject({ fix: 'd/m/y', otherFixes: ['d/m/Y'], fixable: false })
  expect(finding!.example).not.toContain('not')
})

test('a file that cannot be written keeps its findings, and is a failure', async () => {
  const from = scratch({ 'a.php': BAD, 'b.php': BAD })
  chmodSync(join(from, 'a.php'), 0o444)
  expect(await scanProject(from, { from, fix: true })).toMatchObject({
    findings: [{ file: 'a.php' }],
    fixed: 1,
    failures: [{ file: 'a.php', code: 'fix-not-written' }],
  })
  expect(readFileSync(join(from, 'a.php'), 'utf8')).toBe(BAD)
})

test('each name of a hard link gets the fix', async () => {
  const from = scratch({ 'a.php': "<?php date('YYYY-MM-DD');" })
  const names = ['a.php', 'b.php', 'a.txt'].map((name) => join(from, name))
  for (const name of names.slice(1)) linkSync(names[0]!, name)
  expect(await scanProject(from, { fix: true })).toMatchObject({ findings: [], failures: [] })
  expect(names.map((name) => readFileSync(name, 'utf8'))).toEqual(Array(3).fill("<?php date('Y-m-d');"))
})
