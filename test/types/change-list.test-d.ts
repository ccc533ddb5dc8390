import { ChangeList, useChangeList, useResourceList } from 'changelist';
import {
  createResource,
  readListRequest,
  type ExpressionSpec,
  type Resource,
  type Spec,
} from 'changelist/core';
import { expectTypeOf, test } from 'vitest';

const source = [{ id: 1 }];
const filter: ExpressionSpec = ['gte', ['count', 'reviews', []], 3];

test('a list gives an ExpressionSpec only where it allows expressions', async () => {
  expectTypeOf(useChangeList({ source }).state.filter).toEqualTypeOf<Spec>();
  const list = useChangeList({ source, allowExpressions: true, defaultValue: { filter }, locked: filter });
  expectTypeOf(list.state.filter).toEqualTypeOf<ExpressionSpec>();
  list.change({ filter });

  ChangeList({ source, onChange: (state) => expectTypeOf(state.filter).toEqualTypeOf<Spec>() });
  ChangeList({
    source,
    allowExpressions: true,
    value: { filter },
    onChange: (state) => expectTypeOf(state.filter).toEqualTypeOf<ExpressionSpec>(),
  });

  const request = new Request('http://localhost/');
  expectTypeOf((await readListRequest(request, { schema: {} })).filter).toEqualTypeOf<Spec>();
  const allowed = await readListRequest(request, { schema: {}, allowExpressions: true });
  expectTypeOf(allowed.filter).toEqualTypeOf<ExpressionSpec>();
});

test('a Resource sends one', () => {
  const resource = createResource<{ id: number }>({ url: '/' });
  expectTypeOf(resource).toExtend<Resource<{ id: number }>>();
  void resource.list({ filter });
  useResourceList(resource, { filter });
});
