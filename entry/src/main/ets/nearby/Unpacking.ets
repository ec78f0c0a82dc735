import { fileIo } from '@kit.CoreFileKit';
import { DocumentFolder } from '../documents/DocumentFolder';
import { FORMAT_VERSION } from '../documents/DocumentRecord';
import { replaceFile, withFile } from '../platform/Files';
import { describeFile, manifestName, MOST_MANIFEST_BYTES, nameInParcel, PARCEL_VERSION, parseManifest } from './Parcel';

/** `early`: its manifest has arrived before all of its files. `newer`: it is from a later version of the app. */
export type Unpacked = 'whole' | 'early' | 'damaged' | 'newer';

/** Copies a parcel from the distributed folder `from` into the empty folder `into`, checking each byte. */
export async function unpack(parcel: string, from: string, into: string): Promise<Unpacked> {
  const manifestPath = `${from}/${manifestName(parcel)}`;
  const fits = (await fileIo.stat(manifestPath)).size <= MOST_MANIFEST_BYTES;
  const manifest = parseManifest(fits ? await fileIo.readText(manifestPath) : '');
  if (manifest.version > PARCEL_VERSION) {
    return 'newer';
  }
  const pathOf = (name: string): string => `${from}/${nameInParcel(parcel, name)}`;
  for (const file of manifest.files) {
    if (!(await fileIo.access(pathOf(file.name))) || (await fileIo.stat(pathOf(file.name))).size !== file.size) {
      return 'early';
    }
  }
  for (const file of manifest.files) {
    const copy = `${into}/${file.name}`;
    await withFile(pathOf(file.name), fileIo.OpenMode.READ_ONLY, (source) =>
      replaceFile(copy, (target) => fileIo.copyFile(source, target)),
    );
    if ((await describeFile(file.name, copy)).sha256 !== file.sha256) {
      return 'damaged';
    }
  }
  const record = await new DocumentFolder(into).read();
  if (record.version > FORMAT_VERSION) {
    return 'newer';
  }
  return record.pages.length > 0 ? 'whole' : 'damaged';
}
