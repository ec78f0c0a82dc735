import type { Command } from 'commander';
import { detectionRow } from '../../tools/bench/detection';
import { kernelRows } from '../../tools/bench/kernels';
import { asJson, asTable } from '../../tools/bench/Row';

export function register(program: Command): void {
  program
    .command('bench')
    .description("Time the app's C++ against other libraries, on one thread. A ratio is the peer's time over ours.")
    .option('--json', 'print [{"name", "peer", "ratio"}] for the four main rows')
    .action(async ({ json }: { json?: boolean }) => {
      const rows = [...(await kernelRows(['analyse-nv21', 'analyse-rgba', 'rectify'])), await detectionRow()];
      console.log(
        json ? asJson(rows) : asTable([...rows, ...(await kernelRows(['filter-colour', 'filter-grey', 'look']))]),
      );
    });
}
