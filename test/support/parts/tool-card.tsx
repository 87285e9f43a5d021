import { ToolCardRoot } from 'confab-ui';

const call = { id: 'c1', name: 'search', input: { query: 'tea' }, state: 'awaiting-approval' };
const inCard = (changes) => (child) => (
  <ToolCardRoot call={{ ...call, ...changes }} defaultOpen>
    {child}
  </ToolCardRoot>
);

export default {
  ToolCardApprove: ['confirmButton', {}, inCard()],
  ToolCardDecline: ['cancelButton', {}, inCard()],
  ToolCardDetails: ['toolDetails', {}, inCard()],
  ToolCardForm: ['toolForm', { children: 'Fields' }, inCard({ state: 'awaiting-input' })],
  ToolCardHeader: ['toolHeader', {}, inCard()],
  ToolCardIcon: ['', {}, inCard()],
  ToolCardProgress: ['', {}, inCard({ state: 'running', output: 'Halfway' })],
  ToolCardRoot: ['toolCard', { call }],
  ToolCardStatus: ['toolStatus', {}, inCard()],
  ToolCardSummary: ['toolSummary', {}, inCard()],
  ToolCardTitle: ['toolTitle', {}, inCard()],
};
