/** What every part of the benchmark uses to time functions and to print a line of results. */
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

export const DIST = join(import.meta.dirname, '../../dist')
export const CLI = join(DIST, 'cli.js')

/** Imports a built entry, such as `index.js`, so that what is timed is what users run. */
export const importBuilt = <Module>(file: string): Promise<Module> => import(pathToFileURL(join(DIST, file)).href)

const LARGE_PRIME = 982_451_653
const YEAR_2033 = 2e9

/** The `index`th of a series of timestamps that are scattered over 1970 to 2033 and do not repeat. */
export const scatteredTimestamp = (index: number): number => (index * LARGE_PRIME) % YEAR_2033

/** The value below which this share of the values lies. A share of 0.5 gives the median. */
export function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  const index = Math.min(sorted.length - 1, Math.floor(share * sorted.length))
  return sorted[index]!
}

/**
 * Runs each function `rounds` times, and gives its median milliseconds. The functions take turns, so that a slow moment
 * of the machine hits them alike. A function with a set-up that must not count times itself, and returns milliseconds.
 */
export async function interleaved<Name extends string>(
  { rounds }: { rounds: number },
  functions: Record<Name, () => unknown>,
): Promise<Record<Name, number>> {
  const runners = Object.entries<() => unknown>(functions).map(([name, run]) => ({
    name,
    run,
    times: [] as number[],
  }))
  for (let round = 0; round < rounds; round++) {
    for (const { run, times } of runners) {
      const start = performance.now()
      const ownTime = await run()
      times.push(typeof ownTime === 'number' ? ownTime : performance.now() - start)
    }
  }
  const medians = runners.map(({ name, times }) => [name, quantile(times, 0.5)])
  return Object.fromEntries(medians) as Record<Name, number>
}

/** A module that makes a Node process print its peak memory, in kilobytes, as it ends. */
const PRINT_PEAK =
  'data:text/javascript,process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))'

/** Runs the built command, throws its standard output away, and says what the run cost. */
export function runCommand(args: string[], cwd?: string): { milliseconds: number; megabytes: number; stderr: string } {
  const start = performance.now()
  const { stderr } = spawnSync(process.execPath, ['--import', PRINT_PEAK, CLI, ...args], {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  })
  const milliseconds = performance.now() - start
  const kilobytes = Number(/^peak (\d+)$/m.exec(stderr)?.[1])
  return { milliseconds, megabytes: kilobytes / 1024, stderr }
}

export type Target = { min: number } | { max: number }

function againstTarget(value: number, target: Target): string {
  const outcome = (isMet: boolean): string => (isMet ? 'met' : 'SHORT')
  if ('min' in target) return `at least ${target.min}: ${outcome(value >= target.min)}`
  return `at most ${target.max}: ${outcome(value <= target.max)}`
}

/** Prints one line of the results. */
export function report(what: string, value: number, unit: string, target?: Target): void {
  const figure = value.toFixed(value < 100 ? 2 : 0)
  const columns = [what.padEnd(70), figure.padStart(7), unit.padEnd(7), target ? againstTarget(value, target) : '']
  console.log(columns.join(' '))
}
