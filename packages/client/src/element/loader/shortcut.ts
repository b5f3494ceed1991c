/** Whether a key press is one of `shortcuts`, such as `MOD+K` or `/`. A bare key is left to a field. */
export function isShortcut(event: KeyboardEvent, shortcuts: string[]): boolean {
  const mod = event.ctrlKey || event.metaKey;
  // On a layout that is not Latin, a letter is known by its place: `KeyK`.
  const key = event.key > '~' ? event.code[3] : event.key;
  // On some layouts a bare `/` takes Shift, so Shift counts only beside `mod`.
  const pressed = `${mod ? 'MOD+' : ''}${event.altKey ? 'ALT+' : ''}${mod && event.shiftKey ? 'SHIFT+' : ''}${key}`;
  return (
    shortcuts.includes(pressed.toUpperCase()) &&
    !event.defaultPrevented &&
    (mod || !(event.composedPath()[0] as Element).matches(':read-write,select'))
  );
}
