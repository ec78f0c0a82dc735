import type Want from '@ohos.app.ability.Want';
import type dlpPermission from '@ohos.dlpPermission';
import type { Machine } from '../../core/Machine';
import { InstalledApp } from '../ability/InstalledApp';
import { businessError } from '../businessError';
import { OpenFiles } from '../files/OpenFiles';
import type { Promised } from '../Promised';
import { moduleStandIn } from '../standIn';
import { Confinement, DLP_SUFFIX, MANAGER } from './Confinement';
import { ACCESS_LEVELS, accessIn, LONGEST_HEADER } from './container';
import { DlpService } from './DlpService';
import { managerDialog } from './managerDialog';

const BAD_VALUE = 19100001;
const INSIDE_ONLY = 19100006;
const OUTSIDE_ONLY = 19100007;
const NO_URI = 19100016;
const NO_DISPLAY_NAME = 19100017;

type Dlp = typeof dlpPermission;
type Immediate = 'getDLPSuffix' | 'getOriginalFileName' | 'on' | 'off';
type Modelled = Pick<Dlp, Immediate> &
  Promised<Dlp, Exclude<keyof Dlp, Immediate | 'ActionFlagType' | 'DLPFileAccess'>>;

export function dlpKit(machine: Machine): object {
  if (!machine.device.dlp) {
    throw machine.ledger.violation('The app imports dlpPermission on a device that does not have it');
  }
  return { dlpPermission: moduleStandIn(machine, '@ohos.dlpPermission', dlpModule(machine)) };
}

function dlpModule(machine: Machine): Modelled {
  const service = (machine.host ?? machine).service(DlpService);
  const confinement = Confinement.of(machine);
  const refuseIf = (refused: boolean, code: number): void => {
    if (refused) {
      throw businessError(code);
    }
  };
  const inside = (): Confinement => {
    refuseIf(!confinement, INSIDE_ONLY);
    return confinement!;
  };
  const outside = (): DlpService => {
    refuseIf(confinement !== undefined, OUTSIDE_ONLY);
    return service;
  };
  const now = <T>(name: string, call: () => T): T => {
    machine.calls.enter(`dlpPermission.${name}`, businessError);
    return call();
  };
  const later = async <T>(name: string, call: () => T | Promise<T>): Promise<T> => {
    await machine.calls.enterAsync(`dlpPermission.${name}`, businessError);
    return call();
  };
  return {
    isDLPFeatureProvided: () => later('isDLPFeatureProvided', () => service.provided),
    isInSandbox: () => later('isInSandbox', () => confinement !== undefined),
    getDLPSuffix: () => now('getDLPSuffix', () => DLP_SUFFIX),
    // It cuts four characters off, whatever they are.
    getOriginalFileName: (name) => now('getOriginalFileName', () => name.slice(0, -DLP_SUFFIX.length)),
    getDLPSupportedFileTypes: () => later('getDLPSupportedFileTypes', () => [...service.supportedTypes]),
    isDLPFile: (fd) =>
      later('isDLPFile', () => {
        const start = new Uint8Array(LONGEST_HEADER);
        machine.service(OpenFiles).find(fd)?.read(start, 0);
        return accessIn(start) !== undefined;
      }),
    getDLPPermissionInfo: () =>
      later('getDLPPermissionInfo', () => {
        const { access } = inside();
        return { dlpFileAccess: ACCESS_LEVELS.indexOf(access), flags: service.flags[access] };
      }),
    on: (type, listener) => now('on', () => outside().listeners.on(type, listener)),
    off: (type, listener) => now('off', () => outside().listeners.off(type, listener)),
    getDLPFileAccessRecords: () => later('getDLPFileAccessRecords', () => outside().takeVisits()),
    setRetentionState: (uris) =>
      later('setRetentionState', () => {
        const { appIndex, readOnly } = inside();
        refuseIf(uris.length === 0, BAD_VALUE);
        service.retain(appIndex, readOnly, uris);
      }),
    cancelRetentionState: (uris) =>
      later('cancelRetentionState', () => {
        refuseIf(uris.length === 0, BAD_VALUE);
        service.cancelRetention(confinement?.appIndex);
      }),
    getRetentionSandboxList: () =>
      later('getRetentionSandboxList', () => {
        const { bundleName } = machine.service(InstalledApp).manifest;
        return outside().retained.map(({ appIndex, docUris }) => ({ appIndex, bundleName, docUris: [...docUris] }));
      }),
    getSandboxAppConfig: () => later('getSandboxAppConfig', () => service.config),
    setSandboxAppConfig: (config) =>
      later('setSandboxAppConfig', () => {
        refuseIf(confinement?.hasRead === true, OUTSIDE_ONLY);
        service.config = config;
      }),
    cleanSandboxAppConfig: () => later('cleanSandboxAppConfig', () => void (outside().config = '')),
    startDLPManagerForResult: (_context, { uri, parameters }: Want) => {
      if (!uri) {
        throw businessError(NO_URI);
      }
      refuseIf(!parameters?.displayName, NO_DISPLAY_NAME);
      return later('startDLPManagerForResult', async () => {
        const link: object | undefined = parameters?.linkFileName;
        await managerDialog(machine, uri, link && 'name' in link ? link.name : undefined);
        // The same after a success, a cancel and an error.
        return { resultCode: 0, want: { bundleName: MANAGER } };
      });
    },
  };
}
