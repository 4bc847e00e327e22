/** The theme and the zoom, which all windows share and the next start gets again. */
import { BrowserWindow, nativeTheme, type WebContents } from 'electron'
import { clampZoomLevel, type Preferences, type Theme } from './preferences.ts'

export type ZoomChange = 'in' | 'out' | 'reset'

/** Half a level is about 10%. */
const ZOOM_STEPS = { in: 0.5, out: -0.5 }

/** The page's own background, which a window shows until the page is painted. */
export const backgroundColor = (): string => (nativeTheme.shouldUseDarkColors ? '#14161b' : '#f5f5f2')

/** The page needs no message, since it follows `prefers-color-scheme`. */
export function setTheme(preferences: Preferences, theme: Theme): void {
  preferences.update({ theme })
  nativeTheme.themeSource = theme
}

export function zoom(preferences: Preferences, change: ZoomChange): void {
  const zoomLevel = change === 'reset' ? 0 : clampZoomLevel(preferences.values.zoomLevel + ZOOM_STEPS[change])
  preferences.update({ zoomLevel })
  for (const window of BrowserWindow.getAllWindows()) window.webContents.setZoomLevel(zoomLevel)
}

export function followZoom(contents: WebContents, preferences: Preferences): void {
  contents.on('did-navigate', () => contents.setZoomLevel(preferences.values.zoomLevel))
  // Electron only reports Ctrl with the mouse wheel, and leaves the zooming to the app.
  contents.on('zoom-changed', (_event, direction) => zoom(preferences, direction))
}
