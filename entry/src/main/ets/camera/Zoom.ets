import { Range } from './LiveControls';

const USUAL_STEPS: number[] = [1, 2, 5, 10];
/** More buttons than this do not fit beside each other on a narrow phone. */
const MOST_PRESETS = 4;

/** The widest view, if it is wider than normal, and the usual steps that the range holds. */
export function zoomPresets(range: Range): number[] {
  const steps = USUAL_STEPS.filter((step) => step > range.least && step <= range.most);
  const presets = [range.least].concat(steps).slice(0, MOST_PRESETS);
  return presets.length > 1 ? presets : [range.least, range.most];
}

/** The preset whose button stands for `zoom`: the last one that is not above it. */
export function presetHolding(presets: number[], zoom: number): number {
  return presets.filter((preset) => preset <= zoom + 0.01).pop() ?? presets[0];
}

/** Such as `0.5` or `2`. */
export function zoomText(zoom: number): string {
  return String(Number(zoom.toFixed(1)));
}
