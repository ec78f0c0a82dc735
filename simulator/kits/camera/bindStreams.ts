import type camera from '@ohos.multimedia.camera';
import type { Machine } from '../../core/Machine';
import type { Promised } from '../Promised';
import { notModelled } from '../standIn';
import { Binding } from './Binding';
import { ENUMS } from './descriptions';
import type { FaceOutput } from './service/FaceOutput';
import type { PreviewOutput } from './service/PreviewOutput';
import type { VideoOutput } from './service/VideoOutput';

export function bindPreview(machine: Machine, output: PreviewOutput): object {
  const binding = new Binding(machine, 'PreviewOutput', ['frameStart']);
  output.events.on('frameStart', () => binding.emit('frameStart'));
  const members: Pick<camera.PreviewOutput, 'on' | 'setPreviewRotation' | 'release'> = {
    on: binding.on,

    setPreviewRotation: binding.sync('setPreviewRotation', (degrees, isDisplayLocked) => {
      if (isDisplayLocked) {
        throw notModelled(machine, 'isDisplayLocked, whose meaning differs between releases');
      }
      output.setPreviewRotation(degrees);
    }),
    release: binding.releasing('release', () => output.release()),
  };
  const addDeferredSurface = binding.system('addDeferredSurface', (id: string) => output.addDeferredSurface(id));
  return binding.expose({ ...members, addDeferredSurface }, output);
}

export function bindVideo(machine: Machine, output: VideoOutput): object {
  const binding = new Binding(machine, 'VideoOutput');
  const members: Promised<camera.VideoOutput, 'start' | 'stop' | 'release'> = {
    start: binding.async('start', () => output.start()),
    stop: binding.async('stop', () => output.stop()),
    release: binding.releasing('release', () => output.release()),
  };
  return binding.expose(members, output);
}

export function bindFaces(machine: Machine, output: FaceOutput): object {
  const binding = new Binding(machine, 'MetadataOutput', ['metadataObjectsAvailable']);
  output.events.on('faces', (boxes) => {
    const faces = boxes.map(({ x, y, width, height }): camera.MetadataObject => ({
      type: ENUMS.MetadataObjectType.FACE_DETECTION,
      timestamp: Math.round(machine.clock.uptime()),
      boundingBox: { topLeftX: x, topLeftY: y, width, height },
    }));
    binding.emit('metadataObjectsAvailable', faces);
  });
  const members: Pick<camera.MetadataOutput, 'on' | 'release'> = {
    on: binding.on,
    release: binding.releasing('release', () => output.release()),
  };
  return binding.expose(members, output);
}
