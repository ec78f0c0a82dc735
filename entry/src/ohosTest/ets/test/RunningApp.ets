import { UIAbility } from '@kit.AbilityKit';
import { abilityDelegatorRegistry, Component, Driver, ON } from '@kit.TestKit';
import { until } from './Waiting';

/** The installed app, seen through its screen. The device's language must be English or Chinese. */
export class RunningApp {
  readonly driver: Driver = Driver.create();
  ability: UIAbility | undefined = undefined;

  async start(): Promise<void> {
    const delegator = abilityDelegatorRegistry.getAbilityDelegator();
    const bundleName = abilityDelegatorRegistry.getArguments().bundleName;
    await delegator.startAbility({ bundleName, abilityName: 'EntryAbility' });
    await until(
      'the app',
      async (): Promise<boolean> => (await this.has('shutter')) || (await this.prompt(true)) !== null,
    );
    this.ability = await delegator.getCurrentTopAbility();
  }

  async stop(): Promise<void> {
    await this.ability?.context.terminateSelf();
    await until('the app to close', async (): Promise<boolean> => !(await this.has('shutter')));
  }

  async setForeground(foreground: boolean): Promise<void> {
    const delegator = abilityDelegatorRegistry.getAbilityDelegator();
    await (foreground ? delegator.doAbilityForeground(this.ability) : delegator.doAbilityBackground(this.ability));
  }

  async has(id: string): Promise<boolean> {
    return (await this.driver.findComponent(ON.id(id))) !== null;
  }

  async find(id: string): Promise<Component> {
    await until(id, () => this.has(id));
    return await this.driver.findComponent(ON.id(id));
  }

  async tap(id: string): Promise<void> {
    await (await this.find(id)).click();
  }

  async shutterWorks(): Promise<boolean> {
    return (await this.has('shutter')) && (await (await this.find('shutter')).isEnabled());
  }

  /** A button of the system's permission prompt, if that is showing. */
  async prompt(allow: boolean): Promise<Component | null> {
    for (const text of allow ? ['Allow', '允许'] : ['Deny', "Don't allow", '禁止', '不允许']) {
      const button = await this.driver.findComponent(ON.text(text));
      if (button !== null) {
        return button;
      }
    }
    return null;
  }

  /** Allows the camera if asked, and waits until the shutter works. */
  async ready(): Promise<void> {
    await until('the shutter', async (): Promise<boolean> => {
      await (await this.prompt(true))?.click();
      return await this.shutterWorks();
    });
  }
}
