import { isTool } from '../../../core/history';
import type { Part, ToolPart } from '../../../core/message';

/**
 * Makes a function that gives each call of one request a name and an id that the provider accepts. Models
 * invent names, some servers use the same ids in each response, and another provider may have made the id.
 */
export function createCallRepairer(isHosted?: (call: ToolPart) => boolean) {
  const used = new Set<string>();
  return (part: Part, validId: RegExp): Part => {
    if (!isTool(part) || isHosted?.(part)) return part;
    let { id } = part;
    // By position, so that it is the same in each request and a provider's cache still matches.
    for (let count = used.size; used.has(id) || !validId.test(id); count++)
      id = `c${String(count).padStart(8, '0')}`;
    used.add(id);
    return { ...part, id, name: part.name.replace(/[^\w-]/g, '_').slice(0, 64) || 'unnamed' };
  };
}
