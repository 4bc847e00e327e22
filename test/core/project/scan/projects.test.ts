/** The small projects of `test/cases/scan`. */
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scanProject } from '../../../../core/project/index.ts'
import expected from '../../../cases/scan/expected.json'
import { root, scratch } from '../../../support/command.ts'

test.for(expected)(
  'the scan reports what is recorded for $file:$line',
  async ({ file, line, code, fix, clean, byHand }) => {
    const from = scratch()
    const [folder] = file.split('/') as [string]
    cpSync(join(root, 'test/cases/scan', folder), join(from, folder), { recursive: true })
    const textOfLine = () => readFileSync(join(from, file), 'utf8').split('\n')[line - 1]!
    const before = textOfLine()

    const { findings, failures } = await scanProject(join(from, folder), { from })
    const here = findings.filter((finding) => finding.file === file && finding.line === line)
    expect(failures).toEqual([])
    expect(here.map((finding) => finding.code)).toEqual(clean ? [] : [code])

    await scanProject(join(from, folder), { from, fix: true })
    if (clean || byHand) expect(textOfLine()).toBe(before)
    if (fix) expect(textOfLine()).toBe(before.replace(here[0]!.pattern, fix))
  },
)
