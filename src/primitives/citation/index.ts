export { CitationCard, type CitationCardProps } from './card';
export { Citation, type CitationProps } from './citation';
export { useCitation, type CitationState } from './context';
export {
  CitationExcerpt,
  CitationSite,
  CitationTitle,
  type CitationExcerptProps,
  type CitationSiteProps,
  type CitationTitleProps,
} from './details';
export { CitationMark, type CitationMarkProps } from './mark';
export { CitationRoot, type CitationRootProps } from './root';
