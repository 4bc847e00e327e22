/** Catalogues as people save them, and catalogues that are broken or far too large. */
import { expect, test } from 'vitest'
import { scan } from '../../../support/scans.ts'

const SAMPLES = {
  'lang/de/a.php': "<?php\nreturn [\n  'Hi :name' => 'Grüße :nme',\n];\n",
  'lang/de.json': '{\n  "Hi :name": "Grüße :nme"\n}\n',
  'translations/a.de.yaml': "# German\nHi %name%: 'Grüße %nme%'\n",
  'translations/a.de.xlf':
    '<?xml version="1.0"?>\n<xliff><trans-unit><source>Hi %name%</source>\n<target>Grüße %nme%</target></trans-unit></xliff>\n',
  'languages/a-de_DE.po': 'msgid "Hi %s"\nmsgstr "Grüße %S"\n',
}

const WAYS_TO_SAVE = {
  crlf: (text: string) => text.replaceAll('\n', '\r\n'),
  cr: (text: string) => text.replaceAll('\n', '\r'),
  blankLines: (text: string) => `${text.replaceAll('\n', '\n\n')}\n`,
  bom: (text: string) => `\ufeff${text}`,
  latin1: (text: string) => Buffer.from(text, 'latin1'),
  utf16: (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
}

/** What the real loaders refuse, with the cause that the scan names. */
const REFUSED: Record<string, RegExp> = {
  'lang/de.json bom': /byte-order mark/,
  'lang/de.json latin1': /not in UTF-8/,
  'lang/de.json utf16': /not in UTF-8/,
  'translations/a.de.xlf latin1': /not in UTF-8/,
  'translations/a.de.yaml latin1': /not in UTF-8/,
  'translations/a.de.yaml utf16': /not in UTF-8/,
}

test.for(Object.entries(SAMPLES))(
  '%s gives the same finding however it is saved, or names the cause',
  async ([path, text]) => {
    const [{ code, message, pattern, excerpt }] = (await scan({ [path]: text })).findings as [never]
    for (const [way, save] of Object.entries(WAYS_TO_SAVE)) {
      const { findings, problems } = await scan({ [path]: save(text) })
      const cause = REFUSED[`${path} ${way}`]
      expect(problems, way).toEqual(cause ? [expect.stringMatching(cause)] : [])
      expect(findings, way).toMatchObject(cause ? [] : [{ code, message, pattern, excerpt }])
    }
  },
)

test('a file is decoded by the encoding that it declares', async () => {
  const header = (charset: string) => `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n`
  const { findings } = await scan({
    // The second byte of 表 in Shift_JIS is that of a backslash.
    'ja.po': Buffer.from(`${header('Shift_JIS')}msgid "%s"\nmsgstr "%S \x95\x5c"`, 'latin1'),
    'ru.po': Buffer.from(`${header('CP1251')}msgid "%s"\nmsgstr "%S \xe4\xe0"`, 'latin1'),
    'a.pl.xlf': Buffer.from(
      '<?xml version="1.0" encoding="ISO-8859-2"?><xliff><trans-unit><source>%name%</source><target>\xb3 %nme%</target></trans-unit></xliff>',
      'latin1',
    ),
  })
  expect(findings.map(({ pattern }) => pattern)).toEqual(['ł %nme%', '%S 表', '%S да'])
})

/** Nine lines of YAML, each of which has ten times what the line before it has. */
function aliasesOf(innermost: string) {
  const levels = Array.from({ length: 9 }, (_, level) => `a${level + 1}: &a${level + 1} [${`*a${level}, `.repeat(10)}]`)
  return [`a0: &a0 ${innermost}`, ...levels].join('\n')
}

const unit = (text: string) => `<xliff><trans-unit><source>${text}</source></trans-unit></xliff>`
const PHP = 'lang/de/a.php'
const YAML = 'translations/a.de.yaml'

test.for<[what: string, path: string, text: string, cause: RegExp]>([
  ['an entity for a file', 'a.xlf', `<!DOCTYPE x [<!ENTITY e SYSTEM "other.txt">]>${unit('&e;')}`, /line 1.*DOCTYPE/],
  ['nested entities', 'a.xlf', `<!DOCTYPE x [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>${unit('&b;')}`, /DOCTYPE/],
  ["HTML's entity", 'a.xlf', `\n${unit('&nbsp;')}`, /line 2, undefined entity/],
  ['aliases of texts', YAML, aliasesOf('text'), /limit of 250,000 entries/],
  ['aliases of nothing', YAML, aliasesOf('[]'), /limit of 250,000 entries/],
  ['aliases of a long text', YAML, aliasesOf('x'.repeat(5000)), /limit of 50,000,000 characters/],
  ['an alias of itself', YAML, 'a: &a\n  b: *a', /line 2, no anchor &a/],
  ['deep YAML', YAML, `a: ${'['.repeat(50_000)}`, /levels of nesting/],
  ['deep JSON', 'lang/de.json', '['.repeat(50_000), /levels of nesting/],
  ['deep XML', 'a.xlf', '<xliff>'.repeat(50_000), /levels of nesting/],
  ['deep PHP', 'lang/de/a.php', `<?php return ${'['.repeat(50_000)}${']'.repeat(50_000)};`, /levels of nesting/],
  ['a missing comma', 'lang/de.json', '{\n"a": "b"\n"c": "d"}', /line 3, comma expected/],
  ['a comma too many', 'lang/de.json', '{\n"a": "b",\n}', /line 3, the last entry has a comma/],
  ['a colon in a text', YAML, 'a: b\nc: Note: this', /line 2, a text with a colon in it has no quotes/],
  ['an endless text', 'a.po', `msgid "a"\nmsgstr "${'\\n'.repeat(1e7)}"`, /far too long/],
  ['bare data', 'lang/de/a.php', `<?php return [${'1,'.repeat(1e6)}];`, /limit of 250,000 entries/],
  ['a lost comma', PHP, "<?php return [\n'a' => 'x'\n'b' => 'y'];", /line 2, a comma or a semicolon is missing/],
  ['bare apostrophes', PHP, "<?php return ['a' => 'l'ami d'eau'];", /line 1, a text goes on after its closing quote/],
  ['half an arrow', PHP, "<?php return ['a' = 'x'];", /a key has = after it/],
  ['two commas', PHP, "<?php return ['a' => 'x',,];", /two commas/],
  ['no semicolon', PHP, "<?php return [\n'a' => 'x']", /line 2, a semicolon is missing/],
  ['no semicolon between entries', PHP, "<?php $l['a'] = 'x'\n$l['b'] = 'y';", /line 1, a comma or a semicolon/],
  ['no return', PHP, "<?php ['a' => 'x'];", /no return/],
  ['no opening tag', PHP, "return ['a' => 'x'];", /does not start with <\?php/],
  ['an open quote', 'a.po', 'msgid "a"\nmsgstr "b\n', /line 2, a quote is not closed/],
  ['a merge conflict', 'a.po', 'msgid "a"\n<<<<<<< HEAD\n', /line 2, "<<<<<<< HEAD" stands where msgstr should/],
])('a catalogue with %s is refused with the cause', async ([, path, text, cause]) => {
  const { failures, findings } = await scan({ [path]: text, 'other.txt': 'Hi %name%' })
  expect(failures).toEqual([{ file: path, code: 'file-not-read', message: expect.stringMatching(cause) }])
  expect(findings).toEqual([])
})
