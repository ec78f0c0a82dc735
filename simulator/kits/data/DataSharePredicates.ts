/** The conditions of a query, all of which must hold. */
export class DataSharePredicates {
  readonly equalities: [column: string, value: unknown][] = [];

  equalTo(column: string, value: unknown): this {
    this.equalities.push([column, value]);
    return this;
  }
}
