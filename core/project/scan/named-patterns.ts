/**
 * Finds the texts in constants and variables that look like a date pattern. A scan cannot see where those are used. If
 * it fixed a call with the same text, one part of the project might write dates that another can no longer read.
 */
import { detached } from './detached.ts'

/** Matches quoted text that has only the common letters and separators of PHP's date patterns. */
const QUOTED_PATTERN = /['"]([YyoMmnFDdjlHhGgisSAaT\\ ,./:_-]{3,40})['"]/g

/** Matches a statement such as `const DAY = …`, `case Day = …` or `define(…`, up to its semicolon. */
const CONSTANT = /(?:const\s[\w ?]{1,100}=|case\s+\w+\s*=|define\()[^;]{1,1000}/g

/** Matches `$day = 'd.m.Y'` and Twig's `set day = 'd.m.Y'`, where the quoted text is the whole value. */
const VARIABLE = /(?:\$|\bset\s+)\w+\s*=\s*(?:'[^'\n]{3,40}'|"[^"\n]{3,40}")(?=\s*[;,)%-])/g

function patternsIn(code: string, declaration: RegExp): string[] {
  const declarations = code.match(declaration) ?? []
  const matches = declarations.flatMap((text) => [...text.matchAll(QUOTED_PATTERN)])
  return matches.map((match) => detached(match[1]!))
}

/** The patterns in constants and enums, which any file of the project may use. */
export const patternsInConstants = (code: string): string[] => patternsIn(code, CONSTANT)

/** The patterns in variables, properties and parameters, which count only in their own file. */
export const patternsInVariables = (code: string): string[] => patternsIn(code, VARIABLE)
