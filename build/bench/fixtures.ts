import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import Libsql from 'libsql'
import { DIST, interleaved, report } from './measure.ts'

export async function benchFixtures(folder: string): Promise<void> {
  const { ActiveFixture, loadFixtures } = (await import(
    pathToFileURL(join(DIST, 'fixtures.js')).href
  )) as typeof import('../../core/fixtures/index.ts')
  const rows = Array.from({ length: 1e5 }, (_, i) => ({
    name: `User ${i}`,
    email: `user${i}@example.com`,
    age: i % 90,
    balance: i / 4,
  }))
  let files = 0
  /** Each run gets a new file, and its set-up is not timed. */
  const timed = (load: (path: string) => unknown) => async (): Promise<number> => {
    const path = join(folder, `${files++}.sqlite`)
    new Libsql(path).exec(
      'create table user (id integer primary key autoincrement, name text, email text, age integer, balance real)',
    )
    const start = performance.now()
    await load(path)
    return performance.now() - start
  }
  const ours = (data: typeof rows): (() => Promise<number>) =>
    timed((path) =>
      loadFixtures({
        db: `sqlite:${path}`,
        fixtures: [{ class: ActiveFixture, tableName: 'user', getData: () => data }],
      }),
    )
  const fromPhp = (data: typeof rows): (() => Promise<number>) => {
    const dataFile = join(folder, `user${data.length}.php`)
    const lines = data.map(
      ({ name, email, age, balance }) =>
        `['name' => '${name}', 'email' => '${email}', 'age' => ${age}, 'balance' => ${balance}],`,
    )
    writeFileSync(dataFile, `<?php return [\n${lines.join('\n')}\n];`)
    return timed((path) =>
      loadFixtures({ db: `sqlite:${path}`, fixtures: [{ class: ActiveFixture, tableName: 'user', dataFile }] }),
    )
  }
  const { driver, all, tenth } = await interleaved(7, {
    driver: timed((path) => {
      const database = new Libsql(path)
      const insert = database.prepare('insert into user (name, email, age, balance) values (?, ?, ?, ?)')
      database.exec('begin')
      for (const { name, email, age, balance } of rows) insert.run([name, email, age, balance])
      database.exec('commit')
    }),
    all: ours(rows),
    tenth: ours(rows.slice(0, 1e4)),
  })
  report('100,000 fixture rows, time against the driver’s prepared inserts', all / driver, 'times', { most: 2 })
  report('Ten times the fixture rows', all / tenth, 'times', { most: 12 })
  const php = await interleaved(7, { all: fromPhp(rows.slice(0, 2e4)), tenth: fromPhp(rows.slice(0, 2e3)) })
  report('Ten times the rows of a PHP data file, parsed and cast', php.all / php.tenth, 'times', { most: 12 })
}
