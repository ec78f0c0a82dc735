import { computed, effect, signal, untracked } from '@preact/signals-core';
import type { Machine } from '../../../core/Machine';
import { CAMERA, Permissions } from '../../ability/Permissions';
import { type Camera, localCameras } from './Camera';
import { demand, DISCONNECTED, INVALID_ARGUMENT, NOT_ALLOWED, PREEMPTED, SERVICE_FATAL } from './CameraError';
import { CaptureSession, type SceneMode } from './CaptureSession';
import { Input } from './Input';

export type Status = 'appear' | 'disappear' | 'available' | 'unavailable';
export type StatusListener = (camera: Camera, status: Status) => void;

/** The camera service, as one process meets it. The ArkTS and the C API both stand on it. */
export class CameraService {
  /** The cameras of paired devices that are within reach. */
  readonly remoteCameras = signal<readonly Camera[]>([]);
  /** The one session that the process may have. */
  session: CaptureSession | undefined;
  private readonly present = computed(() => {
    const unplugged = this.machine.world.unplugged.value;
    return [...this.local, ...this.remoteCameras.value].filter(({ profile }) => !unplugged.includes(profile.id));
  });
  private readonly local: Camera[];
  private cached: readonly Camera[];
  private openInput: Input | undefined;
  private readonly lastStatus = new Map<Camera, Status>();
  private readonly listeners = new Set<StatusListener>();

  constructor(private readonly machine: Machine) {
    this.local = localCameras(machine);
    this.cached = this.present.peek();
    machine.onPowerOff(this.followPlugging());
    machine.onPowerOff(this.followOtherApps());
    machine.onPowerOff(effect(() => this.closeIfNotEntitled()));
    machine.ledger.include(() => [...this.listeners].map(() => 'camera status listener'));
  }

  /** From a cache that only a status listener keeps fresh. */
  list(): Camera[] {
    return this.cached.filter((camera) => this.suitsFold(camera));
  }

  find(id: string): Camera {
    const camera = this.list().find(({ profile }) => profile.id === id);
    demand(camera, INVALID_ARGUMENT, `there is no camera ${id}`);
    return camera;
  }

  /** A new listener is told the last status of each camera again, and a camera's arrival clears the cache. */
  addStatusListener(listener: StatusListener): void {
    this.listeners.add(listener);
    if ([...this.lastStatus.values()].includes('appear')) {
      this.cached = this.present.peek();
    }
    this.lastStatus.forEach((status, camera) => listener(camera, status));
  }

  removeStatusListener(listener: StatusListener): void {
    this.listeners.delete(listener);
  }

  createInput(id: string): Input {
    const camera = this.find(id);
    demand(this.isPermitted(), NOT_ALLOWED, 'the app lacks the camera permission');
    demand(this.isInFront(), SERVICE_FATAL, 'the app is in the background');
    demand(this.isReachable(camera), INVALID_ARGUMENT, `camera ${id} has gone`);
    return new Input(this.machine, this, camera);
  }

  /** A second session ends the first. */
  createSession(mode: SceneMode): CaptureSession {
    const previous = this.session;
    if (previous && !previous.isReleased) {
      previous.input?.interrupt(PREEMPTED);
      previous.release();
    }
    return (this.session = new CaptureSession(this.machine, mode));
  }

  /** For `Input`: one camera is open at a time. */
  admit(input: Input): void {
    demand(this.isPermitted(), NOT_ALLOWED, 'the app lacks the camera permission');
    demand(this.isInFront(), SERVICE_FATAL, 'the app is in the background');
    demand(this.isReachable(input.camera), DISCONNECTED, 'the camera has gone');
    demand(!this.machine.world.cameraTakenByAnotherApp.peek(), NOT_ALLOWED, 'another app keeps the camera');
    this.openInput?.interrupt(PREEMPTED);
    this.openInput = input;
    this.announce(input.camera, 'unavailable');
  }

  /** For `Input`. */
  closed(input: Input): void {
    this.openInput = undefined;
    if (this.session?.input === input) {
      this.session.dropStreams();
    }
    if (this.present.peek().includes(input.camera)) {
      this.announce(input.camera, 'available');
    }
  }

  private followPlugging(): () => void {
    let known = this.present.peek();
    return this.present.subscribe((present) => {
      const gone = known.filter((camera) => !present.includes(camera));
      const come = present.filter((camera) => !known.includes(camera));
      known = present;
      if (this.listeners.size > 0) {
        this.cached = present;
      }
      if (this.openInput && gone.includes(this.openInput.camera)) {
        this.openInput.interrupt(DISCONNECTED);
      }
      gone.forEach((camera) => this.announce(camera, 'disappear'));
      come.forEach((camera) => this.announce(camera, 'appear'));
    });
  }

  private followOtherApps(): () => void {
    let wasTaken = false;
    return this.machine.world.cameraTakenByAnotherApp.subscribe((taken) => {
      if (taken !== wasTaken) {
        wasTaken = taken;
        if (taken) {
          this.openInput?.interrupt(PREEMPTED);
        }
        this.present.peek().forEach((camera) => this.announce(camera, taken ? 'unavailable' : 'available'));
      }
    });
  }

  /** In the background, without the permission, or folded away, a camera closes with no `error` event. */
  private closeIfNotEntitled(): void {
    const entitled = [this.isPermitted(), this.isInFront()].every(Boolean);
    const usable = this.present.value.filter((camera) => this.suitsFold(camera));
    const input = this.openInput;
    if (input && (!entitled || (this.present.value.includes(input.camera) && !usable.includes(input.camera)))) {
      untracked(() => input.interrupt());
    }
  }

  private announce(camera: Camera, status: Status): void {
    this.lastStatus.set(camera, status);
    this.listeners.forEach((listener) => listener(camera, status));
  }

  private isReachable(camera: Camera): boolean {
    return this.present.peek().includes(camera) && this.suitsFold(camera);
  }

  private suitsFold({ profile }: Camera): boolean {
    return profile.listedWhen !== (this.machine.world.folded.value ? 'open' : 'folded');
  }

  private isPermitted(): boolean {
    return this.machine.service(Permissions).isGranted(CAMERA);
  }

  private isInFront(): boolean {
    const { foreground, screenOn } = this.machine.world;
    return [foreground.value, screenOn.value].every(Boolean);
  }
}
