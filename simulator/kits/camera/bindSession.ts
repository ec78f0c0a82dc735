import type camera from '@ohos.multimedia.camera';
import type { Machine } from '../../core/Machine';
import type { Listener } from '../Listeners';
import type { Promised } from '../Promised';
import { Binding, unwrap } from './Binding';
import type { CaptureSession } from './service/CaptureSession';
import type { Controls } from './service/Controls';
import { Input } from './service/Input';
import { Output } from './service/Output';

type Control = keyof Controls & keyof camera.VideoSession;
type Modelled = Pick<camera.Session, 'beginConfig' | 'addInput' | 'addOutput'> &
  Promised<camera.Session, 'commitConfig' | 'start' | 'stop' | 'release'>;

/** Those that the C API has too. */
export const CONTROLS = [
  'getZoomRatioRange',
  'setZoomRatio',
  'hasFlash',
  'isFlashModeSupported',
  'setFlashMode',
  'isFocusModeSupported',
  'setFocusMode',
  'setFocusPoint',
  'isExposureModeSupported',
  'setExposureMode',
  'setMeteringPoint',
  'getExposureBiasRange',
  'setExposureBias',
] satisfies Control[];
const VIDEO_CONTROLS: Control[] = [...CONTROLS, 'isVideoStabilizationModeSupported', 'setVideoStabilizationMode'];

export function bindSession(machine: Machine, session: CaptureSession): Modelled {
  const binding = new Binding(machine, 'Session');
  const controls = (session.mode === 'video' ? VIDEO_CONTROLS : CONTROLS).map((name): [string, unknown] => [
    name,
    binding.sync(name, (value: never) => session.controls[name](value)),
  ]);
  const members: Modelled = {
    ...Object.fromEntries(controls),
    beginConfig: binding.sync('beginConfig', () => session.beginConfig()),
    addInput: binding.sync('addInput', (input: object) => session.addInput(unwrap(input, Input))),
    addOutput: binding.sync('addOutput', (output: object) => session.addOutput(unwrap(output, Output))),
    commitConfig: binding.async('commitConfig', () => session.commit()),
    start: binding.async('start', () => session.start()),
    stop: binding.async('stop', () => session.stop()),
    release: binding.releasing('release', () => session.release()),
  };
  return binding.expose(members, session);
}

export function bindInput(machine: Machine, input: Input): object {
  const binding = new Binding(machine, 'CameraInput', ['error']);
  // Only here is the code a number.
  input.events.on('failed', (code) => binding.listeners.post('error', { code }));
  const members = {
    open: binding.async('open', () => input.open()),
    close: binding.releasing('close', () => input.close()),
    on: (type: string, _camera: camera.CameraDevice, listener: Listener) => binding.on(type, listener),
  };
  return binding.expose(members, input);
}
