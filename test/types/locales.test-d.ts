import type { LocaleMessages, Messages } from 'changelist';
import { describe, errorText, SpecError } from 'changelist/core';
import en from 'changelist/locales/en';
import { expectTypeOf, test } from 'vitest';

test('a locale fits the provider and the core', () => {
  expectTypeOf(en).toExtend<Messages>();
  expectTypeOf(describe([], { schema: {}, messages: en.rules })).toBeString();
  expectTypeOf(errorText(new SpecError('Mine.'), en)).toBeString();
});

test('a locale must have every message', () => {
  type Without<Table extends keyof LocaleMessages, Key extends keyof LocaleMessages[Table]> = Omit<
    LocaleMessages,
    Table
  > &
    Record<Table, Omit<LocaleMessages[Table], Key>>;
  expectTypeOf<Without<'errors', never>>().toExtend<LocaleMessages>();
  expectTypeOf<Without<'errors', 'too_deep'>>().not.toExtend<LocaleMessages>();
  expectTypeOf<Without<'common', 'timesIn'>>().not.toExtend<LocaleMessages>();
  expectTypeOf<Without<'filterBuilder', 'notAccepted'>>().not.toExtend<LocaleMessages>();
  expectTypeOf<Without<'outliner', 'week'>>().not.toExtend<LocaleMessages>();
});

test("an error's sentence knows its params, and an app may add codes", () => {
  const messages: Messages = {
    errors: {
      too_deep: ({ limit }) => limit.toFixed(),
      over_quota: ({ left }: { left: number }) => `${left}`,
    },
  };
  expectTypeOf(messages).toExtend<Messages>();
});
