#!/usr/bin/env node
import { join } from 'node:path'
import { CommanderError } from 'commander'
import { buildProgram } from './program.ts'
import { printable } from './report.ts'

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))

try {
  // This file is built to dist/cli.js.
  await buildProgram(join(import.meta.dirname, '..')).parseAsync()
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2
  else {
    console.error(printable(`formatlab: ${error instanceof Error ? error.message : String(error)}`))
    process.exitCode = 1
  }
}
