import type { Clock } from '../../core/Clock';
import type { StreamProfile } from '../../devices/DeviceProfile';
import type { Camera } from '../camera/service/Camera';
import type { Peer } from './Peer';

/** Two previews on a remote camera are not known to work, so here they do not. */
const STREAMS = ['P', 'PS', 'PV'];

function within(profiles: StreamProfile[], width: number, height: number): StreamProfile[] {
  return profiles.filter((profile) => profile.width * profile.height <= width * height);
}

/** What the distributed camera service makes of a peer's built-in cameras. */
export function exportedCameras(peer: Peer, clock: Clock): Camera[] {
  const builtIn = peer.device.cameras.filter((each) => each.connection === 'built-in' && each.listedWhen !== 'folded');
  return builtIn.map((own) => ({
    profile: {
      ...own,
      id: `${peer.networkId}__Camera_${own.id}`,
      preview: within(own.preview, 1920, 1080),
      video: within(own.video, 1920, 1080),
      photo: within(own.photo, 4096, 3072),
      streams: STREAMS,
      zoom: undefined,
      faces: false,
      listedWhen: 'always',
    },
    driver: { ...peer.device.driver, fastStart: false, captureReady: false },
    twoStagePhoto: false,
    remote: true,
    view: () => peer.scene.viewAt(clock.uptime()),
    faces: () => [],
    held: () => 0,
  }));
}
