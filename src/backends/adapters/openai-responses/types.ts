import type { JsonObject } from '../../shared/json';

export interface Annotation {
  url?: string;
  title?: string;
  file_id?: string;
  filename?: string;
  end_index?: number;
  /** Where a file is cited. */
  index?: number;
}

export interface Item extends JsonObject {
  type: string;
  id?: string;
  call_id?: string;
  approval_request_id?: string | null;
  name?: string;
  arguments?: string;
  action?: JsonObject;
  output_format?: string;
  content?: { text?: string; refusal?: string; annotations?: Annotation[] | null }[];
  summary?: { text?: string }[];
  encrypted_content?: string | null;
}

export interface ResponseEvent {
  type: string;
  output_index?: number;
  content_index?: number;
  summary_index?: number;
  item?: Item;
  delta?: string;
  arguments?: string;
  annotation?: Annotation;
  error?: unknown;
  response?: {
    error?: unknown;
    incomplete_details?: { reason?: string } | null;
    usage?: { input_tokens?: number; output_tokens?: number } | null;
  };
}
