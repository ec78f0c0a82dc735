import { join } from 'node:path';
import { PROJECT_DIR } from '../core/cache';
import { buildWithCMake } from './cmake';

const APP_CPP = 'entry/src/main/cpp';
const HOST_NDK = ['CMakeLists.txt', 'include', 'host'].map((name) => join(__dirname, name));

/** The app's libentry.so, beside the host's versions of the NDK libraries. */
export function buildApp(projectDir: string = PROJECT_DIR): Promise<string> {
  const appDir = join(projectDir, APP_CPP);
  return buildWithCMake({
    name: 'native-app',
    title: "the app's C++",
    sourceDir: __dirname,
    inputs: [appDir, ...HOST_NDK],
    variables: { APP_CPP_DIR: appDir },
  });
}

/** sensor.node, which turns scenes into camera frames. */
export function buildSensor(): Promise<string> {
  const sourceDir = join(__dirname, 'sensor');
  return buildWithCMake({ name: 'native-sensor', title: 'the simulated sensor', sourceDir, inputs: [sourceDir] });
}

/** The `native_tests` program, under the address and undefined-behaviour sanitizers unless `variables` differ. */
export function buildNativeTests(variant?: string, variables?: Record<string, string>): Promise<string> {
  const sourceDir = join(PROJECT_DIR, 'entry/src/test/cpp');
  return buildWithCMake({
    name: variant ? `native-tests-${variant}` : 'native-tests',
    title: variant ? `the C++ tests (${variant})` : 'the C++ tests',
    variables,
    sourceDir,
    inputs: [sourceDir, join(PROJECT_DIR, APP_CPP, 'vision')],
  });
}
