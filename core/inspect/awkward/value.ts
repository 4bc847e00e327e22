import type { Case } from '../../cases/case.ts'

/**
 * A value that is likely to break a case, as the fields that take the place of the case's own. A message gets `params`,
 * and any other case a `value`. `throws` is set on text that a parser ought to refuse.
 */
export interface AwkwardValue extends Pick<Case, 'value' | 'params' | 'throws'> {
  /** A few words on what is awkward. They name the zone or the language, so that they stay true if the bar changes. */
  why: string
}
