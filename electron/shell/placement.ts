/** Where the window was, and how large, for the next start. */
import { join } from 'node:path'
import { screen, type BrowserWindow, type Rectangle } from 'electron'
import { isRecord } from '../../core/entries/basics.ts'
import { readSettings, writeSettings } from './settings-file.ts'

/** A window with less than this on a display cannot be grabbed. */
const MIN_VISIBLE_PIXELS = 50

/** On X11, a window that is being maximized gets its new size before it is known to be maximized. */
const SETTLE_MS = 300

const fileIn = (home: string): string => join(home, 'window.json')

function isRectangle(value: unknown): value is Rectangle {
  return isRecord(value) && ['x', 'y', 'width', 'height'].every((key) => Number.isInteger(value[key]))
}

function isVisibleIn(bounds: Rectangle, area: Rectangle): boolean {
  const sharedWidth = Math.min(bounds.x + bounds.width, area.x + area.width) - Math.max(bounds.x, area.x)
  const sharedHeight = Math.min(bounds.y + bounds.height, area.y + area.height) - Math.max(bounds.y, area.y)
  return sharedWidth > MIN_VISIBLE_PIXELS && sharedHeight > MIN_VISIBLE_PIXELS
}

/** Gives nothing at the first start, and if the window was on a display that has since been unplugged. */
export function lastPlacement(home: string): { bounds: Rectangle; maximized: boolean } | undefined {
  const { bounds, maximized } = readSettings(fileIn(home))
  if (!isRectangle(bounds)) return undefined
  const isVisible = screen.getAllDisplays().some(({ workArea }) => isVisibleIn(bounds, workArea))
  return isVisible ? { bounds, maximized: maximized === true } : undefined
}

/** The normal size is tracked here, since on Linux `getNormalBounds()` may give that of the maximized window. */
export function savePlacementOnClose(window: BrowserWindow, home: string): void {
  let bounds = window.getBounds()
  let timer: NodeJS.Timeout | undefined

  function noteBounds(): void {
    const isNormal = !window.isMaximized() && !window.isFullScreen() && !window.isMinimized()
    if (isNormal) bounds = window.getBounds()
  }

  function noteBoundsOnceSettled(): void {
    clearTimeout(timer)
    timer = setTimeout(noteBounds, SETTLE_MS)
  }

  window.on('resize', noteBoundsOnceSettled)
  window.on('move', noteBoundsOnceSettled)
  window.on('close', () => {
    noteBounds()
    writeSettings(fileIn(home), { bounds, maximized: window.isMaximized() })
  })
  window.on('closed', () => clearTimeout(timer))
}
