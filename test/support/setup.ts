import { afterAll } from 'vitest'
import { removeScratch } from './command.ts'

afterAll(removeScratch)
