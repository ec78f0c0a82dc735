const HEADER_BYTES = 8;
const ONE = 0x10000;

/** Where the content of the first box of this type begins, looking from `start` on. */
function contentOf(mp4: Buffer, type: string, start: number): number {
  let at = start;
  while (mp4.toString('latin1', at + 4, at + HEADER_BYTES) !== type) {
    const size = mp4.readUInt32BE(at);
    at += size === 1 ? Number(mp4.readBigUInt64BE(at + HEADER_BYTES)) : size;
  }
  return at + HEADER_BYTES;
}

/** Writes a clockwise turn into the first track's matrix. ffmpeg's option for it differs between its versions. */
export function setRotation(mp4: Buffer, degrees: number): Buffer {
  const header = ['moov', 'trak', 'tkhd'].reduce((at, type) => contentOf(mp4, type, at), 0);
  const matrix = header + (mp4[header] === 1 ? 52 : 40);
  const [cos, sin] = [Math.cos, Math.sin].map((part) => Math.round(part((degrees * Math.PI) / 180)) * ONE);
  [cos, sin, 0, -sin, cos].forEach((value, index) => mp4.writeInt32BE(value, matrix + index * 4));
  return mp4;
}
