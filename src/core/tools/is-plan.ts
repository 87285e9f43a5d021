/** Whether a component is the built-in plan. */
export const isPlan = ({ name, props }: { name: string; props?: unknown }) =>
  name === 'plan' && Array.isArray((props as { tasks?: unknown } | null | undefined)?.tasks);
