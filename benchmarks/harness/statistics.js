export const percentile = (figures, share) =>
  figures.toSorted((a, b) => a - b)[Math.floor(figures.length * share)]

export const median = (figures) => percentile(figures, 0.5)

/** One list of figures over another, with the lowest and highest ratio within a round. */
export function compare(figures, others) {
  const byRound = figures.map((figure, round) => figure / (others[round] ?? median(others)))
  return {
    value: median(figures) / median(others),
    low: Math.min(...byRound),
    high: Math.max(...byRound),
  }
}
