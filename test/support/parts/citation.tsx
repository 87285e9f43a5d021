import { CitationRoot } from 'confab-ui';

const cited = {
  source: { title: 'Returns', url: 'https://example.com/returns', excerpt: 'Within 30 days.' },
  number: 1,
};
const inRoot = (child) => (
  <CitationRoot {...cited} defaultOpen>
    {child}
  </CitationRoot>
);

export default {
  Citation: ['citation', cited],
  CitationCard: ['citationCard', {}, inRoot],
  CitationExcerpt: ['citationExcerpt', {}, inRoot],
  CitationMark: ['citation', {}, inRoot],
  CitationRoot: ['', cited],
  CitationSite: ['citationSite', {}, inRoot],
  CitationTitle: ['citationTitle', {}, inRoot],
};
