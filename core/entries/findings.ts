/** Showing what a scan has found. */
export { grouped, REPORTS } from '../project/scan/reports.ts'
