import { TestBed } from '@angular/core/testing';
import { stopTime } from '../spec-support/stop-time';
import { Announcer } from './announcer';

describe('Announcer', () => {
  const region = () => document.querySelector('.tl-announcer')!;
  let tick;
  beforeEach(() => (tick = stopTime()));

  it('empties its region first, so that the same text is read again, and keeps text as text', () => {
    for (let times = 0; times < 2; times++) {
      TestBed.inject(Announcer).announce('<b>Sorted</b>', document.body);
      expect(region().textContent).toBe('');
      tick(100);
      expect([region().textContent, region().ariaLive]).toEqual(['<b>Sorted</b>', 'polite']);
    }
  });

  it('speaks from inside the modal dialog that its list is in', () => {
    const dialog = document.body.appendChild(document.createElement('dialog'));
    dialog.showModal();
    TestBed.inject(Announcer).announce('Sorted', dialog);
    expect(region().parentElement).toBe(dialog);
    dialog.remove();
  });
});
