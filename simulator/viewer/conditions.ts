import type { World } from '../core/World';
import type { Conditions } from './protocol';

const ROOMY_DISK = 16 * 2 ** 30;
const GREENWICH = { latitude: 51.4779, longitude: -0.0015, altitude: 46 };

export function conditionsOf(world: World): Conditions {
  return {
    language: world.language.peek(),
    held: world.held.peek(),
    background: !world.foreground.peek(),
    screenOff: !world.screenOn.peek(),
    folded: world.folded.peek(),
    cameraTaken: world.cameraTakenByAnotherApp.peek(),
    diskFull: world.freeBytes.peek() < ROOMY_DISK / 16,
    locationFix: world.fix.peek() !== undefined,
    unplugged: [...world.unplugged.peek()],
  };
}

export function applyConditions(world: World, changes: Partial<Conditions>): void {
  const wanted = { ...conditionsOf(world), ...changes };
  world.language.value = wanted.language;
  world.held.value = wanted.held;
  world.foreground.value = !wanted.background;
  world.screenOn.value = !wanted.screenOff;
  world.folded.value = wanted.folded;
  world.cameraTakenByAnotherApp.value = wanted.cameraTaken;
  world.fix.value = wanted.locationFix ? GREENWICH : undefined;
  if (changes.diskFull !== undefined) {
    world.freeBytes.value = changes.diskFull ? 0 : ROOMY_DISK;
  }
  if (changes.unplugged) {
    world.unplugged.value = changes.unplugged;
  }
}
