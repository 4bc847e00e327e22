import { join } from 'node:path'

export const DIST = join(import.meta.dirname, '../../dist')
export const CLI = join(DIST, 'cli.js')

export const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))]!

/** The median milliseconds of each contestant. They take turns, so that a slow moment of the machine hits them alike. */
export async function interleaved<Name extends string>(
  rounds: number,
  contestants: Record<Name, () => unknown>,
): Promise<Record<Name, number>> {
  const times = new Map<string, number[]>()
  for (let round = 0; round < rounds; round++)
    for (const [name, run] of Object.entries<() => unknown>(contestants)) {
      const start = performance.now()
      const own = await run()
      // A contestant with set-up of its own gives its time.
      times.set(name, [...(times.get(name) ?? []), typeof own === 'number' ? own : performance.now() - start])
    }
  return Object.fromEntries([...times].map(([name, all]) => [name, quantile(all, 0.5)])) as Record<Name, number>
}

export function report(what: string, value: number, unit: string, target?: { least: number } | { most: number }): void {
  const verdict =
    target &&
    ('least' in target
      ? `at least ${target.least}: ${value >= target.least ? 'met' : 'SHORT'}`
      : `at most ${target.most}: ${value <= target.most ? 'met' : 'SHORT'}`)
  console.log(`${what.padEnd(66)} ${value.toFixed(value < 100 ? 2 : 0).padStart(7)} ${unit.padEnd(7)} ${verdict ?? ''}`)
}
