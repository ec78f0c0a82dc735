import { distance } from 'fastest-levenshtein';

/** The known word that `given` is a slip for. Short words get one edit: two would make 'note' a slip for 'name'. */
export function likelyMeant(given: string, known: readonly string[]): string | undefined {
  const letters = (word: string): string => [...word].sort().join('');
  return known.find((word) => {
    const [typed, meant] = [given.toLowerCase(), word.toLowerCase()];
    const allowed = meant.length > 6 || letters(typed) === letters(meant) ? 2 : 1;
    return distance(typed, meant) <= allowed;
  });
}
