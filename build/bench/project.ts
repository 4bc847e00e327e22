import { join } from 'node:path'
import { DiskFiles } from '../../core/project/files/disk-files.ts'
import { surveyProject } from '../../core/project/application/disk/survey.ts'
import { writeFiles } from '../../test/support/command.ts'
import { ADVANCED } from '../../test/support/projects.ts'
import { interleaved, report } from './measure.ts'

/** 30,000 small classes in 600 packages. */
function vendorFiles(): Record<string, string> {
  const files: Record<string, string> = {}
  for (let index = 0; index < 30_000; index++) {
    const path = `vendor/maker${index % 50}/package${index % 600}/src/C${index}.php`
    files[path] = `<?php class C${index} {}`
  }
  return files
}

/** Opens a project as the workbench does, and says how many files that read. */
function openProject(root: string): { reads: number } {
  const files = new DiskFiles()
  surveyProject(files, root)
  return { reads: files.reads }
}

/** Opening a project must not get slower with the size of its `vendor` folder. */
export async function benchProject(folder: string): Promise<void> {
  const bare = join(folder, 'bare')
  const full = join(folder, 'full')
  writeFiles(bare, ADVANCED)
  writeFiles(full, { ...ADVANCED, ...vendorFiles() })
  const times = await interleaved({ rounds: 31 }, { bare: () => openProject(bare), full: () => openProject(full) })
  const ratio = times.full / times.bare
  report('Opening a project with 30,000 files in vendor/, against none', ratio, 'times', { max: 1.5 })
  report('Reads of a file that this takes', openProject(full).reads, 'reads', { max: openProject(bare).reads })
}
