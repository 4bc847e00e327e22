/** Fixtures folders, for the command and the Data tab. It needs Node. */
export { DATA_EXTENSIONS } from '../fixtures/files/find.ts'
export type { Progress } from '../fixtures/fixture.ts'
export { dryRun, planFolder, runFolder, type Job } from '../fixtures/folders/runs.ts'
export { projectSettings, type FolderSettings } from '../fixtures/folders/settings.ts'
export { FixtureFolder } from '../fixtures/folders/folder.ts'
export { generateData } from '../fixtures/folders/generate.ts'
export { databaseLabel, isTestDatabase } from '../fixtures/stores/connect.ts'
export type { Row } from '../fixtures/stores/database.ts'
