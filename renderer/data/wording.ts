/** What the Data tab asks before it changes something, and says afterwards. */
import { counted } from '../../core/entries/findings.ts'
import type { DataSource, Responses } from '../../electron/contract.ts'
import type { Confirmation } from '../services/notices.ts'

export type Action = 'load' | 'unload'
type Plan = Responses['data:plan']

export function scriptsConfirmation({ name, scripts }: DataSource): Confirmation {
  return {
    title: 'Run this folder’s JavaScript?',
    text: `${name} holds JavaScript, which would run on this computer with your rights. Allow it only if you trust where it came from.`,
    items: scripts,
    action: 'Allow',
  }
}

export function overwriteConfirmation(fixture: string): Confirmation {
  return { title: `Replace the rows of ${fixture}?`, text: 'Its data file will be overwritten.', action: 'Replace' }
}

/** It lists every table that loses rows. */
export function planConfirmation(action: Action, plan: Plan): Confirmation {
  const { database, tables, others, kept } = plan
  const isLoad = action === 'load'
  const title = isLoad ? 'Load fixtures?' : 'Unload fixtures?'
  const keeps = isLoad ? 'keeps the rows that it has, and gets the new ones too' : 'keeps the rows that it has'
  const notes = [...plan.notes, ...kept.map((table) => `${table} ${keeps}`)]
  if (tables.length === 0) {
    return { title, notes, text: `This empties no table in ${database}.`, action: isLoad ? 'Add the rows' : 'Go on' }
  }
  return {
    title,
    notes,
    text: others.length > 0 ? `These tables lose rows in ${database}:` : `This empties these tables in ${database}:`,
    items: tables.map((table) => (others.includes(table) ? `${table} (perhaps not all)` : table)),
    action: isLoad ? 'Empty and load' : 'Empty',
  }
}

export function runSummary(action: Action, plan: Plan, rows: number): string {
  const emptied = plan.tables.filter((table) => !plan.others.includes(table))
  if (action === 'load') return `Loaded ${counted(rows, 'row')} into ${[...emptied, ...plan.kept].join(', ')}`
  return emptied.length > 0 ? `Emptied ${emptied.join(', ')}` : 'No table was emptied'
}
