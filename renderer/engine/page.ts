/** Answers quick cases on the page itself, since a worker's reply would miss the keystroke's frame. */
import { evaluateLoaded } from '../../core/entries/cases.ts'
import { evaluate, type Case, type Reply } from '../../core/index.ts'

/** In characters, and in milliseconds. The limits of the engine keep time in step with size. */
const [LARGEST, SLOWEST] = [1500, 25]

export class PageEngine {
  /** How many answers in a row were slow. One may be the machine's fault, or a first use. */
  private slowRun = 0

  /** `undefined` where a worker has to answer: the cases are slow, or their data is not loaded yet. */
  answer(cases: Case[], options?: { advice: boolean }): Reply[] | undefined {
    const isLarge = cases.some(({ config: _, ...rest }) => JSON.stringify(rest).length > LARGEST)
    if (isLarge || this.slowRun >= 3) return undefined
    const start = performance.now()
    const replies = cases.map((asked) => evaluateLoaded(asked, options))
    const unloaded = cases.filter((_, index) => !replies[index])
    // Loads their data for the next keystroke.
    for (const asked of unloaded) evaluate(asked, { advice: false }).catch(() => undefined)
    if (unloaded.length > 0) return undefined
    this.slowRun = performance.now() - start > SLOWEST ? this.slowRun + 1 : 0
    return replies as Reply[]
  }

  /** Times a worker's answer, and takes the work back once that is quick. */
  async timed<T>(asking: () => Promise<T>): Promise<T> {
    const start = performance.now()
    const answer = await asking()
    if (performance.now() - start < SLOWEST) this.slowRun = 0
    return answer
  }
}
