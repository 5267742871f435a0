import { provideHttpClient, httpResource } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { resource } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { deferred, EditPage } from '../../spec-support/edit-page';
import { mount, nextTask, produce } from '../../spec-support/mount';

/** A resource that loads keeps the app from being stable. */
class LoadingPage extends EditPage {
  override async settle() {
    // The first tick starts a load that is due, and the second draws its answer.
    TestBed.tick();
    await nextTask();
    TestBed.tick();
  }
}

async function listOf(create: () => unknown) {
  const { fixture } = await mount(
    `@if (parts) { <tl-tree-list [resource]="parts" parentIdField="parentId" editMode="incell"><tl-column field="name" /></tl-tree-list> }`,
    { parts: null },
  );
  const page = new LoadingPage(fixture);
  page.host.parts = TestBed.runInInjectionContext(create);
  fixture.changeDetectorRef.markForCheck();
  await page.settle();
  return page;
}
const status = (page) => page.one('.tl-status').innerText.replace(/\s+/g, ' ').trim();

describe('[resource]', () => {
  async function loading() {
    const loads: any[] = [];
    const page = await listOf(() =>
      resource({ loader: () => (loads.push(deferred()), loads.at(-1).promise) }),
    );
    const answer = (how, value) => (loads.at(-1)[how](value), page.settle());
    return { page, answer };
  }

  it('shows the error and its button alone, and then the rows', async () => {
    const { page, answer } = await loading();
    expect(status(page)).toBe('Loading…');
    await answer('reject', 'The server is down.');
    expect([status(page), page.notice()]).toEqual(['The server is down. Try again', undefined]);
    await page.click(page.one('.tl-status button'));
    expect(status(page)).toBe('Loading…');
    await answer('resolve', produce());
    expect(page.texts()).toEqual(['Fruit', 'Vegetables']);
  });

  it('keeps the rows and an open edit when a reload fails', async () => {
    const { page, answer } = await loading();
    await answer('resolve', produce());
    await page.edit(1, 'name', 'Berries');
    page.host.parts.reload();
    await page.settle();
    await answer('reject', new Error('Offline'));
    expect([page.rows().length, page.notice(), page.editor('Name').value]).toEqual([2, 'Offline', 'Berries']);
    page.host.parts.reload();
    await page.settle();
    expect([page.rows().length, page.notice()]).toEqual([2, undefined]);
  });

  it('sets accepted changes as its value', async () => {
    const { page, answer } = await loading();
    await answer('resolve', produce());
    await page.edit(1, 'name', 'Berries');
    await page.press('Enter');
    expect([page.host.parts.value()[0].name, page.texts()[0]]).toEqual(['Berries', 'Berries']);
  });

  it("shows the message in an httpResource's answer", async () => {
    TestBed.configureTestingModule({ providers: [provideHttpClient(), provideHttpClientTesting()] });
    const page = await listOf(() => httpResource(() => '/parts'));
    TestBed.inject(HttpTestingController)
      .expectOne('/parts')
      .flush({ title: 'Not for you' }, { status: 403, statusText: 'Forbidden' });
    await page.settle();
    expect(status(page)).toBe('Not for you Try again');
  });
});
