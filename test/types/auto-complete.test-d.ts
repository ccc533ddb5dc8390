import { useAutoComplete, type Widgets } from 'changelist';
import { expectTypeOf, test } from 'vitest';

const source = [{ id: 1, name: 'Varda' }];
declare const one: number | null;

test('onChange follows the value, the items and multiple', () => {
  useAutoComplete({
    source,
    value: one,
    onChange(id, picked) {
      expectTypeOf(id).toEqualTypeOf<number | null>();
      expectTypeOf(picked?.item?.name).toEqualTypeOf<string | undefined>();
    },
  });
  useAutoComplete({
    url: '/',
    multiple: true,
    defaultValue: [1],
    onChange: (ids) => expectTypeOf(ids).toEqualTypeOf<(string | number)[]>(),
  });
  // @ts-expect-error Several ids need multiple.
  useAutoComplete({ source, value: [1] });
});

test('sources take items of any type', () => {
  const itemLabel = (person: (typeof source)[number]) => person.name;
  expectTypeOf({
    sources: { a: source, b: '/b', c: async () => source, d: { source, itemLabel } },
  }).toExtend<Widgets>();
});
