export type BusinessError = Error & { code: number };

/** The usual error of the platform: an Error with a numeric `code`. */
export function businessError(code: number, message = `Error ${code}`): BusinessError {
  return Object.assign(new Error(message), { code });
}

export const PERMISSION_DENIED = 201;
export const NOT_A_SYSTEM_APP = 202;
export const BAD_PARAMETER = 401;
