import { effect } from '@preact/signals-core';
import type { WebSocket } from 'ws';
import { TextInput } from '../arkui/components/TextInput';
import { Stage } from '../arkui/Stage';
import { Log } from '../kits';
import type { LogLine } from '../kits/log/Log';
import { Network } from '../kits/network/Network';
import { describeError } from '../runtime/describeError';
import { SandboxInstances } from '../runtime/SandboxInstances';
import { DEFAULT_SCENE, openScene, PushedScene } from '../scenes/openScene';
import type { Simulator } from '../Simulator';
import { parseCommand } from './commands';
import { applyConditions } from './conditions';
import type { Downloads } from './Downloads';
import { FrameFeed } from './FrameFeed';
import type { LiveDevice } from './LiveDevice';
import type { FromBrowser, ToBrowser } from './protocol';
import { screenOf } from './screenOf';
import { statusOf } from './statusOf';

const FRAME_POLL_MS = 16;
const STATUS_POLL_MS = 100;
const BACKLOG_BYTES = 1 << 20;
const LOG_HISTORY = 200;

/** One browser: it is sent the screen and the panel's state, and its input is passed to the device. */
export class Connection {
  private readonly frames = new FrameFeed((message) => this.send(message));
  private readonly lastSent = new Map<string, string>();
  private subscriptions: (() => void)[] = [];
  private screenIsBehind = false;
  private webcam: PushedScene | undefined;

  constructor(
    private readonly socket: WebSocket,
    private readonly device: LiveDevice,
    private readonly downloads: Downloads,
  ) {
    const unfollow = device.current.subscribe((simulator) => this.follow(simulator));
    const timers = [
      setInterval(() => this.report(this.catchUp()), FRAME_POLL_MS),
      setInterval(() => this.sendStatus(), STATUS_POLL_MS),
    ];
    socket.on('message', (data: Buffer, isBinary) =>
      this.report(isBinary ? this.showWebcam(data) : this.receive(data)),
    );
    socket.on('error', () => socket.terminate());
    socket.on('close', () => {
      timers.forEach(clearInterval);
      [unfollow, ...this.subscriptions].forEach((stop) => stop());
      this.stage.touchscreen.cancel();
    });
  }

  private get stage(): Stage {
    return this.device.simulator.front.machine.service(Stage);
  }

  private follow({ machine }: Simulator): void {
    const log = machine.service(Log);
    const sendLog = (lines: LogLine[]): void => {
      if (!this.isBackedUp) {
        this.send({ type: 'log', lines: lines.map(({ level, text }) => ({ level, text })) });
      }
    };
    this.subscriptions.forEach((stop) => stop());
    this.subscriptions = [
      effect(() => {
        const front = machine.service(SandboxInstances).front.value?.machine ?? machine;
        return front.service(Stage).frames.subscribe(() => this.sendScreen());
      }),
      log.subscribe((line) => sendLog([line])),
    ];
    sendLog(log.lines.slice(-LOG_HISTORY));
    this.sendStatus();
  }

  private async receive(data: Buffer): Promise<void> {
    const command = parseCommand(data.toString());
    await this.obey(command);
    if (['set', 'answer', 'network', 'peerOnline'].includes(command.type)) {
      this.sendStatus();
    }
  }

  private obey(command: FromBrowser): unknown {
    const { machine, front } = this.device.simulator;
    switch (command.type) {
      case 'touch':
        return this.stage.touchscreen[command.phase](command.finger, { x: command.x, y: command.y });
      case 'cancelTouch':
        return this.stage.touchscreen.cancel();
      case 'key':
        return command.key === 'back' ? front.ui.back() : front.ui.key(command.key);
      case 'type':
        return this.typeInto(command.key, command.text, command.submit);
      case 'answer': {
        const dialog = machine.dialogs.open.peek().at(-1);
        return dialog?.choices.includes(command.choice) && dialog.answer(command.choice);
      }
      case 'set':
        // Sending a sandbox to the background uncovers the ordinary instance.
        return applyConditions(
          ('background' in command.conditions ? front.machine : machine).world,
          command.conditions,
        );
      case 'boot':
        return this.device.reboot(command.device);
      case 'scene':
        return this.changeScene(command.source);
      case 'network':
        return (machine.service(Network).online.value = command.online);
      case 'addPeer':
        return this.device.room.add(this.device.profile(command.device), command.dataDir);
      case 'peerOnline':
        return this.device.room.setOnline(command.name, command.online);
      case 'removePeer':
        return this.device.room.remove(command.name);
      case 'frameShown':
        return this.frames.acknowledge();
    }
  }

  private typeInto(key: number, text: string, submit: boolean): void {
    const field = this.stage.root.drawnNodes.find((node) => node.key === key);
    if (field instanceof TextInput && field.enabled) {
      field.enter(text);
      if (submit) {
        field.submit();
      }
    }
  }

  private async changeScene(source: 'default' | 'webcam'): Promise<void> {
    if (source === 'default') {
      await this.device.showScene(await openScene(), DEFAULT_SCENE);
    } else {
      this.webcam = new PushedScene();
      await this.device.showScene(this.webcam, 'Webcam');
      this.send({ type: 'webcamWanted' });
    }
  }

  private async showWebcam(picture: Buffer): Promise<void> {
    if (this.webcam === this.device.simulator.machine.scene) {
      await this.webcam.push(picture);
      this.send({ type: 'webcamWanted' });
    }
  }

  private async catchUp(): Promise<void> {
    if (this.screenIsBehind) {
      this.sendScreen();
    }
    await this.frames.sendNext(this.stage);
  }

  private get isBackedUp(): boolean {
    return this.socket.bufferedAmount > BACKLOG_BYTES;
  }

  private sendScreen(): void {
    this.screenIsBehind = this.isBackedUp;
    if (!this.screenIsBehind) {
      this.sendIfNew({ type: 'screen', screen: screenOf(this.device.simulator.front.machine, this.downloads) });
    }
  }

  private sendStatus(): void {
    if (!this.isBackedUp) {
      this.sendIfNew({ type: 'status', status: statusOf(this.device, this.downloads) });
    }
  }

  private sendIfNew(message: ToBrowser): void {
    const text = JSON.stringify(message);
    if (this.lastSent.get(message.type) !== text) {
      this.lastSent.set(message.type, text);
      this.socket.send(text);
    }
  }

  private send(message: ToBrowser | Buffer): void {
    this.socket.send(Buffer.isBuffer(message) ? message : JSON.stringify(message));
  }

  private report(work: Promise<void>): void {
    work.catch((error: unknown) => this.send({ type: 'error', message: describeError(error) }));
  }
}
