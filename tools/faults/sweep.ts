const SAMPLED_EVERY = 5;

/** The steps of a sweep over platform calls: all with TWINLENS_ALL_CALLS set, as in CI, and otherwise a sample. */
export function sweep<T>(steps: Iterable<T>): T[] {
  return [...steps].filter((_, index) => Boolean(process.env.TWINLENS_ALL_CALLS) || index % SAMPLED_EVERY === 0);
}
