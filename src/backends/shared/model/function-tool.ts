import type { Declaration } from '../../../core/contract';
import { describeTool } from '../history';

export const toFunction = (tool: Declaration) => ({
  name: tool.name,
  description: describeTool(tool),
  parameters: tool.schema,
});

export const toFunctionTool = (tool: Declaration) => ({ type: 'function', function: toFunction(tool) });
