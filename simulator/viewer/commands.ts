import { z } from 'zod';
import { UserError } from '../core/UserError';
import type { FromBrowser } from './protocol';

const conditions = z.strictObject({
  language: z.enum(['en-US', 'zh-CN']),
  held: z.number(),
  background: z.boolean(),
  screenOff: z.boolean(),
  folded: z.boolean(),
  cameraTaken: z.boolean(),
  diskFull: z.boolean(),
  locationFix: z.boolean(),
  unplugged: z.array(z.string()),
});

const command: z.ZodType<FromBrowser> = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('touch'),
    phase: z.enum(['down', 'move', 'up']),
    finger: z.int(),
    x: z.number(),
    y: z.number(),
  }),
  z.object({ type: z.literal('cancelTouch') }),
  z.object({ type: z.literal('key'), key: z.enum(['back', 'KEYCODE_VOLUME_UP', 'KEYCODE_VOLUME_DOWN']) }),
  z.object({ type: z.literal('type'), key: z.int(), text: z.string(), submit: z.boolean() }),
  z.object({ type: z.literal('answer'), choice: z.string() }),
  z.object({ type: z.literal('set'), conditions: conditions.partial() }),
  z.object({ type: z.literal('boot'), device: z.string() }),
  z.object({ type: z.literal('scene'), source: z.enum(['default', 'webcam']) }),
  z.object({ type: z.literal('network'), online: z.boolean() }),
  z.object({ type: z.literal('addPeer'), device: z.string(), dataDir: z.string() }),
  z.object({ type: z.literal('peerOnline'), name: z.string(), online: z.boolean() }),
  z.object({ type: z.literal('removePeer'), name: z.string() }),
  z.object({ type: z.literal('frameShown') }),
]);

export function parseCommand(text: string): FromBrowser {
  try {
    return command.parse(JSON.parse(text));
  } catch (cause) {
    throw new UserError('The browser sent a message that the simulator does not understand', { cause });
  }
}
