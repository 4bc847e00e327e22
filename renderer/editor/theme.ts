import { editor } from 'monaco-editor/editor'

/** Monaco takes no CSS variables, so these repeat `--card` and `.field-month` of `style.css`. */
const DARK_BACKGROUND = '#1c1f26'
const LIGHT_NUMBER = '0a6f58'

/** Keeps every editor as light or as dark as the page, also when that changes while the app runs. */
export function followColorScheme(): void {
  editor.defineTheme('light', {
    base: 'vs',
    inherit: true,
    rules: [{ token: 'number', foreground: LIGHT_NUMBER }],
    colors: {},
  })
  editor.defineTheme('dark', {
    base: 'vs-dark',
    inherit: true,
    rules: [],
    colors: { 'editor.background': DARK_BACKGROUND },
  })

  const prefersDark = matchMedia('(prefers-color-scheme: dark)')
  const applyTheme = (): void => editor.setTheme(prefersDark.matches ? 'dark' : 'light')
  prefersDark.addEventListener('change', applyTheme)
  applyTheme()
}
