/** This entry draws on `convert`: what is known of a pattern's dialect, and the limits of converting it. */
export { caveatsOf } from '../convert/caveats.ts'
export { eitherOf, weighDialects, type DialectGuess } from '../convert/guess.ts'
