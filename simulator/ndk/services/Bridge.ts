export type Value = number | string | Uint8Array;

/** What host/bridge.cpp exports. Handles are numbers here. */
export interface Bridge {
  /** `ticket` is 0 where the libraries want no reply. */
  connect(receive: (name: string, ticket: number, values: Value[]) => void): void;
  /** Fails every call that waits, and stops the platform's threads. */
  disconnect(): void;
  reply(ticket: number, code: number, ...values: Value[]): void;
  /** The handle hears it on a thread of its own. */
  deliver(handle: number, event: string, text: string, code: number): void;
  holdings(): string[];
  takeViolations(): string[];
  setRefreshRate(hertz: number): void;
  /** 1 if a NativeImage's queue has room. */
  takesFrame(surfaceId: string): number;
  queueFrame(id: string, width: number, height: number, rgba: Uint8Array, rotation: number, mirrored: number): void;
  shownOn(surfaceId: string): [width: number, height: number, rgba: Uint8Array];
  abandon(surfaceId: string): void;
  refuseNext(functionName: string, code: number): void;
  loseContexts(): void;
}

type Result = Value[] | void;

/** A call that returns a promise blocks its thread. One that throws something with a `code` fails with that code. */
export type Handlers = Record<string, (...values: never[]) => Result | Promise<Result>>;

export const refusal = (code: number): Error => Object.assign(new Error(`Refused with ${code}`), { code });
