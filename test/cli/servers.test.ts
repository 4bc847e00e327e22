import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { formatlab, root, scratch } from '../support/command.ts'

const SERVERS = join(root, 'test/cases/servers')
const PROJECTS = join(root, 'test/cases/compare')

describe('formatlab server', () => {
  test('prints the facts as JSON, and their sources beside them', () => {
    const { stdout, stderr, status } = formatlab(['server', join(SERVERS, 'alpine-english')])
    expect(JSON.parse(stdout)).toEqual({ php: '8.3', intl: true, icu: 74, icuData: 'en' })
    expect(stderr).toContain('intl true: Dockerfile:3: docker-php-ext-install intl')
    expect(status).toBe(0)
  })

  test('gives an image the ICU that it would get with --intl', () => {
    expect(formatlab(['server', 'php:8.2-bullseye']).stdout).toBe('{"php":"8.2","intl":false}\n')
    expect(JSON.parse(formatlab(['server', 'php:8.2-bullseye', '--intl']).stdout)).toMatchObject({ icu: 67 })
  })

  test('refuses a name that is nothing', () => {
    expect(formatlab(['server', 'debain-12'])).toMatchObject({ status: 1, stdout: '', stderr: /debian-12/ })
  })
})

describe('--server', () => {
  const longDate = (...flags: string[]) =>
    formatlab(['format', '2014-10-06', 'date', 'long', '--locale', 'de', ...flags])

  test('takes an image, with or without intl', () => {
    expect(longDate('--server', 'php:8.3-bookworm').stdout).toBe('October 6, 2014\n')
    expect(longDate('--server', 'php:8.3-bookworm', '--intl').stdout).toBe('6. Oktober 2014\n')
  })

  test('takes a project, and says what it has to assume', () => {
    const { stdout, stderr } = longDate('--server', join(SERVERS, 'ddev'))
    expect(stdout).toBe('6. Oktober 2014\n')
    expect(stderr).toContain('does not tell its icu, so 72 is assumed')
  })

  test.for(['php:7.2', join(SERVERS, 'nothing-told'), 'debain-12'])('refuses %s, and prints no result', (name) => {
    expect(longDate('--server', name)).toMatchObject({ status: 2, stdout: '' })
  })
})

describe('formatlab compare', () => {
  const expectations: { folder: string; args: string[]; changes: string[]; stays: string[] }[] = JSON.parse(
    readFileSync(join(PROJECTS, 'expected.json'), 'utf8'),
  )

  test.for(expectations)('lists what real servers change in $folder for $args', ({ folder, args, changes, stays }) => {
    const { stdout, status } = formatlab(['compare', ...args, '--format', 'json'], { cwd: join(PROJECTS, folder) })
    const listed = JSON.parse(stdout).map(({ file, line }: { file: string; line: number }) => `${file}:${line}`)
    expect(listed).toEqual(expect.arrayContaining(changes))
    expect(stays.filter((place) => listed.includes(place))).toEqual([])
    expect(status).toBe(1)
  })

  const project = (files: Record<string, string> = {}) =>
    scratch({ 'config/web.php': "<?php return ['id' => 'a'];", 'a.php': "<?php echo date('Y');", ...files })

  test('starts from the project’s own server, and makes invisible characters visible', () => {
    const cwd = project({ Dockerfile: 'FROM yiisoftware/yii2-php:7.4-apache' })
    const { stdout, stderr } = formatlab(['compare', '--icu', '76'], { cwd })
    expect(stdout).toContain('ICU 67 → 76: other spaces or invisible marks')
    expect(stdout).toContain('\\u202fPM')
    expect(stderr).toMatch(/Compared PHP 7\.4\S* with ICU 67 and PHP 7\.4\S* with ICU 76/)
  })

  test('ends with 0 where nothing changes', () => {
    const run = formatlab(['compare', '--from', 'debian-12', '--php', '8.3'], { cwd: project() })
    expect(run).toMatchObject({ status: 0, stdout: '' })
  })

  test.for([
    [['--to', 'debian-13'], /Name the first server with --from/],
    [['--from', 'debian-13'], /Name the other server with --to/],
    [['missing', '--from', 'debian-12', '--to', 'debian-13'], /missing/],
  ] as const)('does not start with %j, and says why', ([args, message]) => {
    const { status, stderr } = formatlab(['compare', ...args], { cwd: project() })
    expect(stderr).toMatch(message)
    expect(status).toBe(2)
  })

  test('marks what starts to fail as an error for GitHub and in SARIF', () => {
    const report = (format: string) =>
      formatlab(['compare', '--from', 'debian-13', '--no-intl', '--format', format], { cwd: join(PROJECTS, 'kiosk') })
    expect(report('github').stdout).toMatch(/^::error file=views\/receipt.php,line=7,/)
    const [first, second] = JSON.parse(report('sarif').stdout).runs[0].results
    expect([first.level, second.level]).toEqual(['error', 'warning'])
  })
})

test('--app without --config is said to be ignored', () => {
  const run = formatlab(['format', '1', 'integer', '--app', 'frontend'])
  expect(run).toMatchObject({ status: 0, stdout: '1\n', stderr: expect.stringContaining('--app is ignored') })
})
