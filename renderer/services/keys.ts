/** Whether the key is Ctrl+Z or ⌘Z. */
export function isUndoKey(event: KeyboardEvent): boolean {
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey
  // On a keyboard without Latin letters, the shortcut is on the key where a Latin one has Z.
  const isZ = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'z' : event.code === 'KeyZ'
  return isShortcut && isZ
}
