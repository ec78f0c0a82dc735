/** Local time, such as `2025-03-09 14:05`, which reads and sorts alike in every language. */
export function stampOf(ms: number, timeSeparator: string = ':'): string {
  const date = new Date(ms);
  const two = (value: number): string => String(value).padStart(2, '0');
  const day = `${date.getFullYear()}-${two(date.getMonth() + 1)}-${two(date.getDate())}`;
  return `${day} ${two(date.getHours())}${timeSeparator}${two(date.getMinutes())}`;
}
