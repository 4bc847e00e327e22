/**
 * Texts that are kept under a name, and look like a date pattern. A scan cannot see where they are used, so to mend a
 * call with the same text could part a writer from its reader.
 */
import { copied } from './judge.ts'

const PATTERN_TEXT = String.raw`['"]([YyoMmnFDdjlHhGgisSAaT\\ ,./:_-]{3,40})['"]`
const CONSTANT = new RegExp(String.raw`(?:const\s[\w ?]{1,100}=|define\(\s*['"]\w+['"]\s*,)\s*${PATTERN_TEXT}`, 'g')
const VARIABLE = new RegExp(String.raw`\$\w+\s*=\s*${PATTERN_TEXT}\s*[;,)]`, 'g')

const textsOf = (code: string, holder: RegExp): string[] =>
  [...code.matchAll(holder)].map(({ 1: text }) => copied(text!))

/** Any file of the project may use these. */
export const constantsIn = (code: string): string[] => textsOf(code, CONSTANT)

/** Those of variables, properties and parameters, which count only in their own file. */
export const variablesIn = (code: string): string[] => textsOf(code, VARIABLE)
