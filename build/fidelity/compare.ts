/** Puts the same cases to a real PHP and to Formatlab. */
import { evaluate, type Case } from '../../core/index.ts'
import { callPhp, type Php } from './php-script.ts'

/** What `oracle.php` gives for a case: text, a number that was parsed, or `null` if PHP refuses the case. */
type Answer = string | number | null

export interface Difference {
  input: Case
  answer: Answer
  /** Formatlab's result, or the message of its error. */
  predicted: string
}

export interface Comparison {
  total: number
  /** How many cases PHP refused. Agreement on those says little, since any error counts as the same. */
  refused: number
  /** On how many cases PHP crashed, as ICU 67 does when it reads some day periods. */
  crashed: number
  differences: Difference[]
}

const CRASH = Symbol('PHP crashed')
/** This many cases stay far below PHP's limit of memory, and are quick to send again after a crash. */
const BATCH_SIZE = 1000

async function askPhp(php: Php, cases: Case[]): Promise<(Answer | typeof CRASH)[]> {
  const answers: (Answer | typeof CRASH)[] = []
  while (answers.length < cases.length) {
    const batch = cases.slice(answers.length, answers.length + BATCH_SIZE)
    const { results } = await callPhp<Answer>(php, 'oracle.php', batch)
    answers.push(...results)
    // A case gets the blame only if PHP ends on it as the first of a batch. So a lost connection gets a second try.
    if (results.length === 0) answers.push(CRASH)
  }
  return answers
}

/** The two agree on a case if they give the same result, or if both refuse it. A crash counts as a refusal. */
export async function compareCases(php: Php, cases: Case[]): Promise<Comparison> {
  const answers = await askPhp(php, cases)
  const differences: Difference[] = []
  for (const [index, input] of cases.entries()) {
    const answer = answers[index] === CRASH ? null : (answers[index] as Answer)
    const { result = null, error } = await evaluate(input, { advice: false })
    // Formatlab gives a parsed number as text.
    const comparable = typeof answer === 'number' && result !== null ? Number(result) : result
    if (comparable !== answer) differences.push({ input, answer, predicted: error?.message ?? String(result) })
  }
  const refused = answers.filter((answer) => answer === null).length
  const crashed = answers.filter((answer) => answer === CRASH).length
  return { total: cases.length, refused, crashed, differences }
}

/** Writes a difference as a case that expects PHP's answer, for `formatlab check`. Its `id` holds Formatlab's. */
export function asFailingCase({ input, answer, predicted }: Difference): string {
  const expectation = answer === null ? { throws: true } : { expect: String(answer) }
  return JSON.stringify({ ...input, ...expectation, id: `Formatlab gave: ${predicted}` })
}
