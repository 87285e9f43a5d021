import { useCallback, useEffect, useRef, useState } from 'react';

export type Status = 'changed' | 'new' | 'removed';
export type Kind = 'baseline' | 'current' | 'difference';

export interface Shot {
  name: string;
  storyId: string;
  title: string;
  mode: string;
  status: Status;
  /** Earlier than the report's, if the last run left its story out. */
  takenAt: number;
  width: number;
  height: number;
  pixels?: number;
  /** The first pixel that differs. */
  first?: { x: number; y: number };
}

interface Report {
  takenAt: number;
  isSkipped: boolean;
  hasAccepted?: boolean;
  stories: number;
  compared: number;
  shots: Shot[];
  failures: { storyId: string; title: string; message: string }[];
}

export interface ReviewState {
  report?: Report;
  progress?: { done: number; total?: number };
  error?: string;
}

const API = '/visual-review';

export const pictureUrl = ({ name }: Shot, kind: Kind, takenAt: number) =>
  `${API}/picture?${new URLSearchParams({ name, kind, at: String(takenAt) })}`;

async function call(path: string, body?: object): Promise<ReviewState> {
  const post = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  };
  const response = await fetch(`${API}/${path}`, body && post).catch(() => {
    throw new Error('The development server does not answer. Start it again with npm start.');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** The server's state. It is polled, so a comparison run in a terminal shows here too. */
export function useReview() {
  const [state, setState] = useState<ReviewState>();
  const [unreachable, setUnreachable] = useState<string>();
  const [refused, setRefused] = useState<string>();
  // An answer that was on its way during an action is out of date.
  const actions = useRef(0);
  const isRunning = Boolean(state?.progress);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    let isMounted = true;
    async function poll() {
      const asked = actions.current;
      try {
        const next = await call('state');
        if (asked === actions.current) setState(next);
        setUnreachable(undefined);
      } catch (error) {
        setUnreachable((error as Error).message);
      }
      if (isMounted) timer = setTimeout(poll, isRunning ? 400 : 2000);
    }
    void poll();
    return () => {
      isMounted = false;
      clearTimeout(timer);
    };
  }, [isRunning]);

  /** Resolves to whether the server did it. */
  const act = useCallback(async (action: 'compare' | 'stop' | 'accept', body: object = {}) => {
    setRefused(undefined);
    try {
      const next = await call(action, body);
      actions.current++;
      setState(next);
      return true;
    } catch (error) {
      setRefused((error as Error).message);
      return false;
    }
  }, []);

  return { state, problem: unreachable ?? refused ?? state?.error, act };
}
