/** How long replies, stops and pushes wait for Redis to come back. */
export const MAX_OUTAGE = 5 * 60_000;
/** Heartbeats in one `timeout`. */
export const HEARTBEATS = 5;
/** The most entries that one script reads or writes, so that none holds Redis up for long. */
export const PAGE_SIZE = 500;
