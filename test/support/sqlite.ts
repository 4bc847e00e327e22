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

/** Both work on the folder's `test.sqlite`, which is the command's default. */
export const runSql = (folder: string, script: string) => void using(folder, (database) => database.exec(script))
export const tableRows = (folder: string, table: string) =>
  using(folder, (database) => database.prepare(`select * from "${table}"`).all() as Record<string, unknown>[])
