/** `npm run docs`: makes the manual's tables again. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { withTables } from './tables.ts'

const folder = join(import.meta.dirname, '../../docs')
const pages = readdirSync(folder).filter((file) => file.endsWith('.md'))
for (const page of pages) {
  const path = join(folder, page)
  writeFileSync(path, await withTables(readFileSync(path, 'utf8')))
}
