/** The project's scan, and what can be done with a finding. The page refers to a finding only by its handle. */
import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { emptyReport } from '../../core/entries/findings.ts'
import type { Handlers, ListedFinding } from '../contract.ts'
import { openInEditor } from '../programs/editor.ts'
import type { WrittenFix } from '../tasks/scan.ts'
import type { HandlerContext } from './context.ts'

type FindingChannel = 'project:scan' | 'finding:fix' | 'finding:undo' | 'finding:edit' | 'finding:reveal'

/** Each fix that can be undone keeps two copies of its file in memory. */
const MAX_UNDOABLE_FIXES = 20

export function findingHandlers({ project, lanes, desktop }: HandlerContext): Handlers<FindingChannel> {
  let lastScan: { folder: string; findings: ListedFinding[] } | undefined
  const writtenFixes = new Map<string, WrittenFix>()

  function lookUp(handle: string): { folder: string; finding: ListedFinding; path: string } {
    const finding = lastScan?.findings.find((candidate) => candidate.handle === handle)
    if (!lastScan || !finding || lastScan.folder !== project.folder) {
      throw new Error('That finding is out of date: its file or the project has changed since the scan')
    }
    const path = resolve(lastScan.folder, finding.file)
    if (!existsSync(path)) throw new Error(`${finding.file} has been moved or deleted since the scan`)
    return { folder: lastScan.folder, finding, path }
  }

  function keepForUndo(fix: WrittenFix): string {
    const handle = randomUUID()
    writtenFixes.set(handle, fix)
    const [oldest] = writtenFixes.keys()
    if (writtenFixes.size > MAX_UNDOABLE_FIXES) writtenFixes.delete(oldest!)
    return handle
  }

  return {
    async 'project:scan'() {
      const { folder, isNamed } = project
      if (folder === undefined) return { ...emptyReport(), findings: [] }
      // A scan that is still running is of the last project, or for a page that has been reloaded.
      if (lastScan?.folder !== folder && lanes.project.progress) lanes.project.cancel()
      const scan = await lanes.project.run('scan', { folder, isNamed })
      if (folder === project.folder) lastScan = { folder, findings: scan.findings }
      return scan
    },

    async 'finding:fix'({ handle }) {
      const { folder, finding } = lookUp(handle)
      if (!finding.fixable) throw new Error('That finding has no fix that is safe to write')
      return { handle: keepForUndo(await lanes.project.run('applyFix', { folder, finding })) }
    },

    async 'finding:undo'({ handle }) {
      const fix = writtenFixes.get(handle)
      if (!fix) throw new Error('That fix can no longer be undone')
      await lanes.project.run('undoFix', fix)
      writtenFixes.delete(handle)
      return null
    },

    async 'finding:edit'({ handle }) {
      const { path, finding } = lookUp(handle)
      return { editor: await openInEditor({ path, line: finding.line, column: finding.column }) }
    },

    'finding:reveal'({ handle }) {
      if (!desktop) throw new Error('Only the desktop app can show a file in its folder')
      desktop.showInFolder(lookUp(handle).path)
      return null
    },
  }
}
