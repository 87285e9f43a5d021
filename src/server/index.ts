export { redisBroker, type RedisBroker, type RedisBrokerOptions } from './broker/redis';
export { createHandler, type HandlerOptions } from './create-handler';
export type { Claims } from './parse-turn';
export { createSocketHandler, type SocketHandler, type SocketHandlerOptions } from './socket/handler';
