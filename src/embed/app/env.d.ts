declare module 'confab-ui/styles.css?inline' {
  const css: string;
  export default css;
}
