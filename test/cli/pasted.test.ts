/** Arguments as people paste them. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { formatlab, scratch } from '../support/command.ts'

test.for<[args: string[], status: number, stdout: string, stderr: RegExp]>([
  [['render', '0', '\\DateTime::ATOM'], 0, '1970-01-01T00:00:00+00:00\n', /^note \[constant-taken\]/],
  [['render', '0', "'Y-m-d'"], 0, "'1970-01-01'\n", /read as php.*pattern-in-quotes/s],
  [['render', '{"$interval": "P3D", "invert": true}', '%R%d'], 0, '-3\n', /read as interval/],
  [['render', 'P3D', '%d days'], 0, '3 days\n', /read as interval/],
  [['render', '2024-03-05 10:00 Europe/Berlin', 'PHP:H:i'], 0, '09:00\n', /^$/],
  [['render', '0', 'php:X', '--php', 'PHP 8.1.2-1ubuntu2.14 (cli)'], 0, 'X\n', /^$/],
  [['format', '2024-03-05', 'asTime()', 'short', '--server', 'Ubuntu 22.04.4 LTS'], 0, '12:00 AM\n', /^$/],
  [['format', '1', 'decimal', 'null', '[\\NumberFormatter::MIN_FRACTION_DIGITS => 3]'], 0, '1.000\n', /^$/],
  [['convert', 'd.m.Y', '--from', 'PHP', '--to', 'ICU'], 0, 'dd.MM.yyyy\n', /^$/],
  [['convert', 'd.m.Y', '--from', 'php', '--to', 'MariaDB'], 0, '%d.%m.%Y\n', /^$/],
  [['message', '{a}', '[‘a’ => ‘x’]'], 1, '', /has curly quotes/],
  [['validate', '01.02.2024', 'Date', 'dd.MM.yyyy'], 0, '2024-02-01T00:00:00.000000Z\n', /^$/],
  [['message', '{name} {0} {n, number}', `array('name' => 'Al', "x", 'n' => -1_200);`], 0, 'Al x -1,200\n', /^$/],
  [['message', '{name}', "{name: 'Al'}"], 0, 'Al\n', /^$/],
  [['message', '{name}', "['name' => $user->name]"], 1, '', /"\$user->name" has a value only when the code runs/],
  [['message', '{name}', 'name=Al'], 1, '', /give JSON, such as/],
  [['format', '0', 'date', '--timezone', 'UTC'], 2, '', /Did you mean --time-zone\?/],
])('formatlab %j', ([args, status, stdout, stderr]) => {
  expect(formatlab(args)).toMatchObject({ status, stdout, stderr: expect.stringMatching(stderr) })
})

test('a scan knows that the name of a constant is only letters inside a string', () => {
  const code = `<?php echo date(DATE_ATOM), date('DATE_ATOM'), date("'Y-m-d'");`
  const cwd = scratch({ 'page.php': code })
  const { stdout } = formatlab(['scan', '--fix'], { cwd })
  expect(stdout.match(/constant-\S+\w|pattern-in-quotes/g)).toEqual(['constant-as-text'])
  expect(readFileSync(join(cwd, 'page.php'), 'utf8')).toBe(code)
})
