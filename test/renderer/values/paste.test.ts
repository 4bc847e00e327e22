import { describe, expect, test } from 'vitest'
import { FIRST_DRAFT, type Draft } from '../../../renderer/case/draft.ts'
import { caseOfRow } from '../../../renderer/case/table.ts'
import { guessReading, rowsOfGrid } from '../../../renderer/playground/values/paste/columns.ts'
import { readGrid } from '../../../renderer/playground/values/paste/grid.ts'

function pastedRows(text: string, draft: Draft, param?: string) {
  const grid = readGrid(text)
  return rowsOfGrid(grid, guessReading(grid, draft, {}), draft, param)
}

/** The values that the rows pass to a format. */
function pasted(text: string, kind = 'datetime') {
  const draft = { ...FIRST_DRAFT, kind }
  return pastedRows(text, draft).map((row) => caseOfRow(draft, row, {}).value)
}

describe('the output of a query gives its column of dates', () => {
  const OUTPUTS = {
    mysql: `MariaDB [shop]> select id, created_at, note
    -> from orders;
+----+---------------------+--------+
| id | created_at          | note   |
+----+---------------------+--------+
|  1 | 2024-12-30 10:00:00 | a|b    |
|  2 | NULL                | 東京   |
|  3 | 2025-01-01 00:00:00 | x      |
+----+---------------------+--------+
3 rows in set (0.000 sec)

MariaDB [shop]> `,
    'mysql, with only the rows selected': '| 2024-12-30 10:00:00 |\n| NULL                |\n| 2025-01-01 00:00:00 |',
    'mysql --batch': 'id\tcreated_at\n1\t2024-12-30 10:00:00\n2\tNULL\n3\t2025-01-01 00:00:00\n',
    psql: `shop=# select * from orders;
 id | note |     created_at      
----+------+---------------------
  1 | a|b  | 2024-12-30 10:00:00
  2 | 東京 | 
  3 | x    | 2025-01-01 00:00:00
(3 rows)

Time: 0.412 ms`,
    'psql, one column':
      '     created_at      \n---------------------\n 2024-12-30 10:00:00\n \n 2025-01-01 00:00:00\n(3 Zeilen)\n\n',
    'PostgreSQL’s COPY': '2024-12-30 10:00:00\n\\N\n2025-01-01 00:00:00\n',
    pgAdmin: '"created_at"\n"2024-12-30 10:00:00"\nNULL\n"2025-01-01 00:00:00"',
    'sqlite3 -box': `┌────┬─────────────────────┬──────┐
│ id │     created_at      │ note │
├────┼─────────────────────┼──────┤
│ 1  │ 2024-12-30 10:00:00 │ a|b  │
│ 2  │                     │ 東京   │
│ 3  │ 2025-01-01 00:00:00 │ x    │
└────┴─────────────────────┴──────┘`,
    'sqlite3 -column': `id  created_at           note
--  -------------------  ----
1   2024-12-30 10:00:00  a|b 
2                        東京  
3   2025-01-01 00:00:00  x   `,
    'sqlite3 -markdown': `| id |     created_at      |
|----|---------------------|
| 1  | 2024-12-30 10:00:00 |
| 2  |                     |
| 3  | 2025-01-01 00:00:00 |`,
    'sqlite3 -quote': "'id','created_at'\n1,'2024-12-30 10:00:00'\n2,NULL\n3,'2025-01-01 00:00:00'\n",
    'CSV with a byte-order mark': '\ufeffid;Order date\n1;2024-12-30 10:00:00\n2;NULL\n3;2025-01-01 00:00:00\n',
    'CSV without a header': '1,2024-12-30 10:00:00\n2,NULL\n3,2025-01-01 00:00:00\n',
  }

  test.each(Object.entries(OUTPUTS))('%s', (_client, text) => {
    const dates = ['2024-12-30 10:00:00', null, '2025-01-01 00:00:00']
    expect(pasted(text)).toEqual(dates)
    expect(pasted(text.replaceAll('\n', '\r\n'))).toEqual(dates)
  })
})

test('a query above its result is dropped, and a table with a line break in a cell is refused', () => {
  expect(pasted('SELECT lang FROM t;\n lang \n------\n C++\n Rust\n(2 rows)', 'text')).toEqual(['C++', 'Rust'])
  expect(() => pasted(' note \n------\n one +\n two\n(1 row)')).toThrow('a cell has a line break')
  expect(() => pasted('+---------+\n| note    |\n+---------+\n| one\ntwo |\n+---------+')).toThrow('line break')
})

test('a spreadsheet’s cell keeps its quotes, line breaks and spaces, and a blank cell is empty text', () => {
  const text = '"5"" disk"\r\n"two\nlines"\r\n\r\n"a" b\r\n"NULL"\r\n padded \r\n'
  expect(pasted(text, 'text')).toEqual(['5" disk', 'two\nlines', '', '"a" b', 'NULL', ' padded '])
})

test.each([
  ['1,5', '2,25'],
  ['1,234.50', '2,000.00'],
  ['Oct 6, 2014', 'Mar 7, 2022'],
  ['2024-01-01 10:00:00,123', '2024-01-02 10:00:00,456'],
  ['now', '2024-01-01'],
  ['P1D', 'PT36H'],
  ['Ann', 'Bob'],
  ['12', '-', '13'],
  ['5', '---', '6'],
  ['', '', '5', '6'],
])('%s and %s are values, with no header and no second column', (...values) => {
  expect(pasted(values.join('\n'))).toEqual(values)
})

test('a number format takes the column of amounts, and a column named expected gives the expected results', () => {
  const rows = pastedRows('id\tqty\ttotal\texpected\n1\t2\t9.5\t9.50\n2\t1\tx\t(error)\n3\t1\t0.5\t\n', {
    ...FIRST_DRAFT,
    kind: 'decimal',
  })
  expect(rows.map(({ value, expected }) => [value, expected])).toEqual([
    ['9.5', '9.50'],
    ['x', '(error)'],
    ['0.5', ''],
  ])
})

test('a column fills the param that it is pasted into, unless the header names params', () => {
  const draft = { ...FIRST_DRAFT, kind: 'message' }
  const paramsOf = (text: string) => pastedRows(text, draft, 'n').map((row) => caseOfRow(draft, row, {}).params)
  expect(paramsOf('1\nNULL\n007\n1.10\n1e3')).toEqual([1, null, '007', '1.10', '1e3'].map((n) => ({ name: 'Ann', n })))
  expect(paramsOf('n\tname\n2\ttrue\n')).toEqual([{ name: 'true', n: 2 }])
})

test('text past the limit is refused unread, and awkward text up to it is read quickly', () => {
  expect(() => readGrid('1\n'.repeat(600_000))).toThrow('at most 500 values and 1,000,000 characters')
  expect(() => readGrid('1\n'.repeat(10_000))).toThrow('at most 500 values, and this has 10,000 lines')
  expect(() => readGrid(`1\n${'1\t'.repeat(200)}`)).toThrow('at most 200 columns')
  const start = performance.now()
  for (const piece of ['"', '""', ' ', "'", '-', 'a_']) readGrid(`x\n${piece.repeat(200_000)}y`)
  expect(performance.now() - start).toBeLessThan(5000)
})
