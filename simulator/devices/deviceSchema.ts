import { z } from 'zod';
import type { PixelFormat } from '../core/Surfaces';
import type { CameraProfile, DeviceProfile, StreamProfile } from './DeviceProfile';
import { likelyMeant } from './likelyMeant';

const MAX_SIDE = 16384;
const STREAM_FORMATS: PixelFormat[] = ['RGBA', 'NV21', 'P010', 'P010_CRCB'];

/** Ignores keys that it does not know, so that a file may carry notes, unless one looks like a slip of the hand. */
function section<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.output<z.ZodObject<Shape>>, object> {
  const refuseTypos = (value: object, context: z.RefinementCtx): object => {
    const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
    const absent = Object.keys(shape).filter((key) => !keys.includes(key));
    for (const key of keys.filter((given) => !Object.hasOwn(shape, given))) {
      const meant = likelyMeant(key, absent);
      if (meant) {
        context.addIssue({ code: 'custom', path: [key], message: `is not a key; did you mean ${meant}?` });
      }
    }
    return value;
  };
  return z.preprocess(refuseTypos, z.object(shape, 'must be an object in { }'));
}

function list<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z.array(item, 'must be a list in [ ]');
}

function oneOf<const Word extends string>(...words: Word[]): z.ZodType<Word> {
  const bare = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const spelled = (value: unknown): unknown =>
    words.find((word) => typeof value === 'string' && bare(word) === bare(value)) ?? value;
  return z.preprocess(spelled, z.enum(words, `must be one of ${words.join(', ')}`));
}

function between(min: number, max: number): z.ZodNumber {
  const message = `must be a number from ${min} to ${max}`;
  return z.number(message).min(min, message).max(max, message);
}

function whole(min: number, max: number): z.ZodNumber {
  const message = `must be a whole number from ${min} to ${max}`;
  return z.number(message).int(message).min(min, message).max(max, message);
}

function range(end: z.ZodNumber): z.ZodType<[number, number]> {
  return z.tuple([end, end], 'must be [min, max]').refine(([min, max]) => min <= max, 'must have min first');
}

const flag = z.boolean('must be true or false');
const name = z.string('must be text in quotes').trim().min(1, 'must not be empty');

/** '640x480 RGBA'. Where the format is left out, the camera's default is filled in later. */
function stream(formats: PixelFormat[]): z.ZodType<Omit<StreamProfile, 'format'> & { format?: PixelFormat }> {
  const message = `must be like '640x480 ${formats[0]}', with a format from ${formats.join(', ')}`;
  return z.string(message).transform((text, context) => {
    const [, width, height, word] = /^(\d+)\s*[X×*]\s*(\d+)(?:\s+(\S+))?$/.exec(text.trim().toUpperCase()) ?? [];
    const format = formats.find((known) => known === word);
    if (!width || (word && !format)) {
      context.addIssue({ code: 'custom', input: text, message });
    } else if ([width, height].some((side) => Number(side) < 2 || Number(side) > MAX_SIDE)) {
      context.addIssue({ code: 'custom', input: text, message: `must have sides from 2 to ${MAX_SIDE}` });
    }
    return { width: Number(width), height: Number(height), format };
  });
}

const STREAM_SET = "must be letters from P (preview), S (still) and V (video), like 'PPS'";
const streamSet = z
  .string(STREAM_SET)
  .regex(/^\s*[PSV]+\s*$/i, STREAM_SET)
  .transform((letters) => [...letters.trim().toUpperCase()].sort().join(''));

const screen = section({
  width: whole(1, MAX_SIDE),
  height: whole(1, MAX_SIDE),
  dpi: between(40, 1600),
  refreshRate: between(1, 480).default(60),
  insets: section({ top: whole(0, MAX_SIDE).default(0), bottom: whole(0, MAX_SIDE).default(0) }).prefault({}),
});

const camera = section({
  id: name,
  position: oneOf('back', 'front', 'unspecified'),
  connection: oneOf('built-in', 'usb').default('built-in'),
  orientation: z.literal([0, 90, 180, 270], 'must be 0, 90, 180 or 270'),
  rowAlign: whole(1, 65536).default(1),
  preview: list(stream(STREAM_FORMATS)),
  photo: list(stream(['JPEG', 'RGBA'])),
  video: list(stream(STREAM_FORMATS)).default([]),
  streams: list(streamSet),
  lens: oneOf('default', 'wide-angle', 'ultra-wide', 'telephoto', 'true-depth').default('default'),
  previewFrameRate: whole(1, 240).default(30),
  videoFrameRates: range(whole(1, 240)).default([1, 30]),
  zoom: range(between(0.1, 1000)).optional(),
  flash: z
    .preprocess(
      (value) => (typeof value === 'boolean' ? (value ? 'working' : 'none') : value),
      oneOf('none', 'advertised', 'working'),
    )
    .default('none'),
  focus: flag.default(false),
  exposureBias: range(between(-16, 16)).optional(),
  mirror: flag.default(false),
  stabilisation: flag.default(false),
  faces: flag.default(false),
  listedWhen: oneOf('always', 'open', 'folded').default('always'),
}).transform((given): CameraProfile => {
  const streamFormat = given.preview[0]?.format ?? 'NV21';
  return {
    ...given,
    preview: given.preview.map((profile) => ({ ...profile, format: profile.format ?? streamFormat })),
    photo: given.photo.map((profile) => ({ ...profile, format: profile.format ?? 'JPEG' })),
    video: given.video.map((profile) => ({ ...profile, format: profile.format ?? streamFormat })),
  };
});

const cameras = list(camera).superRefine((all, context) => {
  all.forEach(({ id }, index) => {
    if (all.findIndex((other) => other.id === id) < index) {
      context.addIssue({ code: 'custom', path: [index, 'id'], input: id, message: 'must differ between cameras' });
    }
  });
});

const driver = section({
  silentRoutes: list(oneOf('photoAssetAvailable', 'photoAvailable', 'receiver')).default([]),
  photoRotation: oneOf('pixels', 'exif').default('pixels'),
  queueSize: whole(1, 64).optional(),
  lastRowPadded: flag.default(true),
  oneAspectRatio: flag.default(false),
  captureReady: flag.default(false),
  fastStart: flag.default(false),
});

const box = section({ left: between(0, 1), top: between(0, 1), width: between(0, 1), height: between(0, 1) });

export const deviceSchema: z.ZodType<DeviceProfile> = section({
  name,
  screen,
  foldedScreen: screen.optional(),
  dlp: flag.default(false),
  systemApp: flag.default(false),
  securityLevel: whole(1, 5).default(4),
  imageGrants: list(name).default([]),
  twoStagePhoto: flag.default(false),
  gallery: flag.default(true),
  sensors: list(oneOf('gravity', 'accelerometer')).default(['gravity', 'accelerometer']),
  driver: driver.prefault({}),
  cameras,
  sceneFaces: list(box).default([]),
  delaysMs: z.record(z.string(), between(0, 600_000), 'must be an object in { }').default({}),
}).refine((device) => device.systemApp || device.imageGrants.length === 0, {
  path: ['imageGrants'],
  message: 'needs systemApp: true',
});
