import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { Operator } from '../../simulator/cli/Operator';
import { checkPdf, paperSizes } from '../../simulator/tests/documents/pdf';
import { documentRows, noCamera } from '../../simulator/tests/documents/screens';
import { withStore } from '../../simulator/tests/documents/store';
import { NO_SCENE } from '../../simulator/tests/kits/bareMachine';

export type Figures = Record<string, number | string>;

function megabytes(field: string): number {
  return Math.round(
    Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync('/proc/self/status', 'utf8'))?.[1]) / 1024,
  );
}

/** Memory is the whole process's, the simulator's included. */
async function measured(work: () => Promise<unknown>): Promise<Figures> {
  // Linux then counts the peak from here.
  writeFileSync('/proc/self/clear_refs', '5');
  const [beforeMb, cpu, start] = [megabytes('VmRSS'), process.cpuUsage(), performance.now()];
  await work();
  const { user, system } = process.cpuUsage(cpu);
  const wallMs = Math.round(performance.now() - start);
  return { cpuMs: Math.round((user + system) / 1000), wallMs, beforeMb, peakMb: megabytes('VmHWM') };
}

/** Each runs in a process of its own, so that no measure inherits another's memory. */
export const MEASURES: Record<string, (...args: string[]) => Promise<Figures>> = {
  export: (dataDir, quality) =>
    withStore(
      async (store) => {
        const [document] = await store.loadAll();
        await document.change((draft) => (draft.quality = quality));
        let pdf = '';
        const figures = await measured(async () => (pdf = await store.pdfOf(document)));
        checkPdf(pdf);
        return { ...figures, pages: paperSizes(pdf).length, kilobytes: Math.round(statSync(pdf).size / 1000) };
      },
      { dataDir },
    ),

  async library(dataDir) {
    const app = await Operator.boot({ device: noCamera(), scene: NO_SCENE, dataDir });
    await app.ui.waitFor('open-library');
    const filled = (): boolean =>
      documentRows(app).length > 0 && documentRows(app).every((id) => app.ui.texts(id).includes('1 page'));
    const figures = await measured(async () => {
      await app.ui.tap('open-library');
      await app.ui.until('the rows', filled);
    });
    const recordsRead = app.machine.calls.count('fileIo.readText');
    await app.finish();
    return { ...figures, recordsRead };
  },

  limit: (file, copies) =>
    withStore(async (store) => {
      const document = await store.library.create('Limit');
      let outcome = '';
      const figures = await measured(async () => {
        const refusals = await store
          .add(document, Array<string>(Number(copies)).fill(file))
          .catch((error: { problem: string }) => [error]);
        outcome = refusals.at(0)?.problem ?? `pages: ${paperSizes(await store.pdfOf(document)).length}`;
      });
      return { ...figures, outcome };
    }),
};
