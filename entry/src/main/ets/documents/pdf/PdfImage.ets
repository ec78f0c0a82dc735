/** Compressed pixels that a PDF takes as they are. */
export interface PdfImage {
  width: number;
  height: number;
  /** The entries of the image's dictionary that say how to read `data`. */
  encoding: string;
  data: Uint8Array;
}

const JPEG_START = 0xffd8;
const JPEG_END = 0xffd9;
/** Baseline, extended and progressive. */
const JPEG_FRAMES = [0xffc0, 0xffc1, 0xffc2];
const PNG_START = 0x89504e47;
/** One bit, grey, deflated, the usual filters. */
const PNG_BILEVEL = 0x01000000;
const PNG_DATA_AT = 41;
/** The data's checksum, and the chunk that ends the file. */
const PNG_TAIL = 16;

function fromJpeg(file: Uint8Array, view: DataView): PdfImage | undefined {
  if (view.getUint16(file.length - 2) !== JPEG_END) {
    return undefined;
  }
  for (let at = 2; at + 10 < file.length && file[at] === 0xff; at += 2 + view.getUint16(at + 2)) {
    if (JPEG_FRAMES.includes(view.getUint16(at))) {
      const space = file[at + 9] === 1 ? 'DeviceGray' : 'DeviceRGB';
      const encoding = `/ColorSpace /${space} /BitsPerComponent 8 /Filter /DCTDecode`;
      return { width: view.getUint16(at + 7), height: view.getUint16(at + 5), encoding, data: file };
    }
  }
  return undefined;
}

/** Only as `cleanPage` writes it: a header and one chunk of data, which is a PDF's Flate with a PNG predictor. */
function fromPng(file: Uint8Array, view: DataView): PdfImage | undefined {
  const length = view.getUint32(PNG_DATA_AT - 8);
  if (view.getUint32(24) !== PNG_BILEVEL || PNG_DATA_AT + length + PNG_TAIL !== file.length) {
    return undefined;
  }
  const width = view.getUint32(16);
  const rows = `/DecodeParms << /Predictor 15 /Colors 1 /BitsPerComponent 1 /Columns ${width} >>`;
  const encoding = `/ColorSpace /DeviceGray /BitsPerComponent 1 /Filter /FlateDecode ${rows}`;
  return { width, height: view.getUint32(20), encoding, data: file.subarray(PNG_DATA_AT, PNG_DATA_AT + length) };
}

/** Undefined unless `file` is a whole image of a page. */
export function pdfImageOf(file: Uint8Array): PdfImage | undefined {
  if (file.length < PNG_DATA_AT + PNG_TAIL) {
    return undefined;
  }
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const isJpeg = view.getUint16(0) === JPEG_START;
  const found = isJpeg ? fromJpeg(file, view) : view.getUint32(0) === PNG_START ? fromPng(file, view) : undefined;
  return found !== undefined && found.width > 0 && found.height > 0 ? found : undefined;
}
