/** The menu of a right-click. */
import { Menu, type ContextMenuParams, type MenuItemConstructorOptions as Item, type WebContents } from 'electron'

function itemsFor({ isEditable, editFlags, selectionText }: ContextMenuParams): Item[] {
  if (!isEditable) return selectionText === '' ? [] : [{ role: 'copy' }]
  return [
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { type: 'separator' },
    { role: 'selectAll' },
  ]
}

export function addContextMenu(contents: WebContents): void {
  contents.on('context-menu', (_event, params) => {
    const items = itemsFor(params)
    if (items.length > 0) Menu.buildFromTemplate(items).popup()
  })
}
