/** These stand for events of the system that come sooner or later. They are not calls that can be refused. */
const ALWAYS_HAPPENS = /^(UIAbility\.onCreate|window\.WindowStage\.loadContent|arkui\.surfaceCreated)$/;

/** The codes with which the calls that start so can fail. The first that matches counts. */
const CODES: [start: string, codes: number[]][] = [
  ['camera.CameraInput.open', [7400201, 7400107, 7400108]],
  ['camera.', [7400201, 7400102, 7400101]],
  ['media.', [5400103, 5400105]],
  ['audio.', [6800301]],
  ['image.', [62980096]],
  ['fileIo.', [13900005, 13900025]],
  ['statfs.', [13900005]],
  ['photoAccessHelper.', [14000011]],
  ['preferences.', [15500000]],
  ['dlpPermission.', [19100011]],
  ['', [1]],
];

/** Empty for what cannot fail. */
export function errorCodesOf(call: string): number[] {
  return ALWAYS_HAPPENS.test(call) ? [] : (CODES.find(([start]) => call.startsWith(start))?.[1] ?? []);
}

/** When such a call fails, the platform keeps the resource whatever the app does, so that is no leak of the app's. */
export function letsGo(call: string): boolean {
  return (
    /\.(release|releaseDeviceManager|close|closeSync|off|setMicrophoneMute)$/.test(call) &&
    !/^camera\..*\.release$/.test(call)
  );
}
