/** Arranges what a comparison has found for the screen. */
import { groupBy } from '../../../core/entries/basics.ts'
import { groupByCause, STARTS_TO_FAIL, type CompareReport, type Difference } from '../../../core/entries/comparison.ts'
import type { Case } from '../../../core/index.ts'
import type { ProjectChanges } from '../../../electron/contract.ts'

export interface Place {
  /**
   * A file and a line, such as `views/order.php:12`. It is missing for a format of the bar's config, which is in no
   * file.
   */
  position?: string
  code: string
}

/** A place whose output differs between the two servers. */
export interface PlaceChange extends Place, Difference {
  otherLocales: string[]
  /** What the source leaves open, such as a computed argument. The change is then marked "not sure". */
  doubt?: string
}

/** The result of comparing a project, or a config's own formats, on two servers. */
export interface Findings extends Pick<CompareReport, 'unchanged' | 'locales'> {
  changes: PlaceChange[]
  unjudged: { place: string; why: string }[]
  /** Only the comparison of a project has these. */
  project?: Pick<CompareReport, 'files' | 'failures' | 'leftOut' | 'remarks'>
}

/** The changes with one cause and one effect. */
export interface CauseGroup {
  cause: string
  effect: string
  startsToFail: boolean
  placeCount: number
  /** Places that change in just the same way stand in one list, and share one example. */
  alike: PlaceChange[][]
}

/** Changes with equal keys show the same example, even if their applications have different configs. */
const exampleKey = ({ locale, value, from, to, otherLocales, doubt, case: input }: PlaceChange): string =>
  JSON.stringify([locale, value, from, to, otherLocales, doubt, { ...input, config: undefined }])

/** The groups that start to fail come first, and the rest after them. Within each part, larger groups come first. */
export function byCause(changes: PlaceChange[]): CauseGroup[] {
  return groupByCause(changes).map((group): CauseGroup => {
    const { cause, effect } = group[0]!
    const alike = [...groupBy(group, exampleKey).values()]
    return { cause, effect, startsToFail: effect === STARTS_TO_FAIL, placeCount: group.length, alike }
  })
}

/** The places that were not judged, by the reason. */
export function byReason(unjudged: Findings['unjudged']): { why: string; places: string[] }[] {
  return [...groupBy(unjudged, ({ why }) => why)].map(([why, group]) => ({
    why,
    places: [...new Set(group.map(({ place }) => place))],
  }))
}

export function findingsOfProject({
  changes,
  configs,
  unjudged,
  unchanged,
  locales,
  ...project
}: ProjectChanges): Findings {
  return {
    changes: changes.map((change) => ({
      ...change,
      position: `${change.file}:${change.line}`,
      case: { ...change.case, config: configs[change.configIndex] },
    })),
    unjudged: unjudged.map(({ file, line, why }) => ({ place: `${file}:${line}`, why })),
    unchanged,
    locales,
    project,
  }
}

/**
 * A change's case for the Playground. A comparison fixes the current time with the config's `now`. Opening the case
 * would copy that into the bar's config, so `now` is removed unless the format is `relativeTime`, which needs it.
 */
export function caseToOpen({ case: input }: PlaceChange): Case {
  const needsClock = [input.format].flat()[0] === 'relativeTime'
  return needsClock ? input : { ...input, config: { ...input.config, now: undefined } }
}
