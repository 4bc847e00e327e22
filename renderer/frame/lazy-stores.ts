/** The first screen needs neither of these stores, so each is loaded, with its saved documents, when it is first used. */
import type { useConfigs } from '../config/store.ts'
import { waitForListings } from '../services/documents.ts'
import type { useSuites } from '../suites/store.ts'

export async function loadConfigs(): Promise<ReturnType<typeof useConfigs>> {
  const configs = (await import('../config/store.ts')).useConfigs()
  await waitForListings()
  return configs
}

export async function loadSuites(): Promise<ReturnType<typeof useSuites>> {
  const suites = (await import('../suites/store.ts')).useSuites()
  await waitForListings()
  return suites
}
