import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { Actions } from '@ngrx/effects';
import type { Action } from '@ngrx/store';
import type { TreeListCommandEvent } from 'ngx-treelist';
import type { TreeListRequest } from 'ngx-treelist/ngrx';

interface Named {
  readonly name?: string;
}

interface Entry {
  readonly source: 'event' | 'action';
  readonly name: string;
  readonly detail: string;
}

const MOST_ENTRIES = 100;

/** The list's events and the store's actions, newest first. */
@Component({
  selector: 'app-activity-log',
  template: `
    <h2 id="activity">Events and actions</h2>
    <ol tabindex="0" aria-labelledby="activity">
      @for (entry of entries(); track entry) {
        <li>
          <span class="source">{{ entry.source }}</span>
          <span [attr.data-name]="entry.name">{{ entry.name }}</span>
          <span class="detail">{{ entry.detail }}</span>
        </li>
      }
    </ol>
  `,
  styleUrl: './activity-log.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ActivityLog {
  protected readonly entries = signal<readonly Entry[]>([]);

  constructor() {
    type Logged = Action & { request?: TreeListRequest<Named>; reason?: string; error?: { message: string } };
    inject<Actions<Logged>>(Actions)
      .pipe(takeUntilDestroyed())
      .subscribe(({ type, request, reason, error }) => {
        const detail = [request?.command, request?.item.name, reason, error?.message]
          .filter(Boolean)
          .join(' · ');
        this.append({ source: 'action', name: type, detail });
      });
  }

  add({ command, item }: TreeListCommandEvent<Named>): void {
    this.append({
      source: 'event',
      name: `on${command[0].toUpperCase()}${command.slice(1)}`,
      detail: item.name ?? '',
    });
  }

  private append(entry: Entry): void {
    this.entries.update((entries) => [entry, ...entries].slice(0, MOST_ENTRIES));
  }
}
