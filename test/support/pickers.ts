/** The real jQuery UI and bootstrap-datepicker, which want a page to live in. */
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { JSDOM } from 'jsdom'

const { window } = new JSDOM('', { runScripts: 'outside-only' })
function jQueryWith(...modules: string[]) {
  for (const name of ['jquery', ...modules])
    window.eval(readFileSync(createRequire(import.meta.url).resolve(name), 'utf8'))
  return window.jQuery
}

const ui = jQueryWith('jquery-ui/ui/version.js', 'jquery-ui/ui/widgets/datepicker.js').datepicker
const bootstrap = jQueryWith('bootstrap-datepicker').fn.datepicker.DPGlobal

export const jqueryUi = (pattern: string, date: Date): string => ui.formatDate(pattern, date)

/** It keeps the day that was picked in the UTC fields of a date, and refuses a pattern without a field. */
export const bootstrapDatepicker = (pattern: string, date: Date): string =>
  /[dDmM]|yy/.test(pattern)
    ? bootstrap.formatDate(new Date(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate())), pattern, 'en')
    : pattern
