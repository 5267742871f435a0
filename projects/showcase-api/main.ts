import { buildApp } from './app';
import { readSettings } from './settings';

try {
  const settings = readSettings(process.env);
  const app = buildApp(settings);
  console.log(`API listening on ${await app.listen({ host: '127.0.0.1', port: settings.port })}`);

  const stop = (): void => void app.close().finally(() => process.exit());
  // `disconnect` comes when the process that forked this one has ended.
  for (const event of ['SIGINT', 'SIGTERM', 'disconnect']) process.on(event, stop);
} catch (error) {
  console.error(`The API cannot start: ${(error as Error).message}`);
  process.exit(1);
}
