/** The one list of what the page may ask of the machine. Electron's IPC and the loopback host both carry it. */
import * as v from 'valibot'
import type { Change, CompareReport, ServerReport } from '../core/entries/comparison.ts'
import type { ImportedConfig } from '../core/entries/config.ts'
import type { ProjectSurvey, ScanReport } from '../core/entries/node.ts'
import type { Case, Config } from '../core/index.ts'

const text = (maxLength: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(maxLength))
const nothing = v.strictObject({})
const id = text(255)
const kind = v.picklist(['configs', 'suites'])
/** A handle stands for a file or a folder, whose path stays in the main process. */
const handle = text(64)
/** An open fixtures folder, and whether the user has allowed its JavaScript to run. */
const source = { handle, trusted: v.boolean() }
const action = v.picklist(['load', 'unload'])
const selection = { ...source, names: v.array(text(200)), database: text(2000) }
const lane = v.picklist(['project', 'data', 'compare'])
/** The settings of one server. Whether Formatlab knows its releases is checked by the task that gets them. */
const server = v.strictObject({
  intl: v.optional(v.boolean()),
  php: v.optional(text(10)),
  icu: v.optional(v.number()),
  icuData: v.optional(v.picklist(['full', 'en'])),
  icuZones: v.optional(v.picklist(['bundled', 'system'])),
})

/** The schema of each channel's request. */
export const REQUESTS = {
  'app:features': nothing,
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
  'project:server': nothing,
  'project:compare': v.strictObject({ from: server, to: server }),
  'finding:fix': v.strictObject({ handle }),
  'finding:undo': v.strictObject({ handle }),
  'finding:edit': v.strictObject({ handle }),
  'finding:reveal': v.strictObject({ handle }),
  /** Returns the files that were dropped on the window or passed as arguments, and clears that list. */
  'given:take': nothing,
  'task:progress': v.strictObject({ lane }),
  'task:cancel': v.strictObject({ lane, force: v.optional(v.boolean(), false) }),
  'task:abandon': v.strictObject({ lane }),
  'task:interrupted': nothing,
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
  'data:rows': v.strictObject({
    ...source,
    name: text(200),
    limit: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
  }),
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
  'data:run': v.strictObject({ ...selection, action, revision: v.optional(text(64)) }),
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

/** While no project is open, `root` and `name` are empty. */
export interface ProjectView extends ProjectSurvey {
  name: string
  /** Changes whenever the project is read again. */
  revision: string
  problem?: string
}

/** A finding, with the handle by which the page asks to fix it or to open its file. */
export type ListedFinding = ScanReport['findings'][number] & { handle: string }

export interface ProjectScan extends ScanReport {
  findings: ListedFinding[]
}

/** What the project's files tell of its server, or why they cannot be read. It is empty while no project is open. */
export interface ProjectServer {
  report?: ServerReport
  problem?: string
}

/** A change with its case's config taken out. `configIndex` finds the config in `ProjectChanges.configs`. */
export type ListedChange = Change & { configIndex: number }

export interface ProjectChanges extends CompareReport {
  changes: ListedChange[]
  configs: Config[]
}

/** A file that the user has dropped on the window or passed as an argument. */
export type GivenFile =
  | ({ kind: 'config'; name: string } & ImportedConfig)
  | { kind: 'suite'; name: string; cases: Case[] }
  | { kind: 'unreadable'; message: string }

/** Each lane of slow work has its own process, so that a load, a scan and a comparison never hold up or cancel each other. */
export type Lane = v.InferOutput<typeof lane>

export interface TaskProgress {
  /** What is being done, such as "Loading user". */
  label: string
  /** Both are absent while the amount of work is not known. */
  done?: number
  total?: number
}

export interface DataSource {
  handle: string
  name: string
  fixtures: string[]
  templates: string[]
  /** JavaScript in the folder, which runs only once the user has agreed. */
  scripts: string[]
}

export type Cell = string | number | boolean | null

export interface DataRows {
  columns: string[]
  aliases: string[]
  rows: Cell[][]
  /** How many rows the fixture has, which may be more than the request's `limit` let through. */
  total: number
}

export interface DatabaseChoice {
  /** Stands for the database in requests. */
  key: string
  label: string
}

interface AppFeatures {
  hasDialogs: boolean
  /** Whether the system opens `formatlab://` links in this app. */
  opensLinks: boolean
  /** The desktop app gives this, since its page knows only the language of Chromium's own menus, without a region. */
  systemLocale?: string
}

/** The response of each channel. One that opens a dialog answers `null` if the user cancels it. */
export interface Responses {
  'app:features': AppFeatures
  /** This reads the project's settings, so it is much slower than `app:features`. */
  'app:info': AppFeatures & { database: DatabaseChoice; projectFixtures: string | null }
  'state:load': { state: Record<string, unknown> | null; problem?: string }
  'state:save': null
  'documents:list': { documents: SavedDocument[]; problems: string[] }
  'documents:save': { document: SavedDocument; conflict: boolean }
  'documents:delete': null
  'file:open': { name: string; text: string } | null
  'file:save': { name: string } | null
  'config:import': (ImportedConfig & { name: string }) | null
  /** The answer is `null` while the project is still at the revision that the request names. */
  'project:read': ProjectView | null
  'project:open': ProjectView | null
  'project:scan': ProjectScan
  /** Whether the user has just named a project, so that the page should show it. */
  'project:chosen': boolean
  'project:server': ProjectServer
  /** The answer is `null` while no project is open. */
  'project:compare': ProjectChanges | null
  /** The answer's handle is for `finding:undo`. */
  'finding:fix': { handle: string }
  'finding:undo': null
  'finding:edit': { editor: string }
  'finding:reveal': null
  'given:take': GivenFile[]
  /** The answer is `null` while nothing in the lane has reported progress. */
  'task:progress': TaskProgress | null
  'task:cancel': null
  /** The window or the host sends this for a page that has been reloaded, has crashed or has been closed. */
  'task:abandon': null
  /** Messages that say how each abandoned `data:run` or `data:generate` ended. */
  'task:interrupted': string[]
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
    /** The tables among `tables` that are not emptied, but may lose rows by a trigger or the like. */
    others: string[]
    /** The tables of fixtures that keep the rows that they have. */
    kept: string[]
    notes: string[]
    /** Pass this to `data:run`, which refuses to run if the fixtures or the settings have changed since the plan. */
    revision: string
  }
  'data:run': { tables: number; rows: number; notes?: string[] }
}

export type Channel = keyof typeof REQUESTS
export type Request<C extends Channel> = v.InferInput<(typeof REQUESTS)[C]>
export type Handlers<Some extends Channel = Channel> = {
  [C in Some]: (request: v.InferOutput<(typeof REQUESTS)[C]>) => Responses[C] | Promise<Responses[C]>
}

/** An Error loses its fields over IPC, so a failure travels as plain data. */
export type Outcome<T = unknown> = { ok: true; value: T } | { ok: false; message: string; isCancelled?: boolean }

/** What the main process may tell the page to do. */
export type MenuCommand =
  | `tab:${string}`
  | `link:${string}`
  | 'open-project'
  | 'project-chosen'
  | 'files-given'
  | 'open-suite'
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
