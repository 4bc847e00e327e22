/** The awkward values of the form's case, and whether the reasons in the table are still among them. */
import { shallowRef, watch } from 'vue'
import type { Config } from '../../../core/index.ts'
import type { Draft } from '../../case/draft.ts'
import { BLANK_ROW, type Row } from '../../case/rows.ts'
import { caseOfRow, formatKeyOf, rowOfShared } from '../../case/table.ts'
import { cloneRaw } from '../../engine/client.ts'
import { useSession } from '../../services/session.ts'

const PAUSE_MILLISECONDS = 400

export async function awkwardRowsFor(draft: Draft, config: Config): Promise<Row[]> {
  // The chosen value is of no account here, and may be half-typed JSON.
  const input = cloneRaw(caseOfRow(draft, { ...BLANK_ROW, params: draft.params }, config))
  const { awkwardValues } = await import('../../../core/entries/awkward.ts')
  const found = await awkwardValues(input)
  return found.map((shared): Row => ({ ...rowOfShared(draft, input, shared), isGenerated: true }))
}

/** A message's rows also hold the params that are not varied, so those do not count. */
const claimOf = ({ why, value }: Row): string => JSON.stringify([why, value])

/**
 * Gives a test for whether a row's reason was worked out for another pattern or server, and no longer fits. The awkward
 * values are worked out again for that once typing pauses.
 */
export function useOutdatedTest(rows: () => readonly Row[]): (row: Row) => boolean {
  const session = useSession()
  const reasons = (): string =>
    rows()
      .filter(({ why }) => why)
      .map(claimOf)
      .join()
  const outdated = shallowRef(new Set<string>())

  watch(
    [reasons, () => formatKeyOf(session.draft, session.config)],
    (_now, _before, onNextChange) => {
      if (reasons() === '') {
        outdated.value = new Set()
        return
      }
      let isCurrent = true
      async function check(): Promise<void> {
        // A half-typed pattern may have no awkward values, and then no reason fits.
        const fresh = await awkwardRowsFor(session.draft, session.config).catch((): Row[] => [])
        const claims = new Set(fresh.map(claimOf))
        if (isCurrent) {
          outdated.value = new Set(
            rows()
              .map(claimOf)
              .filter((claim) => !claims.has(claim)),
          )
        }
      }
      const timer = setTimeout(() => void check(), PAUSE_MILLISECONDS)
      onNextChange(() => {
        isCurrent = false
        clearTimeout(timer)
      })
    },
    { immediate: true },
  )

  return (row) => row.why !== '' && outdated.value.has(claimOf(row))
}
