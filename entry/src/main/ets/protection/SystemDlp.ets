import { common } from '@kit.AbilityKit';
import { fileIo } from '@kit.CoreFileKit';
import { dlpPermission } from '@kit.DataProtectionKit';
import { withFile } from '../platform/Files';
import { Dlp, Visit } from './Dlp';
import { Access, Rights } from './Rights';

function accessOf(level: dlpPermission.DLPFileAccess): Access {
  switch (level) {
    case dlpPermission.DLPFileAccess.READ_ONLY:
      return 'readOnly';
    case dlpPermission.DLPFileAccess.CONTENT_EDIT:
      return 'edit';
    case dlpPermission.DLPFileAccess.FULL_CONTROL:
      return 'fullControl';
    default:
      return 'none';
  }
}

/** Load this file only through `loadDlp`: a device may lack the module that it imports. */
export class SystemDlp implements Dlp {
  isProvided(): Promise<boolean> {
    return dlpPermission.isDLPFeatureProvided();
  }

  isInSandbox(): Promise<boolean> {
    return dlpPermission.isInSandbox();
  }

  supportedTypes(): Promise<string[]> {
    return dlpPermission.getDLPSupportedFileTypes();
  }

  suffix(): string {
    return dlpPermission.getDLPSuffix();
  }

  originalName(name: string): string {
    // The system cuts the suffix's length off without looking.
    return name.endsWith(this.suffix()) ? dlpPermission.getOriginalFileName(name) : name;
  }

  isProtected(pathOrUri: string): Promise<boolean> {
    return withFile(pathOrUri, fileIo.OpenMode.READ_ONLY, (fd) => dlpPermission.isDLPFile(fd));
  }

  async showManager(context: common.UIAbilityContext, uri: string, name: string, linkName?: string): Promise<void> {
    const parameters: Record<string, Object> = { 'displayName': name };
    if (linkName !== undefined) {
      const link: Record<string, string> = { 'name': linkName };
      parameters['linkFileName'] = link;
    }
    await dlpPermission.startDLPManagerForResult(context, { uri, parameters });
  }

  readConfig(): Promise<string> {
    return dlpPermission.getSandboxAppConfig();
  }

  async rights(): Promise<Rights> {
    const info = await dlpPermission.getDLPPermissionInfo();
    const has = (flag: dlpPermission.ActionFlagType): boolean => (info.flags & flag) !== 0;
    return {
      access: accessOf(info.dlpFileAccess),
      view: has(dlpPermission.ActionFlagType.ACTION_VIEW),
      copy: has(dlpPermission.ActionFlagType.ACTION_COPY),
      print: has(dlpPermission.ActionFlagType.ACTION_PRINT),
      saveAs: has(dlpPermission.ActionFlagType.ACTION_SAVE_AS),
      exportPlain: has(dlpPermission.ActionFlagType.ACTION_EXPORT),
      changePermissions: has(dlpPermission.ActionFlagType.ACTION_PERMISSION_CHANGE),
      capture:
        has(dlpPermission.ActionFlagType.ACTION_SCREEN_CAPTURE) &&
        has(dlpPermission.ActionFlagType.ACTION_SCREEN_SHARE) &&
        has(dlpPermission.ActionFlagType.ACTION_SCREEN_RECORD),
    };
  }

  keepReady(uri: string): Promise<void> {
    return dlpPermission.setRetentionState([uri]);
  }

  writeConfig(config: string): Promise<void> {
    return dlpPermission.setSandboxAppConfig(config);
  }

  clearConfig(): Promise<void> {
    return dlpPermission.cleanSandboxAppConfig();
  }

  async keptReady(): Promise<string[]> {
    const sandboxes = await dlpPermission.getRetentionSandboxList();
    return Array.from(new Set(sandboxes.flatMap((sandbox) => sandbox.docUris)));
  }

  stopKeepingReady(uris: string[]): Promise<void> {
    return dlpPermission.cancelRetentionState(uris);
  }

  async takeVisits(): Promise<Visit[]> {
    const records = await dlpPermission.getDLPFileAccessRecords();
    return records.map((record): Visit => ({ uri: record.uri, openedAt: record.lastOpenTime }));
  }

  /** The event's own time is not passed on: despite its declaration, it is a bigint of seconds. */
  watchVisits(onVisit: () => void): () => void {
    dlpPermission.on('openDLPFile', onVisit);
    return (): void => dlpPermission.off('openDLPFile', onVisit);
  }
}
