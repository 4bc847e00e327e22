import { evaluate, type Case } from '../../core/index.ts'

/** The place of the first pattern that gives each `[value, text]` of the case's `prints`. */
export async function rankOfRight(question: Case, patterns: string[]): Promise<number> {
  const { dialect, config, prints } = question as Case & { prints: [number, string][] }
  for (const [rank, pattern] of patterns.entries()) {
    const replies = await Promise.all(
      prints.map(([value]) => evaluate({ op: 'render', dialect, config, pattern, value }, { advice: false })),
    )
    if (replies.every(({ result }, index) => result === prints[index]![1])) return rank
  }
  return Infinity
}
