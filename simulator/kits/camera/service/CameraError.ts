export const INVALID_ARGUMENT = 7400101;
export const NOT_ALLOWED = 7400102;
export const NOT_CONFIGURED = 7400103;
export const NOT_RUNNING = 7400104;
export const CONFIG_LOCKED = 7400105;
export const DISCONNECTED = 7400108;
export const PREEMPTED = 7400109;
export const SERVICE_FATAL = 7400201;

/** A refusal by the camera service. The app sees only the code, in the form that its API gives it. */
export class CameraError extends Error {
  constructor(
    readonly code: number,
    reason: string,
  ) {
    super(reason);
  }
}

export function demand(condition: unknown, code: number, reason: string): asserts condition {
  if (!condition) {
    throw new CameraError(code, reason);
  }
}
