import { fileIo, securityLabel } from '@kit.CoreFileKit';
import { abilityDelegatorRegistry } from '@kit.TestKit';
import { afterAll, beforeAll, describe, expect, it } from '@ohos/hypium';
import { CameraCatalog } from '../../../main/ets/camera/CameraCatalog';
import { CameraInfo, hostOf } from '../../../main/ets/camera/CameraInfo';
import { FileLinks } from '../../../main/ets/nearby/FileLinks';
import { Neighbourhood } from '../../../main/ets/nearby/Neighbourhood';
import { parcelsIn } from '../../../main/ets/nearby/Parcel';
import { Peer } from '../../../main/ets/nearby/Peer';
import { unpack } from '../../../main/ets/nearby/Unpacking';
import { removeIfPresent, writeAtomically } from '../../../main/ets/platform/Files';
import { basicAuthorization } from '../../../main/ets/upload/Account';
import { beginsWith } from '../../../main/ets/upload/Placement';
import { parseAddress } from '../../../main/ets/upload/ServerAddress';
import { StoredPassword, utf8 } from '../../../main/ets/upload/StoredPassword';
import { uploadProblemOf } from '../../../main/ets/upload/UploadProblem';
import { WebDavFolder } from '../../../main/ets/upload/WebDavFolder';
import { cameraManager, CameraRig } from './CameraRig';
import { RunningApp } from './RunningApp';
import { until } from './Waiting';

/** What `aa test` was given as `-s NAME VALUE`, or an empty string. */
function argument(name: string): string {
  const parameters = abilityDelegatorRegistry.getArguments().parameters;
  return parameters[`-s ${name}`] ?? parameters[name] ?? '';
}

function folderAt(address: string): WebDavFolder {
  const authorization = basicAuthorization(argument('user'), utf8(argument('password')));
  return new WebDavFolder(parseAddress(address)?.folder ?? '', authorization);
}

function storageTests(): void {
  describe('TransferStorage', () => {
    it('keepsALabelThroughARename', 0, async () => {
      const path = `${abilityDelegatorRegistry.getAbilityDelegator().getAppContext().distributedFilesDir}/check`;
      await writeAtomically(`${path}.first`, 'check');
      try {
        await securityLabel.setSecurityLabel(`${path}.first`, 's1');
        await fileIo.rename(`${path}.first`, path);
        const lowered = await securityLabel.setSecurityLabel(path, 's0').then(
          () => true,
          () => false,
        );
        expect(lowered).assertFalse();
      } finally {
        await removeIfPresent(`${path}.first`);
        await removeIfPresent(path);
      }
    });

    it('givesAPasswordOnlyForItsOwner', 0, async () => {
      const password = new StoredPassword('twinlens-check');
      try {
        await password.write('first', utf8('one'));
        await password.write('second', utf8('密码'));
        expect(await password.read('first')).assertUndefined();
        expect((await password.read('second'))?.join()).assertEqual(utf8('密码').join());
      } finally {
        await password.remove();
      }
    });
  });
}

/** `webdav` is a folder that `user` may write with `password`, and `redirect` an address that redirects. */
function serverTests(): void {
  describe('Server', () => {
    it('storesEveryByteUnderAnAwkwardName', 0, async () => {
      const folder = folderAt(argument('webdav'));
      const name = `检查 #${Date.now()} 100%.bin`;
      // Above the 5 MB that the system receives unless it is told otherwise.
      const bytes = new Uint8Array(6000000).map((zero, index) => index % 251).buffer as ArrayBuffer;
      expect(await folder.write(name, bytes, 'application/octet-stream', false)).assertTrue();
      const back = await folder.read(name, bytes.byteLength);
      await folder.remove(name);
      expect(back.byteLength === bytes.byteLength && beginsWith(bytes, back)).assertTrue();
    });

    it('noticesARedirect', 0, async () => {
      const outcome = await folderAt(argument('redirect'))
        .find('check')
        .then((): string => 'answered', uploadProblemOf);
      expect(outcome).assertEqual('redirected');
    });
  });
}

/** Pair the devices in the app first, and on the other one send a document with lower security. */
function peerTests(): void {
  describe('Peer', () => {
    const app = new RunningApp();
    const around = new Neighbourhood();
    let peer: Peer;

    beforeAll(async () => {
      await app.start();
      await app.ready();
      // The library has no viewfinder, so the camera is free while the app stays in front.
      await app.tap('mode-scan');
      await app.tap('library');
      around.start();
      await until('a paired device', () => around.paired.length > 0);
      peer = around.paired[0];
    });

    afterAll(async () => {
      around.stop();
      await app.stop();
    });

    it('photographsThroughItsCamera', 0, async () => {
      let remote: CameraInfo[] = [];
      const catalog = new CameraCatalog(cameraManager(), {
        onCameras: (cameras): void => {
          remote = cameras.filter((info) => hostOf(info) === peer.networkId);
        },
        onAvailability: (): void => {},
      });
      const rig = new CameraRig();
      try {
        catalog.start();
        catalog.refresh();
        await until("the peer's camera", () => remote.length > 0);
        rig.owner.want((wish) => {
          wish.cameras = remote;
          wish.camera = remote[0];
        });
        await rig.permit();
        await rig.giveSurface();
        await until('its frames', () => rig.frames > 2);
        await rig.photos.output?.capture();
        await until('its photo', () => rig.photos.jpegs.length > 0);
        expect(new Uint8Array(rig.photos.jpegs[0], 0, 2).join()).assertEqual('255,216');
      } finally {
        await rig.close();
        catalog.stop();
      }
    });

    it('fetchesItsParcel', 0, async () => {
      const context = abilityDelegatorRegistry.getAbilityDelegator().getAppContext();
      const into = `${context.cacheDir}/parcel-check`;
      const parcels = async (): Promise<string[]> => parcelsIn(await fileIo.listFile(context.distributedFilesDir));
      const links = new FileLinks();
      await fileIo.mkdir(into);
      try {
        await links.keep([peer]);
        await until('a parcel', async (): Promise<boolean> => (await parcels()).length > 0);
        expect(await unpack((await parcels())[0], context.distributedFilesDir, into)).assertEqual('whole');
      } finally {
        await links.keep([]);
        await fileIo.rmdir(into);
      }
    });
  });
}

/** The suites that need a server or a second device exist only when the command line says that there is one. */
export default function transferTests(): void {
  storageTests();
  if (argument('webdav') !== '') {
    serverTests();
  }
  if (argument('peer') !== '') {
    peerTests();
  }
}
