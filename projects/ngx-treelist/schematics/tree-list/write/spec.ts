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
  const isIdTyped = plan.fields.some(({ name }) => name === plan.idField);
  const newId = plan.idType === 'number' ? 'Date.now()' : 'String(Date.now())';
  const saved = isIdTyped
    ? 'body'
    : `method === 'POST' ? { ...(body as object), ${propertyName(plan.idField)}: ${newId} } : body`;
  const fakeServer = code`
    const fakeServer: HttpInterceptorFn = ({ method, body }) => {
      const saved = ${saved};
      return of(new HttpResponse({ body: method === 'GET' ? ${samples} : saved }));
    };`;
  const suite = { setUp: setUp(plan), helpers: helpersOf(plan), tests: testsOf(plan) };

  return code`
    ${HARNESS_IMPORTS[0]}
    ${importOf(api ? http : [], '@angular/common/http')}
    ${HARNESS_IMPORTS[1]}
    ${importOf([byModules && 'EffectsModule'], '@ngrx/effects')}
    ${importOf(store ? ['Store', byModules ? 'StoreModule' : 'provideStore'] : [], '@ngrx/store')}
    ${importOf(['TreeListHarness'], 'ngx-treelist/testing')}
    ${importOf([api && 'of'], 'rxjs')}
    import { ${componentClass} } from './${componentFile}';
    ${importOf([(api || store) && samples], `./${stem}-samples`)}
    ${importOf(store ? [feature] : [], `./${stem}-store`)}

    ${!!api && fakeServer}

    ${suiteOf(plan, { harness: ['list', 'TreeListHarness'], ...suite })}`;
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
