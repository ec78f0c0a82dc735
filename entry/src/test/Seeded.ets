/** Repeatable random numbers for property tests: a failure names its seed, and the seed replays it. */
export class Seeded {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
    // Neighbouring seeds begin alike.
    this.next();
    this.next();
  }

  /** From 0 up to 1. */
  next(): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return this.state / 4294967296;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  pick<T>(choices: T[]): T {
    return choices[this.between(0, choices.length - 1)];
  }

  list<T>(most: number, make: () => T): T[] {
    return new Array<number>(this.between(0, most)).fill(0).map(() => make());
  }
}

/** `broken` gives the rule that a case breaks, or an empty string. The result names the first such case. */
export function firstFailure(cases: number, broken: (random: Seeded) => string): string {
  for (let seed = 1; seed <= cases; seed++) {
    const rule = broken(new Seeded(seed));
    if (rule !== '') {
      return `seed ${seed}: ${rule}`;
    }
  }
  return '';
}
