/** This entry draws on `convert`: the guess of a dialect, and conversion with more control than the package gives. */
export { caveatsOf } from '../convert/caveats.ts'
export { convertBetween } from '../convert/convert.ts'
export { carbonIn, loadCarbonLocales } from '../convert/dialects/carbon-locales.ts'
export { prefixLength } from '../convert/dialects/pasted-php.ts'
export { eitherOf, weighDialects, type DialectGuess } from '../convert/guess.ts'
