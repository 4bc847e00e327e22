/**
 * The entry point of the interpreter, which works out the values in PHP source without running PHP: nothing here
 * writes a file, opens a connection or starts a process. What cannot be told from the source is an `Unknown` value.
 *
 * To "follow" code is to interpret it here. Code that cannot be interpreted, such as a database query, is "unfollowed".
 * An array may have unknown parts, such as `$extra` in `array_merge(['a' => 1], $extra)`.
 *
 * Each folder builds on those before it: `tokens`, `syntax`, `values`, `runtime`, and then `evaluate` and `library`.
 */
import { fileError } from '../../files/decode.ts'
import { FormatlabError } from '../../support/errors.ts'
import { assign, ASSIGNMENTS } from './evaluate/assignment.ts'
import { CALLS, invoke } from './evaluate/calls.ts'
import { EXPRESSIONS } from './evaluate/expressions.ts'
import { LITERALS } from './evaluate/literals.ts'
import { LOOPS } from './evaluate/loops.ts'
import { OBJECTS } from './evaluate/objects.ts'
import { STATEMENTS } from './evaluate/statements.ts'
import { VARIABLES } from './evaluate/variables.ts'
import { Frame, type Evaluator } from './runtime/frame.ts'
import { includeFile, INCLUDES } from './evaluate/includes.ts'
import { Halt, type Run } from './runtime/run.ts'
import { NO_SITE } from './syntax/nodes.ts'
import { Names } from './syntax/names.ts'
import { PhpArray, type PhpValue } from './values/values.ts'

const EVALUATOR: Evaluator = {
  expressions: { ...LITERALS, ...EXPRESSIONS, ...VARIABLES, ...ASSIGNMENTS, ...CALLS, ...OBJECTS, ...INCLUDES },
  statements: { ...STATEMENTS, ...LOOPS },
  assign,
  invoke,
}

/** A frame at the top of a file, with no variables yet. */
export const startFrame = (run: Run, file: string): Frame =>
  new Frame(run, { file, names: new Names(), variables: new PhpArray() }, EVALUATOR)

/** Turns an uncaught `throw`, an `exit` or an overflow of the stack into an error that names the place. */
export function guarded<T>(run: Run, interpret: () => T): T {
  try {
    return interpret()
  } catch (error) {
    if (error instanceof Halt) throw new FormatlabError('invalid-file', String(error.reason))
    if (error instanceof RangeError) throw fileError(run.place, 'an expression is nested too deeply')
    throw error
  }
}

/** What a file returns. It is an error if the file is not there or has no `return`. */
export function returnedValue(run: Run, file: string): PhpValue {
  const frame = startFrame(run, file)
  const nothingReturned = frame.unknown(NO_SITE, '')
  const value = guarded(run, () => includeFile(frame, file, nothingReturned))
  if (value === undefined) throw fileError(file, 'there is no such file')
  if (value === nothingReturned) throw fileError(file, 'it returns nothing')
  return value
}
