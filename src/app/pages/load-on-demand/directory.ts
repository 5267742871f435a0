import { signal } from '@angular/core';
import { map, Observable, timer } from 'rxjs';
import { generateEmployees, Employee } from '../../data/employees';

export type Person = Employee & { reports: number };

const LATENCY = 400;

/** Stands in for a server that hands out one team at a time. */
export class Directory {
  private readonly people = generateEmployees();

  readonly isDown = signal(false);
  readonly requests = signal(0);
  readonly newest = this.people.at(-1)!;

  teamOf(managerId: number | null): Person[] {
    return this.people
      .filter((person) => person.managerId === managerId)
      .map((person) => ({
        ...person,
        reports: this.people.filter((other) => other.managerId === person.id).length,
      }));
  }

  fetchTeam(managerId: number): Observable<Person[]> {
    this.requests.update((count) => count + 1);
    return timer(LATENCY).pipe(
      map(() => {
        if (this.isDown()) throw new Error('The directory is down');
        return this.teamOf(managerId);
      }),
    );
  }

  /** From the top down. */
  managersOf(id: number): number[] {
    const managerId = this.people.find((person) => person.id === id)?.managerId ?? null;
    return managerId === null ? [] : [...this.managersOf(managerId), managerId];
  }
}
