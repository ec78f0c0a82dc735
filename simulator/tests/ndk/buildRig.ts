import { join } from 'node:path';
import { PROJECT_DIR } from '../../core/cache';
import { buildWithCMake } from '../../ndk/cmake';

const inProject = (path: string): string => join(PROJECT_DIR, path);

/** The folder of the `rig` program, which runs the app's render/ under these sanitizers. */
export function buildRig(sanitizers: 'address,undefined' | 'thread'): Promise<string> {
  const sourceDir = join(__dirname, 'rig');
  const appDir = inProject('entry/src/main/cpp');
  return buildWithCMake({
    name: `render-rig-${sanitizers.split(',')[0]}`,
    title: `the renderer with -fsanitize=${sanitizers}`,
    sourceDir,
    inputs: [sourceDir, appDir, inProject('simulator/ndk/host'), inProject('simulator/ndk/include')],
    variables: { APP_CPP_DIR: appDir, SANITIZERS: sanitizers },
  });
}
