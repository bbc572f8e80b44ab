const editDistance = (a: string, b: string): number => {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (const [i, letter] of [...a].entries()) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (letter === b[j] ? 0 : 1)))
    }
    row = next
  }
  return row[b.length]!
}

/**
 * The candidate that a mistyped name most likely meant. There must be at least one.
 *
 * For Amplify's own packages; apps do not need it.
 */
export const nearestName = (name: string, candidates: ReadonlyArray<string>): string => {
  const distances = candidates.map((candidate) => editDistance(name.toLowerCase(), candidate.toLowerCase()))
  return candidates[distances.indexOf(distances.reduce((least, distance) => Math.min(least, distance)))]!
}
