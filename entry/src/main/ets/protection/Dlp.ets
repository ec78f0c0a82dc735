import { common } from '@kit.AbilityKit';
import { Rights } from './Rights';

export interface Visit {
  uri: string;
  /** Milliseconds since 1970. */
  openedAt: number;
}

/** The system's Data Loss Prevention service. It is an interface so that only `SystemDlp` has to import the kit. */
export interface Dlp {
  isProvided(): Promise<boolean>;
  isInSandbox(): Promise<boolean>;
  /** With their dots. */
  supportedTypes(): Promise<string[]>;
  suffix(): string;
  /** Without the suffix, if it has one. */
  originalName(name: string): string;
  /** By content, whatever the name. */
  isProtected(pathOrUri: string): Promise<boolean>;
  /** Resolves when the manager's dialog closes. A success, a cancel and an error all look the same. */
  showManager(context: common.UIAbilityContext, uri: string, name: string, linkName?: string): Promise<void>;
  readConfig(): Promise<string>;

  // Only in a sandbox.
  rights(): Promise<Rights>;
  keepReady(uri: string): Promise<void>;

  // Only outside one.
  writeConfig(config: string): Promise<void>;
  clearConfig(): Promise<void>;
  keptReady(): Promise<string[]>;
  /** The service lets go of all of the app's files, whichever are named. */
  stopKeepingReady(uris: string[]): Promise<void>;
  /** The service hands each visit over once, and then forgets it. */
  takeVisits(): Promise<Visit[]>;
  /** Call the result to stop. */
  watchVisits(onVisit: () => void): () => void;
}
