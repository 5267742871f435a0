import { ApplicationConfig, createComponent, Type } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { host } from '../screen';

/** Starts Angular, without Zone.js. The function it gives draws a component in the list's place. */
export async function startAngular(providers: ApplicationConfig['providers']) {
  const application = await createApplication({ providers });
  return <C>(type: Type<C>, setUp: (component: C) => void) => {
    const component = createComponent(type, { environmentInjector: application.injector, hostElement: host });
    setUp(component.instance);
    application.attachView(component.hostView);
    application.tick();
  };
}
