import { join } from 'node:path'
import { messageOf } from '../core/entries/basics.ts'
import { startApp } from './shell/app.ts'
import { giveUp } from './shell/reports.ts'

try {
  // This file is built to dist/main.js.
  startApp(join(import.meta.dirname, '..'))
} catch (error) {
  giveUp(messageOf(error))
}
