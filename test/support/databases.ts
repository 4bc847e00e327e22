/** An empty database for one test, on a real server. The servers need an administrator's URL, which `.ci/servers` exports. */
import { join } from 'node:path'
import { sql } from 'kysely'
import { onTestFinished } from 'vitest'
import { connect, type Database, type Row } from '../../core/fixtures/index.ts'
import type { SqlStore } from '../../core/fixtures/stores/sql/store.ts'
import { scratch } from './command.ts'

/** `mariadb` is MariaDB, and `mysql` is MySQL itself. */
export type Server = 'sqlite' | 'mariadb' | 'mysql' | 'postgres'

const VARIABLES = {
  mariadb: 'FORMATLAB_TEST_MYSQL_ADMIN',
  mysql: 'FORMATLAB_TEST_MYSQL8_ADMIN',
  postgres: 'FORMATLAB_TEST_POSTGRES_ADMIN',
}

export const SERVERS: Server[] = ['sqlite', 'mariadb', 'mysql', 'postgres']

const adminUrlOf = (server: Server) => (server === 'sqlite' ? 'sqlite::memory:' : process.env[VARIABLES[server]])

export const isUp = (server: Server) => adminUrlOf(server) !== undefined

for (const [server, variable] of Object.entries(VARIABLES)) {
  if (!process.env[variable]) console.warn(`Skipping the tests of loads on ${server}: ${variable} holds no URL.`)
}

const runScript = (db: Database, text: string) => (db as SqlStore).script(text)

let lastId = 0

/** A connection that is closed after the test. */
export async function open(url: string) {
  const db = await connect(url)
  onTestFinished(() => db.close().catch(() => undefined))
  const ask = async (text: string) => (await sql.raw<Row>(text).execute(db.sql)).rows
  /** One column as text, in the order of its values. */
  const column = async (table: string, name = 'name') => {
    const rows = await ask(`select ${name} as cell from ${table} order by 1`)
    return rows.map(({ cell }) => (cell === null ? null : String(cell)))
  }
  return { url, db, ask, column, run: (text: string) => runScript(db, text) }
}

/** A database with this schema, which is dropped after the test. `url` is its administrator's. */
export async function database(server: Server, schema = '') {
  const name = `formatlab_test_${process.pid}_${++lastId}`
  const admin = await open(adminUrlOf(server)!)
  const users: string[] = []
  const url = server === 'sqlite' ? undefined : new URL(admin.url)
  if (url) {
    await admin.run(`create database ${name}`)
    url.pathname = name
    onTestFinished(async () => {
      await admin.run(`drop database ${name}${server === 'postgres' ? ' with (force)' : ''}`)
      for (const user of users) await admin.run(`drop user ${user}`)
    })
  }
  const session = await open(url?.href ?? `sqlite:${join(scratch(), 'own_test.sqlite')}`)
  if (schema) await session.run(schema)

  /** Creates a user and returns its URL. `script` grants its rights, with `USER` and `DATABASE` for the two names. */
  const user = async (script: string) => {
    const username = `user_${process.pid}_${++lastId}`
    const account = server === 'postgres' ? username : `${username}@'%'`
    users.push(account)
    await session.run(`create user ${account}`)
    await session.run(script.replaceAll('USER', account).replaceAll('DATABASE', name))
    return Object.assign(new URL(url!), { username, password: '' }).href
  }
  return { ...session, user }
}

/** The SQL for an auto-increment `id` column in each database. */
export const COUNTED: Record<Server, string> = {
  sqlite: 'id integer primary key autoincrement',
  mariadb: 'id int auto_increment primary key',
  mysql: 'id int auto_increment primary key',
  postgres: 'id serial primary key',
}
