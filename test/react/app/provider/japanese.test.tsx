import { screen } from '@testing-library/react';
import * as cl from 'changelist';
import { createResource, HttpError, importDjangoAdmin, NetworkError } from 'changelist/core';
import ja from 'changelist/locales/ja';
import { beforeEach, expect, test } from 'vitest';
import { englishIn } from '../../../support/english';
import { rows, schema, visit } from '../../../support/japanese';
import { listOf } from '../../../support/server';

const builder = (spec, props) => <cl.FilterBuilder schema={schema} defaultValue={spec} {...props} />;
const offline = () => Promise.reject(new NetworkError('GET /films/ got no complete reply.'));
const remote = (fetch, props) => (
  <cl.ChangeList
    schema={schema}
    source={createResource({ url: 'http://localhost/films/', fetch })}
    {...props}
  />
);
const listState = (state) => ({ filter: [], search: '', ordering: [], page: 1, pageSize: 25, ...state });
const record = (name, spec, version = 1) => ({ version, id: name, name, spec });
const storeOf = (records, rest) => ({ list: () => records, put() {}, remove() {}, ...rest });

function Insights({ spec, ...counting }) {
  const state = cl.useFilterBuilder({ schema, defaultValue: spec });
  return (
    <cl.FilterInsights builder={state} {...counting}>
      <cl.FilterBuilder builder={state} />
    </cl.FilterInsights>
  );
}

