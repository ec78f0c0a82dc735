import type { Machine } from '../../core/Machine';
import { standIn, standInClass } from '../standIn';

/** A Web component must be given one. The app calls nothing on it. */
export class WebviewController {}

export function arkWeb(machine: Machine): object {
  const controller = standInClass(machine, 'webview.WebviewController', () => new WebviewController());
  return { webview: standIn(machine, 'webview', { WebviewController: controller }) };
}
