/** Reads the arguments of `npm run fidelity`. */
import { randomInt } from 'node:crypto'
import { Command, InvalidArgumentError } from 'commander'
import type { Sample } from './cases/kinds.ts'

export interface Options extends Sample {
  /** How many differences of each kind to print. */
  show: number
  /** The words of the command that starts PHP. */
  command: string[]
}

/** The exit code for a fault in the arguments or in the PHP, as opposed to too many differences. */
export const CANNOT_MEASURE = 2

const MAX_SEED = 2 ** 32 - 1
/** All the cases of a kind are held in memory at once. */
const MAX_COUNT = 100_000

function integerBetween(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = Number(text)
    if (/^\d+$/.test(text) && value >= min && value <= max) return value
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`)
  }
}

export function readOptions(args: string[]): Options {
  const program = new Command('npm run fidelity --')
    .description('Draws cases at random, and compares what a real PHP answers with what Formatlab predicts.')
    .argument('[command...]', 'the command that starts PHP, such as: docker exec -i app php (default: php)')
    .option('--seed <number>', 'draws the same cases again (default: a new seed)', integerBetween(0, MAX_SEED))
    .option('--count <number>', 'the number of cases of each kind', integerBetween(1, MAX_COUNT), 1000)
    .option('--show <number>', 'the number of differences to print for each kind', integerBetween(0, MAX_COUNT), 3)
    .passThroughOptions()
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : CANNOT_MEASURE))
    .parse(args, { from: 'user' })
  const { seed = randomInt(MAX_SEED), count, show } = program.opts<{ seed?: number; count: number; show: number }>()
  return { seed, count, show, command: program.args.length > 0 ? program.args : ['php'] }
}
