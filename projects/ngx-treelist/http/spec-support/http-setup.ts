import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { treeListHttpSource } from 'ngx-treelist/http';

export const BLOCK = { parentKey: null, offset: 0, limit: 10, query: { keepDescendants: true } };
export const ROW = { key: 7, parentKey: null, version: 2, childCount: 0, values: { name: 'Pear' } };

export function setUp(options = {}) {
  const signIn = (request, next) => next(request.clone({ setHeaders: { Authorization: 'Token' } }));
  TestBed.configureTestingModule({
    providers: [provideHttpClient(withInterceptors([signIn])), provideHttpClientTesting()],
  });
  const source: any = TestBed.runInInjectionContext(() => treeListHttpSource({ url: '/api/', ...options }));
  const http = TestBed.inject(HttpTestingController);
  const start = (work) => {
    const outcome: any = { values: [] };
    outcome.subscription = work.subscribe({
      next: (value) => outcome.values.push(value),
      error: (error) => (outcome.error = error),
    });
    return outcome;
  };
  const next = () => http.expectOne(() => true);
  const refuse = (status: number, body: any = null, headers = {}) =>
    next().flush(body, { status, statusText: 'No', headers });
  return { source, http, start, next, refuse };
}
