import cameraTests from './Camera.test';
import captureTests from './Capture.test';
import documentsTests from './Documents.test';
import looksTests from './Looks.test';
import protectionTests from './Protection.test';
import screenTests from './Screen.test';
import transferTests from './Transfer.test';

export default function testsuite(): void {
  // The screen comes first: it is where the camera is allowed.
  screenTests();
  cameraTests();
  captureTests();
  looksTests();
  documentsTests();
  protectionTests();
  transferTests();
}
