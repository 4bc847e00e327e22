import { join } from 'node:path'
import { startApp } from './shell/app.ts'

// This file is built to dist/main.js.
startApp(join(import.meta.dirname, '..'))
