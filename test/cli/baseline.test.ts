import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { formatlab, root, scratch, writeFiles } from '../support/command.ts'
import { BAD } from '../support/scans.ts'

const BASELINE = ['--baseline', 'baseline.json']
const read = (cwd: string, name: string) => readFileSync(join(cwd, name), 'utf8')
const update = (cwd: string, ...paths: string[]) =>
  formatlab(['scan', ...paths, ...BASELINE, '--update-baseline'], { cwd })
const placesIn = (cwd: string, ...args: string[]) =>
  JSON.parse(formatlab(['scan', '--format', 'json', ...args], { cwd }).stdout).map(
    ({ file, line }) => `${file}:${line}`,
  )

test('a baseline of format version 1 opens, and is what is written today', () => {
  const sample = read(root, 'test/samples/v1/baseline.json')
  const cwd = scratch({ 'views/a.php': BAD, 'baseline.json': sample })
  expect(formatlab(['scan', ...BASELINE], { cwd })).toMatchObject({ status: 0, stdout: '' })
  rmSync(join(cwd, 'baseline.json'))
  expect(update(cwd)).toMatchObject({ status: 0, stderr: expect.stringContaining('Wrote 1 finding to baseline.json') })
  expect(read(cwd, 'baseline.json')).toBe(sample)
})

test('a baseline holds when lines move or change, and a new finding of the same pattern is the one reported', () => {
  const cwd = scratch({ 'views/a.php': "<?php\n$old = date('h:i');\n$other = date('H:m');\n" })
  update(cwd)
  writeFiles(cwd, { 'views/a.php': "<?php\n$new = date('h:i');\n\n\t$old = date('h:i');\n$renamed = date('H:m');\n" })
  expect(placesIn(cwd, ...BASELINE)).toEqual(['views/a.php:2'])
  expect(placesIn(join(cwd, 'views'), '--baseline', '../baseline.json')).toEqual(['a.php:2'])

  formatlab(['scan', '--fix', ...BASELINE], { cwd })
  expect(read(cwd, 'views/a.php')).toContain("$new = date('H:i');\n\n\t$old = date('h:i');")
})

test('an update of one folder keeps the entries of the others, and drops those that are gone', () => {
  const cwd = scratch({ 'a/one.php': BAD, 'a/two.php': BAD, 'b/three.php': BAD })
  update(cwd)
  rmSync(join(cwd, 'a/two.php'))
  expect(formatlab(['scan', ...BASELINE], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 of its findings are gone'),
  })
  update(cwd, 'a')
  expect(JSON.parse(read(cwd, 'baseline.json')).findings.map(({ file }) => file)).toEqual(['a/one.php', 'b/three.php'])
})

test('a file that cannot be read is never hidden by a baseline', () => {
  const cwd = scratch({ 'a.php': `${BAD} (`, 'b.php': BAD })
  expect(update(cwd).status).toBe(1)
  expect(formatlab(['scan', ...BASELINE], { cwd }).status).toBe(1)
})

test.for<[args: string[], message: RegExp]>([
  [['--baseline', 'missing.json'], /missing.json: there is no such baseline/],
  [['--update-baseline'], /needs --baseline/],
  [['--baseline', 'composer.json', '--update-baseline'], /composer.json: it is no baseline/],
  [['--baseline', 'newer.json'], /format version 2/],
])('%j is refused, and changes nothing', ([args, message]) => {
  const cwd = scratch({ 'a.php': BAD, 'composer.json': '{}', 'newer.json': '{"version": 2, "findings": []}' })
  expect(formatlab(['scan', '--fix', ...args], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  })
  expect(read(cwd, 'a.php')).toBe(BAD)
  expect(read(cwd, 'composer.json')).toBe('{}')
})
