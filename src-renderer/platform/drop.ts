import { checkFileSize } from '../../src-solver/base/file-kinds';
import type { OpenedFile } from '../../src-solver/service/desktop/platform';

export async function readFile(file: File): Promise<OpenedFile> {
  checkFileSize(file.name, file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error(`Cannot read ${file.name}: it is a folder, or it has been moved.`);
  });
  return { name: file.name, bytes: new Uint8Array(buffer) };
}

/** Takes files dropped anywhere on the window, which would otherwise replace the page. */
export function onDrop(listener: (file: File) => void): void {
  window.addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  window.addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length > 0) event.preventDefault();
    files.forEach((file) => listener(file));
  });
}
