import { join } from 'node:path'
import { ActiveFixture, type FixtureData } from '../../core/fixtures/index.ts'
import { scratch } from './command.ts'

/** `mysql` is MariaDB in CI, and `mysql8` is MySQL itself, from 8 on. */
export const URLS: Record<string, string | undefined> = { sqlite: `sqlite:${join(scratch(), 'test.sqlite')}` }
for (const name of ['POSTGRES', 'MYSQL', 'MYSQL8', 'REDIS', 'MONGODB']) {
  URLS[name.toLowerCase()] = process.env[`FORMATLAB_TEST_${name}`]
  if (!URLS[name.toLowerCase()])
    console.warn(`Skipping the fixture tests on ${name.toLowerCase()}: FORMATLAB_TEST_${name} holds no URL.`)
}

export const table = (name: string, data: FixtureData, more = {}) =>
  class extends ActiveFixture {
    override tableName = name
    constructor() {
      super()
      Object.assign(this, more)
    }
    override getData = () => data
  }
