import { join } from 'node:path'
import { ActiveFixture, type FixtureData } from '../../core/fixtures/index.ts'
import { scratch } from './command.ts'

/** The URL of each test database, where one is set up. In CI, `mysql` is MariaDB and `mysql8` is MySQL itself. */
export const URLS: Record<string, string | undefined> = { sqlite: `sqlite:${join(scratch(), 'test.sqlite')}` }
for (const name of ['postgres', 'mysql', 'mysql8', 'redis', 'mongodb']) {
  const variable = `FORMATLAB_TEST_${name.toUpperCase()}`
  URLS[name] = process.env[variable]
  if (!URLS[name]) console.warn(`Skipping the fixture tests on ${name}: ${variable} holds no URL.`)
}

/** A fixture class that loads `data` into the table `name`. `more` has further properties or methods. */
export const table = (name: string, data: FixtureData, more = {}) =>
  class extends ActiveFixture {
    override tableName = name
    constructor() {
      super()
      Object.assign(this, more)
    }
    override getData = () => data
  }
