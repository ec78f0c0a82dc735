/** The message, and the place in the app's sources if the stack has one. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) {
    return typeof error === 'string' ? error : JSON.stringify(error);
  }
  const stack = error.cause instanceof Error ? error.cause.stack : error.stack;
  const place = /entry\/src\/\S+\.e?ts:\d+/.exec(stack ?? '');
  return place ? `${error.message} (${place[0]})` : error.message;
}
