import { defineStore } from 'pinia';
import { ref } from 'vue';

export type NoticeKind = 'info' | 'warning' | 'error';

const INFO_MILLISECONDS = 5000;
const MOST_SHOWN = 4;

/** Messages of the whole window. Warnings and errors stay until they are dismissed. */
export const useNoticesStore = defineStore('notices', () => {
  const shown = ref<{ kind: NoticeKind; text: string }[]>([]);

  function dismiss(text: string): void {
    shown.value = shown.value.filter((notice) => notice.text !== text);
  }

  function show(kind: NoticeKind, text: string): void {
    dismiss(text);
    // News of a success gives way to the next, so that it does not pile up over the view.
    const kept = shown.value.filter((notice) => notice.kind !== 'info');
    shown.value = [...kept, { kind, text }].slice(-MOST_SHOWN);
    if (kind === 'info') setTimeout(() => dismiss(text), INFO_MILLISECONDS);
  }

  /** Runs `action`. If it fails, shows why after `failure`, such as "Could not save". */
  async function attempt<T>(failure: string, action: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await action();
    } catch (error) {
      show('error', `${failure}\n${error instanceof Error ? error.message : String(error)}`);
      return undefined;
    }
  }

  return { shown, show, dismiss, attempt };
});
