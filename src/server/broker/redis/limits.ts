/** How long replies, stops and pushes wait for Redis to come back. */
export const MAX_OUTAGE = 5 * 60_000;
/** How long a socket's turn waits. It may be a reply in progress, sent again on a new socket. */
export const MAX_CLAIM_WAIT = 60_000;
/** Heartbeats in one `timeout`. */
export const HEARTBEATS = 5;
/** The most entries that one script reads or writes, so that none holds Redis up for long. */
export const PAGE_SIZE = 500;
