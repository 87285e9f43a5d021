declare module 'confab-ui/styles.css?inline' {
  const css: string;
  export default css;
}

declare module 'katex/dist/katex.min.css?embed' {
  export const css: string;
  /** `data` is a WOFF2 file in base64. */
  export const fonts: { family: string; style: string; weight: string; data: string }[];
}
