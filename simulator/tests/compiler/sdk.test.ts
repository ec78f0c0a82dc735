import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sdkEnums } from '../../compiler/sdk';

test('SDK enums have their declared numbers and strings, and count on where none is declared', () => {
  const camera = sdkEnums('api/@ohos.multimedia.camera.d.ts');
  assert.equal(camera.CameraFormat.CAMERA_FORMAT_YUV_420_SP, 1003);
  assert.equal(camera.CameraFormat.CAMERA_FORMAT_YCRCB_P010, 2002);
  assert.equal(sdkEnums('api/@ohos.multimedia.media.d.ts').ContainerFormatType.CFT_MPEG_4, 'mp4');
  assert.deepEqual(sdkEnums('component/enums.d.ts').Visibility, { Visible: 0, Hidden: 1, None: 2 });
});
