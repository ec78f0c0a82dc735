import autoCaptureTests from './AutoCapture.test';
import cameraLayoutTests from './CameraLayout.test';
import choicesTests from './Choices.test';
import coordinatesTests from './Coordinates.test';
import documentsTests from './Documents.test';
import protectionTests from './Protection.test';
import remoteCameraTests from './RemoteCameras.test';
import sensesTests from './Senses.test';
import streamPlanTests from './StreamPlan.test';
import transferTests from './Transfer.test';

export default function testsuite(): void {
  autoCaptureTests();
  cameraLayoutTests();
  choicesTests();
  coordinatesTests();
  documentsTests();
  protectionTests();
  remoteCameraTests();
  sensesTests();
  streamPlanTests();
  transferTests();
}
