import cameraLayoutTests from './CameraLayout.test';
import choicesTests from './Choices.test';
import coordinatesTests from './Coordinates.test';
import sensesTests from './Senses.test';
import streamPlanTests from './StreamPlan.test';

export default function testsuite(): void {
  cameraLayoutTests();
  choicesTests();
  coordinatesTests();
  sensesTests();
  streamPlanTests();
}
