/** What the desktop app remembers besides the page's state: the recent projects, the theme and the zoom. */
import { join } from 'node:path'
import { readSettings, writeSettings } from './settings-file.ts'

export const THEMES = ['system', 'light', 'dark'] as const
export type Theme = (typeof THEMES)[number]

const MAX_RECENT_PROJECTS = 10

/** Each of Chromium's zoom levels is 20% larger than the one before, so these are 58% and 207%. */
const MIN_ZOOM_LEVEL = -3
const MAX_ZOOM_LEVEL = 4

export const clampZoomLevel = (level: number): number => Math.min(Math.max(level, MIN_ZOOM_LEVEL), MAX_ZOOM_LEVEL)

interface Values {
  /** The project that was open last comes first. */
  recentProjects: string[]
  theme: Theme
  zoomLevel: number
}

/** Each value falls back by itself, so that one damaged value does not cost the others. */
function valuesOf({ recentProjects, theme, zoomLevel }: Record<string, unknown>): Values {
  return {
    recentProjects: Array.isArray(recentProjects) ? recentProjects.filter((path) => typeof path === 'string') : [],
    theme: THEMES.find((known) => known === theme) ?? 'system',
    zoomLevel: typeof zoomLevel === 'number' ? clampZoomLevel(zoomLevel) : 0,
  }
}

export class Preferences {
  values: Readonly<Values>
  private readonly path: string

  constructor(home: string) {
    this.path = join(home, 'desktop.json')
    this.values = valuesOf(readSettings(this.path))
  }

  update(changes: Partial<Values>): void {
    const updated = { ...this.values, ...changes }
    if (JSON.stringify(updated) === JSON.stringify(this.values)) return
    this.values = updated
    writeSettings(this.path, updated)
  }

  addRecentProject(folder: string): void {
    const others = this.values.recentProjects.filter((other) => other !== folder)
    this.update({ recentProjects: [folder, ...others].slice(0, MAX_RECENT_PROJECTS) })
  }

  removeRecentProject(folder: string): void {
    this.update({ recentProjects: this.values.recentProjects.filter((other) => other !== folder) })
  }
}
