'use client';
import { forwardRef } from 'react';
import type { ExportFormat } from '../../threads/export';
import { DownloadIcon } from '../../internal/elements/icons';
import type { PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { Action } from './action';
import { useItem } from './context';

export interface ThreadListItemExportProps extends PartProps<'button'> {
  /** The file's format. Default `markdown`. */
  format?: ExportFormat;
}

/** The button that saves the row's thread as a file. */
export const ThreadListItemExport = forwardRef<HTMLButtonElement, ThreadListItemExportProps>(
  function ThreadListItemExport({ format = 'markdown', ...props }, ref) {
    const { exportAs } = useItem('<ThreadListItemExport>').state;
    const t = useLabels();
    const label = t(format === 'json' ? 'threadExportJson' : 'threadExportMarkdown');
    return (
      <Action
        ref={ref}
        Icon={DownloadIcon}
        label={label}
        act={exportAs && (() => exportAs(format))}
        {...props}
      />
    );
  },
);
