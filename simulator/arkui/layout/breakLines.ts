import { LineBreaker } from 'linebreak';

/** Fills lines by Unicode's rules. A word that is wider than a line is broken between characters. */
export function breakLines(text: string, fits: (line: string) => boolean): string[] {
  return text.split('\n').flatMap((paragraph) => {
    const lines = [''];
    for (const piece of wordsOf(paragraph).flatMap((word) => (fits(word.trimEnd()) ? [word] : [...word]))) {
      const line = lines[lines.length - 1];
      if (line === '' || fits((line + piece).trimEnd())) {
        lines[lines.length - 1] += piece;
      } else {
        lines.push(piece);
      }
    }
    return lines.map((line, index) => (index < lines.length - 1 ? line.trimEnd() : line));
  });
}

export function withEllipsis(line: string, fits: (line: string) => boolean): string {
  const characters = [...line];
  while (characters.length > 0 && !fits(`${characters.join('')}…`)) {
    characters.pop();
  }
  return `${characters.join('')}…`;
}

function wordsOf(paragraph: string): string[] {
  const breaker = new LineBreaker(paragraph);
  const words: string[] = [];
  let start = 0;
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
    words.push(paragraph.slice(start, next.position));
    start = next.position;
  }
  return words;
}
