import '@angular/compiler';
import fc from 'fast-check';
import { RowIdentities } from 'ngx-treelist/core';
import { Failures } from '../../src/changes/failures';
import { UnsavedChanges } from '../../src/changes/unsaved-changes';
import { slowViewUpdates } from './spec-support/slow-view-updates';
import { Walk } from './spec-support/walk';
import { Setup, WalkPage } from './spec-support/walk-page';
import { WalkServer } from './spec-support/walk-server';
import { walkSteps } from './spec-support/walk-steps';

const { count = 440, seed = 20261220, only = '' } = (globalThis as any).__karma__.config.walks;

const SHRINKING_TIME = 15_000;
const MODES = ['incell', 'inline', 'popup', 'batch', 'always open'] as const;
const SHAPES = ['flat', 'nested', 'path', 'path without ids'] as const;
const SETUPS = MODES.flatMap((mode): Setup[] => [
  ...(['events', 'events with a reload', 'store', 'optimistic store'] as const).flatMap((target) =>
    SHAPES.map((shape) => ({ mode, target, shape })),
  ),
  // A server source has a shape of its own, entities are flat, and a signal store runs the reducer of the store above.
  ...(
    [
      'server',
      'store and server',
      'entity store',
      'optimistic entity store',
      'signals',
      'optimistic signals',
    ] as const
  ).map((target) => ({ mode, target, shape: 'flat' as const })),
]);

let updater: ReturnType<typeof slowViewUpdates>;

function walks(setup: Setup, options: fc.Parameters<unknown>, deadline = Infinity) {
  const dice = fc.array(fc.nat(11), { minLength: 16, maxLength: 16 });
  const steps = fc.commands(walkSteps, { maxCommands: 30, size: 'max' });
  const property = fc.asyncProperty(
    fc.scheduler(),
    fc.noShrink(dice),
    fc.boolean(),
    steps,
    async (scheduler, rolls, isLazy, commands) => {
      // Jasmine's clock stops fast-check's own time limit.
      if (performance.now() > deadline) return;
      updater.isOn = rolls[0] % 3 === 0;
      const server = new WalkServer(
        scheduler,
        rolls,
        setup.shape,
        isLazy && !setup.target.includes('server'),
      );
      const walk = new Walk(new WalkPage(setup, server), server, scheduler);
      try {
        await walk.drain();
        await fc.asyncModelRun(() => ({ model: walk, real: walk }), commands);
        await walk.finish();
      } catch (error) {
        const start = `${isLazy ? 'loading on demand' : 'with all rows loaded'}${updater.isOn ? ', in slices' : ''}`;
        throw new Error([(error as Error).message, start, ...server.trace].join('\n'), { cause: error });
      }
    },
  );
  return fc.check(property, { unbiased: true, ...options });
}

function report({ errorInstance, failed }: fc.RunDetails<any>): string {
  return failed ? (errorInstance as Error).message : '';
}

describe('random walks against a slow, failing server', () => {
  beforeEach(() => {
    jasmine.clock().install().mockDate();
    updater = slowViewUpdates();
    // Some answers give no id on purpose.
    spyOn(console, 'warn');
  });
  afterEach(() => jasmine.clock().uninstall());

  SETUPS.forEach((setup, at) => {
    const name = Object.values(setup).join(', ');
    if (!new RegExp(only).test(name)) return;
    it(`lose and misdirect nothing: ${name}`, async () => {
      const options = { seed: seed + at, numRuns: Math.ceil(count / SETUPS.length) };
      const result = await walks(setup, { ...options, endOnFailure: true });
      // Karma holds results back in batches, and gives up on a browser that stays silent.
      console.info(`${name}: ${result.numRuns} walks`);
      expect(result.failed).toBeFalse();
      if (!result.failed) return;
      const deadline = performance.now() + SHRINKING_TIME;
      fail(
        report(await walks(setup, { ...options, path: result.counterexamplePath! }, deadline)) ||
          report(result),
      );
    }, 600_000);
  });

  const SABOTAGE = {
    'a failure that does not stay': () =>
      spyOn(Failures.prototype, 'add').and.callFake(function (this: Failures<unknown>, entry) {
        this.remove(entry);
      }),
    'changes that do not wait their turn': () => {
      const { add } = UnsavedChanges.prototype;
      return spyOn(UnsavedChanges.prototype, 'add').and.callFake(function (
        this: UnsavedChanges<unknown>,
        entry,
      ) {
        return add.call(this, entry).slice(0, 0);
      });
    },
    'an id that is guessed': () =>
      spyOn(RowIdentities.prototype, 'createTemporary').and.callFake(function (this: RowIdentities, index) {
        return this.of(index.freeId());
      }),
  };
  for (const [name, sabotage] of only ? [] : Object.entries(SABOTAGE)) {
    it(`find a rule that is broken on purpose: ${name}`, async () => {
      const setup = { mode: 'incell', target: 'events', shape: 'flat' } as const;
      const spy = sabotage();
      const broken = await walks(setup, { seed: 1, numRuns: 200, endOnFailure: true });
      expect(broken.failed).toBeTrue();
      spy.and.callThrough();
      expect(report(await walks(setup, { seed: 1, numRuns: 1, path: broken.counterexamplePath! }))).toBe('');
    }, 120_000);
  }
});
