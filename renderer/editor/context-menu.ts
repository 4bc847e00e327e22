/**
 * Gives Monaco the context menu of an ordinary field, with Cut, Copy and Paste.
 *
 * Monaco draws its text in plain elements and takes input through a tiny hidden textarea, so a right-click lands on
 * nothing editable. Monaco's own menu cannot be used, because its Paste needs a permission that the page is denied.
 * Chromium looks at what is under the pointer only after the `contextmenu` event, so for that moment the textarea is
 * stretched over the editor. The menu's commands then reach Monaco as the textarea's usual clipboard events.
 */
import type { editor as monacoEditor } from 'monaco-editor/editor'
import './context-menu.css'

type Editor = monacoEditor.ICodeEditor

/** As in any field, a click inside the selection keeps it, and a click elsewhere moves the cursor. */
function placeCursor(editor: Editor, { position }: monacoEditor.IMouseTarget): void {
  if (position && !editor.getSelection()?.containsPosition(position)) editor.setPosition(position)
}

export function useNativeContextMenu(editor: Editor): void {
  const container = editor.getContainerDomNode()
  editor.onContextMenu(({ target }) => {
    placeCursor(editor, target)
    editor.focus()
    container.classList.add('opening-context-menu')
    setTimeout(() => container.classList.remove('opening-context-menu'))
  })
}
