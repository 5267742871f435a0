import { TestBed } from '@angular/core/testing';
import { Subject } from 'rxjs';
import { indexingAhead } from './index-ahead';

describe('Indexing the store’s rows ahead', () => {
  function watch() {
    const waiting = new Map<number, any>();
    let requests = 0;
    spyOn(window, 'requestIdleCallback').and.callFake((work) => (waiting.set(++requests, work), requests));
    spyOn(window, 'cancelIdleCallback').and.callFake((request) => void waiting.delete(request));
    const [loads, done] = [new Subject<any>(), [] as string[]];
    function* index() {
      yield done.push('keys');
      done.push('parents');
    }
    const subscription = TestBed.runInInjectionContext(() => indexingAhead(loads, index)).subscribe();
    const load = (count: number) => loads.next({ rows: new Array(count) });
    const idle = (ms = 50) => {
      const due = [...waiting.values()];
      waiting.clear();
      for (const work of due) work({ timeRemaining: () => ms });
    };
    return { load, done, subscription, idle };
  }

  it('waits for an idle moment, and does the last load alone', () => {
    const { load, done, idle } = watch();
    load(60_000);
    load(70_000);
    expect(done).toEqual([]);
    idle();
    expect(done).toEqual(['keys', 'parents']);
  });

  it('goes on in the next idle moment when one runs out', () => {
    const { load, done, idle } = watch();
    load(60_000);
    idle(0);
    expect(done).toEqual(['keys']);
    idle(0);
    expect(done).toEqual(['keys', 'parents']);
  });

  it('passes over a few rows, and a feature that has ended', () => {
    const { load, done, idle, subscription } = watch();
    load(100);
    idle();
    load(60_000);
    subscription.unsubscribe();
    idle();
    expect(done).toEqual([]);
  });
});
