/**
 * Texts that are kept under a name, and look like a date pattern. A scan cannot see where they are used, so to mend a
 * call with the same text could part a writer from its reader.
 */
import { copied } from './advisor.ts'

const PATTERN_TEXT = /['"]([YyoMmnFDdjlHhGgisSAaT\\ ,./:_-]{3,40})['"]/g
const CONSTANT = /(?:const\s[\w ?]{1,100}=|case\s+\w+\s*=|define\()[^;]{1,1000}/g
const VARIABLE = /(?:\$|\bset\s+)\w+\s*=\s*(?:'[^'\n]{3,40}'|"[^"\n]{3,40}")(?=\s*[;,)%-])/g

function textsOf(code: string, holder: RegExp): string[] {
  const holders = code.match(holder) ?? []
  return holders.flatMap((one) => Array.from(one.matchAll(PATTERN_TEXT), ({ 1: text }) => copied(text!)))
}

/** Those of constants and of enums, which any file of the project may use. */
export const constantsIn = (code: string): string[] => textsOf(code, CONSTANT)

/** Those of variables, properties and parameters, which count only in their own file. */
export const variablesIn = (code: string): string[] => textsOf(code, VARIABLE)
