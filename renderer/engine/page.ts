/**
 * Runs the engine on the page's own thread where that is quick. A worker's reply would miss the frame of the keystroke,
 * and a worker holds a second copy of the engine and its data.
 */
import { evaluateLoaded, evaluateQuietly } from '../../core/entries/cases.ts'
import type { Case, Config, Reply } from '../../core/index.ts'
import { cloneRaw } from './client.ts'

/** The engine's time grows in step with the size of a case, so a long one goes to a worker untried. */
const MAX_CASE_LENGTH = 1500
const SLOW_MILLISECONDS = 25
/** A single slow answer may be the machine's fault, or a first use, so it takes several in a row to give up. */
const MAX_SLOW_ANSWERS = 3

/** The same piece of work, in the two places where it can run. */
interface Work<T> {
  onPage: () => Promise<T>
  inWorker: () => Promise<T>
}

/** Loads the locale and the zones of a config into the page. Any fault in it is left for the real case to report. */
export async function loadDataFor(config: Config): Promise<void> {
  const emptyCase: Case = { op: 'format', config: cloneRaw(config), value: null, format: 'raw' }
  await evaluateQuietly(emptyCase).catch(() => undefined)
}

/** Chooses between the page and a worker for one kind of work, by how long that work has been taking. */
export class PageEngine {
  private slowAnswers = 0

  constructor(private readonly maxCaseLength = MAX_CASE_LENGTH) {}

  /** Answers within the current frame. Gives `undefined` if the cases are slow, or their data is not loaded yet. */
  answerNow(cases: Case[], options?: { advice: boolean }): Reply[] | undefined {
    if (!this.suitsPage(cases)) return undefined
    const start = performance.now()
    const replies = cases.map((input) => evaluateLoaded(input, options))
    if (!replies.every((reply) => reply !== undefined)) return undefined
    this.recordTimeSince(start)
    return replies
  }

  /** Does some work on these cases. Once a worker has been quick about it, the page takes the work back. */
  async run<T>(cases: Case[], { onPage, inWorker }: Work<T>): Promise<T> {
    const work = this.suitsPage(cases) ? onPage : inWorker
    const start = performance.now()
    const result = await work()
    this.recordTimeSince(start)
    return result
  }

  private suitsPage(cases: Case[]): boolean {
    if (this.slowAnswers >= MAX_SLOW_ANSWERS) return false
    // A config is read once and then cached, so its size does not count.
    return cases.every((input) => JSON.stringify({ ...input, config: undefined }).length <= this.maxCaseLength)
  }

  private recordTimeSince(start: number): void {
    const wasSlow = performance.now() - start > SLOW_MILLISECONDS
    this.slowAnswers = wasSlow ? this.slowAnswers + 1 : 0
  }
}
