import { join } from 'node:path';
import { PROJECT_DIR } from '../../simulator/core/cache';
import { UserError } from '../../simulator/core/UserError';
import { buildWithCMake } from '../../simulator/ndk/cmake';
import { linesOf, runProgram } from '../checks/runProgram';
import type { Row } from './Row';

/** The path of `twinlens_bench`, for this machine unless `variables` name a cross compiler. */
export async function buildKernelBench(name = 'native-bench', variables?: Record<string, string>): Promise<string> {
  const sourceDir = join(__dirname, 'native');
  const shared = ['main/cpp/vision', 'test/cpp/desk_photo.h', 'test/cpp/desk_photo.cpp', 'test/cpp/turned.h'];
  const inputs = [sourceDir, ...shared.map((path) => join(PROJECT_DIR, 'entry/src', path))];
  return join(await buildWithCMake({ name, title: 'the benchmark', sourceDir, inputs, variables }), 'twinlens_bench');
}

export async function kernelRows(names: string[]): Promise<Row[]> {
  const program = await buildKernelBench();
  console.error(`Timing ${names.join(', ')}...`);
  const { passed, stdout, stderr } = await runProgram(program, names);
  if (!passed) {
    throw new UserError(stderr);
  }
  return linesOf(stdout)
    .slice(1)
    .map((line) => {
      const [name, ours, copy, theirs, peer] = line.split('\t');
      return { name, peer, oursMs: Number(ours), peerMs: Number(theirs), copyMs: Number(copy) };
    });
}
