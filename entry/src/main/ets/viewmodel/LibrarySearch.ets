import { Library } from '../documents/Library';

/** The documents that the library's screen lists. */
@ObservedV2
export class LibrarySearch {
  @Trace query: string = '';
  @Trace private matches: Set<string> | undefined = undefined;
  private readonly library: Library;

  constructor(library: Library) {
    this.library = library;
  }

  get ids(): string[] {
    const matches = this.matches;
    return matches === undefined ? this.library.ids : this.library.ids.filter((id) => matches.has(id));
  }

  async find(query: string): Promise<void> {
    this.query = query;
    const matches = query.trim() === '' ? undefined : new Set(await this.library.search(query));
    if (query === this.query) {
      this.matches = matches;
    }
  }
}
