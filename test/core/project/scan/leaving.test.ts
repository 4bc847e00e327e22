/** What a scan leaves out, and how it says so. */
import { execFileSync, spawnSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scanProject } from '../../../../core/project/index.ts'
import { scratch, writeFiles } from '../../../support/command.ts'
import { BAD, codesIn, MONTH, scan, TWELVE } from '../../../support/scans.ts'

const filesNamed = (names: string) => Object.fromEntries(names.split(/\s+/).map((name) => [name, BAD]))

test('what is ignored, foreign, a test or excluded is left out, unless it is named', async () => {
  const from = scratch({
    ...Object.fromEntries(
      'a.php vendor/a.php tests/a.php src/ATest.php old/a.php gen/a.php gen/keep.php src/b.php pages_old/a.php'
        .split(' ')
        .map((name) => [name, BAD]),
    ),
    '.gitignore': '/old\r\ngen/*\r\n!gen/keep.php\r\n',
    'src/.gitignore': 'b.php',
    'c.php': "<?php date('H:m');\n// formatlab-ignore\ndate('h:i');\n\ndate('h:i'); # formatlab-ignore",
    'formatlab.config.json': JSON.stringify({ scan: { exclude: ['*_old/'], excludeCodes: [MONTH] } }),
  })
  const filesOf = async (path: string, options = {}) =>
    (await scanProject(join(from, path), { from, ...options })).findings.map(({ file }) => file)
  expect(await filesOf('.')).toEqual(['a.php', 'gen/keep.php'])
  expect(await filesOf('.', { tests: true })).toEqual(['a.php', 'gen/keep.php', 'src/ATest.php', 'tests/a.php'])
  expect(await filesOf('vendor')).toEqual(['vendor/a.php'])
  expect(await filesOf('old/a.php')).toEqual(['old/a.php'])
})

test.for([
  [{ excludeCodes: ['week-yaer'] }, /no advice "week-yaer". Did you mean week-year/],
  [{ exclude: 'old' }, /scan.exclude is wrong/],
  [{ skip: [] }, /scan.skip is wrong/],
] as const)('the settings %j are refused', ([settings, message]) =>
  expect(scan({ 'formatlab.config.json': JSON.stringify({ scan: settings }) })).rejects.toThrow(message),
)

test('a folder or a file is judged by what it is, and not by its name', async () => {
  const { findings, leftOut } = await scan({
    ...filesNamed(
      'modules/test/a.php modules/vendor/a.php src/runtime/a.php modules/shop/tests/a.php lib/vendor/a.php',
    ),
    'modules/shop/tests/unit/CartTest.php': '<?php class CartTest extends TestCase {}',
    'lib/vendor/autoload.php': '<?php',
    'models/BloodTest.php': `${BAD} class BloodTest extends ActiveRecord {}`,
  })
  expect(findings.map(({ file }) => file)).toEqual([
    'models/BloodTest.php',
    'modules/test/a.php',
    'modules/vendor/a.php',
    'src/runtime/a.php',
  ])
  expect(leftOut).toEqual([
    { path: 'lib/vendor/', reason: 'third-party or generated' },
    { path: 'modules/shop/tests/', reason: 'tests' },
  ])
})

test.skipIf(process.platform === 'win32')('a link is not followed, and is named', async () => {
  const from = scratch({ 'src/a.php': BAD })
  symlinkSync('src', join(from, 'current'))
  expect(await scanProject(from, { from })).toMatchObject({ files: 1, leftOut: [{ path: 'current/', reason: 'link' }] })
})

const hasGit = spawnSync('git', ['--version']).status === 0

test.runIf(hasGit).for([
  ['version 2', [], ['--index-version', '2']],
  ['version 4', [], ['--index-version', '4']],
  ['a split index', [], ['--split-index']],
  ['SHA-256', ['--object-format=sha256'], ['--index-version', '3']],
] as const)('a scan reads the files that git lists, with %s', async ([, init, update]) => {
  const from = scratch({
    ...filesNamed(`a.php cache/a.php app/Cache/a.php gen/a.php sub/gen/a.php sub/gen/b.local.php mine/a.php
      config.local.php kept.local.php build/a.php build/deep/kept.php build/deep/new.php später/ä.local.php`),
    '.gitignore': 'cache/\ngen/\n*.local.php\n/build\n',
    'sub/.gitignore': '!gen/\n',
  })
  const settings = ['-c', 'core.ignorecase=false', '-c', 'core.excludesFile=']
  const git = (...args: string[]) => execFileSync('git', [...settings, ...args], { cwd: from, encoding: 'utf8' })
  git('init', '-q', ...init)
  writeFiles(from, { '.git/info/exclude': 'mine/\n' })
  git('add', '-f', 'a.php', 'kept.local.php', 'build/deep/kept.php', 'später/ä.local.php')
  git('add', '--intent-to-add', 'app')
  git('update-index', ...update)

  const listed = git('ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')
  const filesIn = async (path: string) =>
    (await scanProject(join(from, path), { from })).findings.map(({ file }) => file)
  expect(await filesIn('.')).toEqual(listed.filter((name) => name.endsWith('.php')).sort())
  expect(await filesIn('.')).toHaveLength(6)
  expect(await filesIn('sub')).toEqual(['sub/gen/a.php'])
  expect(await filesIn('gen')).toEqual(['gen/a.php'])
})

test.for<[string, string[]]>([
  ["date('h:i'); // formatlab-ignore\ndate('H:m');", [MONTH]],
  ["// formatlab-ignore\ndate('h:i');\ndate('H:m');", [MONTH]],
  [`date('h:i'); date('H:m'); // formatlab-ignore ${TWELVE}`, [MONTH]],
  [`/* formatlab-ignore ${TWELVE}, ${MONTH} */\ndate('h:i'); date('H:m');`, []],
  ["date('h:i'); // formatlab-ignore since it is only a name", []],
  ["/**\n * formatlab-ignore\n */\ndate('h:i');\ndate('H:m');", [MONTH]],
  ["f(); // formatlab-ignore-next-line\ndate('h:i');", []],
  ["// formatlab-ignore\ndate(\n  'h:i'\n);", []],
])('the comment in %j leaves %j', async ([code, codes]) => {
  expect(await codesIn({ 'a.php': `<?php\n${code}` })).toEqual(codes)
})

test('a comment with a misspelt code silences nothing, and says so', async () => {
  const { findings, remarks } = await scan({ 'a.twig': "{# formatlab-ignore week-yaer #}\n{{ a|date('d.m.o') }}" })
  expect(findings).toHaveLength(1)
  expect(remarks).toEqual(['a.twig:1: formatlab-ignore names "week-yaer", which is no code. Did you mean week-year?'])
})
