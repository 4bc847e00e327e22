import { setFlagsFromString } from 'node:v8'

/**
 * Limits the memory of a long run. By default V8 lets the heap grow to four times what is in use before it collects
 * garbage.
 */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=40')
}
