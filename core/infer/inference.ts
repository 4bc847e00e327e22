/** What `infer` has worked out for a case. The op makes its reply from this, and advice checks it. */
import type { Suggestion } from './suggestion.ts'

export interface Inference {
  /** The patterns to offer, the likeliest first. The list is empty if no pattern prints the examples. */
  suggestions: Suggestion[]
}
