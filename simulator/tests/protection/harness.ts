import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Web } from '../../arkui/components/Web';
import { Clerk } from '../../cli/Clerk';
import type { Operator } from '../../cli/Operator';
import type { Machine } from '../../core/Machine';
import { type Access, writeContainer } from '../../kits/dlp/container';
import { Pickers } from '../../kits/files/Pickers';
import { UserFiles } from '../../kits/files/UserFiles';
import { MainWindow } from '../../runtime/MainWindow';
import type { SandboxInstance } from '../../runtime/SandboxInstance';
import { SandboxInstances } from '../../runtime/SandboxInstances';
import { openFromAnotherApp } from '../../runtime/startAbility';
import { small } from '../app/harness';

export const SERVICE_FAULT = 19100011;
export const SECRET = 'The vault code is 7117';

/** One page that says `text`. Readers rebuild the table of objects that it lacks. */
export function pdfSaying(text: string) {
  const content = `BT /F 14 Tf 20 240 Td (${text}) Tj ET`;
  return Buffer.from(`%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 210 297]/Contents 4 0 R
/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj
4 0 obj <</Length ${content.length}>> stream
${content}
endstream endobj
trailer <</Root 1 0 R>>
`);
}

export function userFile(machine: Machine, name: string) {
  return join(machine.service(UserFiles).folder, name);
}

/** Puts a protected file among the user's own. */
export function protectedFile(machine: Machine, name: string, access: Access, content = pdfSaying(SECRET)) {
  writeContainer(userFile(machine, name), { access, content });
  return userFile(machine, name);
}

export async function answer({ machine, ui }: Operator, kind: string, choice: string) {
  const dialog = await ui.until(`the ${kind} dialog`, () =>
    machine.dialogs.open.peek().find((one) => one.kind === kind),
  );
  dialog.answer(choice);
}

export function webOf({ ui }: SandboxInstance) {
  return ui.nodes().find((node) => node instanceof Web);
}

/** Waits until a sandbox is in front, and shows its file or says why not. */
export async function viewer(app: Operator, title?: string) {
  const sandbox = await app.ui.until('a sandbox', () => app.machine.service(SandboxInstances).front.peek());
  const { ui } = sandbox;
  const settled = () => webOf(sandbox)?.children.length || ui.nodes().some(({ id }) => id?.startsWith('problem-'));
  await ui.until('the viewer', () => (title === undefined || ui.find('title')?.text === title) && settled());
  return sandbox;
}

export async function openOutside(app: Operator, hostPath: string, title?: string) {
  await openFromAnotherApp(app.machine, hostPath);
  return viewer(app, title);
}

export async function leave(app: Operator, sandbox: SandboxInstance) {
  await sandbox.ui.tap('back');
  await app.ui.until('the ordinary instance', () => app.machine.world.foreground.peek());
}

/** Everything that the viewer lets its user do. */
export function allowedIn(sandbox: SandboxInstance) {
  const web = webOf(sandbox);
  const buttons = sandbox.ui.nodes().flatMap(({ id }) => (id?.startsWith('action-') ? id.slice('action-'.length) : []));
  return [
    ...(web ? ['view'] : []),
    ...(web && web.attributes.copyOptions !== 'None' ? ['copy'] : []),
    ...(sandbox.machine.service(MainWindow).isPrivate ? [] : ['capture']),
    ...buttons,
  ];
}

export const ALLOWED: Record<string, string[]> = {
  'Read only': ['view', 'keepReady'],
  Edit: ['view', 'copy', 'capture', 'saveAs', 'keepReady'],
  'Full control': ['view', 'copy', 'capture', 'saveAs', 'print', 'export', 'permissions', 'keepReady'],
};

/** The files on the whole device that hold any of these marks. */
export function filesHolding({ dataDir }: Machine, ...marks: (string | Buffer)[]) {
  return readdirSync(dataDir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.path, entry.name))
    .filter((file) => marks.some((mark) => readFileSync(file).includes(mark)))
    .map((file) => file.slice(dataDir.length + 1));
}

export async function openPage(app: Operator) {
  await new Clerk(app).openLibrary();
  await app.ui.tap('protected');
  await app.ui.waitFor('protected-list');
}

export function pick({ machine }: Operator, hostPath: string) {
  machine.service(Pickers).pick([hostPath]);
}

/** The names of the user's own files. */
export function userFiles({ machine }: Operator) {
  return readdirSync(machine.service(UserFiles).folder).sort();
}

/** A phone with no camera, for tests that need none. */
export const deskPhone = () => small('phone', (phone) => (phone.cameras = []));
