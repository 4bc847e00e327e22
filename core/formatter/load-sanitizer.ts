import type { Sanitizer } from './sanitizer.ts'

/** The sanitiser is the largest dependency, so whoever knows that `html` will not be asked for leaves it out. */
export const loadSanitizer = async (): Promise<Sanitizer> => (await import('./sanitizer.ts')).sanitize
