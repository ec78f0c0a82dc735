import type { FromBrowser } from '../protocol';

export const socket = new WebSocket(`ws://${location.host}/`);

export function send(message: FromBrowser | Blob): void {
  if (socket.readyState === WebSocket.OPEN) {
    socket.send(message instanceof Blob ? message : JSON.stringify(message));
  }
}
