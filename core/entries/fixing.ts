/** Writing a source file as a scan's `--fix` does. It needs Node. */
export { writeSource } from '../project/scan/disk/source-file.ts'
