import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangelistProvider } from 'changelist';
import { duration, ip, packed, withFieldTypes } from 'changelist/core';
import ja from 'changelist/locales/ja';
import { expect } from 'vitest';
import { watchPage } from './english';

// The names and the data are Japanese too, so that any English on the page is the library's own.
export const schema = withFieldTypes(
  {
    題名: { type: 'text' },
    評価: { type: 'integer', nullable: true },
    価格: { type: 'decimal', format: { style: 'currency', currency: 'JPY' } },
    公開日: { type: 'date' },
    登録: { type: 'datetime' },
    カラー: { type: 'boolean' },
    種類: { type: 'text', choices: ['劇', '喜劇'].map((value) => ({ value, label: value })) },
    長さ: { type: 'duration' },
    住所: { type: 'ip' },
    寸法: { type: 'packed', subfields: [{ name: '幅', bits: 4 }] },
    感想: {
      type: 'relation',
      many: true,
      pk: '番号',
      fields: { 番号: { type: 'integer' }, 星: { type: 'integer' } },
    },
  },
  [duration, ip, packed],
);

export const rows = ['東京物語', '七人の侍', '羅生門'].map((題名, i) => ({
  id: i + 1,
  題名,
  評価: i ? 7 + i : null,
  公開日: `195${i}-01-02`,
  登録: '2020-01-02T03:04:05Z',
  カラー: i > 1,
  種類: '劇',
  感想: Array.from({ length: i * 6 }, (_, 番号) => ({ 番号, 星: 1 + (番号 % 5) })),
}));

/** Renders in Japanese, or with other messages. `seen()` is all that has been shown or said since. */
export function visit(messages = ja) {
  const seen = watchPage();
  const wrapper = ({ children }) => (
    <ChangelistProvider locale="ja" messages={messages}>
      {children}
    </ChangelistProvider>
  );
  const user = userEvent.setup();
  const patiently = { timeout: 15_000 };
  let view;
  return {
    seen,
    user,
    show(element) {
      view?.unmount();
      view = render(element, { wrapper });
    },
    /** Waits until some text has been shown or said, which proves that the state was reached. */
    sees: (text) => waitFor(() => expect(seen().join('\n')).toContain(text), patiently),
    press: async (name, role = 'button') =>
      user.click((await screen.findAllByRole(role, { name }, patiently))[0]),
    async enter(label, text) {
      const [box] = await screen.findAllByLabelText(label, { selector: 'input, textarea' }, patiently);
      await user.clear(box);
      await user.click(box);
      await user.paste(text);
    },
  };
}
