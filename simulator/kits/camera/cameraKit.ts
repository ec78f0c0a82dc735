import type camera from '@ohos.multimedia.camera';
import type { Machine } from '../../core/Machine';
import type { Listener } from '../Listeners';
import { moduleStandIn } from '../standIn';
import { Binding } from './Binding';
import { bindInput, bindSession } from './bindSession';
import { bindFaces, bindPreview, bindVideo } from './bindStreams';
import { describeCamera, describeOutputs, ENUMS, readProfile, readSceneMode } from './descriptions';
import { PhotoBinding } from './PhotoBinding';
import { demand, INVALID_ARGUMENT, NOT_ALLOWED } from './service/CameraError';
import { CameraService, type StatusListener } from './service/CameraService';
import { FaceOutput } from './service/FaceOutput';
import { PhotoOutput } from './service/PhotoOutput';
import { PreviewOutput } from './service/PreviewOutput';
import { VideoOutput } from './service/VideoOutput';

type ManagerBinding = Binding<'cameraStatus' | 'foldStatusChange'>;

const STATUSES = {
  appear: ENUMS.CameraStatus.CAMERA_STATUS_APPEAR,
  disappear: ENUMS.CameraStatus.CAMERA_STATUS_DISAPPEAR,
  available: ENUMS.CameraStatus.CAMERA_STATUS_AVAILABLE,
  unavailable: ENUMS.CameraStatus.CAMERA_STATUS_UNAVAILABLE,
};

export function cameraKit(machine: Machine): object {
  const getCameraManager = (): object => {
    const binding = new Binding(machine, 'CameraManager', ['cameraStatus', 'foldStatusChange']);
    const members = { ...events(machine, binding), ...cameras(machine, binding), ...outputs(machine, binding) };
    return binding.expose(members, machine.service(CameraService));
  };
  return { camera: moduleStandIn(machine, '@ohos.multimedia.camera', { getCameraManager }) };
}

function events(machine: Machine, binding: ManagerBinding): Pick<camera.CameraManager, 'on' | 'off'> {
  const service = machine.service(CameraService);
  const onStatus: StatusListener = (changed, status) =>
    binding.emit('cameraStatus', { camera: describeCamera(changed), status: STATUSES[status] });
  const stopFollowing = machine.world.folded.subscribe((folded) => {
    if (binding.listeners.has('foldStatusChange')) {
      const foldStatus = folded ? ENUMS.FoldStatus.FOLDED : ENUMS.FoldStatus.EXPANDED;
      binding.emit('foldStatusChange', { supportedCameras: service.list().map(describeCamera), foldStatus });
    }
  });
  machine.onPowerOff(stopFollowing);
  return {
    on(type: string, listener: Listener): void {
      binding.on(type, listener);
      if (type === 'cameraStatus') {
        service.addStatusListener(onStatus);
      }
    },
    off(type: string, listener?: Listener): void {
      binding.off(type, listener);
      if (!binding.listeners.has('cameraStatus')) {
        service.removeStatusListener(onStatus);
      }
    },
  };
}

function cameras(machine: Machine, binding: ManagerBinding): object {
  const service = machine.service(CameraService);
  const prelaunches = (device: camera.CameraDevice): boolean => service.find(device.cameraId).driver.fastStart;
  return {
    getSupportedCameras: binding.sync('getSupportedCameras', () => service.list().map(describeCamera)),
    getSupportedOutputCapability: binding.sync(
      'getSupportedOutputCapability',
      (device: camera.CameraDevice, mode: camera.SceneMode) =>
        describeOutputs(service.find(device.cameraId), readSceneMode(mode)),
    ),
    isTorchSupported: binding.sync('isTorchSupported', () =>
      machine.device.cameras.some(({ flash }) => flash === 'working'),
    ),
    createCameraInput: binding.sync('createCameraInput', (device: camera.CameraDevice) =>
      bindInput(machine, service.createInput(device.cameraId)),
    ),
    createSession: binding.sync('createSession', (mode: camera.SceneMode) =>
      bindSession(machine, service.createSession(readSceneMode(mode))),
    ),
    isPrelaunchSupported: binding.system('isPrelaunchSupported', prelaunches),
    setPrelaunchConfig: binding.system('setPrelaunchConfig', (config: { cameraDevice: camera.CameraDevice }) =>
      demand(prelaunches(config.cameraDevice), NOT_ALLOWED, 'the camera cannot prelaunch'),
    ),
  };
}

function outputs(machine: Machine, binding: ManagerBinding): object {
  let newestPhoto: PhotoBinding;
  /** An unknown surface gives undefined, not an error. */
  const on = (surfaceId: string, create: () => object): object | undefined => {
    demand(typeof surfaceId === 'string', INVALID_ARGUMENT, 'a surface id is a string');
    return machine.surfaces.find(surfaceId) && create();
  };
  const createPhoto = (profile: camera.Profile, surfaceId?: string): object => {
    const output = new PhotoOutput(machine, readProfile(profile), surfaceId);
    return (newestPhoto = new PhotoBinding(machine, output, () => newestPhoto)).expose();
  };
  return {
    createPreviewOutput: binding.sync('createPreviewOutput', (profile: camera.Profile, surfaceId: string) =>
      on(surfaceId, () => bindPreview(machine, new PreviewOutput(machine, readProfile(profile), surfaceId))),
    ),
    createDeferredPreviewOutput: binding.system('createDeferredPreviewOutput', (profile: camera.Profile) =>
      bindPreview(machine, new PreviewOutput(machine, readProfile(profile), undefined)),
    ),
    createPhotoOutput: binding.sync('createPhotoOutput', (profile: camera.Profile, surfaceId?: string) =>
      surfaceId === undefined ? createPhoto(profile) : on(surfaceId, () => createPhoto(profile, surfaceId)),
    ),
    createVideoOutput: binding.sync('createVideoOutput', (profile: camera.VideoProfile, surfaceId: string) =>
      on(surfaceId, () => bindVideo(machine, new VideoOutput(machine, readProfile(profile), surfaceId))),
    ),
    createMetadataOutput: binding.sync('createMetadataOutput', (types: camera.MetadataObjectType[]) => {
      const onlyFaces = types.every((type) => Object.is(type, ENUMS.MetadataObjectType.FACE_DETECTION));
      demand(onlyFaces, INVALID_ARGUMENT, 'only faces are detected');
      return bindFaces(machine, new FaceOutput(machine));
    }),
  };
}
