type Plugin = (this: unknown, options?: unknown) => unknown;

/** The embed takes no Markdown plugins, so all that it needs of a processor is to gather our syntax and parse. */
export function unified() {
  const data: Record<string, unknown> = {};
  const processor = {
    parser: undefined as ((source: string) => unknown) | undefined,
    data: (key?: string) => (key ? data[key] : data),
    use(plugin: Plugin | readonly never[], options?: unknown) {
      if (typeof plugin === 'function') plugin.call(processor, options);
      return processor;
    },
    parse: (source: string) => processor.parser?.(source),
  };
  return processor;
}
