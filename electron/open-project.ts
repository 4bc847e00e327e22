import { resolve } from 'node:path'

/** The project that is open. Its folder comes from the command line, a dialog, a drop or a menu, and never from the page. */
export class OpenProject {
  /** This is `undefined` while no project is open. */
  folder: string | undefined
  /** Whether the user has asked for this folder, which is then scanned even if it does not look like a project. */
  isNamed: boolean
  /** Is called whenever a project is opened after the start. */
  onOpen: (() => void) | undefined
  private shouldBeShown: boolean

  constructor(folder: string | undefined, { isNamed = false, show = false } = {}) {
    this.folder = folder
    this.isNamed = isNamed
    this.shouldBeShown = show
  }

  /** With `show`, the page turns to the Project tab. */
  open(folder: string, { show }: { show: boolean }): void {
    this.folder = resolve(folder)
    this.isNamed = true
    this.shouldBeShown = show
    this.onOpen?.()
  }

  /** Whether the page should turn to the project. The answer is yes only once, so that a reload stays on its tab. */
  takeShouldBeShown(): boolean {
    const { shouldBeShown } = this
    this.shouldBeShown = false
    return shouldBeShown
  }
}
