/** Both functions work on a folder's `test.sqlite`, which is the command's default database. */
import { join } from 'node:path'
import Libsql from 'libsql'

function using<T>(folder: string, use: (database: Libsql.Database) => T) {
  const database = new Libsql(join(folder, 'test.sqlite'))
  try {
    return use(database)
  } finally {
    database.close()
  }
}

export function runSql(folder: string, script: string) {
  using(folder, (database) => database.exec(script))
}

export const tableRows = (folder: string, table: string) =>
  using(folder, (database) => database.prepare(`select * from "${table}"`).all() as Record<string, unknown>[])
