/** A look as it was when a photo was taken. Later choices do not change it. */
export interface Recipe {
  lookId: string;
  /** From 0 to 1. */
  strength: number;
  /** Undefined for a look that changes nothing. An imported table may still be on its way from the disk. */
  table: Promise<ArrayBuffer | undefined>;
}

export function sameRecipe(one: Recipe | undefined, other: Recipe | undefined): boolean {
  return one?.lookId === other?.lookId && one?.strength === other?.strength;
}
