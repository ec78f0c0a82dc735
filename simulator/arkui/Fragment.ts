/** A stretch of the tree that lives and dies together: a node, a branch, an item of a ForEach, a struct. */
export class Fragment {
  parts: Fragment[] = [];
  private readonly cleanups: (() => void)[] = [];

  onDispose(...cleanups: (() => void)[]): void {
    this.cleanups.push(...cleanups);
  }

  clear(): void {
    this.parts.splice(0).forEach((part) => part.dispose());
  }

  /** Parents first, which is the order of `aboutToDisappear`. */
  dispose(): void {
    this.cleanups.splice(0).forEach((cleanup) => cleanup());
    this.clear();
  }
}
