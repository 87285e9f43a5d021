import { McpAppContext } from '../../../src/mcp-apps/parts/context';

const noop = () => {};
const call = { id: 'c1', name: 'chart', state: 'done', app: { resourceUri: 'ui://test/chart' } };
const needs = { call, sandboxUrl: 'data:text/html,', request: () => new Promise(noop) };

// A request comes only from a running view, which no test of an element's props can wait for.
const state = { call, title: 'Chart', isReady: true, canGoFullScreen: true, setFullScreen: noop };
const request = { id: 1, type: 'link', url: 'https://example.com/' };
const value = {
  state: { ...state, request },
  height: 100,
  setFrame: noop,
  setPanel: noop,
  setExitButton: noop,
};
export const inApp = (child) => <McpAppContext.Provider value={value}>{child}</McpAppContext.Provider>;

export default {
  McpApp: ['app', needs],
  McpAppFrame: ['appFrame', {}, inApp],
  McpAppFullScreenButton: ['appFullScreenButton', {}, inApp],
  McpAppHeader: ['appHeader', {}, inApp],
  McpAppPanel: ['appPanel', {}, inApp],
  McpAppRequest: ['appRequest', {}, inApp],
  McpAppRoot: ['app', needs],
  McpAppTitle: ['appTitle', {}, inApp],
};
