import { Database, type DatabaseSettings } from '../database/database';
import { DatabaseUnavailable } from '../database/driver';
import { replaceRows } from '../seeding/replace-rows';
import { territories } from '../seeding/sources';
import { ChangeFeed } from './change-feed';
import { lockHead } from './head';

interface Opened {
  database: Database;
  feed: ChangeFeed;
}

/** Opens the database in the background. Requests wait for it, and after a failure the next one tries again. */
export class Store {
  private opening: Promise<Opened> | undefined;

  constructor(private readonly settings: DatabaseSettings) {}

  open(): Promise<Opened> {
    return (this.opening ??= this.connect().catch((error: Error) => {
      this.opening = undefined;
      throw new DatabaseUnavailable(error.message, { cause: error });
    }));
  }

  async close(): Promise<void> {
    const opened = await this.opening?.catch(() => undefined);
    opened?.feed.stop();
    await opened?.database.close();
  }

  private async connect(): Promise<Opened> {
    const database = await Database.open(this.settings);
    const feed = new ChangeFeed(database);
    try {
      await database.write(async (tx) => {
        const isNew = (await lockHead(tx)) === 0;
        if (isNew) await replaceRows(tx, territories());
      });
      await feed.start();
      return { database, feed };
    } catch (error) {
      feed.stop();
      await database.close();
      throw error;
    }
  }
}
