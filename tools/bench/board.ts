import { boardNamed } from '../boards';
import { buildKernelBench } from './kernels';

/** Builds the benchmark for a board, and prints the program's path. */
export async function main([name = '']: string[]): Promise<string[]> {
  console.log(await buildKernelBench(`native-bench-${name}`, boardNamed(name).variables));
  return [];
}
