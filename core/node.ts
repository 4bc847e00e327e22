/** What the command and the app's handlers need of the disk. It is not published, and may change. */
export { diskError, readText, writeAtomically } from './files/disk.ts'
export { readConfig, readMessagesFile } from './project/disk/config-file.ts'
