import Ajv from 'ajv-draft-04'
import addFormats from 'ajv-formats'
import { expect, test } from 'vitest'
import schema from '../samples/sarif/sarif-schema-2.1.0.json'
import { formatlab, scratch } from '../support/command.ts'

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
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^skipped broken.php: .*3 warnings in 3 files. --fix mends 3.\n$/s),
  ])
})

test('JSON lists every finding, and --fix leaves none', () => {
  const cwd = project()
  const found = JSON.parse(formatlab(['scan', '--format', 'json'], { cwd }).stdout)
  expect(found).toMatchObject([
    { file: 'a, b.php', line: 2, column: 19, severity: 'warning' },
    { line: 3 },
    { file: 'messages/de/app.php', line: 2 },
  ])
  expect(formatlab(['scan', '--fix', '--format', 'json'], { cwd })).toMatchObject({
    status: 0,
    stdout: '[]\n',
    stderr: expect.stringContaining('Fixed 3 patterns'),
  })
})

test('SARIF passes its schema', () => {
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }))
  const log = JSON.parse(formatlab(['scan', '--format', 'sarif'], { cwd: project() }).stdout)
  expect([ajv.validate(schema, log), ajv.errors]).toEqual([true, null])
  expect(log.runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('a%2C%20b.php')
  expect(ajv.validate(schema, { ...log, runs: [{}] })).toBe(false)
})

test('an annotation for GitHub is one line, whatever the pattern holds', () => {
  const lines = formatlab(['scan', '--format', 'github'], { cwd: project() }).stdout.trimEnd().split('\n')
  expect(lines).toEqual([
    expect.stringMatching(
      /^::warning file=a%2C b.php,line=2,col=19,endColumn=20,title=12-hour-without-am-pm::h counts/,
    ),
    expect.stringMatching(/^::warning /),
    expect.stringMatching(/^::warning .*Fix: Hallo%0A/),
  ])
})

test('a path that is not there is an error', () =>
  expect(formatlab(['scan', 'nowhere'], { cwd: project() })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('nowhere: there is no such file'),
  }))
