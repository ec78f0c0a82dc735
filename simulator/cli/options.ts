import type { Command } from 'commander';

export interface CommonOptions {
  device?: string;
  scene?: string;
  data?: string;
}

/** They may stand before or after the command, and each command's action finds them among its own options. */
export function addCommonOptions(program: Command): void {
  program
    .option('--device <name|file>', 'a shipped device, such as dayu200, or a device file (default: phone)')
    .option('--scene <file>', 'the image or video in front of the camera (default: a page on a desk)')
    .option('--data <dir>', "where the device keeps its gallery and the app's files")
    .hook('preAction', (_, command) => {
      for (const [name, value] of Object.entries(program.opts<CommonOptions>())) {
        if (value === '') {
          program.error(`--${name} needs a value`);
        }
        command.setOptionValue(name, value);
      }
    });
}
