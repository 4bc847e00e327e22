import { spawnSync } from 'node:child_process'
import { chmodSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import Ajv from 'ajv-draft-04'
import addFormats from 'ajv-formats'
import { expect, test } from 'vitest'
import schema from '../samples/sarif/sarif-schema-2.1.0.json'
import { CLI, formatlab, scratch, writeFiles } from '../support/command.ts'
import { BAD } from '../support/scans.ts'

const project = () =>
  scratch({
    'a, b.php': "<?php\n\techo date('Y-m-d h:i'); // 100%\necho date('Y-m-d h:i');\n",
    'broken.php': "<?php date('h:i' (",
    'messages/de/app.php': "<?php return ['Hi {name}' => 'Hallo\n\x1b[2J {Name}'];",
  })

test('text shows the line, the place, a date and the fix, and groups what is equal', () => {
  const { stdout, stderr, status } = formatlab(['scan'], { cwd: project() })
  expect(stdout).toContain(`a, b.php:2:19: warning [12-hour-without-am-pm]
  echo date('Y-m-d h:i'); // 100%
                   ^
  h counts to twelve and nothing says AM or PM, so 15:00 prints as 03:00 does.
  On 2025-08-17 15:42:09 it prints "2025-08-17 03:42", not "2025-08-17 15:42".
  Fix: Y-m-d H:i
  Also at a, b.php:3:18
`)
  expect(stdout).not.toContain('\x1b')
  expect(stdout).toContain('broken.php: error [file-not-read]\n  it is not valid PHP')
  expect(status).toBe(1)
  expect(stderr).toMatch(
    /^skipped broken.php: .*Judged 3 patterns.\n3 warnings in 2 files. --fix mends 3. 1 file could not be read.\n$/s,
  )
})

test('JSON lists every finding, and --fix leaves none', () => {
  const cwd = project()
  const found = JSON.parse(formatlab(['scan', '--format', 'json'], { cwd }).stdout)
  expect(found).toMatchObject([
    { file: 'broken.php', code: 'file-not-read', severity: 'error' },
    { file: 'a, b.php', line: 2, column: 19, severity: 'warning', fix: 'Y-m-d H:i', fixable: true },
    { line: 3 },
    { file: 'messages/de/app.php', line: 2 },
  ])
  rmSync(join(cwd, 'broken.php'))
  expect(formatlab(['scan', '--fix', '--format', 'json'], { cwd })).toMatchObject({
    status: 0,
    stdout: '[]\n',
    stderr: expect.stringContaining('Fixed 3 patterns'),
  })
})

test('SARIF passes its schema', () => {
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }))
  const log = JSON.parse(formatlab(['scan', '--format', 'sarif'], { cwd: project() }).stdout)
  const isValid = ajv.validate(schema, log)
  expect({ isValid, errors: ajv.errors }).toEqual({ isValid: true, errors: null })
  expect(log.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('a%2C%20b.php')
  expect(log.runs[0].invocations).toMatchObject([
    {
      executionSuccessful: false,
      toolExecutionNotifications: [{ level: 'error', descriptor: { id: 'file-not-read' } }],
    },
  ])
  expect(ajv.validate(schema, { ...log, runs: [{}] })).toBe(false)
})

test('an annotation for GitHub is one line, whatever the pattern holds', () => {
  const lines = formatlab(['scan', '--format', 'github'], { cwd: project() }).stdout.trimEnd().split('\n')
  expect(lines).toEqual([
    expect.stringMatching(/^::error file=broken.php,title=file-not-read::it is not valid PHP/),
    expect.stringMatching(
      /^::warning file=a%2C b.php,line=2,col=19,endColumn=20,title=12-hour-without-am-pm::h counts/,
    ),
    expect.stringMatching(/^::warning /),
    expect.stringMatching(/^::warning .*Fix: Hallo%0A/),
  ])
})

