export { redisBroker, type RedisBroker, type RedisBrokerOptions } from './broker/redis';
export { createHandler, type HandlerOptions } from './create-handler';
export { createMcpAppsHandler, type McpAppsHandlerOptions, type McpClientFinder } from './mcp/apps-handler';
export type { McpClient } from './mcp/client';
export { callMcpTool, listMcpTools } from './mcp/model-tools';
export type { Claims } from './parse-turn';
export { createSocketHandler, type SocketHandler, type SocketHandlerOptions } from './socket/handler';
