import type { ToBrowser } from '../protocol';
import { showScreen, showSystem } from './deviceFrame';
import { byId, showError } from './dom';
import { listenForInput } from './input';
import { send, socket } from './link';
import { paintFrame, paintTree } from './painter';
import { appendLog, connectPanel, showStatus } from './panel';
import { connectPeers, showPeers } from './peers';
import { sendWebcamPicture, stopWebcam } from './webcam';

let announced = { key: 0, rotation: 0, mirrored: false };

function receive(message: ToBrowser): void {
  switch (message.type) {
    case 'screen':
      showScreen(message.screen);
      return paintTree(byId('app'), message.screen.root);
    case 'status':
      showSystem(message.status);
      showPeers(message.status);
      return showStatus(message.status);
    case 'log':
      return appendLog(message.lines);
    case 'error':
      return showError(message.message);
    case 'webcamWanted':
      return sendWebcamPicture();
    case 'frame':
      announced = message;
  }
}

function receiveFrame(jpeg: Blob): void {
  // A hidden tab gets no animation frames, and so asks for no more.
  void paintFrame(announced.key, jpeg, announced.rotation, announced.mirrored).finally(() =>
    requestAnimationFrame(() => send({ type: 'frameShown' })),
  );
}

socket.onmessage = ({ data }: MessageEvent<string | Blob>) =>
  typeof data === 'string' ? receive(JSON.parse(data) as ToBrowser) : receiveFrame(data);
socket.onclose = () => {
  stopWebcam();
  showError('The simulator has stopped. Start it again, then reload this page.');
};
listenForInput();
connectPanel();
connectPeers();
