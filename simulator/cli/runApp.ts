import { Operator } from './Operator';
import type { CommonOptions } from './options';
import { OutputFile } from './OutputFile';

export interface CaptureOptions extends CommonOptions {
  output: string;
  force?: boolean;
  camera?: string;
}

/** Boots the app, lets `make` work it, and copies out the file that `make` names. */
export async function runApp(
  options: CaptureOptions,
  make: (app: Operator) => Promise<string>,
): Promise<{ app: Operator; leaks: string[] }> {
  const output = new OutputFile(options.output, options.force);
  const app = await Operator.boot({ device: options.device, scene: options.scene, dataDir: options.data });
  try {
    if (options.camera !== undefined) {
      await app.selectCamera(options.camera);
    }
    output.copyFrom(await make(app));
  } catch (error) {
    await app.simulator.kill();
    throw error;
  }
  const leaks = await app.finish();
  if (leaks.length > 0) {
    console.error(`The app leaked: ${leaks.join(', ')}`);
  }
  return { app, leaks };
}
