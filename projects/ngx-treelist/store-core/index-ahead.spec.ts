import { TestBed } from '@angular/core/testing';
import { Subject } from 'rxjs';
import { indexingAhead } from './index-ahead';

describe('Indexing the store’s rows ahead', () => {
  function watch() {
    const waiting = new Map<number, any>();
    let requests = 0;
    spyOn(window, 'requestIdleCallback').and.callFake((work) => (waiting.set(++requests, work), requests));
    spyOn(window, 'cancelIdleCallback').and.callFake((request) => void waiting.delete(request));
    const [loads, index] = [new Subject<any>(), jasmine.createSpy()];
    const subscription = TestBed.runInInjectionContext(() => indexingAhead(loads, index)).subscribe();
    const load = (count: number) => loads.next({ rows: new Array(count) });
    return { load, index, subscription, idle: () => waiting.forEach((work) => work()) };
  }

  it('waits for an idle moment, and does the last load alone', () => {
    const { load, index, idle } = watch();
    load(60_000);
    load(70_000);
    expect(index).not.toHaveBeenCalled();
    idle();
    expect(index).toHaveBeenCalledTimes(1);
  });

  it('passes over a few rows, and a feature that has ended', () => {
    const { load, index, idle, subscription } = watch();
    load(100);
    idle();
    load(60_000);
    subscription.unsubscribe();
    idle();
    expect(index).not.toHaveBeenCalled();
  });
});
