/** What a person types, on a command line or in a field, as the value that PHP would be given. */
import { parseJson } from '../files/decode.ts'
import type { FormatRow, Parameter } from '../formatter/formats.ts'

/** Values stay text, as they come from a database, but the word `false` would be true. */
export const typedValue = (text: string, row: FormatRow | undefined): string | boolean =>
  row?.takes === 'boolean' && /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text

export function typedArgument(text: string, parameter: Parameter | undefined): unknown {
  const readers: Partial<Record<Parameter['type'], () => unknown>> = {
    // With a leading zero it is a number pattern, such as 000.
    digits: () => (/^(0|-?[1-9]\d*)$/.test(text) ? Number(text) : text),
    boolean: () => !/^(false|no|0|)$/i.test(text),
    object: () => parseJson(text, parameter!.name),
  }
  return (parameter && readers[parameter.type]?.()) ?? text
}
