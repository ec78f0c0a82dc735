import type { Machine } from '../../core/Machine';
import type { StreamProfile } from '../../devices/DeviceProfile';
import { CONTROLS } from '../../kits/camera/bindSession';
import { readProfile } from '../../kits/camera/descriptions';
import { demand, NOT_ALLOWED, SERVICE_FATAL } from '../../kits/camera/service/CameraError';
import { CameraService } from '../../kits/camera/service/CameraService';
import type { CaptureSession } from '../../kits/camera/service/CaptureSession';
import type { CaptureSetting } from '../../kits/camera/service/Exposure';
import type { Input } from '../../kits/camera/service/Input';
import type { Output } from '../../kits/camera/service/Output';
import { PhotoOutput } from '../../kits/camera/service/PhotoOutput';
import { PreviewOutput } from '../../kits/camera/service/PreviewOutput';
import { type Bridge, type Handlers, refusal, type Value } from './Bridge';

const profileOf = (format: number, width: number, height: number): StreamProfile =>
  readProfile({ format, size: { width, height } });

function settingOf([quality, rotation, mirror, latitude, longitude, altitude]: number[]): CaptureSetting {
  return {
    quality,
    rotation,
    mirror: mirror !== 0,
    location: latitude === undefined ? undefined : { latitude, longitude, altitude },
  };
}

/** The C camera API. Its calls carry the names of the ArkTS ones, so that a test's faults and a device's delays meet both. */
export function cameraCalls(machine: Machine, bridge: Bridge): Handlers {
  const objects = new Map<number, unknown>();
  const handlers: Handlers = {};
  const service = (): CameraService => machine.service(CameraService);
  const emitTo = (handle: number, event: string) => (): void => bridge.deliver(handle, event, '', 0);

  function creating<Args extends Value[]>(method: string, create: (handle: number, ...args: Args) => object): void {
    const name = `camera.CameraManager.${method}`;
    handlers[name] = (handle: number, ...args: Value[]) => {
      machine.calls.enter(name, refusal, args[0]);
      objects.set(handle, create(handle, ...(args as Args)));
    };
  }

  function quick<T>(method: string, run: (object: T, ...args: number[]) => number[] | void): void {
    handlers[`camera.${method}`] = (handle: number, ...args: number[]) => {
      machine.calls.enter(`camera.${method}`, refusal, args[0]);
      return run(objects.get(handle) as T, ...args);
    };
  }

  function blocking<T>(method: string, run: (object: T, args: number[]) => void): void {
    handlers[`camera.${method}`] = async (handle: number, ...args: number[]) => {
      await machine.calls.enterAsync(`camera.${method}`, refusal);
      run(objects.get(handle) as T, args);
    };
  }

  /** It lets go even when a test fails the call, since the app could do no more. */
  function releasing<T>(method: string, run: (object: T) => void): void {
    handlers[`camera.${method}`] = (handle: number) =>
      machine.calls.enterAsync(`camera.${method}`, refusal).finally(() => {
        const object = objects.get(handle) as T;
        objects.delete(handle);
        run(object);
      });
  }

  creating('createCameraInput', (handle, id: string) => {
    const input = service().createInput(id);
    input.events.on('failed', (code) => bridge.deliver(handle, 'failed', '', code));
    return input;
  });
  blocking<Input>('CameraInput.open', (input) => input.open());
  blocking<Input>('CameraInput.close', (input) => input.close());
  releasing<Input>('CameraInput.release', (input) => input.close());

  creating('createPreviewOutput', (handle, format: number, width: number, height: number, surfaceId: string) => {
    demand(machine.surfaces.find(surfaceId), SERVICE_FATAL, 'there is no such surface');
    const output = new PreviewOutput(machine, profileOf(format, width, height), surfaceId);
    output.events.on('frameStart', emitTo(handle, 'frameStart'));
    return output;
  });
  quick<PreviewOutput>('PreviewOutput.setPreviewRotation', (output, degrees) => output.setPreviewRotation(degrees));
  releasing<Output>('PreviewOutput.release', (output) => output.release());

  creating('createPhotoOutput', (handle, format: number, width: number, height: number) => {
    const output = new PhotoOutput(machine, profileOf(format, width, height));
    for (const event of ['captureStart', 'captureEnd', 'captureReady'] as const) {
      output.events.on(event, emitTo(handle, event));
    }
    output.events.on('failed', (code) => bridge.deliver(handle, 'failed', '', code));
    output.events.on('asset', (asset) => bridge.deliver(handle, 'asset', asset.uri, 0));
    return output;
  });
  quick<PhotoOutput>('PhotoOutput.deliverAssets', (output) => output.deliverAssets());
  quick<PhotoOutput>('PhotoOutput.isMirrorSupported', (output) => [Number(output.isMirrorSupported())]);
  blocking<PhotoOutput>('PhotoOutput.capture', (output, args) => output.capture(settingOf(args)));
  releasing<Output>('PhotoOutput.release', (output) => output.release());

  creating('createSession', () => service().createSession('photo'));
  quick<CaptureSession>('Session.setSessionMode', (session) =>
    demand(!session.input && !session.isCommitted, NOT_ALLOWED, 'the mode comes before the configuration'),
  );
  quick<CaptureSession>('Session.beginConfig', (session) => session.beginConfig());
  quick<CaptureSession>('Session.addInput', (session, input) => session.addInput(objects.get(input) as Input));
  quick<CaptureSession>('Session.addOutput', (session, output) => session.addOutput(objects.get(output) as Output));
  blocking<CaptureSession>('Session.commitConfig', (session) => session.commit());
  blocking<CaptureSession>('Session.start', (session) => session.start());
  blocking<CaptureSession>('Session.stop', (session) => session.stop());
  releasing<CaptureSession>('Session.release', (session) => session.release());
  for (const control of CONTROLS) {
    quick<CaptureSession>(`Session.${control}`, (session, x, y) => {
      const result = session.controls[control]((y === undefined ? x : { x, y }) as never);
      return [result ?? []].flat().map(Number);
    });
  }
  return handlers;
}
