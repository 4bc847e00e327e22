/** `npm run docs`: makes the manual's tables again. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { withTables } from './tables.ts'

const folder = join(import.meta.dirname, '../../docs')
for (const name of readdirSync(folder).filter((file) => file.endsWith('.md'))) writeFileSync(join(folder, name), await withTables(readFileSync(join(folder, name), 'utf8')))
