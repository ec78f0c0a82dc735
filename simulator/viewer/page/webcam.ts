import { create } from './dom';
import { send } from './link';

const PICTURE_MS = 50;

let video: HTMLVideoElement | undefined;
let stream: MediaStream | undefined;

export async function startWebcam(): Promise<void> {
  stopWebcam();
  stream = await navigator.mediaDevices.getUserMedia({ video: { width: 1280, height: 720 } });
  video = create('video', { srcObject: stream, muted: true });
  await video.play();
  send({ type: 'scene', source: 'webcam' });
}

export function stopWebcam(): void {
  stream?.getTracks().forEach((track) => track.stop());
  stream = video = undefined;
}

/** Each picture answers a request, so none queue up. */
export function sendWebcamPicture(): void {
  setTimeout(() => {
    if (video) {
      const canvas = create('canvas', { width: video.videoWidth, height: video.videoHeight });
      canvas.getContext('2d')?.drawImage(video, 0, 0);
      canvas.toBlob((picture) => picture && send(picture), 'image/jpeg', 0.9);
    }
  }, PICTURE_MS);
}
