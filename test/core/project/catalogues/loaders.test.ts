/** The readers of catalogues against the real loaders: Symfony's, PHP's `json_decode()` and gettext's `msgfmt`. */
import { execFileSync, spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { stringify } from 'yaml'
import { idOf } from '../../../../core/project/catalogues/catalogue.ts'
import { FORMATS_BY_ENDING, readCatalogue } from '../../../../core/project/catalogues/formats/formats.ts'
import { FormatlabError } from '../../../../core/support/errors.ts'
import { hasPhp, scratch } from '../../../support/command.ts'
import { seeded, type Random } from '../../../support/random.ts'

const LOADERS = join(import.meta.dirname, 'loaders.php')
const hasLoaders = hasPhp && spawnSync('php', [LOADERS]).status === 0
const hasMsgfmt = spawnSync('msgfmt', ['--version']).status === 0
if (!hasLoaders || !hasMsgfmt) {
  const needs = "PHP with Symfony's translation, yaml and config components, and gettext's msgfmt"
  if (process.env.FORMATLAB_REQUIRE_PHP) throw new Error(`${needs} are required here`)
  console.warn(`Skipping the real loaders of catalogues: they need ${needs}.`)
}

const WORDS = String.raw`Größe 日本 😀 it's "so" a\b \n $5 %s %1$s %n% :name {n} <b> & # | a: - ? ]]> */ ?>`.split(' ')
const textOf = (random: Random) =>
  ['Ein', ...random.some(0, 12, () => random.pick(WORDS))].join(random.pick([' ', ' ', '\n']))

interface Nested {
  [key: string]: string | Nested
}

function nestedOf(random: Random, size: number, depth = 0): Nested {
  const valueOf = () => (depth < 3 && random.chance(0.2) ? nestedOf(random, 4, depth + 1) : textOf(random))
  const keyOf = (index: number) => `${random.pick(['key', 'a.b', 'Two words', 'größe'])}_${index}`
  return Object.fromEntries(Array.from({ length: size }, (_, index) => [keyOf(index), valueOf()]))
}

function phpOf(random: Random, value: string | Nested): string {
  if (typeof value !== 'string') {
    const items = Object.entries(value).map(([key, inner]) => `'${key}' => ${phpOf(random, inner)}, // note\n`)
    return random.chance(0.5) ? `[${items.join('')}]` : `array(${items.join('')})`
  }
  const single = `'${value.replace(/['\\]/g, '\\$&')}'`
  const double = `"${value.replace(/["\\$]/g, '\\$&').replaceAll('\n', '\\n')}"`
  const nowdoc = `<<<'END'\n${value.replace(/^/gm, '  ')}\n  END`
  const heredoc = `<<<END\n${value.replace(/[\\$]/g, '\\$&')}\nEND`
  return random.pick([single, double, `${single} . ${double}`, nowdoc, heredoc])
}

function xmlOf(random: Random, text: string) {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&#x3e;')
  if (text.includes(']]>')) return escaped
  return random.pick([escaped, `<![CDATA[${text}]]>`, `${escaped}<!-- note --> more`])
}

function xliff1Of(random: Random) {
  const units = Array.from({ length: 30 }, (_, id) => {
    const source = `${id} ${xmlOf(random, textOf(random))}`
    const targets = [
      `<target>${xmlOf(random, textOf(random))}</target>`,
      `<target>a <g id="1">b</g> c</target><alt-trans><target>other</target></alt-trans>`,
      `<target state="needs-translation">${source}</target>`,
      '<target/>',
      '',
    ]
    const name = random.pick(['', ` resname="name.${id}"`])
    return `<trans-unit id="${id}"${name}>\n<source>${source}</source>\n${random.pick(targets)}</trans-unit>`
  })
  const file = `<file source-language="en" datatype="plaintext" original="a"><body>${units.join('\n')}</body></file>`
  return `<?xml version="1.0"?>\n<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">${file}</xliff>`
}

function xliff2Of(random: Random) {
  const segmentOf = () => {
    const target = random.pick(['', `<target>${xmlOf(random, textOf(random))}</target>`])
    return `<segment><source>${xmlOf(random, textOf(random))}</source>${target}</segment>`
  }
  const units = Array.from({ length: 30 }, (_, id) => {
    const name = random.pick(['', ` name="name.${id}"`])
    return `<unit id="u${id}"${name}>${random.some(1, 2, segmentOf).join('\n')}</unit>`
  })
  const file = `<file id="a">${units.join('\n')}</file>`
  return `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en" trgLang="de">${file}</xliff>`
}

function yamlOf(random: Random, size: number) {
  const defaultStringType = random.pick(['QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL'] as const)
  return stringify(nestedOf(random, size), { defaultStringType, defaultKeyType: 'PLAIN', lineWidth: 0 })
}

/** What our readers give for a file, in the shape that `loaders.php` prints. */
async function entriesOf(name: string, text: string) {
  try {
    const { entries } = await readCatalogue(
      { text, name, loader: 'symfony' },
      FORMATS_BY_ENDING[name.split('.').at(-1)!]!,
    )
    return Object.fromEntries(entries.map(({ key, forms }) => [key, forms[0]!.text]))
  } catch (error) {
    if (error instanceof FormatlabError) return null
    throw error
  }
}

/** Compares both sides on texts of one format, and gives how many of them the real loader refuses. */
async function expectSameEntries(ending: string, texts: string[]) {
  const files = Object.fromEntries(texts.map((text, index) => [`${index}.${ending}`, text]))
  const output = execFileSync('php', [LOADERS, ...Object.keys(files)], { cwd: scratch(files), maxBuffer: 1e8 })
  const real = JSON.parse(String(output)) as unknown[]
  for (const [index, text] of texts.entries()) expect(await entriesOf(`a.${ending}`, text), text).toEqual(real[index])
  return real.filter((entries) => entries === null).length
}

const GENERATED: [ending: string, write: (random: Random) => string][] = [
  ['php', (random) => `<?php\ndeclare(strict_types=1);\nreturn ${phpOf(random, nestedOf(random, 20))};`],
  ['json', (random) => JSON.stringify(nestedOf(random, 20), null, 2).replaceAll('ö', '\\u00f6')],
  ['yaml', (random) => yamlOf(random, 20)],
  ['xlf', xliff1Of],
  ['xlf', xliff2Of],
]

test.skipIf(!hasLoaders).for(GENERATED)('generated .%s files give the same entries', async ([ending, write]) => {
  const random = seeded(26)
  const texts = random.some(10, 10, () => write(random))
  const withCrlf = texts.map((text) => text.replaceAll('\n', '\r\n'))
  expect(await expectSameEntries(ending, [...texts, ...withCrlf])).toBe(0)
})

test.skipIf(!hasLoaders)('YAML that is read in several batches gives the same entries', async () => {
  expect(await expectSameEntries('yaml', [yamlOf(seeded(1), 2000)])).toBe(0)
})

test.skipIf(!hasLoaders)('YAML that is written by hand is read as Symfony reads it', async () => {
  const accepted = [
    'a: "one\ntwo"\nb: c',
    "x:\n  a: 'one\n\n  two'\n  b: 'it''s'",
    'name: Name:\nhelp: |\n  Note: this ends so:\n  more\n',
    'a: - b\nb: -\nc: ? b\nd: & more\ne: ]0,1] few|]1,Inf[ many',
    "a: 'x'#note\nb: x #note\nc: x#y",
    'a: one\n  two\nb: >\n  x\n  y\n\n  z\nc: ~\nd:\n',
    'base: &base\n  a: x\n  b: y\nmore:\n  <<: *base\n  b: z\nsame: *base',
    '---\nyes: a\n404: b\nAre you sure?: c\nlist: [x, y]\n',
    '# nothing\n',
  ]
  const refused = [
    'a: b: c',
    'a: %n% apples',
    'a: {n}',
    'a: {{ n }}',
    'a: x\na: y',
    "a: 'it's'",
    'a: *b',
    'true: a',
    '1.5: a',
    'a:\n\tb: c',
  ]
  expect(await expectSameEntries('yaml', accepted)).toBe(0)
  expect(await expectSameEntries('yaml', refused)).toBe(refused.length)
})

test.skipIf(!hasLoaders)('JSON and PHP keep the same one of two entries, and the same JSON is refused', async () => {
  const refused = ['', '\ufeff{}', '{"a": "b",}', '{/* c */}', "{'a': 'b'}", '{"a": "\t"}', '{"a": "\\ud83d"}', '{} x']
  expect(await expectSameEntries('json', refused)).toBe(refused.length)
  expect(await expectSameEntries('json', ['{"a": {"b": "x"}, "a": {"c": ["y", 1, "z"]}, "d": "x", "d": null}'])).toBe(0)
  const programs = [
    "return ['a' => ['b' => 'x'], 'a' => ['c' => ['y', 5 => 'z', 'w']], 'n' => -1];",
    "return ['a' => 'x'] + ['a' => 'y', 'b' => 'z'];",
    "$l = ['a' => 'x']; $n = $l['a'] or exit; $n = (string) '1'; return $l ?>",
    "$old = ['a' => 'w', 'b' => 'x']; return ['a' => 'y']; return ['a' => 'z'];",
    "return array_merge(['a' => 'x'], ['a' => 'y']);",
    "if (false) { exit; } $lang['a']['b'] = 'x'; $lang['c'] = ['d' => 'y']; $lang['c']['e'] = 'z'; return $lang;",
    "$lang = ['a' => 'x']; $lang += ['a' => 'y', 'b' => 'z']; return $lang;",
  ]
  expect(
    await expectSameEntries(
      'php',
      programs.map((code) => `<?php ${code}`),
    ),
  ).toBe(0)
})

test.skipIf(!hasLoaders)('XLIFF that an edit has broken is refused, as Symfony refuses it', async () => {
  const whole = xliff1Of(seeded(1))
  const refused = [
    whole.replace('<trans-unit id="1"', '<trans-unit id="0"'),
    whole.replace('</target>', '<b>bold</b></target>'),
    whole.replace('</trans-unit>', '<traget/></trans-unit>'),
    whole.replace('<file ', '<file target-language="de_DE" '),
    whole.replace('<xliff', '<!DOCTYPE xliff><xliff'),
    xliff2Of(seeded(1)).replace('</target>', '<b>bold</b></target>'),
  ]
  expect(await expectSameEntries('xlf', refused)).toBe(refused.length)
})

function poOf(random: Random) {
  const quoted = (text: string) => JSON.stringify(text)
  const wrapped = (text: string) => ['', ...text.split(/(?<= )/)].map(quoted).join('\n')
  const field = (keyword: string, text: string) => `${keyword} ${random.pick([quoted, wrapped])(text)}\n`
  const entries = Array.from({ length: 200 }, (_, id) => {
    const context = random.chance(0.2) ? field('msgctxt', 'menu') : ''
    const plurals = ['msgid_plural', 'msgstr[0]', 'msgstr[1]'].map((keyword) => field(keyword, textOf(random)))
    const singular = field('msgstr', random.chance(0.1) ? '' : textOf(random))
    const entry = context + field('msgid', `${id} ${textOf(random)}`) + random.pick([singular, plurals.join('')])
    const comment = random.pick([
      '',
      '#: a.php:1\n',
      '#, fuzzy\n#| msgid "old"\n',
      '#, fuzzy, php-format\n',
      '# fuzzy\n',
    ])
    const isObsolete = random.chance(0.1)
    if (isObsolete) return `#, fuzzy\n${entry.replace(/^(?=.)/gm, '#~ ')}`
    return comment + entry + random.pick(['', '\n'])
  })
  return `msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n${entries.join('')}`
}

/** The entries of a little-endian `.mo` file. Plural forms are joined by zero bytes. */
function entriesOfMo(bytes: Buffer) {
  const [count, originalsAt, translationsAt] = [8, 12, 16].map((at) => bytes.readUInt32LE(at))
  function textAt(table: number, index: number) {
    const start = bytes.readUInt32LE(table + index * 8 + 4)
    return bytes.toString('utf8', start, start + bytes.readUInt32LE(table + index * 8))
  }
  const pairs = Array.from({ length: count! }, (_, index) => [
    textAt(originalsAt!, index),
    textAt(translationsAt!, index),
  ])
  return Object.fromEntries(pairs.filter(([original]) => original !== ''))
}

test.skipIf(!hasMsgfmt).for(['\n', '\r\n'])('a .po file with %j gives what msgfmt compiles', async (lineEnd) => {
  const text = poOf(seeded(26)).replaceAll('\n', lineEnd)
  const compiled = execFileSync('msgfmt', ['--endianness=little', '-o', '-', '-'], { input: text })
  const { entries } = await readCatalogue({ text, name: 'a.po' }, 'po')
  const inUse = entries.filter(({ flags, forms }) => !flags!.includes('fuzzy') && forms[0]!.text !== '')
  const ours = inUse.map((entry) => [
    [idOf(entry), ...entry.originals!.slice(1)].join('\0'),
    entry.forms.map((form) => form.text).join('\0'),
  ])
  expect(ours.length).toBeGreaterThan(80)
  expect(Object.fromEntries(ours)).toEqual(entriesOfMo(compiled))
})
