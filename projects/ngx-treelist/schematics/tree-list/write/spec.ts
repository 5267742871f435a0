import { arrayOf, code, importOf, propertyName } from '../../code';
import { HARNESS_IMPORTS, suiteOf } from '../../workspace/harness-spec';
import type { ListPlan } from '../list-plan';
import { namesOf } from './names';
import { helpersOf, testsOf } from './spec-tests';

export function specSource(plan: ListPlan): string {
  const { stem, componentFile, componentClass, api, store } = plan;
  const { feature, samples } = namesOf(plan);
  const byModules = store === 'modules';
  const http = ['HttpInterceptorFn', 'HttpResponse', 'provideHttpClient', 'withInterceptors'];
  const suite = { setUp: setUp(plan), helpers: helpersOf(plan), tests: testsOf(plan) };

  return code`
    ${HARNESS_IMPORTS[0]}
    ${importOf(api ? http : [], '@angular/common/http')}
    ${HARNESS_IMPORTS[1]}
    ${importOf([byModules && 'EffectsModule'], '@ngrx/effects')}
    ${importOf(store ? ['Store', byModules ? 'StoreModule' : 'provideStore'] : [], '@ngrx/store')}
    ${importOf([!!api && plan.editMode === 'batch' && 'TreeListBatchChange'], 'ngx-treelist')}
    ${importOf(['TreeListHarness'], 'ngx-treelist/testing')}
    ${importOf([api && 'of'], 'rxjs')}
    import { ${componentClass} } from './${componentFile}';
    ${importOf([(api || store) && samples], `./${stem}-samples`)}
    ${importOf(store ? [feature] : [], `./${stem}-store`)}

    ${!!api && fakeServer(plan)}

    ${suiteOf(plan, { harness: ['list', 'TreeListHarness'], ...suite })}`;
}

/** It gives new rows an id, as the list expects of a server, unless the user types that. */
function fakeServer(plan: ListPlan): string {
  const { idField, idType, fields, editMode } = plan;
  const id = `${propertyName(idField)}: ${idType === 'number' ? 'Date.now()' : 'String(Date.now())'}`;
  const withId = (row: string): string =>
    fields.some(({ name }) => name === idField) ? row : `{ ...${row}, ${id} }`;
  const answer =
    editMode === 'batch'
      ? code`
        const created = ((body ?? []) as TreeListBatchChange<object>[]).filter(({ type }) => type === 'create');
        const saved = created.map(({ key, item }) => ({ key, item: ${withId('item')} }));`
      : code`
        const row = body as object;
        const saved = method === 'POST' ? ${withId('row')} : row;`;
  return code`
    const fakeServer: HttpInterceptorFn = ({ method, body }) => {
      ${answer}
      return of(new HttpResponse({ body: method === 'GET' ? ${namesOf(plan).samples} : saved }));
    };`;
}

function setUp(plan: ListPlan): string | false {
  const { api, store } = plan;
  const providers = [
    ...(api ? ['provideHttpClient(withInterceptors([fakeServer]))'] : []),
    ...(store === 'providers' ? ['provideStore()'] : []),
  ];
  if (!api && !store) return false;
  return code`
    TestBed.configureTestingModule({
      ${store === 'modules' && 'imports: [StoreModule.forRoot({}), EffectsModule.forRoot([])],'}
      ${providers.length > 0 && `providers: ${arrayOf(providers)},`}
    });`;
}
