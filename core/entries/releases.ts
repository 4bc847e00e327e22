/** This entry draws on `releases`: what the workbench needs in order to show and to pick a server's releases. */
export { branchOf, DEFAULT_PHP, TZDATA_RELEASE } from '../releases/releases.ts'
