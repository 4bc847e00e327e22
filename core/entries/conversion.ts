/** This entry draws on `convert` and `patterns`: what is known of a pattern's dialect, and the limits of converting it. */
export { caveatsOf } from '../convert/caveats.ts'
export { dateConstantNamed } from '../patterns/php-constants.ts'
export { eitherOf, weighDialects, type DialectGuess } from '../convert/guess.ts'
