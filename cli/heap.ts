import { setFlagsFromString } from 'node:v8'

/** Keeps a long run small. Left alone, V8 lets the heap grow to four times what is in use before it collects. */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=40')
}
