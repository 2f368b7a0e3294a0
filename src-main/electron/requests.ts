import { isAbsolute } from 'node:path';
import { ipcMain, type IpcMainInvokeEvent, type WebContents } from 'electron';
import { z } from 'zod';
import { FILE_KINDS, type FileKind } from '../../src-solver/base/file-kinds';
import {
  REQUEST_CHANNEL,
  type Answer,
  type AnswerOf,
  type Channel,
  type RequestOf,
} from '../../src-solver/service/desktop/bridge';
import { THEMES } from '../../src-solver/service/desktop/platform';
import { toFailure } from '../../src-solver/workers/failure';
import { isOwnUrl } from './page-protocol';

export type Handlers<Some extends Channel = Channel> = {
  [C in Some]: (input: RequestOf<C>) => AnswerOf<C> | Promise<AnswerOf<C>>;
};

const nothing = z.undefined();
const text = z.string();
const bytes = z.instanceof(Uint8Array);
const path = text.refine(isAbsolute);
const kind = z.enum(Object.keys(FILE_KINDS) as FileKind[]);
const key = text.regex(/^[a-z][a-z-]{0,63}$/);

const SHAPES: { [C in Channel]: z.ZodType<RequestOf<C>> } = {
  'connect-solver': z.strictObject({ connection: z.int() }),
  'open-file': z.strictObject({ kind }),
  'save-file': z.strictObject({
    kind,
    name: text,
    contents: z.union([text, bytes]),
    location: text.optional(),
  }),
  'recent-files': nothing,
  'open-known': z.strictObject({ location: text }),
  'open-dropped': z.strictObject({ location: path }),
  'take-handed-files': nothing,
  'choose-folder': nothing,
  'folder-list': z.strictObject({ folder: path }),
  'folder-read': z.strictObject({ folder: path, file: text }),
  'folder-write': z.strictObject({ folder: path, file: text, text }),
  'folder-append': z.strictObject({ folder: path, file: text, text }),
  'folder-remove': z.strictObject({ folder: path, file: text }),
  'load-state': z.strictObject({ key }),
  'store-state': z.strictObject({ key, text }),
  'set-document': z.strictObject({ name: text, dirty: z.boolean() }),
  'close-window': nothing,
  'set-theme': z.strictObject({ theme: z.enum(THEMES) }),
  'copy-image': z.strictObject({ png: bytes }),
};

const isChannel = (name: unknown): name is Channel =>
  typeof name === 'string' && Object.hasOwn(SHAPES, name);

function isFromPage({ sender, senderFrame }: IpcMainInvokeEvent, page: WebContents): boolean {
  return sender === page && senderFrame?.parent === null && isOwnUrl(senderFrame.url);
}

async function answer<C extends Channel>(
  handlers: Handlers,
  channel: C,
  input: unknown,
): Promise<Answer<C>> {
  const checked = SHAPES[channel].safeParse(input);
  if (!checked.success) return { failure: { message: `The request ${channel} is malformed.` } };
  try {
    return { value: await handlers[channel](checked.data) };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

/** The one way into the main process. Each message is checked for its sender and its shape. */
export function answerRequests(page: WebContents, handlers: Handlers): void {
  ipcMain.handle(REQUEST_CHANNEL, (event, channel: unknown, input: unknown) => {
    if (!isFromPage(event, page)) throw new Error('Only the app’s own page may ask.');
    if (!isChannel(channel)) throw new Error('There is no such request.');
    return answer(handlers, channel, input);
  });
}
