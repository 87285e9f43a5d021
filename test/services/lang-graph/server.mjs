// Starts LangGraph's server, and beside it one for the tests: AG-UI in front of a graph, and the graphs' log.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { LangGraphAgent } from '@ag-ui/langgraph';
import { startServer } from '@langchain/langgraph-api/server';
import * as graphs from './graphs.mjs';
import { logOf, release } from './log.mjs';

const paths = Object.keys(graphs).map((name) => [name, `${import.meta.dirname}/graphs.mjs:${name}`]);
// An idle worker looks for a run about twice a second, so many of them start one sooner.
const options = { host: '127.0.0.1', port: 0, nWorkers: 100, cwd: process.cwd() };
const { host } = await startServer({ ...options, graphs: Object.fromEntries(paths) });
const url = `http://${host}`;

const tests = createServer(async (request, response) => {
  const [, route, name, mode] = request.url.split('/');
  if (route !== 'ag-ui') return response.end(JSON.stringify({ log: logOf, release }[route](name)));
  const agent = new LangGraphAgent({
    deploymentUrl: url,
    graphId: name,
    emitInterruptOutcome: mode === 'outcome',
  });
  const input = await json(request);
  agent.setMessages(input.messages);
  agent.run(input).subscribe({
    next: (event) => response.write(`data: ${JSON.stringify(event)}\n\n`),
    error: () => response.destroy(),
    complete: () => response.end(),
  });
}).listen(0, '127.0.0.1');
await once(tests, 'listening');

process.on('disconnect', () => process.exit());
process.send({ url, testsUrl: `http://127.0.0.1:${tests.address().port}` });
