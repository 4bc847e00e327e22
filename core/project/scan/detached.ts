/**
 * Copies a value, so that it no longer refers to the file that it came from. V8 keeps a slice of a string as a pointer
 * into the whole string, so a short pattern that is kept for later would otherwise keep its whole file in memory.
 */
export const detached = <T>(value: T): T => structuredClone(value)
