import type { Machine } from '../../../core/Machine';
import { arrives, inBackground } from '../../delivery';
import type { Camera } from './Camera';
import { CONFIG_LOCKED, demand, NOT_ALLOWED, NOT_CONFIGURED, SERVICE_FATAL } from './CameraError';
import { Controls } from './Controls';
import type { Input } from './Input';
import type { Output } from './Output';

export type SceneMode = 'photo' | 'video';

const ASPECT_TOLERANCE = 0.01;

export class CaptureSession {
  input: Input | undefined;
  outputs: Output[] = [];
  private state: 'init' | 'configuring' | 'committed' | 'started' | 'released' = 'init';
  private settings: Controls | undefined;
  /** Set while frames flow or are about to. */
  private streaming: { timer?: number } | undefined;
  private readonly letGo: () => void;

  constructor(
    private readonly machine: Machine,
    readonly mode: SceneMode,
  ) {
    this.letGo = machine.ledger.take('camera.Session');
  }

  get isCommitted(): boolean {
    return this.state === 'committed' || this.state === 'started';
  }

  get isReleased(): boolean {
    return this.state === 'released';
  }

  get camera(): Camera {
    demand(this.input, SERVICE_FATAL, 'the session has no input');
    return this.input.camera;
  }

  get controls(): Controls {
    demand(this.isCommitted && this.settings, NOT_CONFIGURED, 'the session is not committed');
    return this.settings;
  }

  beginConfig(): void {
    demand(this.state !== 'configuring', CONFIG_LOCKED, 'the session is being configured already');
    demand(!this.isReleased, SERVICE_FATAL, 'the session was released');
    this.dropStreams();
    this.state = 'configuring';
  }

  addInput(input: Input): void {
    this.demandConfiguring();
    demand(!this.input, SERVICE_FATAL, 'the session has an input already');
    this.input = input;
  }

  addOutput(output: Output): void {
    this.demandConfiguring();
    demand(output.isOfferedBy(this.camera.profile), SERVICE_FATAL, 'the camera does not list that profile');
    demand(output.letter !== (this.mode === 'photo' && 'V'), SERVICE_FATAL, 'a photo session takes no video');
    demand(!output.session && !output.isReleased, SERVICE_FATAL, 'the output was used before');
    output.session = this;
    this.outputs.push(output);
  }

  commit(): void {
    this.demandConfiguring();
    demand(this.input?.isOpen, SERVICE_FATAL, 'the session has no open input');
    demand(this.driverAccepts(), SERVICE_FATAL, 'the driver refuses these streams');
    this.outputs.forEach((output) => output.configured?.(this));
    this.settings ??= new Controls(this.camera);
    this.state = 'committed';
  }

  start(): void {
    demand(this.isCommitted, NOT_CONFIGURED, 'the session is not committed');
    demand(this.state !== 'started', SERVICE_FATAL, 'the session is running already');
    demand(this.input?.isOpen, SERVICE_FATAL, 'the camera is closed');
    this.state = 'started';
    inBackground(this.machine, this.stream());
  }

  stop(): void {
    demand(this.state === 'started', SERVICE_FATAL, 'the session is not running');
    this.dropStreams();
    this.state = 'committed';
  }

  /** What the framework does by itself when a setting needs new streams. */
  reconfigure(): void {
    const wasStarted = this.state === 'started';
    this.beginConfig();
    this.commit();
    if (wasStarted) {
      this.start();
    }
  }

  /** Its outputs and its camera go with it. */
  release(): void {
    demand(!this.isReleased, SERVICE_FATAL, 'the session was released before');
    this.dropStreams();
    this.state = 'released';
    this.outputs.forEach((output) => output.release());
    this.input?.close();
    this.letGo();
  }

  /** Frames stop, and nobody is told. */
  dropStreams(): void {
    this.machine.clock.cancel(this.streaming?.timer ?? 0);
    this.streaming = undefined;
  }

  private async stream(): Promise<void> {
    const streaming: { timer?: number } = (this.streaming = {});
    if ((await arrives(this.machine, 'camera.firstFrame')) && this.streaming === streaming) {
      streaming.timer = this.machine.clock.every(1000 / this.camera.profile.previewFrameRate, () => this.expose());
      this.expose();
    }
  }

  private expose(): void {
    const view = this.camera.view();
    this.outputs.filter((output) => !output.isReleased).forEach((output) => output.onFrame?.(view, this));
  }

  private driverAccepts(): boolean {
    const { profile, driver } = this.camera;
    const letters = this.outputs.map((output) => output.letter).sort();
    const aspects = this.outputs.flatMap(({ profile: size }) => (size ? size.width / size.height : []));
    const oneShape = Math.max(...aspects) / Math.min(...aspects) - 1 <= ASPECT_TOLERANCE;
    return profile.streams.includes(letters.join('')) && (oneShape || !driver.oneAspectRatio);
  }

  private demandConfiguring(): void {
    demand(this.state === 'configuring', NOT_ALLOWED, 'the session is not being configured');
  }
}
