export { ConsentGate, type ConsentGateProps } from './consent-gate';
