import type { Clock } from '../../core/Clock';
import type { Machine } from '../../core/Machine';
import type { Point } from '../layout/geometry';
import type { UiNode } from '../UiNode';
import { hitTest } from './hitTest';
import type { Arena, Finger, Recogniser } from './Recogniser';
import { teamsOf } from './recognisers';

/** Turns fingers into the app's clicks and gestures. Points are in vp from the screen's corner. */
export class Touchscreen implements Arena {
  readonly clock: Clock;
  private readonly fingers = new Map<number, { finger: Finger; watchers: Recogniser[] }>();
  private readonly teams = new Map<UiNode, Recogniser[][]>();
  private winners: Recogniser[] | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly root: UiNode,
  ) {
    this.clock = machine.clock;
  }

  /** Why no touch or key reaches the app now, if none does. */
  get obstacle(): string | undefined {
    const { world, dialogs } = this.machine;
    const dialog = dialogs.open.peek().at(0);
    if (dialog) {
      return `the system's ${dialog.kind} dialog is open`;
    }
    return world.foreground.peek() && world.screenOn.peek() ? undefined : 'the app is not in front';
  }

  down(id: number, at: Point): void {
    if (this.obstacle || this.fingers.has(id)) {
      return;
    }
    const watchers = hitTest(this.root, at).flatMap((node) => {
      const teams = this.teams.get(node) ?? teamsOf(node);
      this.teams.set(node, teams);
      return teams.flat();
    });
    this.fingers.set(id, { finger: { id, start: at, at }, watchers });
    this.tell(id, 'down', at);
  }

  move(id: number, at: Point): void {
    this.tell(id, 'move', at);
  }

  up(id: number, at: Point): void {
    this.tell(id, 'up', at);
    this.fingers.delete(id);
    if (this.fingers.size === 0) {
      this.cancel();
    }
  }

  cancel(): void {
    for (const recogniser of [...this.teams.values()].flat(2)) {
      this.machine.callApp(() => recogniser.finish?.());
    }
    this.fingers.clear();
    this.teams.clear();
    this.winners = undefined;
  }

  claim(recogniser: Recogniser): boolean {
    // The node may have gone, or been disabled, since the finger came down.
    if (!recogniser.node.enabled || !this.root.drawnNodes.includes(recogniser.node)) {
      return false;
    }
    this.winners ??= this.teams.get(recogniser.node)?.find((team) => team.includes(recogniser));
    return this.winners?.includes(recogniser) ?? false;
  }

  private tell(id: number, event: 'down' | 'move' | 'up', at: Point): void {
    const touch = this.fingers.get(id);
    if (touch) {
      touch.finger.at = at;
      touch.watchers.forEach((watcher) => this.machine.callApp(() => watcher[event]?.(touch.finger, this)));
    }
  }
}
