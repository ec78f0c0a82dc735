/** The part of @ohos/axios that the app uses. The package is on ohpm only, where it has declarations of its own. */

export interface AxiosRequestConfig<Body = unknown> {
  url?: string;
  method?: 'get' | 'head' | 'put' | 'delete';
  headers?: Record<string, string>;
  data?: Body;
  responseType?: 'string' | 'array_buffer';
  /** Milliseconds for the whole transfer. */
  timeout?: number;
  maxContentLength?: number;
  validateStatus?: (status: number) => boolean;
}

export interface AxiosResponse<Data = unknown> {
  data: Data;
  status: number;
  statusText: string;
  headers: object;
}

export interface AxiosStatic {
  request<Data = unknown, Result = AxiosResponse<Data>, Body = unknown>(
    config: AxiosRequestConfig<Body>,
  ): Promise<Result>;
}

declare const axios: AxiosStatic;
export default axios;
