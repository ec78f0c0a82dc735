import type hilog from '@ohos.hilog';
import type { Machine } from '../../core/Machine';
import { moduleStandIn } from '../standIn';
import { Log, type LogLevel } from './Log';

const MAX_DOMAIN = 0xffff;

/** An argument is hidden unless its place is marked public, and dropped if it is not of the place's type. */
function format(pattern: string, args: unknown[]): string {
  const rest = [...args];
  return pattern.replace(/%%|%(?:\{(public|private)\})?([dis])/g, (place, privacy?: string, type?: string) => {
    if (place === '%%' || rest.length === 0) {
      return place === '%%' ? '%' : place;
    }
    const value = rest.shift();
    const isNumber = typeof value === 'number' || typeof value === 'bigint';
    if (isNumber === (type === 's')) {
      return '';
    }
    return privacy === 'public' ? String(value) : '<private>';
  });
}

export function performanceAnalysisKit(machine: Machine): object {
  const at =
    (level: LogLevel) =>
    (domain: number, tag: string, pattern: string, ...args: unknown[]): void => {
      if (domain >= 0 && domain <= MAX_DOMAIN) {
        machine.service(Log).write(level, tag, format(pattern, args));
      }
    };
  const levels: Pick<typeof hilog, LogLevel> = {
    debug: at('debug'),
    info: at('info'),
    warn: at('warn'),
    error: at('error'),
    fatal: at('fatal'),
  };
  return { hilog: moduleStandIn(machine, '@ohos.hilog', levels) };
}
