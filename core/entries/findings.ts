/** This entry draws on `project/scan`, as far as that runs without Node: showing what a scan has found. */
export { emptyReport } from '../project/scan/disk/result.ts'
export { grouped, remedyOf } from '../project/scan/reports/report.ts'
export { REPORTS } from '../project/scan/reports/reports.ts'
export { counted, judgedLine, leftOutLines, unreadCatalogueLines } from '../project/scan/reports/tally.ts'
export { asOneLine } from '../project/scan/reports/text.ts'
