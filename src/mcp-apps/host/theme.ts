import { parentOf, windowOf } from '../../internal/focus/ancestors';

/**
 * By CSS property: a class that sets it from a token, and the standard variables that take its value.
 * A token's own variable is set only where a host overrides it, so the value is read from an element.
 */
const VARIABLES: Record<string, Record<string, string>> = {
  'background-color': {
    'cf:bg-surface-raised': 'color-background-primary',
    'cf:bg-surface-muted':
      'color-background-secondary color-background-disabled color-background-success color-background-warning',
    'cf:bg-surface-hover': 'color-background-tertiary',
    'cf:bg-transparent': 'color-background-ghost color-border-ghost',
    'cf:bg-primary-soft': 'color-background-info',
    'cf:bg-danger-soft': 'color-background-danger',
    'cf:bg-surface': 'color-text-inverse color-border-inverse color-ring-inverse',
  },
  color: {
    'cf:text-text': 'color-text-primary color-background-inverse',
    'cf:text-text-muted': 'color-text-secondary color-text-tertiary color-text-ghost color-text-disabled',
    'cf:text-primary-text': 'color-text-info color-border-info color-ring-info',
    'cf:text-danger': 'color-text-danger color-border-danger color-ring-danger',
    'cf:text-success': 'color-text-success color-border-success color-ring-success',
    'cf:text-warning': 'color-text-warning color-border-warning color-ring-warning',
  },
  'border-top-color': {
    'cf:border-border': 'color-border-primary color-border-tertiary color-border-disabled',
    'cf:border-border-strong': 'color-border-secondary color-ring-secondary',
  },
  'outline-color': { 'cf:outline-focus': 'color-ring-primary' },
  'font-family': { 'cf:font-sans': 'font-sans', 'cf:font-mono': 'font-mono' },
  'font-weight': {
    'cf:font-normal': 'font-weight-normal',
    'cf:font-medium': 'font-weight-medium',
    'cf:font-semibold': 'font-weight-semibold font-weight-bold',
  },
  'font-size': {
    'cf:text-xs': 'font-text-xs-size',
    'cf:text-sm': 'font-text-sm-size font-heading-xs-size',
    'cf:text-md': 'font-text-md-size font-heading-sm-size',
    'cf:text-lg': 'font-text-lg-size font-heading-md-size',
    'cf:text-xl': 'font-heading-lg-size font-heading-xl-size font-heading-2xl-size font-heading-3xl-size',
  },
  'line-height': {
    'cf:text-xs cf:leading-normal': 'font-text-xs-line-height',
    'cf:text-sm cf:leading-normal': 'font-text-sm-line-height',
    'cf:text-md cf:leading-normal': 'font-text-md-line-height',
    'cf:text-lg cf:leading-normal': 'font-text-lg-line-height',
    'cf:text-sm cf:leading-tight': 'font-heading-xs-line-height',
    'cf:text-md cf:leading-tight': 'font-heading-sm-line-height',
    'cf:text-lg cf:leading-tight': 'font-heading-md-line-height',
    'cf:text-xl cf:leading-tight':
      'font-heading-lg-line-height font-heading-xl-line-height font-heading-2xl-line-height font-heading-3xl-line-height',
  },
  'border-top-left-radius': {
    'cf:rounded-inline': 'border-radius-xs border-radius-sm',
    'cf:rounded-control': 'border-radius-md',
    'cf:rounded-card': 'border-radius-lg',
    'cf:rounded-panel': 'border-radius-xl',
    'cf:rounded-full': 'border-radius-full',
  },
  'border-top-width': { 'cf:border': 'border-width-regular' },
  'box-shadow': {
    'cf:shadow-control': 'shadow-hairline shadow-sm',
    'cf:shadow-raised': 'shadow-md',
    'cf:shadow-panel': 'shadow-lg',
  },
};

export interface Theme {
  theme: 'light' | 'dark';
  variables: Record<string, string>;
}

/** The tokens in force at `frame`, as the variables of the MCP Apps specification. */
export function readTheme(frame: HTMLElement): Theme {
  const page = windowOf(frame);
  function addSpan(parent: Element, className = '') {
    const span = Object.assign(page.document.createElement('span'), { className });
    span.dataset.confab = '';
    return parent.appendChild(span);
  }
  const holder = addSpan(frame.parentElement ?? frame);
  holder.hidden = true;
  const probes = Object.entries(VARIABLES).flatMap(([property, classes]) =>
    Object.entries(classes).map(([className, names]) => ({
      property,
      names,
      span: addSpan(holder, className),
    })),
  );
  const variables = probes.flatMap(({ property, names, span }) => {
    const value = page.getComputedStyle(span).getPropertyValue(property);
    return value ? names.split(' ').map((name) => [`--${name}`, value] as const) : [];
  });
  const theme = page.getComputedStyle(holder).colorScheme === 'dark' ? 'dark' : 'light';
  holder.remove();
  return { theme, variables: Object.fromEntries(variables) };
}

/** Calls `onChange` when the tokens may have changed: with an ancestor's attribute, a stylesheet or the system. */
export function watchTheme(frame: HTMLElement, onChange: () => void, signal: AbortSignal): void {
  const page = windowOf(frame);
  const observer = new MutationObserver(onChange);
  for (let element = parentOf(frame); element; element = parentOf(element))
    observer.observe(element, { attributes: true });
  observer.observe(page.document.head, { childList: true, subtree: true, characterData: true });
  signal.addEventListener('abort', () => observer.disconnect());
  page.document.head.addEventListener('load', onChange, { capture: true, signal });
  page.matchMedia('(prefers-color-scheme: dark)').addEventListener('change', onChange, { signal });
}
