/** Works out what the Playground shows around the result, once the result itself has been painted. */
import { shallowRef, watch, type Ref } from 'vue'
import { writtenPattern } from '../../core/entries/cases.ts'
import type { PlainDialect } from '../../core/entries/tables.ts'
import { applyFix, type Case } from '../../core/index.ts'
import { engine } from '../engine/client.ts'
import type { PlaygroundDetails, ReferenceSamples } from '../engine/details.ts'
import { live } from '../engine/live.ts'
import { PageEngine } from '../engine/page.ts'
import { afterPaint } from '../engine/paint.ts'
import { useSession } from '../services/session.ts'
import type { Answer } from './answer.ts'

/** How long the details wait after the result has been painted. */
const DELAY_MILLISECONDS = 20
/**
 * Details cost one evaluation for each token, so a case longer than this goes to the worker. The limit for the result
 * alone is higher.
 */
const MAX_CASE_LENGTH = 400

interface DetailsAndSamples {
  details: Ref<PlaygroundDetails | undefined>
  samples: Ref<ReferenceSamples | undefined>
}

/**
 * The samples in the Reference panel do not depend on the pattern. Replacing the pattern with a constant (`y` or `0`)
 * keeps them from being computed again at each keystroke.
 */
function withFixedPattern(input: Case): Case {
  const written = writtenPattern(input, input.config ?? {})
  if (written) return applyFix(input, { title: '', patch: written.replace('y') })
  return input.pattern ? { ...input, pattern: '0' } : input
}

export function useDetails(answer: Ref<Answer | undefined>, dialect: Ref<PlainDialect | undefined>): DetailsAndSamples {
  const session = useSession()
  const detailsEngine = new PageEngine(MAX_CASE_LENGTH)
  const samplesEngine = new PageEngine(MAX_CASE_LENGTH)

  /** The last case whose result is on the screen. */
  const painted = shallowRef<Case>()
  async function notePainted(latest: Answer | undefined): Promise<void> {
    await afterPaint(DELAY_MILLISECONDS)
    painted.value = latest?.input
  }
  watch(answer, notePainted, { immediate: true })
  const caseInView = (): Case | undefined => (session.tab === 'Playground' ? painted.value : undefined)

  const details = live(
    () => {
      const input = caseInView()
      return input && { input, text: session.draft.readBack }
    },
    async ({ input, text }) => {
      const { playgroundDetails } = await import('../engine/details.ts')
      return detailsEngine.run([input, { ...input, value: text }], {
        onPage: () => playgroundDetails(input, text),
        inWorker: () => engine.playgroundDetails(input, text),
      })
    },
  )

  const samples = live(
    () => {
      const input = caseInView()
      return input && dialect.value && { input: withFixedPattern(input), fieldsOf: dialect.value }
    },
    async ({ input, fieldsOf }) => {
      const { referenceSamples } = await import('../engine/details.ts')
      return samplesEngine.run([input], {
        onPage: () => referenceSamples(input, fieldsOf),
        inWorker: () => engine.referenceSamples(input, fieldsOf),
      })
    },
  )

  return { details, samples }
}
