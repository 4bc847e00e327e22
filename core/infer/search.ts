/** Cuts examples into fields and literal text, in every way that is likely, keeping the cheapest at each place. */
import { literalCost, stepCost, type Step } from './likelihood.ts'
import type { Found, Piece, Role } from './fields.ts'

export type Meanings = Partial<Record<Role, Found[1]>>

export interface Segmentation {
  steps: Step[]
  /** The literal text since the last field. */
  rest: string
  cost: number
  /** For each example: how far it is read, and what its fields say. */
  places: number[]
  meanings: Meanings[]
}

const BEAM = 150

export interface Example {
  text: string
  /** With its digits as 0 to 9, place for place. */
  latin: string
}

/** `allows` can veto a field's text in the first example, where it is known what that shows. */
export function cuttingsOf(
  examples: Example[],
  pieces: Piece[],
  allows: (piece: Piece, text: string) => boolean,
): Segmentation[] {
  const first = examples[0]!.text
  const beams: Segmentation[][] = Array.from({ length: first.length + 1 }, () => [])
  beams[0]!.push({ steps: [], rest: '', cost: 0, places: examples.map(() => 0), meanings: examples.map(() => ({})) })
  const remembered = examples.map(() => new Map<number, Found[][]>())
  const foundAt = (index: number, at: number): Found[][] => {
    const { text, latin } = examples[index]!
    const find = (piece: Piece): Found[] =>
      piece.find(text, latin, at).filter(([end]) => index > 0 || allows(piece, text.slice(at, end)))
    if (!remembered[index]!.has(at)) remembered[index]!.set(at, pieces.map(find))
    return remembered[index]!.get(at)!
  }
  const cheapest = (beam: Segmentation[]): Segmentation[] => beam.sort((a, b) => a.cost - b.cost).slice(0, BEAM)

  for (let at = 0; at < first.length; at++)
    for (const cutting of cheapest(beams[at]!)) {
      const { steps, rest, cost, places, meanings } = cutting
      const character = first[at]!
      const literal = cost + literalCost(examples[0]!.latin[at]!)
      if (literal < Infinity && examples.every(({ text }, index) => text[places[index]!] === character))
        beams[at + 1]!.push({
          ...cutting,
          rest: rest + character,
          cost: literal,
          places: places.map((place) => place + 1),
        })
      const found = places.map((place, index) => foundAt(index, place))
      for (const [which, piece] of pieces.entries()) {
        if (found.some((all) => all[which]!.length === 0)) continue
        const step = { piece, before: rest }
        const next = cost + stepCost(steps, step)
        if (next === Infinity) continue
        // The other examples take their longest reading, since a shorter one would leave a digit or a letter over.
        const others = found.slice(1).map((all) => all[which]!.reduce((a, b) => (b[0] > a[0] ? b : a)))
        for (const own of found[0]![which]!) {
          const all = [own, ...others]
          const given = meanings.map((before, index) => ({ ...before, [piece.role]: all[index]![1] }))
          beams[own[0]]!.push({
            steps: [...steps, step],
            rest: '',
            cost: next,
            places: all.map(([end]) => end),
            meanings: given,
          })
        }
      }
    }
  return beams[first.length]!.filter(({ places }) =>
    places.every((place, index) => place === examples[index]!.text.length),
  )
}
