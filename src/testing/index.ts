export { live, type LiveBackend } from './live';
export { manual, type ManualBackend, type ManualCall } from './manual';
export { scripted, type ScriptedOptions, type ScriptedReply } from './scripted';
