/** Times a load of fixtures into SQLite, against the driver's own prepared inserts. */
import { randomUUID } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Libsql from 'libsql'
import { importBuilt, interleaved, report } from './measure.ts'

type Fixtures = typeof import('../../core/fixtures/index.ts')

type User = { name: string; email: string; age: number; balance: number }

const CREATE_TABLE =
  'create table user (id integer primary key autoincrement, name text, email text, age integer, balance real)'

function makeUsers(count: number): User[] {
  return Array.from({ length: count }, (_, index) => ({
    name: `User ${index}`,
    email: `user${index}@example.com`,
    age: index % 90,
    balance: index / 4,
  }))
}

function insertByDriver(path: string, users: User[]): void {
  const database = new Libsql(path)
  const insert = database.prepare('insert into user (name, email, age, balance) values (?, ?, ?, ?)')
  database.exec('begin')
  for (const { name, email, age, balance } of users) insert.run([name, email, age, balance])
  database.exec('commit')
}

function writePhpData(folder: string, users: User[]): string {
  const path = join(folder, `user${users.length}.php`)
  const lines = users.map(
    ({ name, email, age, balance }) =>
      `['name' => '${name}', 'email' => '${email}', 'age' => ${age}, 'balance' => ${balance}],`,
  )
  writeFileSync(path, `<?php return [\n${lines.join('\n')}\n];`)
  return path
}

/** A function to time, which loads into a new database each time. Making that database is not timed. */
function intoNewDatabase(folder: string, load: (path: string) => unknown): () => Promise<number> {
  return async () => {
    const path = join(folder, `${randomUUID()}.sqlite`)
    new Libsql(path).exec(CREATE_TABLE)
    const start = performance.now()
    await load(path)
    return performance.now() - start
  }
}

export async function benchFixtures(folder: string): Promise<void> {
  const { ActiveFixture, loadFixtures } = await importBuilt<Fixtures>('fixtures.js')
  const loading = (source: { getData: () => User[] } | { dataFile: string }): (() => Promise<number>) => {
    const fixtures = [{ class: ActiveFixture, tableName: 'user', ...source }]
    return intoNewDatabase(folder, (path) => loadFixtures({ db: `sqlite:${path}`, fixtures }))
  }

  const users = makeUsers(100_000)
  const fewerUsers = makeUsers(10_000)
  const { driver, all, tenth } = await interleaved(
    { rounds: 7 },
    {
      driver: intoNewDatabase(folder, (path) => insertByDriver(path, users)),
      all: loading({ getData: () => users }),
      tenth: loading({ getData: () => fewerUsers }),
    },
  )
  report('100,000 fixture rows, time against the driver’s prepared inserts', all / driver, 'times', { max: 2 })
  report('Ten times the fixture rows', all / tenth, 'times', { max: 12 })

  const php = await interleaved(
    { rounds: 7 },
    {
      all: loading({ dataFile: writePhpData(folder, makeUsers(20_000)) }),
      tenth: loading({ dataFile: writePhpData(folder, makeUsers(2_000)) }),
    },
  )
  report('Ten times the rows of a PHP data file, parsed and cast', php.all / php.tenth, 'times', { max: 12 })
}
