import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import JSON5 from 'json5';
import { UserError } from '../core/UserError';
import type { DeviceProfile } from './DeviceProfile';
import { deviceSchema } from './deviceSchema';

export const DEFAULT_DEVICE = 'phone';

export function shippedDevices(): string[] {
  return readdirSync(__dirname)
    .filter((file) => file.endsWith('.json5'))
    .map((file) => basename(file, '.json5'))
    .sort();
}

/** Loads a device in this folder by its name, or any device file by its path. */
export function loadDevice(nameOrFile: string = DEFAULT_DEVICE): DeviceProfile {
  const shipped = shippedDevices().find((name) => name.toLowerCase() === nameOrFile.toLowerCase());
  const file = shipped ? join(__dirname, `${shipped}.json5`) : nameOrFile;
  return parseDevice(read(file), file);
}

export function parseDevice(bytes: Buffer, file: string): DeviceProfile {
  return checkDevice(parse(decode(bytes, file), file), file);
}

/** Checks the content of a device file and fills in the defaults. */
export function checkDevice(content: unknown, file: string): DeviceProfile {
  const result = deviceSchema.safeParse(content, { reportInput: true });
  if (result.success) {
    return result.data;
  }
  const { path, message, input, code } = result.error.issues[0];
  const key = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`)).join('');
  const found = typeof input === 'object' && input !== null ? '' : `, not ${JSON5.stringify(input)}`;
  const problem = input === undefined && code !== 'custom' ? `is missing; it ${message}` : message + found;
  throw wrongFile(file, `${key.slice(1) || 'the content'} ${problem}`);
}

function wrongFile(file: string, problem: string): UserError {
  return new UserError(`Device file ${file}: ${problem}`.replace(/[\r\n]+/g, ' '));
}

function read(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') {
      throw new UserError(
        `No device or device file ${JSON.stringify(file)}; choose from ${shippedDevices().join(', ')}`,
      );
    }
    throw wrongFile(file, code === 'EISDIR' ? 'it is a folder' : `cannot be read (${code})`);
  }
}

function decode(bytes: Buffer, file: string): string {
  // JSON5 starts with an ASCII character, so a zero byte gives UTF-16 away even without a byte-order mark.
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0;
  try {
    const encoding = isBigEndian ? 'utf-16be' : isLittleEndian ? 'utf-16le' : 'utf-8';
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    throw wrongFile(file, 'it is neither UTF-8 nor UTF-16 text; save it as UTF-8');
  }
}

function parse(text: string, file: string): unknown {
  if (text.trim() === '') {
    throw wrongFile(file, 'it is empty');
  }
  try {
    return JSON5.parse(text);
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as Error & { lineNumber: number; columnNumber: number };
    const problem = message.replace(/^JSON5: | at \d+:\d+$/g, '');
    throw wrongFile(file, `line ${lineNumber}, column ${columnNumber}: ${problem}`);
  }
}
