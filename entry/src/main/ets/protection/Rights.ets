export type Access = 'unknown' | 'none' | 'readOnly' | 'edit' | 'fullControl';

/** What the system lets this sandbox do with its files. Each right comes from its own flag, not from `access`. */
export class Rights {
  access: Access = 'unknown';
  view: boolean = false;
  copy: boolean = false;
  print: boolean = false;
  saveAs: boolean = false;
  exportPlain: boolean = false;
  changePermissions: boolean = false;
  /** Screenshots, sharing and recording together: one switch of the window stops all three. */
  capture: boolean = false;
}
