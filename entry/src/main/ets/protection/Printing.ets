import { common } from '@kit.AbilityKit';
import { print } from '@kit.BasicServicesKit';

/** Load this file on demand: a device may lack the module that it imports. */
export async function printPdf(context: common.Context, uri: string): Promise<void> {
  await print.print([uri], context);
}
