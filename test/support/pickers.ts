/** The real jQuery UI and bootstrap-datepicker, which want a page to live in. */
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { JSDOM } from 'jsdom'

const { window } = new JSDOM('', { runScripts: 'outside-only' })
function jQueryWith(...modules: string[]) {
  const { resolve } = createRequire(import.meta.url)
  for (const name of ['jquery', ...modules]) window.eval(readFileSync(resolve(name), 'utf8'))
  return window.jQuery
}

const ui = jQueryWith('jquery-ui/ui/version.js', 'jquery-ui/ui/widgets/datepicker.js').datepicker
const bootstrap = jQueryWith('bootstrap-datepicker').fn.datepicker.DPGlobal

export const jqueryUi = (pattern: string, date: Date): string => ui.formatDate(pattern, date)

export function bootstrapDatepicker(pattern: string, date: Date): string {
  // The picker refuses a pattern without a field.
  if (!/[dDmM]|yy/.test(pattern)) return pattern
  // It keeps the day that was picked in the UTC fields of a date.
  const day = new Date(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()))
  return bootstrap.formatDate(day, pattern, 'en')
}
