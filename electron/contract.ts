/** The one list of what the page may ask of the machine. Electron's IPC and the loopback host both carry it. */
import * as v from 'valibot'
import type { ImportedConfig } from '../core/entries/config.ts'
import type { ProjectSurvey, ScanReport } from '../core/entries/node.ts'
import type { Case, Config } from '../core/index.ts'

const text = (most: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(most))
const nothing = v.strictObject({})
const id = text(255)
const kind = v.picklist(['configs', 'suites'])
const source = { handle: text(64), trusted: v.boolean() }
const action = v.picklist(['load', 'unload'])
const selection = { ...source, names: v.array(text(200)), database: text(2000) }

export const REQUESTS = {
  'app:info': nothing,
  'state:load': nothing,
  'state:save': v.strictObject({ state: v.record(v.string(), v.unknown()) }),
  'documents:list': v.strictObject({ kind }),
  'documents:save': v.strictObject({
    kind,
    id: v.optional(id),
    revision: v.optional(text(64)),
    name: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(200)),
    content: v.unknown(),
  }),
  'documents:delete': v.strictObject({ kind, id, revision: text(64) }),
  'file:open': v.strictObject({ title: text(100), extensions: v.array(v.pipe(v.string(), v.regex(/^\w+$/))) }),
  'file:save': v.strictObject({ name: v.pipe(text(200), v.regex(/^[^/\\:]+$/)), text: v.string() }),
  'config:import': nothing,
  'project:read': v.strictObject({ revision: v.optional(text(64)) }),
  'project:open': nothing,
  'project:scan': nothing,
  'project:chosen': nothing,
  'clipboard:write': v.strictObject({ text: v.string() }),
  'php:describe': nothing,
  'php:ask': v.strictObject({
    op: v.picklist(['render', 'parse', 'message']),
    dialect: v.optional(v.picklist(['php', 'icu', 'icu-number'])),
    pattern: text(50_000),
    value: v.optional(v.union([text(1_000_000), v.number()])),
    params: v.optional(
      v.array(v.union([text(1_000_000), v.number(), v.boolean(), v.null(), v.strictObject({ $date: text(100) })])),
    ),
    lenient: v.optional(v.boolean()),
    config: v.strictObject({
      php: v.optional(text(10)),
      locale: text(200),
      timeZone: text(200),
      icu: v.number(),
      calendar: v.optional(v.literal('traditional')),
      currencyCode: v.optional(text(20)),
    }),
  }),
  'data:open': v.variant('from', [
    v.strictObject({ from: v.picklist(['file', 'folder', 'project']) }),
    v.strictObject({ from: v.literal('listed'), folder: text(2000) }),
    v.strictObject({
      from: v.literal('upload'),
      files: v.pipe(
        v.array(v.strictObject({ path: text(500), base64: v.string() })),
        v.minLength(1),
        v.maxLength(2000),
      ),
    }),
  ]),
  'data:rows': v.strictObject({ ...source, name: text(200) }),
  'data:generate': v.strictObject({
    ...source,
    name: text(200),
    count: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1e6)),
    seed: v.number(),
    locale: text(100),
    overwrite: v.boolean(),
  }),
  'data:pick-database': nothing,
  'data:plan': v.strictObject({ ...selection, action: v.optional(action, 'load') }),
  'data:run': v.strictObject({ ...selection, action }),
}

export interface Contents {
  configs: Config
  suites: Case[]
}
export type DocumentKind = keyof Contents

export interface SavedDocument<K extends DocumentKind = DocumentKind> {
  id: string
  /** Changes whenever the file does, so that two windows cannot save over each other. */
  revision: string
  name: string
  content: Contents[K]
}

export interface ProjectView extends ProjectSurvey {
  name: string
  /** Changes whenever the project is read again. */
  revision: string
  problem?: string
}

export interface DataSource {
  handle: string
  name: string
  fixtures: string[]
  templates: string[]
  /** JavaScript in the folder, which runs only once the user has agreed. */
  scripts: string[]
}

export interface DataRows {
  columns: string[]
  aliases: string[]
  rows: (string | number | boolean | null)[][]
}

export interface DatabaseChoice {
  /** Stands for the database in requests. */
  key: string
  label: string
}

/** `null` is a dialog that was cancelled. */
export interface Responses {
  'app:info': {
    hasDialogs: boolean
    /** Whether the system opens `formatlab://` links in this app. */ opensLinks: boolean
    database: DatabaseChoice
    projectFixtures: string | null
  }
  'state:load': { state: Record<string, unknown> | null; problem?: string }
  'state:save': null
  'documents:list': { documents: SavedDocument[]; problems: string[] }
  'documents:save': { document: SavedDocument; conflict: boolean }
  'documents:delete': null
  'file:open': { name: string; text: string } | null
  'file:save': { name: string } | null
  'config:import': (ImportedConfig & { name: string }) | null
  /** `null` while it is still that revision. */
  'project:read': ProjectView | null
  'project:open': ProjectView | null
  'project:scan': ScanReport
  'project:chosen': boolean
  'clipboard:write': null
  'php:describe': { version: string; icu: string | null; timeZone: string; intSize: number }
  'php:ask': { result?: string; error?: string; version: string; icu: string | null }
  'data:open': DataSource | null
  'data:rows': DataRows
  'data:generate': DataSource
  'data:pick-database': DatabaseChoice | null
  'data:plan': {
    database: string
    /** Every table that loses rows. */
    tables: string[]
    /** Those of `tables` that are not emptied, but may lose rows by a trigger or the like. */
    others: string[]
    /** The tables of fixtures that keep the rows that they have. */
    kept: string[]
    notes: string[]
  }
  'data:run': { tables: number; rows: number; notes?: string[] }
}

export type Channel = keyof typeof REQUESTS
export type Request<C extends Channel> = v.InferInput<(typeof REQUESTS)[C]>
export type Handlers<Some extends Channel = Channel> = {
  [C in Some]: (request: v.InferOutput<(typeof REQUESTS)[C]>) => Responses[C] | Promise<Responses[C]>
}

/** An Error loses its fields over IPC, so a failure travels as plain data. */
export type Outcome<T = unknown> = { ok: true; value: T } | { ok: false; message: string }

export type MenuCommand =
  | `tab:${string}`
  | `link:${string}`
  | 'open-project'
  | 'project-chosen'
  | 'import-config'
  | 'export-json'
  | 'export-php'
  | 'save-config'
  | 'pin'
  | 'copy-result'
  | 'copy-link'

/** What the preload puts on `window.formatlab`. */
export interface Bridge {
  invoke: (channel: Channel, request: unknown) => Promise<Outcome>
  onCommand: (listener: (command: MenuCommand) => void) => void
}
