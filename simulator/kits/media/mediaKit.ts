import type { Machine } from '../../core/Machine';
import { businessError } from '../businessError';
import { moduleStandIn, standIn } from '../standIn';
import { AVRecorder } from './AVRecorder';

export function mediaKit(machine: Machine): object {
  const createAVRecorder = async (): Promise<AVRecorder> => {
    await machine.calls.enterAsync('media.createAVRecorder', businessError);
    return standIn(machine, 'media.AVRecorder', new AVRecorder(machine));
  };
  return { media: moduleStandIn(machine, '@ohos.multimedia.media', { createAVRecorder }) };
}
