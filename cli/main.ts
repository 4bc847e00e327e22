#!/usr/bin/env node
/** The entry of the `formatlab` command. */
import { join } from 'node:path'
import { CommanderError } from 'commander'
import { messageOf } from '../core/entries/basics.ts'
import { buildProgram } from './program.ts'
import { printDiagnostic } from './report.ts'

const WRONG_USAGE = 2

// A reader that has seen enough, such as `head`, closes the pipe, and that is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))

try {
  // This file is built to dist/cli.js, so the package's folder is one level up.
  await buildProgram(join(import.meta.dirname, '..')).parseAsync()
} catch (error) {
  if (error instanceof CommanderError) {
    // Commander has printed its own message. It also throws after --help, with the code 0.
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE
  } else {
    printDiagnostic(`formatlab: ${messageOf(error)}`)
    process.exitCode = 1
  }
}
