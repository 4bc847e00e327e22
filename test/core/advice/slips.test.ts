/** The fixes that advice offers for slips. `scan/fixes.test.ts` tries them on seeded slips, in source files. */
import { expect, test } from 'vitest'
import { reviewConfig } from '../../../core/entries/config.ts'
import { evaluate, type Case, type Warning } from '../../../core/index.ts'

const raw = String.raw

/** The first warning's fixes, with a `?` before each guess. */
const fixesOf = ([warning]: Warning[]) =>
  [warning!.fix ?? [], warning!.otherFixes ?? []].flat().map(({ title, isGuess }) => (isGuess ? `? ${title}` : title))

const inPhp = async (pattern: string) =>
  (await evaluate({ op: 'render', dialect: 'php', pattern, value: 1e9 })).warnings
const inYii = async (pattern: string) =>
  (await evaluate({ op: 'format', value: 1e9, format: ['datetime', pattern] })).warnings

test.for([
  ['YYYY-MM-DD', 'Y-m-d'],
  ['DD.MM.YYYY', 'd.m.Y'],
  ['dd/mm/yyyy', 'd/m/Y'],
  ['yymmdd', 'ymd'],
  ['YYYYMMDDHHMMSS', 'YmdHis'],
  ['Y-m-d H:mm', 'Y-m-d H:i'],
  ['hh:mm A', 'h:i A'],
  ['hh:mm AM/PM', 'h:i A'],
  ['dd/MM/yyyy hh:mm tt', 'd/m/Y h:i A'],
  ['YYYY-MM-DDTHH:mm:ss', raw`Y-m-d\TH:i:s`],
  ["yyyy-MM-dd'T'HH:mm:ss.SSS", raw`Y-m-d\TH:i:s.v`],
  ['YYYY-MM-DD[T]HH:mm', raw`Y-m-d\TH:i`],
  ['YYYY-MM-DD HH24:MI:SS', 'Y-m-d H:i:s'],
  ['Y-m-d HH:ii:ss', 'Y-m-d H:i:s'],
  ['Y-m-d H:i:S', 'Y-m-d H:i:s'],
  ['dddd, MMMM D, YYYY', 'l, F j, Y'],
  ['Y-i-d', 'Y-m-d'],
  ['h:m', 'H:i'],
  ['Y-m-d-h-m-s', 'Y-m-d-H-i-s'],
  ['d M Y at h:i', raw`d M Y \a\t H:i`],
  ['H:i:s GMT', raw`H:i:s \G\M\T`],
  ['H:i:s UTC', raw`H:i:s \U\T\C`],
  ['%Y-%m-%d', 'Y-m-d'],
  ['d/m/YYYY', 'd/m/Y'],
  [raw`M d, Y \at h:i A`, raw`M d, Y \a\t h:i A`],
  ['Y-m-d-H-M-S', 'Y-m-d-H-i-s'],
  ['d/m/Y a las H:i', raw`d/m/Y \a \l\a\s H:i`],
  ['Y-m-dT00:00:00', raw`Y-m-d\T00:00:00`],
  ['Y-m-d 11:59:59 PM', raw`Y-m-d 11:59:59 \P\M`],
  [raw`H\hm`, raw`H\hi`],
  ['Y-m-d-H-m', 'Y-m-d-H-i'],
])('in PHP, %s surely means %s', async ([wrong, right]) => {
  expect(fixesOf(await inPhp(wrong!))[0]).toBe(`Use ${right}`)
})

test.for([
  ['yyyy-MM-dd HH:MM:SS', 'yyyy-MM-dd HH:mm:ss'],
  ['yyyy-MM-dd HH:mm:SS', 'yyyy-MM-dd HH:mm:ss'],
  ['dd-mm-yyyy hh:ii', 'dd-MM-yyyy HH:mm'],
  ['h:mm A', 'h:mm a'],
  ['dddd, d MMMM yyyy', 'EEEE, d MMMM yyyy'],
  ['d M Y', 'php:d M Y'],
  ['Y-m-d HH:MM:SS', 'yyyy-MM-dd HH:mm:ss'],
  ['dd/mm HH:mm', 'dd/MM HH:mm'],
  ['d.m.Y H:m', 'php:d.m.Y H:i'],
  ['php:d.mm.Y', 'php:d.m.Y'],
])('in Yii, %s surely means %s', async ([wrong, right]) => {
  expect(fixesOf(await inYii(wrong!))[0]).toBe(`Use ${right}`)
})

test.for<[string, string[]]>([
  ['dd/mm/yy', ['d/m/y', 'd/m/Y']],
  ['d/m/yyyy', ['d/m/Y', 'j/n/Y']],
  ['g:i', ['G:i', 'g:i A']],
  ['Y-W', ['o-W']],
  ['H:m - H:m', ['H:i - H:i']],
  ['Time: H:i', [raw`\T\i\m\e: H:i`]],
  ['d/m/Y a H:i', [raw`d/m/Y \a H:i`]],
  ['yyyy年M月dd日', ['Y年n月d日', 'Y年M月d日', 'yyyy年M月dd日 as an ICU pattern']],
  ['h:i م', ['H:i م', 'h:i A م']],
  ['Y-m-d H:i:m', ['Y-m-d H:i:s']],
  ['H:s:i', ['H:i:s']],
  ['l \\a\t g:ia', [raw`l \a\t g:ia`]],
  ['Y-m-d H:i:s a', ['Y-m-d h:i:s a', 'Y-m-d H:i:s']],
  ['åååå-mm-dd', ['Y-m-d']],
  ['D, M YYYY', []],
  ['now', []],
  ['today', []],
  ['DD-MON-YYYY', ['d-M-Y']],
  ['%d %B %Y %H:%i', []],
  ['%Y-%M-%d', ['Y-F-d']],
])('in PHP, %s has only the guesses %j', async ([wrong, guesses]) => {
  expect(fixesOf(await inPhp(wrong))).toEqual(guesses.map((guess) => `? Use ${guess}`))
})

