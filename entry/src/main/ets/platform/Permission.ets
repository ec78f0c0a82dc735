import { abilityAccessCtrl, bundleManager, common, Permissions } from '@kit.AbilityKit';
import { attempt, attemptAsync } from './Log';

export function ownApplication(): bundleManager.ApplicationInfo | undefined {
  const flags = bundleManager.BundleFlag.GET_BUNDLE_INFO_WITH_APPLICATION;
  return attempt('reading the bundle', () => bundleManager.getBundleInfoForSelfSync(flags).appInfo);
}

export function isGranted(name: Permissions): boolean {
  const token = ownApplication()?.accessTokenId;
  const status =
    token === undefined
      ? undefined
      : attempt(`checking ${name}`, () => abilityAccessCtrl.createAtManager().checkAccessTokenSync(token, name));
  return status === abilityAccessCtrl.GrantStatus.PERMISSION_GRANTED;
}

/** What one feature needs from the user. The first name decides; any others are asked for along with it. */
@ObservedV2
export class Permission {
  @Trace granted: boolean = false;
  /** The system shows its prompt only once. After a refusal, only its settings can grant. */
  @Trace refused: boolean = false;
  private readonly context: common.UIAbilityContext;
  private readonly names: Permissions[];

  constructor(context: common.UIAbilityContext, names: Permissions[]) {
    this.context = context;
    this.names = names;
  }

  /** The user can change a grant while the app is away, and no event says so. */
  refresh(): boolean {
    this.granted = isGranted(this.names[0]);
    this.refused = this.refused && !this.granted;
    return this.granted;
  }

  /** Shows the system's prompt, or after a refusal the way to its settings. Resolves to `granted`. */
  async ask(): Promise<boolean> {
    if (this.refresh()) {
      return true;
    }
    if (this.refused) {
      await this.askInSettings();
    } else {
      const access = abilityAccessCtrl.createAtManager();
      const asking = (): Promise<Object> => access.requestPermissionsFromUser(this.context, this.names);
      // A prompt that failed is no refusal, and the settings sheet would not open without one.
      this.refused = (await attemptAsync('asking for a permission', asking)) !== undefined;
    }
    return this.refresh();
  }

  /** Opens the system's settings sheet. Where a system has none, the app's page in Settings opens instead. */
  private async askInSettings(): Promise<void> {
    const access = abilityAccessCtrl.createAtManager();
    const answer = await attemptAsync('opening permission settings', () =>
      access.requestPermissionOnSetting(this.context, this.names),
    );
    if (answer === undefined) {
      await attemptAsync('opening Settings', () =>
        this.context.startAbility({
          bundleName: 'com.ohos.settings',
          abilityName: 'com.ohos.settings.MainAbility',
          uri: 'application_info_entry',
          parameters: { 'pushParams': ownApplication()?.name ?? '' },
        }),
      );
    }
  }
}
