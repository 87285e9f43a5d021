// What is stored in Redis, and the scripts that change it. Each key starts with the prefix, and expires.
//
//   reply:[person,id]          A stream. Entry 0-n is the reply's nth batch of frames.
//   state:[person,id]          A hash of `writer`, `heartbeat`, `stopped` and `followed`.
//   running:[person]           A sorted set of the person's running replies, scored by when each lapses.
//   answer:[person,messageId]  The id of the reply to that message.
//   pushes                     A stream of everyone's pushes and events.

import type { NewReply, ReplyKey } from '../types';
import type { Call, Connection } from './connection';
import { MAX_OUTAGE, PAGE_SIZE } from './limits';

const keyOf = ({ prefix }: Connection, kind: string, ...parts: string[]) =>
  `${prefix}${kind}:${JSON.stringify(parts)}`;

export const streamKey = (redis: Connection, { person, id }: ReplyKey) => keyOf(redis, 'reply', person, id);
export const stateKey = (redis: Connection, { person, id }: ReplyKey) => keyOf(redis, 'state', person, id);
export const pushesKey = ({ prefix }: Connection) => `${prefix}pushes`;

/** Redis's clock, in milliseconds. Those of the processes need not agree. */
const NOW = `
local function now()
  local time = redis.call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end`;

const CLAIM = `${NOW}
local stream, state, running = unpack(KEYS)
local me, keepFor, timeout, maxRunning = unpack(ARGV)
local writer, stopped = unpack(redis.call('HMGET', state, 'writer', 'stopped'))
if stopped then return { 'stopped' } end
if writer then return { writer == me and 'claimed' or 'taken' } end
redis.call('ZREMRANGEBYSCORE', running, '-inf', now())
if redis.call('ZCARD', running) >= tonumber(maxRunning) then return { 'busy' } end
redis.call('ZADD', running, now() + timeout, me)
redis.call('PEXPIRE', running, timeout)
redis.call('HSET', state, 'writer', me)
redis.call('PEXPIRE', state, keepFor)
redis.call('DEL', stream)
return { 'claimed' }`;

/** Returns `claimed`, `taken`, `stopped` or `busy`. */
export const claimReply = (
  redis: Connection,
  reply: ReplyKey,
  { writerId, keepFor, maxRunning }: { writerId: string; keepFor: number; maxRunning: number },
): Call => ({
  script: CLAIM,
  keys: [streamKey(redis, reply), stateKey(redis, reply), keyOf(redis, 'running', reply.person)],
  args: [writerId, keepFor, redis.timeout, maxRunning],
});

const WRITE = `${NOW}
local stream, state, running, answer = unpack(KEYS)
local me, kind, keepFor, timeout, replyId, channel, name, after = unpack(ARGV, 1, 8)
local writer, stopped, followed = unpack(redis.call('HMGET', state, 'writer', 'stopped', 'followed'))
if writer and writer ~= me then return { 'taken' } end

local before = redis.call('XLEN', stream)
local length = before
for index = 9, #ARGV do
  if after + index - 8 == length + 1 then
    length = length + 1
    redis.call('XADD', stream, '0-' .. length, 'frames', ARGV[index])
  end
end

if kind ~= 'append' or before == 0 then
  redis.call('HSET', state, 'writer', me, 'heartbeat', now())
  redis.call('PEXPIRE', state, keepFor)
  redis.call('PEXPIRE', stream, keepFor)
  if kind == 'end' or kind == 'discard' then
    redis.call('ZREM', running, me)
  else
    redis.call('ZADD', running, now() + timeout, me)
    redis.call('PEXPIRE', running, timeout)
  end
  if answer then
    local current = redis.call('GET', answer)
    if current == replyId or (not current and kind ~= 'discard') then
      redis.call('SET', answer, replyId, 'PX', keepFor)
    end
  end
end
if length > before and (followed or before == 0) then redis.call('PUBLISH', channel, name) end
return { stopped and 'stopped' or 'written', length }`;

export interface Write {
  writerId: string;
  /** All but `append` also renew the reply's keys, or make them again. The last two free its place in `running`. */
  kind: 'append' | 'heartbeat' | 'end' | 'discard';
  keepFor: number;
  /** How many entries come before `entries`. Those that would repeat one or leave a gap are skipped. */
  after: number;
  entries: string[];
}

