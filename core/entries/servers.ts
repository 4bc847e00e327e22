/** This entry draws on `project/server` and `project/compare`. It needs Node, and is loaded only when it is used. */
export { compareProject } from '../project/compare/compare.ts'
export { COMPARE_REPORTS, unjudgedLines } from '../project/compare/reports.ts'
export type { CompareReport } from '../project/compare/result.ts'
export { namedServer, readServer, serverFolderOf } from '../project/server/named-server.ts'
