import { Fields } from '../platform/Store';

const FORMAT_VERSION = 1;

/** A sandbox cannot read the app's settings, so these reach it through the DLP service. */
export interface ViewerPreferences {
  /** Hides the window from screenshots even where the file allows them. */
  alwaysPrivate: boolean;
  keepAwake: boolean;
}

export function parsePreferences(config: string): ViewerPreferences {
  const fields = new Fields(config);
  return { alwaysPrivate: fields.flag('alwaysPrivate', false), keepAwake: fields.flag('keepAwake', false) };
}

export function formatPreferences(preferences: ViewerPreferences): string {
  const fields: Record<string, Object> = {
    'version': FORMAT_VERSION,
    'alwaysPrivate': preferences.alwaysPrivate,
    'keepAwake': preferences.keepAwake,
  };
  return JSON.stringify(fields);
}