/** Returns `written` or `stopped` with the length of the stream, or `taken`. */
export function writeReply(redis: Connection, reply: NewReply, write: Write): Call {
  const { person, id, messageId } = reply;
  const { writerId, kind, keepFor, after, entries } = write;
  const stream = streamKey(redis, reply);
  const answer = messageId === undefined ? [] : [keyOf(redis, 'answer', person, messageId)];
  return {
    script: WRITE,
    keys: [stream, stateKey(redis, reply), keyOf(redis, 'running', person), ...answer],
    args: [writerId, kind, keepFor, redis.timeout, id, redis.channel, stream, after, ...entries],
  };
}

const READ = `
local stream, state = unpack(KEYS)
local writer, heartbeat, stopped, followed =
  unpack(redis.call('HMGET', state, 'writer', 'heartbeat', 'stopped', 'followed'))
if writer and not followed then redis.call('HSET', state, 'followed', 1) end
local result = { writer or '', heartbeat or '', stopped or '' }
for _, entry in ipairs(redis.call('XRANGE', stream, '(0-' .. ARGV[1], '+', 'COUNT', ${PAGE_SIZE})) do
  table.insert(result, entry[2][2])
end
return result`;

/** Returns `writer`, `heartbeat` and `stopped`, and then the entries. From now on, writes are announced. */
export const readReply = (redis: Connection, reply: ReplyKey, after: number): Call => ({
  script: READ,
  keys: [streamKey(redis, reply), stateKey(redis, reply)],
  args: [after],
});

const STOP = `
for index, state in ipairs(KEYS) do
  redis.call('HSET', state, 'stopped', 1)
  redis.call('PEXPIRE', state, ${MAX_OUTAGE})
  redis.call('PUBLISH', ARGV[1], ARGV[index + 1])
end
return {}`;

export function stopReplies(redis: Connection, replies: ReplyKey[]): Call {
  const keys = replies.map((reply) => stateKey(redis, reply));
  // Names go as arguments too, because ioredis's `keyPrefix` changes keys.
  return { script: STOP, keys, args: [redis.channel, ...keys] };
}

const SET_ANSWER = `return { redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2], 'GET') or '' }`;
const GET_ANSWER = `return { redis.call('GET', KEYS[1]) or '' }`;

/** Returns the id that it replaces. */
export const setAnswer = (redis: Connection, reply: Required<NewReply>, keepFor: number): Call => ({
  script: SET_ANSWER,
  keys: [keyOf(redis, 'answer', reply.person, reply.messageId)],
  args: [reply.id, keepFor],
});

export const getAnswer = (redis: Connection, person: string, messageId: string): Call => ({
  script: GET_ANSWER,
  keys: [keyOf(redis, 'answer', person, messageId)],
  args: [],
});

const ADD_PUSHES = `${NOW}
local oldest = now() - ${MAX_OUTAGE}
for index = 3, #ARGV do redis.call('XADD', KEYS[1], 'MINID', oldest, '*', 'push', ARGV[index]) end
redis.call('PEXPIRE', KEYS[1], ${MAX_OUTAGE})
redis.call('PUBLISH', ARGV[1], ARGV[2])
return {}`;

export const addPushes = (redis: Connection, pushes: string[]): Call => ({
  script: ADD_PUSHES,
  keys: [pushesKey(redis)],
  args: [redis.channel, pushesKey(redis), ...pushes],
});

// If the last entry that was read is gone, all are new, whatever their ids: a new server has a new clock.
const READ_PUSHES = `
local after = ARGV[1]
local start = #redis.call('XRANGE', KEYS[1], after, after) > 0 and '(' .. after or '-'
local result = { after }
for _, entry in ipairs(redis.call('XRANGE', KEYS[1], start, '+', 'COUNT', ${PAGE_SIZE})) do
  result[1] = entry[1]
  table.insert(result, entry[2][2])
end
return result`;

/** Returns the next `after`, and then the pushes. */
export const readPushes = (redis: Connection, after: string): Call => ({
  script: READ_PUSHES,
  keys: [pushesKey(redis)],
  args: [after],
});