/** Each opens some popups or reaches some errors, and waits for words that show that it got there. */
const TOURS = {
  async 'the field picker'({ show, press, sees, user }) {
    show(builder([]));
    await press('条件を追加');
    await press(/フィールドを選択/);
    await press(/感想/, 'option');
    await sees('すべてのフィールドに戻る');
    await user.keyboard('無');
    await sees('一致する項目はありません。');
    await user.keyboard('{Backspace}');
    await press('1件以上が条件に該当…', 'option');
    await sees('一致が必要な件数');
  },

  async 'the editors of every type'({ show, press, sees }) {
    // prettier-ignore
    show(builder(['and',
      ['in', '種類', ['劇']], ['icontains', '題名', '侍'], ['range', '評価', [1, 5]], ['in', '評価', []], ['exact', 'カラー', true],
      ['during', '公開日', ['quarter', -2, 0]], ['before', '公開日', ['month', -3, -2]], ['gt', '登録', '2020-01-01T00:00'],
      ['in', '題名', Array.from({ length: 60 }, (_, i) => `第${i}話`)], ['exact', '公開日__month', 3], ['not', ['gt', '感想__星', 3]],
      ['not', ['all', '感想', ['or', ['gt', '星', 1], ['lt', '星', 5]]]],
    ], { timeZone: 'UTC' }));
    await sees('過去7日間');
    await press(/^値/);
    await screen.findByRole('option', { name: '喜劇' }, { timeout: 15_000 });
  },

  async 'values that cannot be read'({ show, enter, sees, user }) {
    const widgets = { byType: { ip: cl.IpEditor, packed: cl.PackedEditor } };
    for (const [spec, text, expected, label = '値'] of [
      [['exact', '評価', 1], '八', '整数ではありません'],
      [['exact', '価格', 1], '八', '数値ではありません'],
      [['exact', '価格', 1], '€5', '単位が'],
      [['exact', '長さ', '01:00:00'], '八', '時間の長さではありません'],
      [['exact', '長さ', '01:00:00'], '90', '単位が必要です'],
      [['exact', '住所', '192.0.2.1'], '八', 'ネットワークではありません'],
      [['exact', '寸法', 1], '99', '0〜15', /幅/],
      [['in', '評価', [1]], '100,200', '複数の解釈', /値/],
    ]) {
      show(builder(spec, { widgets }));
      await enter(label, text);
      await user.tab();
      await sees(expected);
    }
    show(builder(['exact', '住所', '192.0.2.1']));
    await enter('値', '八');
    await user.tab();
    await sees('IPアドレスまたはネットワークを入力してください');
  },

  async 'edits and moves'({ show, press, sees, user }) {
    show(builder(['and', ['gt', '評価', 1], ['lt', '評価', 9]]));
    screen.getAllByRole('button', { name: '条件を移動' })[0].focus();
    await user.keyboard('{Enter}');
    await sees('2件中1番目の項目を選択しました');
    await user.keyboard('{ArrowDown}{Enter}');
    await sees('2件中2番目に移動しました');
    for (const name of [
      '条件を複製',
      '条件を新しいグループに入れる',
      'グループを複製',
      'グループを削除',
      '条件を削除',
      '元に戻す',
      'やり直す',
      'クリア',
    ])
      await press(name);
    await sees('フィルターをクリアしました');
  },

  async 'filters that cannot be used'({ show, sees }) {
    const refusal = (body) => new HttpError(400, { param: 'filter', path: [], ...body }).specError;
    for (const [spec, expected, props] of [
      [['gt', '評判', 1], '「評価」の誤りではありませんか'],
      [['以上', '評価', 1], '演算子「以上」'],
      [['gt', '評価', '八'], '整数を入力してください'],
      [['icontains', 'カラー', '八'], 'この演算子は'],
      [['gt', '公開日__世紀', 1], '「世紀」は指定できません'],
      [['any', '題名', []], '関連項目ではありません'],
      [[1, 2], '有効な条件ではありません'],
      [importDjangoAdmin('監督=1', { schema }).draft, 'インポートできませんでした'],
      [
        ['gt', '評価', 1],
        '複雑すぎます',
        { serverError: refusal({ detail: 'Too slow.', code: 'too_complex', params: {} }) },
      ],
      [['gt', '評価', 1], 'サーバーの文言', { serverError: refusal({ detail: 'サーバーの文言' }) }],
    ]) {
      show(builder(spec, props));
      await sees(expected);
    }
  },

  async 'a strict builder'({ show, enter, sees }) {
    show(<cl.FilterBuilder strict schema={schema} value={['gt', '評価', 1]} onChange={() => {}} />);
    await enter('値', '5');
    await sees('受け付けられていません');
  },

  async 'chips, their popup, and the other views'({ show, press, sees, user }) {
    const group = ['or', ['during', '公開日', ['day', -6, 0]], ['none', '感想', ['lt', '星', 2]]];
    show(<cl.FilterEditor schema={schema} rows={rows} defaultValue={['and', ['gt', '評価', 1], group]} />);
    await sees('公開日が過去7日間に該当する');
    await press('フィルターを追加');
    await screen.findByRole('option', { name: '条件グループ' }, { timeout: 15_000 });
    await user.keyboard('喜');
    await press(/種類が喜劇である/, 'option');
    await sees('追加しました：');
    await press('ツリー');
    await press('テキスト');
    await sees('テキスト形式のフィルター');
  },

  async 'query text'({ show, enter, sees, user }) {
    show(<cl.FilterText schema={schema} />);
    for (const [text, expected] of [
      ['(評価 > 1 ', '括弧が閉じられていません'],
      ['評価 > 1)', '対応する開き括弧'],
      ['題名 = "侍', '引用符が閉じられていません'],
      ['評価 超 1', '演算子を入力してください'],
      ['評価 > 1 無 ', '「and」または「or」'],
      ['種類 = 悲劇 ', '選択肢にありません'],
      ['評価 > 1,5 ', '複数の解釈'],
      ['評価 > null ', '「is null」'],
      ['長さ > 八 ', '時間を入力してください'],
      ['公開日 in today to next year ', '同じ単位'],
    ]) {
      await enter('テキスト形式のフィルター', text);
      await user.keyboard('{Escape}');
      await sees(expected);
    }
    for (const [text, hint] of [
      ['評価 ', '次の値以上である'],
      ['公開日 in ', '過去7日間'],
    ]) {
      await enter('テキスト形式のフィルター', text);
      await user.keyboard('{ArrowDown}');
      await sees(hint);
    }
    await sees('件の候補');
  },

  async 'counts and warnings'({ show, press, sees }) {
    show(<Insights rows={rows} spec={['and', ['gt', '評価', 8], ['lt', '評価', 2]]} />);
    await sees('同時に満たすことはできません');
    await sees('行が表示されます');
    await press(/^削除：/);
    show(
      <Insights
        rows={rows}
        spec={['and', ['exact', '感想__星', 1], ['exact', '感想__星', 2], ['range', '評価', [9, 1]]]}
      />,
    );
    await sees('同じ1件');
    await press('開始と終了を入れ替える');
    show(<Insights count={offline} spec={['any', '感想', ['gt', '星', 1]]} />);
    await sees('件数を集計できませんでした。サーバーに接続できませんでした。');
  },

  async 'an explanation'({ show, sees, user }) {
    const spec = [
      'or',
      ['not', ['any', '感想', ['gt', '星', 1]]],
      ['and', ['exact', '感想__星', 1], ['exact', '感想__星', 2]],
      ['exact', 'カラー', false],
    ];
    show(<cl.Explanation schema={schema} spec={spec} row={rows[2]} />);
    await user.click(document.querySelector('summary'));
    await sees('さらに表示');
    show(<cl.Explanation schema={schema} spec={['gt', '評価', 1]} row={{ 評価: '八' }} />);
    await sees('データを読み取れない行があります');
  },

  async 'saved filters'({ show, press, enter, sees }) {
    const records = [
      record('高評価', ['gte', '評価', 8]),
      record('古い', ['gt', '監督', 1]),
      record('新しい', [], 2),
      '壊れた',
    ];
    const saved = (store) => (
      <cl.SavedFilters storageKey="映画" schema={schema} value={['gt', '評価', 1]} store={store} />
    );
    show(saved(storeOf(records, { put: offline })));
    await press('保存済みフィルター');
    await sees('評価が8以上である');
    await sees('修正が必要です。フィールド「監督」');
    await sees('破損');
    await press('保存');
    await sees('名前を入力してください');
    await enter('現在のフィルターを保存', '高評価');
    await press('上書き');
    await sees('変更を保存できませんでした');
    await press('高評価のその他の操作');
    await press('名前を変更');
    await press('キャンセル');
    await press('高評価のその他の操作');
    await press('削除');
    await sees('を削除しますか');
    show(saved(storeOf([], { list: offline })));
    await press('保存済みフィルター');
    await sees('保存済みフィルターを読み込めませんでした');
  },

  async 'a list of rows in memory'({ show, enter, sees }) {
    show(
      <cl.ChangeList schema={schema} source={rows} groupBy={['評価']} paginatorProps={{ showJump: true }} />,
    );
    await sees('3件の結果');
    await enter('検索', '無');
    await sees('検索とフィルターをクリア');
    show(<cl.ChangeList schema={schema} source={[]} />);
    await sees('データはまだありません');
    show(<cl.ChangeList schema={schema} source={rows} defaultValue={listState({ ordering: ['感想'] })} />);
    await sees('「感想」では並べ替えできません');
    show(
      <cl.ChangeList
        schema={schema}
        source={rows}
        filterProps={false}
        defaultValue={listState({ filter: ['gt', '監督', 1] })}
      />,
    );
    await sees('フィールド「監督」は存在しません');
  },

  async 'a list whose server fails or refuses'({ show, sees }) {
    const fewer = { 題名: schema.題名 };
    const server = (url, init) => listOf([], { schema: fewer })(new Request(url, { method: init.method }));
    for (const [fetch, expected, state] of [
      [() => Promise.reject(new TypeError('Failed to fetch')), 'サーバーに接続できませんでした'],
      [async () => new Response('<title>Log in</title>'), '予期しない応答'],
      [
        async () => Response.json({ detail: '権限がありません。' }, { status: 403 }),
        'ステータス403を返しました。権限がありません。',
      ],
      [server, 'フィールド「評価」は存在しません', { filter: ['gt', '評価', 1] }],
      [server, '並べ替えを解除', { ordering: ['評価'] }],
    ]) {
      show(remote(fetch, { defaultValue: listState(state) }));
      await sees(expected);
    }
  },

  async AutoComplete({ show, enter, press, sees }) {
    const films = rows.map(({ id, 題名 }) => ({ id, label: 題名 }));
    show(<cl.AutoComplete label="映画" source={films} required onCreate={offline} />);
    await enter('映画', '侍');
    await sees('件の候補');
    await enter('映画', '雨月');
    await press('「雨月」を作成', 'option');
    await sees('作成できませんでした');
    show(
      <cl.AutoComplete
        label="映画"
        source={() => Promise.reject(new HttpError(403))}
        minChars={2}
        debounce={0}
      />,
    );
    await enter('映画', '侍');
    await sees('2文字以上');
    await enter('映画', '七人');
    await sees('検索結果を読み込めませんでした');
  },

  async AutoForm({ show, press, sees }) {
    const fields = {
      題名: { type: 'text', required: true },
      副題: { type: 'text', minLength: 5, default: '短' },
      評価: { type: 'integer', max: 10, default: 11 },
      設定: { type: 'text', json: true, default: '{' },
      カラー: { type: 'boolean', nullable: true },
    };
    show(<cl.AutoForm schema={fields} onSubmit={offline} />);
    await press('追加');
    await sees('この項目は必須です');
    await sees('10以下');
    show(<cl.AutoForm schema={{ 題名: { type: 'text', default: '侍' } }} onSubmit={offline} />);
    await press('追加');
    await sees('入力内容は保持されています。サーバーに接続できませんでした。');
  },

  async SortableList({ show, sees, user }) {
    const items = rows.map(({ id, 題名 }) => ({ id, label: 題名, position: id }));
    show(<cl.SortableList aria-label="映画" defaultValue={items} onSave={offline} />);
    screen.getByRole('button', { name: '東京物語を移動' }).focus();
    await user.keyboard('{Enter}');
    await sees('3件中1番目');
    await user.keyboard('{ArrowDown}{Enter}');
    await sees('元に戻しました');
  },

  async 'pages and sections'({ show, enter, press, sees, user }) {
    show(<cl.DiggPaginator count={950} perPage={10} showJump perPageOptions={[10]} />);
    await enter('ページ指定', '999');
    await user.keyboard('{Enter}');
    await sees('1〜95');
    const items = [null, '', NaN, true].map((値) => ({ 値 }));
    show(
      <cl.Outliner
        items={items}
        sectionizers={['値']}
        collapsible
        contents={<cl.OutlineContents />}
        children={() => null}
      />,
    );
    await press('すべて折りたたむ');
    await sees('折りたたみました');
    show(<cl.BreakdownPicker options={[{ key: '種類', label: '種類' }]} />);
    await press('種類でグループ化');
    await sees('グループ化しました');
    show(<cl.NamePaginator items={[{ 名: '' }, { 名: 'あ' }]} on="名" perPage={1} children={() => null} />);
    await sees('名前なし');
  },

  async SqlDebugPanel({ show, enter, press, sees }) {
    const queries = [1, 2, 3, 4, 5, 5].map((n) => ({
      sql: `SELECT * FROM film WHERE id = ${n}`,
      time: '0.5',
    }));
    show(<cl.SqlDebugPanel queries={queries} enabled defaultOpen />);
    await press('クエリ1の詳細');
    await press('クエリ1をコピー');
    await sees('コピーしました');
    await enter('クエリを絞り込む', '無');
    await sees('一致するクエリはありません');
  },
};

beforeEach(() => localStorage.clear());

test.each(Object.keys(TOURS))('no English in Japanese: %s', { timeout: 120_000 }, async (name) => {
  const page = visit();
  await TOURS[name](page);
  expect(englishIn(page.seen())).toEqual([]);
});

const without = (table, key) => ({ ...ja, [table]: { ...ja[table], [key]: undefined } });

test.each([
  ['a name', 'filterBuilder', 'operator', 'Operator'],
  ['a placeholder', 'common', 'valuePlaceholder', 'Value'],
  ['an error', 'errors', 'unknown_field', 'Unknown field "監督"'],
  ['an announcement', 'filterBuilder', 'added', 'Rule added'],
  ['a popup', 'common', 'search', 'Search'],
])('the check finds %s that was left out', async (_, table, key, english) => {
  const { show, press, seen } = visit(without(table, key));
  show(builder(['and', ['gt', '評価', 1], ['gt', '監督', 1]]));
  await press('条件を追加');
  await press(/フィールドを選択/);
  await screen.findByRole('option', { name: /感想/ }, { timeout: 15_000 });
  await expect.poll(() => englishIn(seen()).join()).toContain(english);
});
