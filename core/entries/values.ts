/** This entry draws on `sharing`: the workbench's table of values, as a link holds it. */
export { MAX_ROWS, sharedTableOf, type CaseWithTable, type SharedRow } from '../sharing/table.ts'
