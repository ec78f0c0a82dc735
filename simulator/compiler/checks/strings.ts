import { manifestUses, readResources, type Resource, resourceUses } from './resources';
import { MAIN_SOURCES, parseSources } from './sources';

const TRANSLATIONS = ['zh_CN'];

/** Every string is defined once in every language, with the same placeholders, and is used. */
export function checkStrings(projectDir: string): string[] {
  const stringsOf = (qualifier: string): Resource[] =>
    readResources(projectDir, ['entry/src/main'], qualifier).filter(({ id }) => id.startsWith('app.string.'));
  const base = stringsOf('base');
  const used = new Set([
    ...parseSources(projectDir, [MAIN_SOURCES]).flatMap((source) => resourceUses(source).map(({ text }) => text)),
    ...manifestUses(projectDir).map(({ id }) => id),
  ]);
  return [
    ...flaws(base),
    ...problems(base, ({ id }) => !used.has(id), 'is not used'),
    ...TRANSLATIONS.flatMap((language) => {
      const translated = stringsOf(language);
      const original = (each: Resource): Resource | undefined => base.find(({ id }) => id === each.id);
      const differs = (each: Resource): boolean => placeholders(each) !== placeholders(original(each) ?? each);
      return [
        ...flaws(translated),
        ...problems(base, (each) => !translated.some(({ id }) => id === each.id), `is missing in ${language}`),
        ...problems(translated, (each) => !original(each), 'is missing in base'),
        ...problems(translated, differs, 'has other placeholders than in base'),
      ];
    }),
  ];
}

function problems(strings: Resource[], isWrong: (each: Resource) => boolean, message: string): string[] {
  return strings.filter(isWrong).map(({ file, id }) => `${file} ${id} ${message}`);
}

function flaws(strings: Resource[]): string[] {
  return [
    ...problems(strings, (each) => strings.find(({ id }) => id === each.id) !== each, 'is defined twice'),
    ...problems(strings, ({ value }) => typeof value !== 'string' || value.trim() === '', 'is empty'),
  ];
}

/** The type of each argument by its position, since a translation may reorder them with `%2$s`. */
function placeholders({ value }: Resource): string {
  const found = String(value)
    .replaceAll('%%', '')
    .matchAll(/%(?:(\d+)\$)?[\d.]*([a-z])/g);
  return [...found]
    .map((match, index) => `${match.at(1) ?? index + 1}${match[2]}`)
    .sort()
    .join();
}
