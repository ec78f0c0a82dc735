import type audio from '@ohos.multimedia.audio';
import type { Machine } from '../../core/Machine';
import { MICROPHONE, Permissions } from '../ability/Permissions';
import { businessError, PERMISSION_DENIED } from '../businessError';
import type { Promised } from '../Promised';
import { standIn } from '../standIn';
import { MicrophoneSwitch } from './MicrophoneSwitch';

export function audioKit(machine: Machine): object {
  const microphone = machine.service(MicrophoneSwitch);
  const enter = async (method: string): Promise<void> => {
    await machine.calls.enterAsync(`audio.AudioManager.${method}`, businessError);
    if (!machine.service(Permissions).isGranted(MICROPHONE)) {
      throw businessError(PERMISSION_DENIED, 'Permission denied');
    }
  };
  const manager: Promised<audio.AudioManager, 'isMicrophoneMute' | 'setMicrophoneMute'> = {
    isMicrophoneMute: () => enter('isMicrophoneMute').then(() => microphone.muted.peek()),
    setMicrophoneMute: (muted: boolean) => enter('setMicrophoneMute').then(() => microphone.setByApp(muted)),
  };
  return {
    audio: standIn(machine, 'audio', { getAudioManager: () => standIn(machine, 'audio.AudioManager', manager) }),
  };
}
