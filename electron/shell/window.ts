import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron'
import * as v from 'valibot'
import { attempt, parseJson } from '../../core/entries/basics.ts'
import { readText, writeAtomically } from '../../core/entries/node.ts'
import { APP_URL } from './origin.ts'

const pixels = v.pipe(v.number(), v.integer())
const Placement = v.object({
  version: v.literal(1),
  bounds: v.object({ x: pixels, y: pixels, width: pixels, height: pixels }),
  maximized: v.boolean(),
})

const overlaps = (a: Rectangle, b: Rectangle): boolean =>
  a.x < b.x + b.width - 50 && b.x < a.x + a.width - 50 && a.y < b.y + b.height - 50 && b.y < a.y + a.height - 50

/** Where the window was, unless that is on a display that has since been unplugged. */
function lastPlacement(path: string): v.InferOutput<typeof Placement> | undefined {
  const parsed = v.safeParse(Placement, existsSync(path) ? attempt(() => parseJson(readText(path), path)) : undefined)
  return parsed.success && screen.getAllDisplays().some(({ workArea }) => overlaps(parsed.output.bounds, workArea))
    ? parsed.output
    : undefined
}

export function openWindow(root: string, home: string, link = ''): BrowserWindow {
  const path = join(home, 'window.json')
  const placement = lastPlacement(path)
  const window = new BrowserWindow({
    width: 1280,
    height: 820,
    ...placement?.bounds,
    minWidth: 900,
    minHeight: 600,
    // A hidden window may never get `ready-to-show` on Wayland. The background colour keeps it from flashing.
    show: true,
    title: 'Formatlab',
    icon: join(root, 'dist/icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14161b' : '#f5f5f2',
    webPreferences: {
      preload: join(root, 'dist/preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  })
  if (placement?.maximized) window.maximize()
  // A window must close even where its place cannot be saved.
  window.on('close', () =>
    attempt(() =>
      writeAtomically(
        path,
        JSON.stringify({ version: 1, bounds: window.getNormalBounds(), maximized: window.isMaximized() }),
      ),
    ),
  )
  // A failure is reported by `did-fail-load`.
  window.loadURL(APP_URL + link).catch(() => undefined)
  return window
}
