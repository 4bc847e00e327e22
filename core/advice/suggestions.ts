/** Rules on the patterns that `infer` suggests. */
import type { Inference } from '../infer/inference.ts'
import type { Rule } from './rule.ts'

export const SUGGESTIONS: Rule<Inference>[] = []
