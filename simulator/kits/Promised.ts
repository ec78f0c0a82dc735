type Overloads<F> = F extends {
  (...args: infer A): infer P;
  (...args: infer B): infer Q;
  (...args: infer C): infer R;
  (...args: infer D): infer S;
}
  ? ((...args: A) => P) | ((...args: B) => Q) | ((...args: C) => R) | ((...args: D) => S)
  : never;

type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** Like `Pick`, but without the overloads that take a callback, which the simulator refuses. */
export type Promised<T, Keys extends keyof T> = {
  [Key in Keys]: AllOf<Extract<Overloads<T[Key]>, (...args: never[]) => Promise<unknown>>>;
};
