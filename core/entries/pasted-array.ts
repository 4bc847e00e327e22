/** This entry draws on `project`. It brings PHP's lexer with it, so it is loaded only for text that is no JSON. */
export { readPastedArray } from '../project/pasted-array.ts'
