import { filter, OperatorFunction } from 'rxjs';

/**
 * An action, with the same shape as in `@ngrx/store`. It is declared here so that a signal store does not need that
 * package.
 */
export interface TreeListAction {
  /** The action's type, such as `[employees] Update Requested`. */
  type: string;
}

/** An action creator, like those that `createAction` returns. */
export type TreeListActionCreator<P extends object = never> = TreeListAction &
  ([P] extends [never] ? () => TreeListAction : (props: P) => P & TreeListAction);

type AnyCreator = TreeListAction & ((props: never) => TreeListAction);

export function ofType<C extends readonly AnyCreator[]>(
  ...creators: C
): OperatorFunction<TreeListAction, ReturnType<C[number]>> {
  return filter((action): action is ReturnType<C[number]> =>
    creators.some(({ type }) => type === action.type),
  );
}

type Reduce<S> = (state: S, action: never) => S;

export type On<S> = <C extends AnyCreator>(
  creators: C | readonly C[],
  reduce: (state: S, action: ReturnType<C>) => S,
) => void;

/** Creates a reducer from the handlers that `define` registers. */
export function reducerOf<S>(
  initial: S,
  define: (on: On<S>) => void,
): (state: S | undefined, action: TreeListAction) => S {
  const byType = new Map<string, Reduce<S>>();
  define((creators, reduce) => {
    for (const { type } of [creators].flat() as AnyCreator[]) byType.set(type, reduce);
  });
  return (state = initial, action) => byType.get(action.type)?.(state, action as never) ?? state;
}
