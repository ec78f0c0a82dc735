import { camera } from '@kit.CameraKit';
import { media } from '@kit.MediaKit';
import { pixelCount } from '../camera/Profiles';
import { clamp } from '../platform/Geometry';

/** About 15 Mbit/s for 1080p at 30 frames a second, as phones record it. */
const BITS_PER_PIXEL = 0.24;
const LEAST_BITRATE = 1000000;
const MOST_BITRATE = 60000000;

/** Left free so that the file's index can be written, and the rest of the device keeps working. */
export const RESERVED_BYTES = 20 * 1024 * 1024;
/** With less than this, a recording would end almost as it began. */
export const LEAST_BYTES_TO_START = RESERVED_BYTES + 10 * 1024 * 1024;

/** H.264 and AAC in MP4. */
export function recorderConfig(video: camera.VideoProfile, sound: boolean, fd: number): media.AVRecorderConfig {
  const frameRate = clamp(30, video.frameRateRange.min, video.frameRateRange.max);
  const profile: media.AVRecorderProfile = {
    fileFormat: media.ContainerFormatType.CFT_MPEG_4,
    videoCodec: media.CodecMimeType.VIDEO_AVC,
    videoBitrate: Math.round(clamp(pixelCount(video) * frameRate * BITS_PER_PIXEL, LEAST_BITRATE, MOST_BITRATE)),
    videoFrameWidth: video.size.width,
    videoFrameHeight: video.size.height,
    videoFrameRate: frameRate,
  };
  const config: media.AVRecorderConfig = {
    videoSourceType: media.VideoSourceType.VIDEO_SOURCE_TYPE_SURFACE_YUV,
    profile,
    url: `fd://${fd}`,
  };
  if (sound) {
    config.audioSourceType = media.AudioSourceType.AUDIO_SOURCE_TYPE_MIC;
    profile.audioCodec = media.CodecMimeType.AUDIO_AAC;
    profile.audioBitrate = 128000;
    profile.audioChannels = 2;
    profile.audioSampleRate = 48000;
  }
  return config;
}
