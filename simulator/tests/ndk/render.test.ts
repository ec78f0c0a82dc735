import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { promisify } from 'node:util';
import { buildRig } from './buildRig';

/** A GL context takes Mesa a hundred times as long as a scope takes, so the full thousand are asked for by hand. */
const CYCLES = { scopes: 1000, viewfinder: Number(process.env.TWINLENS_GL_CYCLES ?? 10) };

const ENVIRONMENT = {
  ...process.env,
  // Mesa is not instrumented, so ThreadSanitizer would see its threads and not their locks.
  LP_NUM_THREADS: '0',
  MESA_SHADER_CACHE_DISABLE: 'true',
};

/** Each line that the rig prints is a name, a tab and a value. A sanitizer's report makes this reject. */
async function rig(sanitizers, ...args: string[]) {
  const program = join(await buildRig(sanitizers), 'rig');
  const { stdout } = await promisify(execFile)(program, args, { env: ENVIRONMENT, timeout: 900_000 });
  return Object.fromEntries(stdout.match(/^.*\t.*$/gm)!.map((line) => line.split('\t')));
}

test('for each look, the GL frame and the photo agree within 3 levels on a colour chart', async (t) => {
  const differences = Object.values(await rig('address,undefined', 'chart')).map(Number);
  t.diagnostic(`at most ${Math.max(...differences)}`);
  assert.equal(differences.length, 14);
  assert.ok(
    differences.every((levels) => levels <= 3),
    String(differences),
  );
});

for (const sanitizers of ['address,undefined', 'thread']) {
  for (const [part, cycles] of Object.entries(CYCLES)) {
    test(`${cycles} cycles of the ${part}, racing the callbacks, are clean under -fsanitize=${sanitizers}`, async () => {
      const { drew, ...rest } = await rig(sanitizers, part, String(cycles));
      assert.deepEqual(rest, { held: '0' });
      assert.ok(Number(drew) >= cycles / 2);
    });
  }
}

test("dropping a closed photo, as the UI thread does, does not wait for another photo's request", async () => {
  assert.deepEqual(await rig('address,undefined', 'busy-library'), { dropping: 'ended' });
});

test("the NDK's graphics libraries catch each misuse, and keep their unkind rules", async () => {
  const said = await rig('address,undefined', 'misuse');
  const expected = {
    'no format': /before the window had a size, the RGBA format/,
    stride: /without regard to its stride/,
    queue: /^40601000$/,
    'open fences': /^2$/,
    'double free': /AbortBuffer got a OHNativeWindowBuffer that was freed/,
    'in listener': /was called in the frame listener/,
    'wrong thread': /off the thread of its GL context/,
    'stale GL error': /^60002000$/,
    'rate range': /^-1$/,
    '25 Hz, after Destroy': /^30$/,
  };
  assert.deepEqual(Object.keys(said), Object.keys(expected));
  Object.entries(expected).forEach(([mistake, answer]) => assert.match(said[mistake], answer));
});
