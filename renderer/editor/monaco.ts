/** Monaco with only the features that are used. It is large, so it is loaded after the first paint. */
import * as monaco from 'monaco-editor/editor'
import 'monaco-editor/editor/contrib/suggest/browser/suggestController'
import EditorWorker from 'monaco-editor/editor/editor.worker?worker'
import 'monaco-editor/features/bracketMatching/register'
import 'monaco-editor/features/clipboard/register'
import 'monaco-editor/features/codeAction/register'
import 'monaco-editor/features/codicon/register'
import 'monaco-editor/features/hover/register'
import 'monaco-editor/features/suggest/register'
import 'monaco-editor/features/wordOperations/register'
import JsonWorker from 'monaco-editor/languages/features/json/json.worker?worker'
import { jsonDefaults } from 'monaco-editor/languages/features/json/register'

self.MonacoEnvironment = { getWorker: (_id, label) => (label === 'json' ? new JsonWorker() : new EditorWorker()) }

jsonDefaults.setDiagnosticsOptions({
  validate: true,
  schemaValidation: 'error',
  schemas: [{ uri: 'formatlab:config', fileMatch: ['*'], schema: CONFIG_SCHEMA }],
})

const dark = matchMedia('(prefers-color-scheme: dark)')
monaco.editor.defineTheme('light', {
  base: 'vs',
  inherit: true,
  rules: [{ token: 'number', foreground: '0a6f58' }],
  colors: {},
})
monaco.editor.defineTheme('dark', {
  base: 'vs-dark',
  inherit: true,
  rules: [],
  colors: { 'editor.background': '#1c1f26' },
})
const followSystem = (): void => monaco.editor.setTheme(dark.matches ? 'dark' : 'light')
dark.addEventListener('change', followSystem)
followSystem()

export type Editor = monaco.editor.IStandaloneCodeEditor

export function createEditor(
  element: HTMLElement,
  options: monaco.editor.IStandaloneEditorConstructionOptions,
  onChange: (text: string) => void,
): Editor {
  const { fontSize, fontFamily } = getComputedStyle(element)
  const editor = monaco.editor.create(element, {
    fontSize: parseFloat(fontSize),
    fontFamily,
    automaticLayout: true,
    editContext: false,
    accessibilitySupport: 'on',
    // Tab leaves the editor, as it does any other field.
    tabFocusMode: true,
    fixedOverflowWidgets: true,
    minimap: { enabled: false },
    lineNumbers: 'off',
    folding: false,
    glyphMargin: false,
    overviewRulerLanes: 0,
    overviewRulerBorder: false,
    renderLineHighlight: 'none',
    scrollBeyondLastLine: false,
    wordBasedSuggestions: 'off',
    autoClosingBrackets: 'never',
    autoClosingQuotes: 'never',
    autoSurround: 'never',
    lightbulb: { enabled: monaco.editor.ShowLightbulbIconMode.Off },
    ...options,
  })
  editor.onDidChangeModelContent(() => onChange(editor.getValue()))
  return editor
}

/** As an edit, so that it can be undone. */
export function replaceText(editor: Editor, text: string): void {
  const model = editor.getModel()!
  if (model.getValue() === text) return
  editor.pushUndoStop()
  model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null)
  editor.setPosition(model.getPositionAt(text.length))
}

export { monaco }
