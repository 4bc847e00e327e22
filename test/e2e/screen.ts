/** What several specs ask about the screen. */
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/command.ts'
import { test, type Workbench } from './workbench.ts'

/** The smallest window that the app allows, and a large one. */
export const SMALL = { width: 900, height: 600 }
export const LARGE = { width: 1920, height: 1080 }

/** Leaves a screenshot in `test-results/looks`, for a look by eye. */
export async function saveScreenshot(app: Workbench, name: string) {
  await app.page.screenshot({ path: join(root, 'test-results/looks', test.info().project.name, `${name}.png`) })
}

/** Describes each serious or critical fault that axe finds in the page's accessibility. */
export async function seriousViolations(app: Workbench) {
  const { violations } = await app.axe().analyze()
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
  return serious.map(({ id, nodes }) => `${id}: ${nodes[0]!.html}`)
}

/** The text of the file in which the workbench keeps what is on the screen. It is written a moment after a change. */
export function savedState(app: Workbench) {
  const path = join(app.folder, 'home/state.json')
  return existsSync(path) ? readFileSync(path, 'utf8') : ''
}
