import { readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { filesUnder } from '../../simulator/compiler/checks/sources';
import { cached } from '../../simulator/core/cache';
import { buildApp, buildNativeTests, buildSensor } from '../../simulator/ndk/builds';
import { buildRig } from '../../simulator/tests/ndk/buildRig';
import { inParallel } from '../testing/inParallel';
import { linesOf, runProgram } from './runProgram';

const CPP_FOLDERS = ['entry/src', 'simulator'];

export async function checkClangTidy(projectDir: string): Promise<string[]> {
  return tidy(projectDir, [
    await buildApp(projectDir),
    await buildSensor(),
    await buildNativeTests(),
    await buildRig('address,undefined'),
  ]);
}

/** Lints every C++ file with the flags that one of these builds gave it. */
export async function tidy(projectDir: string, buildDirs: string[]): Promise<string[]> {
  const compiled = buildDirs.flatMap((buildDir) => {
    const commands = JSON.parse(readFileSync(join(buildDir, 'compile_commands.json'), 'utf8')) as { file: string }[];
    return commands.map(({ file }) => ({ file, buildDir }));
  });
  const shared = [
    ...filesUnder(projectDir, CPP_FOLDERS, /(\.h|CMakeLists\.txt|\.clang-tidy)$/),
    join(projectDir, '.clang-tidy'),
    __filename,
  ];
  // Files that are only ever compiled as one unit are linted as one, which is much quicker.
  const units = compiled
    .filter(({ file }) => file.endsWith('.cxx'))
    .map(({ file }) => ({ file, parts: readFileSync(file, 'utf8').match(/(?<=#include ").*(?=")/g) ?? [] }));
  const unitOf = (source: string): string =>
    compiled.some(({ file }) => file === source)
      ? source
      : (units.find(({ parts }) => parts.some((part) => part === source))?.file ?? source);
  const files = new Set(filesUnder(projectDir, CPP_FOLDERS, /\.cpp$/).map(unitOf));
  const problems = await inParallel([...files], async (file) => {
    const parts = units.find((unit) => unit.file === file)?.parts ?? [];
    const buildDir = compiled.find((each) => each.file === file)?.buildDir;
    if (!buildDir) {
      return [`${relative(projectDir, file)} is in no CMake target`];
    }
    // A finding is thrown, so that only a pass is remembered.
    return cached(join('clang-tidy', basename(file)), [file, ...parts, ...shared], () =>
      tidyFile(projectDir, file, buildDir),
    ).then(
      () => [],
      (error: Error) => linesOf(error.message.replaceAll(`${projectDir}/`, '')),
    );
  });
  return [...new Set(problems.flat())];
}

async function tidyFile(projectDir: string, file: string, buildDir: string): Promise<void> {
  // A unit lies in the build's folder, far from the configuration, and is nothing but includes of .cpp files.
  const forUnit = [`--config-file=${join(projectDir, '.clang-tidy')}`, '--checks=-bugprone-suspicious-include'];
  const args = ['-p', buildDir, '--quiet', '--warnings-as-errors=*', ...(file.endsWith('.cxx') ? forUnit : []), file];
  const { passed, stdout, stderr } = await runProgram('clang-tidy', args);
  // It carries on with its defaults after an error in its configuration.
  if (!passed || /\berror\b/i.test(stderr)) {
    throw new Error(stdout.match(/^.*\berror: .*/gm)?.join('\n') ?? `${file} ${stderr}`);
  }
}
