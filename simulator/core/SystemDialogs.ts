import { signal } from '@preact/signals-core';

export interface SystemDialog {
  kind: string;
  title: string;
  choices: readonly string[];
  answer(choice: string): void;
}

/** Stand-ins for what the system draws over the app: permission prompts, confirmations, pickers. */
export class SystemDialogs {
  readonly open = signal<readonly SystemDialog[]>([]);
  /** Answers given without showing anything, by dialog kind. */
  readonly automatic = new Map<string, string>();

  ask(kind: string, title: string, choices: readonly string[]): Promise<string> {
    const automatic = this.automatic.get(kind);
    if (automatic !== undefined) {
      return Promise.resolve(automatic);
    }
    return new Promise((resolve) => {
      const dialog: SystemDialog = {
        kind,
        title,
        choices,
        answer: (choice) => {
          this.open.value = this.open.value.filter((other) => other !== dialog);
          resolve(choice);
        },
      };
      this.open.value = [...this.open.value, dialog];
    });
  }
}