test('a zone’s name is no sure text where the time is in another zone, or is being read', async () => {
  const config = { timeZone: 'Europe/Moscow' }
  const printed = await evaluate({ op: 'render', dialect: 'php', pattern: 'H:i GMT', value: 1e9, config })
  const read = await evaluate({ op: 'parse', dialect: 'php', pattern: '!H:i GMT', value: '10:00 GMT' })
  expect(fixesOf(printed.warnings)).toEqual(['? Use H:i T', raw`? Use H:i \G\M\T`])
  expect(fixesOf(read.warnings)).toEqual(['? Use !H:i T', raw`? Use !H:i \G\M\T`])
})

test('a word draws no advice on its letters', async () => {
  expect((await inPhp('now')).map(({ code }) => code)).toEqual(['unescaped-word'])
  expect((await inPhp('H:i:s GMT')).map(({ code }) => code)).toEqual(['unescaped-word'])
})

test.for([
  raw`h:i \P\M`,
  raw`l jS \of F Y h:i:s A`,
  'YmdHisu',
  'gia',
  'D, M',
  'oW',
  'YmdHim',
  'Y:m:d:H:i:s',
  '%Y-m-d%',
  'YÄêmÔÂdÈÕ',
  'Y-m-d\tH:i',
  'Y-m-t',
])('the right PHP pattern %s draws no warning', async (pattern) => expect(await inPhp(pattern)).toEqual([]))

test('the advice on a config keeps php:, and first offers what Yii prints with intl today', async () => {
  const warnings = (await reviewConfig({ dateFormat: 'php:d mm Y' })).map(({ warning }) => warning)
  expect(fixesOf(warnings)).toEqual(['? Use php:d F Y', '? Use php:d m Y'])
  expect(warnings[0]!.fix!.patch).toEqual({ config: { dateFormat: 'php:d F Y' } })
})

test('a letter that Yii passes on unconverted is named in a whole sentence', async () => {
  expect((await inYii('php:H:i:s.v'))[0]!.message).toBe(
    'With intl, Yii hands v (fraction of the second, 3 digits) to ICU, where it means something else. In ICU it is SSS.',
  )
})

test.for<[string, Partial<Case>, string]>([
  ['{n, plural, one{# file}}', {}, '? Copy one as other'],
  ['{n, plural, one{a} few{b} many{c}}', { config: { locale: 'ru' } }, 'Copy many as other'],
  ['{n, plural, one{a} otros{b}}', {}, 'Rename otros to other'],
  ['{who, select, male{He} female{She}}', {}, '? Copy female as other'],
  ['{who, string}', {}, 'Drop the type'],
  ['{y} {y, plural, one{year} other{years}}', {}, '? Use {y, number}'],
  ['{n, plural, one{# file} other{# files} were deleted', {}, 'Add the closing brace'],
  ['{n, number, integer files by {who}', {}, '? Add the closing brace'],
  ['{n, plurale, other{#}}', {}, 'Use plural'],
  ['{n, plural, uno{a} other{b}}', {}, '? Use one'],
  ['{n, plural, uno{a} other{b}}', { source: '{n, plural, one{a} other{b}}' }, 'Use one'],
  ['{n, number, prozent}', {}, '? Drop the style'],
  ['{n, number, prozent}', { source: '{n, number, percent}' }, 'Use percent'],
  ['{a} und {b}', { source: '{name}' }, '? Use {name}'],
  ['{n, plural, none{a} other{b}}', {}, '? Use =0'],
  ['{n, plural, zwei{a} other{b}}', { source: '{n, plural, one{a} other{b}}' }, '? Use one'],
  ['{g, select, female{a} other{b}}', { source: '{g, select, male{a} other{b}}' }, '? Use male'],
  ['{value} ist vergeben', { source: '{attribute} is taken' }, '? Use {attribute}'],
  ['{g, select, f{a} other{b}}', { source: '{g, select, m{a} other{b}}' }, '? Use m'],
  ['{1} sur {2}', { source: '{0} of {1}' }, '? Use {0}'],
  ['Frau {last_name}', { source: 'Hello {first_name}' }, '? Use {first_name}'],
  ['{nom}', { source: '{name}' }, 'Use {name}'],
  ["Write '{name}' in {n, number} places", {}, "? Use ''"],
  ["Delete '{name}' in {n, number} places", { params: { name: 'a', n: 1 } }, "Use ''"],
])('the message %s with %j gets the fix %s', async ([pattern, more, title]) => {
  expect(fixesOf((await evaluate({ op: 'message', pattern, ...more })).warnings)[0]).toBe(title)
})
