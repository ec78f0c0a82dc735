import type * as Npm from 'axios';
import type { AxiosRequestConfig, AxiosStatic } from '../../compiler/declarations/ohos-axios';
import type { Machine } from '../../core/Machine';
import { BAD_PARAMETER, businessError, type BusinessError } from '../businessError';
import { notModelled, onlyOptions, standIn } from '../standIn';
import { NetStack } from './NetStack';

const OPTIONS = ['url', 'method', 'headers', 'data', 'responseType', 'timeout', 'maxContentLength', 'validateStatus'];
const USUAL_MOST_BYTES = 5 * 2 ** 20;
const CEILING_BYTES = 100 * 2 ** 20;

function bodyOf(machine: Machine, data: unknown): Buffer | undefined {
  if (data === undefined) {
    return undefined;
  }
  if (typeof data !== 'string' && !(data instanceof ArrayBuffer)) {
    throw notModelled(machine, 'a request body that is neither text nor an ArrayBuffer');
  }
  const body = typeof data === 'string' ? Buffer.from(data) : Buffer.from(data);
  if (body.length === 0) {
    throw businessError(BAD_PARAMETER, 'Parameter error');
  }
  return body;
}

/** In place of the package's adapter, which hands each request to the system. */
function adapterFor(machine: Machine, { AxiosError }: typeof Npm): Npm.AxiosAdapter {
  return async (config) => {
    const { maxContentLength = -1, validateStatus } = config;
    const send = async (): ReturnType<NetStack['send']> =>
      await machine.service(NetStack).send({
        url: config.url ?? '',
        method: (config.method ?? 'get').toUpperCase(),
        headers: config.headers.toJSON(true),
        body: bodyOf(machine, config.data),
        limitMs: config.timeout ?? 0,
        mostBytes: maxContentLength < 0 ? USUAL_MOST_BYTES : Math.min(maxContentLength, CEILING_BYTES),
      });
    // As on a device, the error carries the whole request, credentials and all.
    const { status, headers, body } = await send().catch(({ code, message }: BusinessError) => {
      throw new AxiosError(JSON.stringify({ code, message }), code as never, config);
    });
    const binary = (config.responseType as string) === 'array_buffer';
    const data = binary ? new Uint8Array(body).buffer : body.toString();
    const response = { data, status, statusText: '', headers, config };
    if (validateStatus && !validateStatus(status)) {
      throw new AxiosError(`Request failed with status code ${status}`, 'ERR_BAD_RESPONSE', config, {}, response);
    }
    return response;
  };
}

/** npm's axios, of which @ohos/axios is a port, on the simulated network stack. */
export function ohosAxios(machine: Machine): object {
  const axios: AxiosStatic = {
    async request<Result>(config: AxiosRequestConfig): Promise<Result> {
      onlyOptions(machine, 'AxiosRequestConfig', config, OPTIONS);
      // Most runs upload nothing, and need not wait for it to load.
      const npm = await import('axios');
      const adapter = adapterFor(machine, npm);
      return (await npm.default.request({ ...(config as Npm.AxiosRequestConfig), adapter })) as Result;
    },
  };
  return { __esModule: true, default: standIn(machine, 'axios', axios) };
}
