import { useState } from 'react';
import { weakPairs } from '../../../scripts/tokens/contrast.mjs';
import { copyText } from '../../../src/internal/text/copy-text';
import { MODES } from '../tokens';
import type { Colours, Draft } from './draft';
import { FORMATS } from './formats';

interface PanelProps {
  draft: Draft;
  colours: Colours;
}

export function ContrastReport({ draft, colours }: PanelProps) {
  const hasEdge = parseFloat(draft['stroke.edge']?.light ?? '0') >= 1;
  const weak = MODES.flatMap((mode) =>
    weakPairs((name: string) => colours[mode][name], { hasEdge }).map((pair) => ({ ...pair, mode })),
  );
  return (
    <section aria-label="Contrast">
      <h2>Contrast</h2>
      <p role="status" className="builder-verdict" data-weak={weak.length > 0 || undefined}>
        {weak.length
          ? `${weak.length} ${weak.length === 1 ? 'pair falls' : 'pairs fall'} short of WCAG AA.`
          : 'Every pair passes WCAG AA, in light and dark.'}
      </p>
      {weak.length > 0 && (
        <div role="group" aria-label="Pairs that fall short" tabIndex={0} className="builder-pairs">
          {weak.map(({ fore, back, mode, ratio, least }) => (
            <p key={fore + back + mode}>
              <span>{`${fore} on ${back}, in ${mode}`}</span>
              {/* Rounded down, or 4.49 would read as enough. */}
              <small>{`${(Math.floor(ratio * 10) / 10).toFixed(1)}, needs ${least}`}</small>
            </p>
          ))}
        </div>
      )}
    </section>
  );
}

export function Export({ draft, colours }: PanelProps) {
  const [format, setFormat] = useState('CSS');
  const [copied, setCopied] = useState<string>();
  const text = FORMATS[format](draft, colours);
  return (
    <section aria-label="Export">
      <h2>Export</h2>
      <div className="builder-row">
        <select
          className="field"
          aria-label="Format"
          value={format}
          onChange={({ target }) => setFormat(target.value)}
        >
          {Object.keys(FORMATS).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <button
          type="button"
          className="button primary"
          onClick={() => void copyText(text).then((isDone) => setCopied(isDone ? text : undefined))}
        >
          {copied === text ? 'Copied' : 'Copy'}
        </button>
      </div>
      <textarea className="builder-output" aria-label="Exported theme" readOnly wrap="off" value={text} />
    </section>
  );
}
