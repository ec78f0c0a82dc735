import { signal } from '@preact/signals-core';

/** The device's way out. Behind it is the host's own network. */
export class Network {
  readonly online = signal(true);
  /** Certificate authorities, in PEM, that the user has installed in the system's settings. */
  readonly userCertificates: string[] = [];
}
