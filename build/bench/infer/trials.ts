/** Has real PHP print texts by hidden patterns, and counts how often `infer` finds a pattern that prints other values alike. */
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { evaluate, type Reply } from '../../../core/index.ts'
import { rankOfRight } from '../../../test/support/examples.ts'
import { seeded, type Random } from '../../../test/support/random.ts'
import type { Hidden, TrialSet } from './hidden.ts'

export interface Job extends Hidden {
  locale: string
  values: number[]
}

export interface Trial {
  job: Job
  /** The texts that `infer` gets, which are those of the job's first values. */
  examples: string[]
  reply: Reply
  /** Whether the first suggestion prints all the job's other values as the hidden pattern does. */
  isRight: boolean
  /** Whether any of the suggestions does. */
  isListed: boolean
  /** Whether the first does for values that are not negative. A positive example cannot show the locale's minus sign. */
  isRightIfPositive: boolean
}

type TrialKind = 'cldrDates' | 'publicDates' | 'numbers'

/** PHP's own patterns print English in every locale, so each is tried this often instead of once in each locale. */
const TRIALS_OF_PHP_PATTERN = 4
/** The first values of a job are for its examples, and the rest for judging the suggestion. */
export const MAX_EXAMPLES = 3
const OTHER_DATES = 12
/** These show the padding, the sign, the grouping and the rounding of a pattern. */
const OTHER_NUMBERS = [0, 7.5, -1234.56, 98_765_432.1]
const SHARE_OF_NEGATIVES = 0.15

/** The texts of each job, as real PHP prints them. */
export function printedByPhp(jobs: Job[]): string[][] {
  const output = execFileSync('php', [join(import.meta.dirname, 'print.php')], {
    input: JSON.stringify(jobs),
    maxBuffer: 1e8,
  })
  return JSON.parse(output.toString()) as string[][]
}

/** An instant from 2001 to 2027, in epoch seconds. */
export const someInstant = (random: Random): number => random.int(1e9, 1.8e9)

/** A number from a thousand to a hundred million, so that the example shows whether its pattern has grouping. */
function someNumber(random: Random): number {
  const magnitude = 10 ** (3 + 5 * random.next())
  return random.chance(SHARE_OF_NEGATIVES) ? -magnitude : magnitude
}

function jobsOf(set: TrialSet, kind: TrialKind): Job[] {
  const random = seeded(set.seed)
  const some = (length: number, make: (random: Random) => number): number[] =>
    Array.from({ length }, () => make(random))
  const someValues = (): number[] =>
    kind === 'numbers'
      ? [...some(MAX_EXAMPLES, someNumber), ...OTHER_NUMBERS]
      : some(MAX_EXAMPLES + OTHER_DATES, someInstant)
  return set[kind].flatMap((hidden) => {
    const locales = hidden.php ? Array<string>(TRIALS_OF_PHP_PATTERN).fill('en-US') : set.locales
    return locales.map((locale) => ({ ...hidden, locale, values: someValues() }))
  })
}

async function runTrial(job: Job, texts: string[], exampleCount: number): Promise<Trial> {
  const examples = texts.slice(0, exampleCount)
  const reply = await evaluate({ op: 'infer', examples })
  const { dialect, locale, candidates = [] } = reply
  const prints = job.values.map((value, index) => [value, texts[index]]).slice(MAX_EXAMPLES)
  const judged = { op: 'infer' as const, dialect, config: { locale }, prints }
  const onPositives = { ...judged, prints: prints.filter(([value]) => Number(value) >= 0) }
  const rank = await rankOfRight(judged, candidates)
  const isRightIfPositive = rank === 0 || (await rankOfRight(onPositives, candidates.slice(0, 1))) === 0
  return { job, examples, reply, isRight: rank === 0, isListed: rank < Infinity, isRightIfPositive }
}

/** `infer` gets `exampleCount` texts of each job, and no dialect, locale or value. */
export async function runTrials(set: TrialSet, kind: TrialKind, exampleCount: number): Promise<Trial[]> {
  const jobs = jobsOf(set, kind)
  const texts = printedByPhp(jobs)
  const trials: Trial[] = []
  for (const [index, job] of jobs.entries()) trials.push(await runTrial(job, texts[index]!, exampleCount))
  return trials
}

export function percentRight(
  trials: Trial[],
  measure: 'isRight' | 'isListed' | 'isRightIfPositive' = 'isRight',
): number {
  return (100 * trials.filter((trial) => trial[measure]).length) / trials.length
}
