/** This entry draws on `project/compare` and `project/server`, as far as those run without Node. */
export { groupByCause, STARTS_TO_FAIL } from '../project/compare/cause.ts'
export { Comparer, type Difference, type Servers } from '../project/compare/comparer.ts'
export type { Change, CompareReport } from '../project/compare/result.ts'
export type { FactName } from '../project/server/facts.ts'
export type { ServerReport } from '../project/server/read-server.ts'
