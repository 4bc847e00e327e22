import { join } from 'node:path'
import { DiskFiles } from '../../core/project/files/disk-files.ts'
import { surveyProject } from '../../core/project/application/disk/survey.ts'
import { writeFiles } from '../../test/support/command.ts'
import { ADVANCED } from '../../test/support/projects.ts'
import { interleaved, report } from './measure.ts'

export async function benchProject(folder: string): Promise<void> {
  const [bare, full] = ['bare', 'full'].map((name) => join(folder, name)) as [string, string]
  for (const root of [bare, full]) writeFiles(root, ADVANCED)
  writeFiles(
    full,
    Object.fromEntries(
      Array.from({ length: 30_000 }, (_, i) => [`vendor/v${i % 50}/p${i % 600}/src/C${i}.php`, `<?php class C${i} {}`]),
    ),
  )
  const reads: Record<string, number> = {}
  const open = (root: string) => (): void => {
    const files = new DiskFiles()
    surveyProject(files, root)
    reads[root] = files.reads
  }
  const times = await interleaved(31, { bare: open(bare), full: open(full) })
  report('Opening a project with 30,000 files in vendor/, against none', times.full / times.bare, 'times', {
    most: 1.5,
  })
  report('Reads of a file that this takes', reads[full]!, 'reads', { most: reads[bare]! })
}
