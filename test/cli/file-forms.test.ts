import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readDataFile } from '../../core/fixtures/files/data-file.ts'
import { formatlab, scratch } from '../support/command.ts'

const FORMS: Record<string, (text: string) => Buffer> = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'CRLF and blank lines': (text) => Buffer.from(`\n${text}\n\n`.replaceAll('\n', '\r\n')),
}
const CASE = '{"name":"a","op":"format","value":"Zoë","format":"raw","expect":"Zoë"}'
const COMMANDS: [command: string, file: string, text: string, output: string][] = [
  ['config', 'a.json', '{\n"nullDisplay": "Zoë"\n}', 'Zoë'],
  ['config', 'a.php', "<?php\nreturn ['nullDisplay' => 'Zoë'];", 'Zoë'],
  ['check', 'a.jsonl', `${CASE}\n${CASE}`, '2 passed'],
  ['check', 'a.json', `{\n"version": 1,\n"cases": [${CASE}]}`, '1 passed'],
]
const DATA = {
  'a.json': '[{"id": "1", "name": "Zoë"}]',
  'a.yaml': "- id: '1'\n  name: Zoë",
  'a.csv': 'id,name\n1,Zoë',
  'a.php': "<?php\nreturn [['id' => '1', 'name' => 'Zoë']];",
}
const rowsOf = (name: string, content: string | Buffer, encoding?: string) =>
  readDataFile(join(scratch({ [name]: content }), name), { encoding })
const ROWS = [['0', { id: '1', name: 'Zoë' }]]

describe.for(Object.entries(FORMS))('with %s', ([, save]) => {
  test.for(COMMANDS)('%s reads %s', ([command, name, text, output]) => {
    expect(formatlab([command, name], { cwd: scratch({ [name]: save(text) }) })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(output),
    })
  })
  test.for(Object.entries(DATA))('fixtures read %s', async ([name, text]) =>
    expect(await rowsOf(name, save(text))).toEqual(ROWS),
  )
})

test.for(COMMANDS)('a code page is named, not guessed: %s %s', ([command, name, text, output]) => {
  const cwd = scratch({ [name]: Buffer.from(text, 'latin1') })
  const { status, stdout, stderr } = formatlab([command, name], { cwd })
  expect(status).toBe(1)
  expect(stdout + stderr).toMatch(/line \d.*legacy code page/)
  expect(formatlab([command, name, '--encoding', 'windows-1252'], { cwd }).stdout).toContain(output)
})

test.for([
  'id;name\n1;Zoë',
  'id, name\n1, "Zoë"',
  'id\tname\n1\tZoë',
  'sep=;\nid;name\n1;Zoë',
  'Users, as of May;\n;\nid;name\n1;Zoë\n;',
  'Users\n\n id ,name,\n1,"Zoë",',
])('the CSV %j gives the same rows', async (text) => {
  expect(await rowsOf('a.csv', text)).toEqual(ROWS)
})

test('a space after each delimiter is dropped, also where a quoted cell lacks it', async () => {
  const rows = await rowsOf('a.csv', 'id, name, n\n1, Zoë, 5\n2,"Al, Jr", 6')
  expect(rows.map(([, row]) => row.name)).toEqual(['Zoë', 'Al, Jr'])
})

test('a CSV row with too many cells is refused by its number', async () => {
  await expect(rowsOf('a.csv', 'id,name\n1,a,b')).rejects.toThrow(/row 2: its 3 cells/)
})

test('CSV is read in windows-1252 where that is named', async () => {
  expect(await rowsOf('a.csv', Buffer.from('price\n\x80', 'latin1'), 'windows-1252')).toEqual([['0', { price: '€' }]])
})

test.for(
  Object.entries({
    'a.json': '[{"n": 9007199254740993, "d": 0.12345678901234567891}]',
    'a.yaml': '- {n: 9007199254740993, d: 0.12345678901234567891}',
  }),
)('long numbers in %s keep every digit', async ([name, text]) =>
  expect(await rowsOf(name, text)).toEqual([['0', { n: 9007199254740993n, d: '0.12345678901234567891' }]]),
)

test('a long decimal in PHP is the float that PHP makes of it', async () =>
  expect(await rowsOf('a.php', "<?php return [['n' => 9007199254740993, 'd' => 0.12345678901234567891]];")).toEqual([
    ['0', { n: 9007199254740993n, d: 0.12345678901234568 }],
  ]))

test.for([100, 20_000])('YAML that is %i levels deep is past the limit', (depth) =>
  expect(rowsOf('a.yaml', `- a: ${'['.repeat(depth)}${']'.repeat(depth)}`)).rejects.toThrow(
    /a\.yaml: Past the limit of 64 levels of nesting$/,
  ),
)

test.for([
  ['check', `// Invoices\n{\n"cases": [\n${CASE}\n]\n}`, 'line 1: it starts with a comment'],
  ['eval', JSON.stringify([JSON.parse(CASE)], null, 2), 'eval takes one case a line'],
  ['eval', `[\n${CASE},\n${CASE}\n]`, 'eval takes one case a line'],
])('%s gives one message for a file in another form', ([command, text, message]) => {
  const { status, stdout, stderr } = formatlab([command!, 'a.json'], { cwd: scratch({ 'a.json': text! }) })
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(message!)])
})
