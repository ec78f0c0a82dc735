import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { filesUnder } from '../../simulator/compiler/checks/sources';
import { cached } from '../../simulator/core/cache';
import { buildApp, buildNativeTests, buildSensor } from '../../simulator/ndk/builds';
import { buildRig } from '../../simulator/tests/ndk/buildRig';
import { inParallel } from '../testing/inParallel';
import { linesOf, runProgram } from './runProgram';

const CPP_FOLDERS = ['entry/src', 'simulator'];
/** Under this name, Clang's analyser treats included .cpp files as the code to analyse. */
const UNIT = 'UnifiedSource.cpp';
/** A ninth of the default. Functions that use standard containers spend all of any budget. */
const ANALYSER_BUDGET = ['-Xclang', '-analyzer-config', '-Xclang', 'max-nodes=25000'];

interface CompileCommand {
  directory: string;
  command: string;
  file: string;
}

interface Target {
  compile: CompileCommand;
  sources: string[];
}

export async function checkClangTidy(projectDir: string): Promise<string[]> {
  return tidy(projectDir, [
    await buildApp(projectDir),
    await buildSensor(),
    await buildNativeTests(),
    await buildRig('address,undefined'),
  ]);
}

/**
 * Lints every C++ file with the flags that one of these builds gave it. Most of the time goes on the standard
 * headers, so each CMake target is linted as one unit, in which its files' private names must differ.
 */
export async function tidy(projectDir: string, buildDirs: string[]): Promise<string[]> {
  const unclaimed = new Set(filesUnder(projectDir, CPP_FOLDERS, /\.cpp$/));
  const targets = new Map<string, Target>();
  for (const compile of buildDirs.flatMap(commandsOf)) {
    const name = /CMakeFiles\/(\w+)\.dir/.exec(compile.command)?.[1] ?? 'unnamed';
    for (const source of sourcesOf(compile).filter((file) => unclaimed.delete(file))) {
      const target = targets.get(name) ?? { compile, sources: [] };
      target.sources.push(source);
      targets.set(name, target);
    }
  }
  const shared = [
    ...filesUnder(projectDir, CPP_FOLDERS, /(\.h|CMakeLists\.txt)$/),
    join(projectDir, '.clang-tidy'),
    __filename,
  ];
  const problems = await inParallel([...targets], ([name, target]) =>
    // A finding is thrown, so that only a pass is remembered.
    cached(join('clang-tidy', name), [...target.sources, ...shared], (dir) => tidyTarget(projectDir, target, dir)).then(
      () => [],
      (error: Error) => linesOf(error.message.replaceAll(`${projectDir}/`, '')),
    ),
  );
  const strays = [...unclaimed].map((file) => `${relative(projectDir, file)} is in no CMake target`);
  return [...new Set(problems.flat()), ...strays];
}

function commandsOf(buildDir: string): CompileCommand[] {
  return JSON.parse(readFileSync(join(buildDir, 'compile_commands.json'), 'utf8')) as CompileCommand[];
}

/** A .cxx file is one of CMake's own units. */
function sourcesOf({ file }: CompileCommand): string[] {
  return file.endsWith('.cxx') ? (readFileSync(file, 'utf8').match(/(?<=#include ").*(?=")/g) ?? []) : [file];
}

async function tidyTarget(projectDir: string, { compile, sources }: Target, dir: string): Promise<void> {
  const file = join(dir, UNIT);
  writeFileSync(file, sources.map((source) => `#include "${source}"  // NOLINT\n`).join(''));
  const command = `${compile.command.slice(0, compile.command.lastIndexOf(' -c '))} -c ${JSON.stringify(file)}`;
  writeFileSync(join(dir, 'compile_commands.json'), JSON.stringify([{ ...compile, command, file }]));
  const options = [`--config-file=${join(projectDir, '.clang-tidy')}`, '--quiet', '--warnings-as-errors=*'];
  const budget = ANALYSER_BUDGET.map((word) => `--extra-arg=${word}`);
  const { passed, stdout, stderr } = await runProgram('clang-tidy', ['-p', dir, ...options, ...budget, file]);
  // It carries on with its defaults after an error in its configuration.
  if (!passed || /\berror\b/i.test(stderr)) {
    throw new Error(stdout.match(/^.*\berror: .*/gm)?.join('\n') ?? `${sources.join(' ')} ${stderr}`);
  }
}
