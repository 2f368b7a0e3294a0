import { contextBridge, ipcRenderer, webUtils } from 'electron';
import {
  NOTICE_CHANNEL,
  PORT_CHANNEL,
  REQUEST_CHANNEL,
  type Bridge,
  type Channel,
} from '../../src-solver/service/desktop/bridge';

declare const window: {
  postMessage(message: unknown, targetOrigin: string, transfer: MessagePort[]): void;
};

/** The page could name any path in this request, so it may only hand over a File. */
const OPEN_DROPPED: Channel = 'open-dropped';

const bridge: Bridge = {
  async request(channel: Channel, input: unknown) {
    if (channel === OPEN_DROPPED) throw new Error('There is no such request.');
    return ipcRenderer.invoke(REQUEST_CHANNEL, channel, input);
  },
  async openDropped(file) {
    const location = webUtils.getPathForFile(file);
    return location ? ipcRenderer.invoke(REQUEST_CHANNEL, OPEN_DROPPED, { location }) : undefined;
  },
  onNotice(listener) {
    ipcRenderer.on(NOTICE_CHANNEL, (_event, notice) => listener(notice));
  },
};

ipcRenderer.on(PORT_CHANNEL, ({ ports }, connection) => {
  window.postMessage({ type: PORT_CHANNEL, connection }, '*', ports);
});
contextBridge.exposeInMainWorld('wavefan', bridge);
