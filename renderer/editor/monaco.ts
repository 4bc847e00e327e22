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
import { useNativeContextMenu } from './context-menu.ts'
import { followColorScheme } from './theme.ts'

export type Editor = monaco.editor.IStandaloneCodeEditor
export type EditorOptions = monaco.editor.IStandaloneEditorConstructionOptions

/** These make Monaco look and behave like a form field rather than a code editor. */
const FIELD_OPTIONS: EditorOptions = {
  automaticLayout: true,
  // Typing goes through a textarea that holds the text, which screen readers and the native context menu both need.
  editContext: false,
  accessibilitySupport: 'on',
  contextmenu: false,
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
}

self.MonacoEnvironment = { getWorker: (_id, label) => (label === 'json' ? new JsonWorker() : new EditorWorker()) }

jsonDefaults.setDiagnosticsOptions({
  validate: true,
  schemaValidation: 'error',
  schemas: [{ uri: 'formatlab:config', fileMatch: ['*'], schema: CONFIG_SCHEMA }],
})

followColorScheme()

const fontSizeOf = (element: HTMLElement): number => parseFloat(getComputedStyle(element).fontSize)

/** Makes an editor in `element`, with that element's font. */
export function createEditor(element: HTMLElement, options: EditorOptions, onChange: (text: string) => void): Editor {
  const editor = monaco.editor.create(element, {
    ...FIELD_OPTIONS,
    fontSize: fontSizeOf(element),
    fontFamily: getComputedStyle(element).fontFamily,
    ...options,
  })
  editor.onDidChangeModelContent(() => onChange(editor.getValue()))
  // The page's type is larger in a wide window.
  editor.onDidLayoutChange(() => editor.updateOptions({ fontSize: fontSizeOf(element) }))
  useNativeContextMenu(editor)
  return editor
}

/** Replaces all the text by an edit, so that the user can undo it. */
export function replaceText(editor: Editor, text: string): void {
  const model = editor.getModel()!
  if (model.getValue() === text) return
  editor.pushUndoStop()
  model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null)
  editor.setPosition(model.getPositionAt(text.length))
}

export { monaco }
