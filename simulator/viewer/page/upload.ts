import { showError } from './dom';

/** Sends the file that was chosen in `input` to the simulator, and shows any refusal. */
export async function upload(input: HTMLInputElement, path: string, query: Record<string, string> = {}): Promise<void> {
  const file = input.files?.item(0);
  if (!file) {
    return;
  }
  showError('');
  try {
    const address = `${path}?${new URLSearchParams({ ...query, name: file.name })}`;
    const response = await fetch(address, { method: 'PUT', body: file });
    showError(response.ok ? '' : await response.text());
  } catch (error) {
    showError((error as Error).message);
  }
  input.value = '';
}
