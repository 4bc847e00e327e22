import { readFileSync } from 'node:fs'
import type { Case } from '../../core/index.ts'

export const casesOf = (file: string): Case[] =>
  readFileSync(`test/cases/${file}`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
