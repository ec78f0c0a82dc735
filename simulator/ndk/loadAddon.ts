/** Loads a Node-API library whatever its file is called. */
export function loadAddon(file: string): object {
  const addon = { exports: {} };
  process.dlopen(addon, file);
  return addon.exports;
}