test('SARIF has what GitHub requires, and a translation makes no link in it', () => {
  const entry = "'Hi {a}' => '[here](1) {b}',"
  const cwd = scratch({ 'messages/de/a.php': `<?php return [\n${entry}\n${entry}];` })
  const run = () => JSON.parse(formatlab(['scan', '--format', 'sarif'], { cwd }).stdout).runs[0]
  const fingerprintsOf = ({ results }) => results.map((result) => result.partialFingerprints.primaryLocationLineHash)
  const first = run()
  const text = { text: expect.any(String) }
  expect(first.tool.driver.rules).toMatchObject([{ fullDescription: text, help: text }])
  expect(first.results[0].message.text).toContain(String.raw`Fix: \[here\](1) {{a}}`)
  expect(new Set(fingerprintsOf(first)).size).toBe(2)
  writeFiles(cwd, { 'messages/de/a.php': `<?php\n\nreturn [\n${entry}\n${entry}];` })
  expect(fingerprintsOf(run())).toEqual(fingerprintsOf(first))
})

test('no line of the text report is a command to GitHub Actions', () => {
  const cwd = scratch({ 'messages/de/a.php': "<?php return ['Hi {a}' => 'Hallo\n::error::boom {b}'];" })
  const { stdout } = formatlab(['scan'], { cwd })
  expect(stdout).toContain('::error::boom')
  expect(stdout).not.toMatch(/^\s*::/m)
})

test.for(['text', 'json', 'sarif', 'github'])('a fix that could not be written stands in %s, and fails', (format) => {
  const cwd = scratch({ 'a.php': BAD })
  chmodSync(join(cwd, 'a.php'), 0o444)
  const { status, stdout, stderr } = formatlab(['scan', '--fix', '--format', format], { cwd })
  expect(stdout).toContain('fix-not-written')
  expect(stdout).toContain('12-hour-without-am-pm')
  expect(stderr).toContain('1 warning in 1 file. Fixed 0 patterns. 1 file could not be written.')
  expect(status).toBe(1)
})

test('the tally names what was left out', () => {
  const cwd = scratch({ 'a.php': "<?php date('H:i');", 'vendor/a.php': BAD, 'tests/a.php': BAD })
  expect(formatlab(['scan'], { cwd })).toMatchObject({
    status: 0,
    stderr:
      'Left out (tests): tests/\nLeft out (third-party or generated): vendor/\nJudged 1 pattern.\n0 warnings in 1 file.\n',
  })
})

const hasGit = spawnSync('git', ['--version']).status === 0

test.runIf(hasGit)('--diff writes nothing, and its patch makes what --fix makes', () => {
  const files = {
    'a b.php': "<?php\r\necho date('h:i');\r\necho date('dd/mm/yy');\r\n",
    'später/b.php': Buffer.from("<?php // café\necho date('YYYY-MM-DD');", 'latin1'),
  }
  const patched = scratch(files)
  const fixed = scratch(files)
  const contentsOf = (cwd: string) => Object.keys(files).map((name) => readFileSync(join(cwd, name)))
  const { status, stdout } = spawnSync(process.execPath, [CLI, 'scan', '--diff'], { cwd: patched })
  expect(status).toBe(1)
  expect(contentsOf(patched)).toEqual(contentsOf(fixed))

  formatlab(['scan', '--fix'], { cwd: fixed })
  expect(contentsOf(fixed)).not.toEqual(contentsOf(patched))
  spawnSync('git', ['-c', 'core.autocrlf=false', 'apply'], { cwd: patched, input: stdout })
  expect(contentsOf(patched)).toEqual(contentsOf(fixed))
})

test.for<[args: string[], message: RegExp]>([
  [['nowhere'], /nowhere: there is no such file/],
  [['--config', 'nowhere.php'], /nowhere.php: there is no such file/],
  [['empty'], /no PHP, Blade or Twig file to scan/],
  [['--diff', '--format', 'json'], /does not go with --format json/],
])('a scan of %j cannot start, which is not the exit code of a finding', ([args, message]) => {
  const cwd = scratch({ 'a.php': BAD, 'empty/a.txt': '' })
  expect(formatlab(['scan', ...args], { cwd })).toMatchObject({ status: 2, stderr: expect.stringMatching(message) })
})

test('a rule with 20,000 patterns gets an answer under a memory cap', () => {
  const cwd = scratch({ 'a.php': `<?php f('date_format:${Array(20_000).fill('Y-m-d h:i').join()}');` })
  expect(formatlab(['scan', '--fix'], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Fixed 20000 patterns'),
  })
})
