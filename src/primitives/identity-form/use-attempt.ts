'use client';
import { useRef, useState } from 'react';
import { toChatError, type ChatError } from '../../core/errors';
import { useReportError } from '../../react/provider/chat-context';

/** The user's own slips. Anything else is also reported, since the form shows only a stock sentence for it. */
const EXPECTED = ['wrong-code', 'expired-code', 'rate-limited', 'invalid-identity'];

/** Runs one request at a time, and keeps how the last one failed. */
export function useAttempt() {
  const report = useReportError();
  const running = useRef(false);
  const [state, setState] = useState<{ busy?: boolean; error?: ChatError }>({});

  /** Resolves to the error, to `true` on success, or to `false` if another request was under way. */
  async function attempt(request: () => unknown): Promise<ChatError | boolean> {
    if (running.current) return false;
    running.current = true;
    setState({ busy: true });
    try {
      await request();
      setState({});
      return true;
    } catch (thrown) {
      const error = toChatError(thrown);
      if (!EXPECTED.includes(error.code)) report(error);
      setState({ error });
      return error;
    } finally {
      running.current = false;
    }
  }

  return { ...state, attempt, clearError: () => setState(({ busy }) => ({ busy })) };
}

export type Attempts = ReturnType<typeof useAttempt>;
