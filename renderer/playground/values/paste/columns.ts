/** Turns pasted cells into rows of the table, and guesses which of several columns is meant. */
import { paramText } from '../../../../core/entries/cases.ts'
import type { Config } from '../../../../core/index.ts'
import { printedSort, writtenValue, type Draft } from '../../../case/draft.ts'
import { plainKindOf } from '../../../case/kinds.ts'
import { paramTexts } from '../../../case/message-params.ts'
import { BLANK_ROW, EXPECTED_ERROR, expectedText, type Row } from '../../../case/rows.ts'
import { filledCells, type Cell, type Grid } from './cells.ts'

/** How a grid is taken. It starts as a guess, which the user can correct. */
export interface Reading {
  hasHeader: boolean
  blankIsNull: boolean
  valueColumn: number
  expectedColumn: number | undefined
}

const ID_COLUMN = /^(id|#|.*_id)$/i
const EXPECTED_COLUMN = /^expect(ed)?$/i

/** How a cell of each sort looks, the surest sign first. Ten digits are taken for a timestamp. */
const LOOKS: Record<string, RegExp[]> = {
  date: [/\d[-/.]\d+[-/.]\d|\d:\d\d/, /^\d{10}$/],
  number: [/^-?\d*\.\d+$/, /^-?\d+$/],
  duration: [/^P/, /^-?\d+$/],
  text: [/\p{L}/u],
}

const bodyOf = ({ lines }: Grid, hasHeader: boolean): Cell[][] => lines.slice(hasHeader ? 1 : 0)

/** The name of each column, which is its number if there is no header. */
export function columnNames({ lines }: Grid, hasHeader: boolean): string[] {
  const count = lines.reduce((widest, line) => Math.max(widest, line.length), 0)
  const header = hasHeader ? lines[0] : undefined
  return Array.from({ length: count }, (_, index) => header?.[index] || `column ${index + 1}`)
}

function wantedSort(draft: Draft, config: Config): string {
  const isOfNumbers = draft.kind === 'message' || plainKindOf(draft.kind)?.dialect === 'icu-number'
  return printedSort(draft, config) ?? (isOfNumbers ? 'number' : 'date')
}

function likeliestColumn(body: Cell[][], candidates: number[], sort: string): number {
  for (const look of LOOKS[sort] ?? []) {
    const found = candidates.find((column) => {
      const cells = filledCells(body, column)
      return cells.filter((cell) => look.test(cell)).length > cells.length / 2
    })
    if (found !== undefined) return found
  }
  return candidates[0] ?? 0
}

const paramsAmong = (names: string[], draft: Draft): string[] => {
  const params = paramTexts(draft)
  return draft.kind === 'message' ? names.filter((name) => params.has(name)) : []
}

/** Whether the header names params of the draft's message. Each of those columns then fills its own param. */
export const fillsParamsByName = (grid: Grid, { hasHeader }: Reading, draft: Draft): boolean =>
  paramsAmong(columnNames(grid, hasHeader), draft).length > 0

export function guessReading(grid: Grid, draft: Draft, config: Config): Reading {
  const hasHeader = grid.hasHeader || paramsAmong(columnNames(grid, true), draft).length > 0
  const columns = columnNames(grid, hasHeader).map((name, index) => ({ name, index }))
  const expected = columns.find(({ name, index }) => index > 0 && EXPECTED_COLUMN.test(name))
  const candidates = columns.filter((column) => column !== expected && !ID_COLUMN.test(column.name))
  const indexes = candidates.map(({ index }) => index)
  const valueColumn = likeliestColumn(bodyOf(grid, hasHeader), indexes, wantedSort(draft, config))
  return { hasHeader, blankIsNull: grid.blankIsNull, valueColumn, expectedColumn: expected?.index }
}

/** A cell as the text of a param's field. It is passed as a number only if that loses nothing, unlike `1.10` or `1e3`. */
function asParam(cell: Cell): string {
  const isNumber = cell !== null && Number.isFinite(Number(cell)) && String(Number(cell)) === cell
  return isNumber ? cell : paramText(cell)
}

/** A cell as the text of an expected result. A blank or NULL expects nothing. */
export function asExpected(cell: Cell | undefined): string {
  if (!cell) return ''
  return cell === EXPECTED_ERROR ? cell : expectedText({ expect: cell })
}

/** A line that is cut short is blank in its missing columns. */
const isBlankAt = (line: Cell[], column: number): boolean => column >= line.length || line[column] === ''

/** The columns that values are taken from. */
function usedColumns(grid: Grid, { hasHeader, valueColumn }: Reading, draft: Draft): number[] {
  const names = columnNames(grid, hasHeader)
  const namedParams = paramsAmong(names, draft)
  return namedParams.length > 0 ? namedParams.map((name) => names.indexOf(name)) : [valueColumn]
}

export function hasBlankValues(grid: Grid, reading: Reading, draft: Draft): boolean {
  const columns = usedColumns(grid, reading, draft)
  return bodyOf(grid, reading.hasHeader).some((line) => columns.some((column) => isBlankAt(line, column)))
}

/** `param` is the param whose field was pasted into, if the draft is of a message. */
export function rowsOfGrid(grid: Grid, reading: Reading, draft: Draft, param?: string): Row[] {
  const { hasHeader, valueColumn, expectedColumn } = reading
  const names = columnNames(grid, hasHeader)
  const namedParams = paramsAmong(names, draft)

  function cellAt(line: Cell[], column: number): Cell {
    if (!isBlankAt(line, column)) return line[column]!
    return reading.blankIsNull ? null : ''
  }

  function inputOf(line: Cell[]): Partial<Row> {
    if (param === undefined) return writtenValue(cellAt(line, valueColumn))
    const params = new Map(draft.params)
    for (const name of namedParams) params.set(name, asParam(cellAt(line, names.indexOf(name))))
    if (namedParams.length === 0) params.set(param, asParam(cellAt(line, valueColumn)))
    return { params: [...params].map(([name, text]) => [name, text]) }
  }

  return bodyOf(grid, hasHeader).map((line) => {
    const expected = expectedColumn === undefined ? '' : asExpected(line[expectedColumn])
    return { ...BLANK_ROW, ...inputOf(line), expected }
  })
}
