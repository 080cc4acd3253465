export const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1]

/** One list of figures over another, with the lowest and highest ratio within a round. */
export function compare(figures, others) {
  const byRound = figures.map((figure, round) => figure / (others[round] ?? median(others)))
  return {
    value: median(figures) / median(others),
    low: Math.min(...byRound),
    high: Math.max(...byRound),
  }
}
