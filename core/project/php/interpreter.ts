/** Where a reading of PHP starts. */
import { FormatlabError } from '../../support/errors.ts'
import { fileError } from '../../files/decode.ts'
import { Frame } from './frame.ts'
import { includeFile } from './includes.ts'
import { Halt, type Run } from './run.ts'
import type { PhpValue } from './values.ts'

/** Turns the ways in which a reading can end early into errors that name the place. */
export function guarded<T>(run: Run, read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (error instanceof Halt) throw new FormatlabError('invalid-file', String(error.reason))
    throw error instanceof RangeError ? fileError(run.place, 'an expression is nested too deeply') : error
  }
}

export function returnedValue(run: Run, file: string): PhpValue {
  const frame = Frame.at(run, file)
  const nothing = frame.unknown({} as never, '')
  const value = guarded(run, () => includeFile(frame, file, nothing))
  if (value === undefined) throw fileError(file, 'there is no such file')
  if (value === nothing) throw fileError(file, 'it returns nothing')
  return value
}

/** A frame at the top of a file, with no variables yet. */
export const startFrame = (run: Run, file: string): Frame => Frame.at(run, file)
