import type { ExpectedToken, ExpectedValue } from '../core/base/text/codes.js';
import { serverMessages } from '../core/server/http/errors.js';
import type { PeriodUnit } from '../core/spec/format/period.js';
import type { LocaleMessages } from '../react/app/provider/locale-messages.js';
import { quoteWith } from './grammar.js';

// Japanese has one plural form, and no space between sentences.
const say = (...sentences: (string | undefined)[]): string => sentences.join('');
const q = quoteWith('「', '」');
const n = (count: number): string => count.toLocaleString('ja');
const meant = (near?: string): string | undefined => near && `${q(near)}の誤りではありませんか？`;
const instead = (found?: string): string => (found === undefined ? 'ここには' : `${q(found)}ではなく、`);
const notANumber = (text: string): string => `${q(text)}は数値ではありません。`;
const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : '');
const is = (words: string): [string, string] => [`${words}である`, `${words}ではない`];
const withCase = ([plain, negated]: [string, string]): [string, string] => [
  `${plain}（大小文字を区別）`,
  `${negated}（大小文字を区別）`,
];

/** An operator says "the following", and in a sentence the value takes that word's place. */
const THE_FOLLOWING = /次(?:の値|の期間)?/;
const CONTAINS: [string, string] = ['次を含む', '次を含まない'];
const STARTS: [string, string] = ['次で始まる', '次で始まらない'];
const ENDS: [string, string] = ['次で終わる', '次で終わらない'];
const PATTERN: [string, string] = ['次のパターンに一致する', '次のパターンに一致しない'];

const UNITS: Record<PeriodUnit, string> = {
  day: '日間',
  week: '週間',
  month: 'か月間',
  quarter: '四半期',
  year: '年間',
};

const VALUES: Record<ExpectedValue, string> = {
  text: 'テキスト',
  integer: '整数',
  decimal: '数値',
  float: '数値',
  boolean: '「true」または「false」',
  date: '2024-01-31 の形式で日付',
  datetime: '2024-01-31T09:30 の形式で日時',
  time: '09:30 の形式で時刻',
  country: '国コード',
  duration: '1:30:00 の形式で時間',
  ip: 'IPアドレスまたはネットワーク',
  packed: '範囲内の整数',
  list: '値のリスト',
  pair: '下限と上限',
  period: '有効な期間',
  pattern: '有効な正規表現',
};

const TOKENS: Record<ExpectedToken, string> = {
  field: 'フィールド名',
  relation: '複数の行を持つ関連項目',
  operator: '= や > などの演算子',
  value: '値',
  list: '(1, 2) のような括弧付きのリスト',
  period: '「today」や「last 7 days」などの期間',
  unit: '「days」や「months」などの単位',
  count: '1以上の数',
};

/** Japanese, model-translated. */
const ja: LocaleMessages = {
  common: {
    yes: 'はい',
    no: 'いいえ',
    search: '検索',
    loading: '読み込み中…',
    saving: '保存中…',
    noMatches: '一致する項目はありません。',
    matches: (count, orMore) => (orMore ? `${n(count)}件を超える候補` : `${n(count)}件の候補`),
    retry: '再試行',
    dismiss: '閉じる',
    suggestions: '候補',
    notApplied: '未適用',
    timesIn: (zone) => `タイムゾーン：${zone}`,
    removeValue: (value) => `${value}を削除`,
    moreValues: (count) => `ほか${n(count)}件`,
    valueCount: (count) => `${n(count)}個の値`,
    pickerFailed: 'リストを読み込めませんでした。接続を確認して、もう一度お試しください。',
    choose: '選択…',
    valuePlaceholder: '値',
    blankValue: '（空文字）',
    listPlaceholder: '入力または貼り付けてEnter',
    addValue: '値を追加',
    searchPlaceholder: '検索…',
    incompleteDate: '日付または時刻が不完全か、存在しません。',
    readAs: (day) => `${day}として読み取りました`,
    notAChoice: (text) => `${q(text)}に該当する選択肢を特定できません。`,
    unreadable: {
      text: () => '検索できない文字が含まれています。',
      integer: (text) => `${q(text)}は整数ではありません。`,
      decimal: notANumber,
      float: notANumber,
      boolean: (text) => `${q(text)}は1でも0でもありません。`,
      date: (text) => `${q(text)}は日付ではありません。2024-01-31 の形式で入力してください。`,
      datetime: (text) => `${q(text)}は日時ではありません。2024-01-31 09:30 の形式で入力してください。`,
      time: (text) => `${q(text)}は時刻ではありません。09:30 の形式で入力してください。`,
    },
    ambiguousNumber: (text, mark, decimalMark) =>
      `${q(text)}の${q(mark)}が小数点か桁区切りか判別できません。小数点には${q(decimalMark)}を使用してください。`,
    whichReading: (text) => `${q(text)}には複数の解釈があります。該当するものを選択してください。`,
    otherUnit: (text, unit) => `${q(text)}の単位が、このフィールドの単位（${unit}）と異なります。`,
    notOfType: (text, example) =>
      `${q(text)}はこのフィールドには使えません。${example} のような値を入力してください。`,
    durationExample: '1時間30分',
    notADuration: (text) =>
      `${q(text)}は時間の長さではありません。90分、2日、1:30:00 のように入力してください。`,
    durationWithoutUnit: (text) => `${q(text)}には単位が必要です（例：${text}分、${text}日）。`,
    ambiguousDuration: (text, asHours, asMinutes) =>
      `${q(text)}が時間か分か判別できません。${q(asHours)}または${q(asMinutes)}と入力してください。`,
    place: (position, size, group) => `${group ? `グループ${group}の` : ''}${size}件中${position}番目`,
    pickedUp: (place) =>
      `${place}の項目を選択しました。矢印キーで移動し、Enterで確定、Escでキャンセルします。`,
    dropped: (place) => `${place}に移動しました。`,
    dragCancelled: '移動をキャンセルしました。',
  },

  rules: {
    operators: {
      exact: is('次の値'),
      iexact: ['次の値である（大小文字を無視）', '次の値ではない（大小文字を無視）'],
      icontains: CONTAINS,
      istartswith: STARTS,
      iendswith: ENDS,
      contains: withCase(CONTAINS),
      startswith: withCase(STARTS),
      endswith: withCase(ENDS),
      iregex: PATTERN,
      regex: withCase(PATTERN),
      in: ['次のいずれかである', '次のいずれでもない'],
      gt: ['次の値より大きい', '次の値より大きくない'],
      gte: is('次の値以上'),
      lt: is('次の値未満'),
      lte: is('次の値以下'),
      range: is('次の範囲内'),
      isnull: is('未設定'),
      notnull: is('設定済み'),
      blank: is('空文字'),
      hasall: ['次のすべてを含む', '次のいずれかを欠く'],
      within: ['次のネットワークに属する', '次のネットワークに属さない'],
      during: ['次の期間に該当する', '次の期間に該当しない'],
      before: is('次の期間より前'),
      after: is('次の期間より後'),
    },
    dateOperators: {
      exact: is('次の値'),
      gt: is('次の値より後'),
      gte: is('次の値以降'),
      lt: is('次の値より前'),
      lte: is('次の値以前'),
    },
    timeOperators: {
      exact: is('次の値'),
      gt: is('次の値より後'),
      gte: is('次の値以降'),
      lt: is('次の値より前'),
      lte: is('次の値以前'),
    },
    relationOperators: { exact: CONTAINS, in: ['次のいずれかを含む', '次のいずれも含まない'] },
    parts: {
      date: '日付',
      year: '年',
      quarter: '四半期',
      month: '月',
      day: '日',
      week_day: '曜日',
      week: '週番号',
      iso_year: 'ISO年',
      iso_week_day: 'ISO曜日',
      time: '時刻',
      hour: '時',
      minute: '分',
      second: '秒',
    },
    yes: 'はい',
    no: 'いいえ',
    and: 'かつ',
    or: 'または',
    through: '〜',
    sameAs: ['次と同じ', '次と異なる'],
    numberOf: (relation) => `${relation}の件数`,
    totals: {
      sum: (field, relation) => `${relation}の${field}の合計`,
      avg: (field, relation) => `${relation}の${field}の平均`,
      min: (field, relation) => `${relation}の${field}の最小値`,
      max: (field, relation) => `${relation}の${field}の最大値`,
      earliest: (field, relation) => `${relation}の${field}の最も早い値`,
      latest: (field, relation) => `${relation}の${field}の最も遅い値`,
    },
    lastPeriod: (_, count, unit) => `過去${n(count)}${UNITS[unit]}`,
    nextPeriod: (_, count, unit) => `今後${n(count)}${UNITS[unit]}`,
    periodBetween: (from, to) => `${from}〜${to}`,
    quarters: (count) => `${n(count)}四半期`,
    everything: 'すべての行',
    emptyList: '（値なし）',
    more: (count) => `ほか${n(count)}件`,
    text: (value) => `「${value}」`,
    part: (field, part) => `${field}（${part}）`,
    list: (values) => values.join('、'),
    between: (low, high) => `${low}〜${high}`,
    rule: (field, operator, value) =>
      `${field}が${THE_FOLLOWING.test(operator) ? operator.replace(THE_FOLLOWING, () => value) : value + operator}`,
    not: (condition) => `（${condition}）に該当しない`,
    related: {
      some: (rule) => `いずれかの${rule}`,
      same: (rule) => `同じ${rule}`,
      none: (rule) => `（${rule}）に該当するものがない`,
    },
    otherField: (field) => `${field}の値`,
    narrowed: (measure, condition) => `（${condition}）に該当する${measure}`,
    quantifiers: {
      any: (relation, condition) =>
        condition ? `${relation}に（${condition}）に該当するものがある` : `${relation}が1件以上ある`,
      all: (relation, condition) =>
        condition ? `${relation}がすべて（${condition}）に該当する` : `${relation}の件数は問わない`,
      none: (relation, condition) =>
        condition ? `${relation}に（${condition}）に該当するものがない` : `${relation}が1件もない`,
    },
  },

  errors: {
    unknown_field: ({ name, near }) => say(`フィールド${q(name)}は存在しません。`, meant(near)),
    unknown_lookup: ({ name, near }) => say(`演算子${q(name)}は存在しません。`, meant(near)),
    unknown_part: ({ name, path }) => `フィールド${q(path)}に${q(name)}は指定できません。`,
    not_to_many: ({ path }) =>
      `${q(path)}は複数の行を持つ関連項目ではありません。通常の条件を使用してください。`,
    invalid_clause: ({ clause }) => `${clause} は有効な条件ではありません。`,
    lookup_not_allowed: ({ path }) => `この演算子は${q(path)}には使用できません。`,
    invalid_value: ({ value, path, expected }) =>
      say(
        `${path ? q(path) : 'このフィールド'}に ${value} は指定できません。`,
        expected && VALUES[expected] && `${VALUES[expected]}を入力してください。`,
      ),
    value_out_of_range: ({ value, path, min, max }) =>
      `${q(path)}に ${value} は指定できません。${min}〜${max}の数値を入力してください。`,
    expressions_off: () => 'このフィルターでは、フィールド同士の比較や関連する行の集計はできません。',
    cannot_compare: ({ path, other }) => `${q(path)}と${q(other)}は比較できません。`,
    cannot_aggregate: ({ path }) => `${q(path)}はこの方法で集計できません。`,
    too_deep: ({ limit }) => `フィルターの入れ子が${n(limit)}階層を超えています。`,
    too_many_rules: ({ limit }) => `フィルターの条件が${n(limit)}件を超えています。`,
    depth_limit: ({ limit }) =>
      limit > 1
        ? `このフィルターのグループは${n(limit)}階層までです。`
        : 'このフィルターではグループを使用できません。',
    rule_limit: ({ limit }) => `このフィルターの条件は${n(limit)}件までです。`,
    too_many_values: ({ limit }) => `リストに指定できる値は${n(limit)}個までです。`,
    too_long: () => 'フィルターが長すぎます。短くしてください。',
    too_complex: () => 'フィルターが複雑すぎます。条件を減らしてください。',
    unreadable_filter: () => 'フィルターを読み取れません。',
    damaged_text: () => '文字化けしている文字があります。入力し直すか、UTF-8で保存してください。',
    repeated_parameter: ({ name }) => `アドレスに${q(name)}が複数含まれています。`,
    unsupported_filter: () => 'この一覧では、このフィルターを使用できません。',
    cannot_search: () => 'この一覧は検索できません。',
    cannot_sort: ({ path }) => `${path ? q(path) : 'この方法'}では並べ替えできません。`,
    too_many_sort_fields: ({ limit }) => `並べ替えに使用できるフィールドは${n(limit)}個までです。`,
    invalid_tally: () => 'この方法では行を集計できません。',
    cannot_tally: ({ path }) => `この一覧では${q(path)}のグループ化や集計はできません。`,
    unknown_time_zone: ({ name }) => `タイムゾーン${q(name)}は存在しません。`,
    cannot_combine: ({ path }) => `組み合わせると、${q(path)}に関する条件の意味が変わってしまいます。`,
    nothing_left: () => '条件のないフィルターはすべての行に一致するため、除外すると何も残りません。',
    bad_setup: () => 'アプリの設定に問題があります。管理者にお問い合わせください。',

    expected_token: ({ expected, found, near }) =>
      say(`${instead(found)}${TOKENS[expected]}を入力してください。`, meant(near)),
    expected_word: ({ words, found, near }) =>
      say(`${instead(found)}${words.map(q).join('または')}を入力してください。`, meant(near)),
    unclosed_bracket: () => '括弧が閉じられていません。',
    unopened_bracket: () => '対応する開き括弧がありません。',
    unclosed_quote: () => '引用符が閉じられていません。',
    not_a_choice: ({ text, near }) => say(`${q(text)}は選択肢にありません。`, meant(near)),
    ambiguous_number: ({ text }) =>
      `${q(text)}には複数の解釈があります。小数点にはピリオドを使い、桁区切りは付けないでください。リストではカンマの後に空白を入れてください。`,
    null_not_allowed: () => '未設定の値を探すには「is null」と入力してください。',
    quantifiers_off: () => 'このフィルターでは、関連する行の「いずれか」「すべて」「なし」を指定できません。',
    relative_dates_off: () => 'このフィルターでは、2024-01-31 のような固定の日付のみ指定できます。',
    whole_days_off: () => 'このフィールドは日単位で指定できません。T00:00 のように時刻を追加してください。',
    mixed_units: () => '期間の開始と終了は同じ単位で指定してください。',
    period_too_far: () => '期間が指定できる範囲を超えています。',
    backwards_range: () => '終了が開始より前になっています。入れ替えてください。',
    unfinished_rule: () => '条件に値がありません。',

    not_imported: ({ name }) => `${q(name)}の条件をインポートできませんでした。`,
    no_equivalent: () => 'この内容はフィルターで表現できません。',
    ambiguous_rule: () => '意味を特定できないため、インポートされませんでした。',
    ignored_not_a_filter: () => '行を絞り込む条件ではありません。',
    ignored_no_value: () => '絞り込みに使う値がありません。',
    ignored_turned_off: () => '無効になっています。',

    column_left_out: ({ path }) => `列${q(path)}はセルの型が揃っていないため、除外しました。`,
    column_misfits: ({ path, cells }) =>
      `列${q(path)}には${cells.map(q).join('')}など他と異なるセルがあるため、テキストとして読み込みました。`,
    column_mixed_formats: ({ path, cells }) =>
      `列${q(path)}は${cells.map(q).join('と')}の書式が異なるため、テキストとして読み込みました。`,
    column_unknown_months: ({ path, cell }) =>
      `列${q(path)}は${q(cell)}をこの言語の日付として認識できないため、テキストとして読み込みました。`,
    column_day_or_month: ({ path, cell, readAs }) =>
      `列${q(path)}は日と月の順序を判別できません。${q(cell)}は ${readAs} として読み込みました。`,
    column_short_years: ({ path, cell, readAs }) =>
      `列${q(path)}の年は2桁です。${q(cell)}は ${readAs} として読み込みました。`,
    column_decimal_mark: ({ path, cell, readAs }) =>
      `列${q(path)}は小数点がピリオドかカンマか判別できません。${q(cell)}は ${readAs} として読み込みました。`,

    network_failed: () => 'サーバーに接続できませんでした。',
    bad_reply: () => 'サーバーから予期しない応答がありました。再度ログインが必要な場合があります。',
    http_status: ({ status, detail }) => `サーバーがステータス${status}を返しました。${detail}`,
    unreadable_row: ({ path }) => `${q(path)}のデータを読み取れない行があります。`,
  },

  autoComplete: {
    tooShort: (minChars) =>
      minChars === 1 ? '入力して検索します。' : `${minChars}文字以上入力してください。`,
    loading: '検索中…',
    searchFailed: () => '検索結果を読み込めませんでした。',
    create: (text) => `${q(text)}を作成`,
    creating: '作成中…',
    createFailed: () => '作成できませんでした。',
    clear: 'クリア',
    required: 'リストから項目を選択してください。',
  },

  autoForm: {
    create: '追加',
    save: '保存',
    saved: '保存しました。',
    requiredMark: '必須',
    clear: (label) => `${label}をクリア`,
    noValue: '–',
    valuePlaceholder: '',
    unreadable: { text: () => '保存できない文字が含まれています。' },
    required: 'この項目は必須です。',
    invalid: (text) => `${q(text)}はこの項目に入力できません。`,
    notJson: '有効なJSONではありません。',
    tooShort: (least, length) => `${n(least)}文字以上で入力してください（現在${n(length)}文字）。`,
    tooLong: (most, length) => `${n(most)}文字以内で入力してください（現在${n(length)}文字）。`,
    tooFew: (least) => `${n(least)}件以上指定してください。`,
    tooMany: (most) => `指定できるのは${n(most)}件までです。`,
    tooSmall: (least) => `${least}以上の値を入力してください。`,
    tooLarge: (most) => `${most}以下の値を入力してください。`,
    failed: (error) => `保存できませんでした。入力内容は保持されています。${reasonOf(error)}`,
    about: (label, message) => `${label}：${message}`,
  },

  breakdownPicker: {
    label: 'グループ化',
    add: (level) => `${level}でグループ化`,
    remove: (level) => `${level}を削除`,
    earlier: (level) => `${level}を前へ移動`,
    later: (level) => `${level}を後ろへ移動`,
    changed: (levels) =>
      levels.length ? `${levels.join('、次に')}でグループ化しました` : 'グループ化を解除しました',
  },

  changeList: {
    label: '検索結果',
    results: (_, formatted) => `${formatted}件の結果`,
    empty: 'データはまだありません。',
    showAll: '検索とフィルターをクリア',
    failed: '一覧を読み込めませんでした。',
    error: reasonOf,
    unusable: {
      filter: 'フィルターを使用できないため、行を表示できません。',
      ordering: 'この並べ替えは使用できないため、行を表示できません。',
    },
    remove: { filter: 'フィルターを解除', ordering: '並べ替えを解除' },
    none: '–',
    unavailable: '取得不可',
    noGroup: '未設定',
  },

  diggPaginator: {
    label: 'ページ送り',
    first: '最初',
    previous: '前へ',
    next: '次へ',
    last: '最後',
    gap: '…',
    page: (number) => `${number}ページ`,
    position: (number, numPages) => (numPages ? `${number} / ${numPages}ページ` : `${number}ページ`),
    summary: (start, end, count) =>
      `${count ? `${count}件中 ` : ''}${start === end ? start : `${start}〜${end}`}件目`,
    about: (count) => `約${count}`,
    noItems: '項目なし',
    perPage: '表示件数',
    jump: 'ページ指定',
    go: '移動',
    noSuchPage: (numPages) =>
      numPages ? `1〜${numPages}のページ番号を入力してください。` : 'ページ番号を入力してください。',
  },

  explanation: {
    matches: 'この行はフィルターに一致します',
    doesNotMatch: 'この行はフィルターに一致しません',
    passed: '該当：',
    failed: '非該当：',
    noRules: '条件がないため、すべての行が一致します。',
    combinators: {
      and: ['次のすべてを満たす', '次のいずれかを満たさない'],
      or: ['次のいずれかを満たす', '次のいずれも満たさない'],
    },
    not: '次に該当しない',
    apart: '各条件は満たしていますが、同一の関連行ではありません。',
    holds: (values, more) => values.join('、') + (more ? `、ほか${n(more)}件` : ''),
    nothing: '未設定',
    matching: (passed, total) => `${n(total)}件中${n(passed)}件が一致`,
    relatedRow: (relation, name) => `${relation}：${name}`,
    showMore: (left) => `さらに表示（残り${n(left)}件）`,
    error: (error) => `この行の判定理由を表示できません。${error.message}`,
  },

  fieldTypes: {
    notAnAddress: (text) =>
      `${q(text)}はアドレスまたはネットワークではありません（例：192.0.2.1、192.0.2.0/24）。`,
    outOfRange: (subfield, largest) => `${subfield}には0〜${largest}の数値を入力してください。`,
    storedAs: (value) => `${value}として保存されます`,
  },

  filterBuilder: {
    label: 'フィルター',
    empty: '条件がないため、すべての行が一致します。',
    where: '条件',
    match: '次の条件の',
    combinator: '条件の組み合わせ',
    combinators: {
      and: ['すべてを満たす', 'いずれかを満たさない'],
      or: ['いずれかを満たす', 'いずれも満たさない'],
    },
    quantifier: '一致が必要な件数',
    quantifiers: { any: '1件以上が該当', all: 'すべてが該当', none: '1件も該当しない' },
    quantifierOptions: {
      any: '1件以上が条件に該当…',
      all: 'すべてが条件に該当…',
      none: '1件も条件に該当しない…',
    },
    totalOptions: { sum: '合計…', avg: '平均…', min: '最小値…', max: '最大値…' },
    addWhere: '絞り込み…',
    onlyMatching: '集計の対象',
    compareWithField: '別のフィールドと比較',
    otherFieldLabel: '比較するフィールド',
    lockedRules: '常に適用',
    noOwnRules: 'ほかの条件はまだありません。',
    anyRelatedRow: '条件がないため、関連するすべての行が対象になります。',
    group: 'グループ',
    rule: (field) => (field ? `条件：${field}` : '新しい条件'),
    field: 'フィールド',
    chooseField: 'フィールドを選択',
    back: (to) => (to ? `${to}に戻る` : 'すべてのフィールドに戻る'),
    itself: (relation) => `${relation}自体`,
    types: {
      text: 'テキスト',
      integer: '数値',
      decimal: '数値',
      float: '数値',
      boolean: 'はい/いいえ',
      date: '日付',
      datetime: '日時',
      time: '時刻',
      country: '国',
      duration: '時間',
      ip: 'IPアドレス',
      packed: '複数の数値',
    },
    part: '比較する部分',
    whole: { date: '日付', datetime: '日時', time: '時刻' },
    operator: '演算子',
    value: '値',
    from: '開始',
    to: '終了',
    periodForms: { last: '過去…', next: '今後…', between: '現在を基準に範囲指定…' },
    periodLength: '期間の長さ',
    periodUnit: '単位',
    units: { day: '日', week: '週', month: 'か月', quarter: '四半期', year: '年' },
    addRule: '条件を追加',
    addGroup: 'グループを追加',
    clear: 'クリア',
    not: '否定',
    negate: { rule: '否定：条件を反転', group: '否定：グループを反転' },
    duplicate: { rule: '条件を複製', group: 'グループを複製' },
    remove: { rule: '条件を削除', group: 'グループを削除' },
    move: { rule: '条件を移動', group: 'グループを移動' },
    wrap: { rule: '条件を新しいグループに入れる', group: 'グループを新しいグループに入れる' },
    wrapped: '新しいグループに入れました',
    added: { rule: '条件を追加しました', group: 'グループを追加しました' },
    duplicated: { rule: '条件を複製しました', group: 'グループを複製しました' },
    removed: { rule: '条件を削除しました', group: 'グループを削除しました' },
    cleared: 'フィルターをクリアしました',
    undo: '元に戻す',
    redo: 'やり直す',
    done: { undo: '元に戻しました', redo: 'やり直しました' },
    unusable: '使用不可',
    refused: '拒否されました',
    notAccepted: 'この変更は受け付けられていません。',
    needsField: 'フィールドを選択してください。',
    needsValue: '値を入力してください。',
    emptyList: 'リストが空のため、含まれる値はありません。',
    noneRelated: (relation) => `${relation}の1件だけでなく、すべてがこの条件を満たす必要があります。`,
    invalid: 'このフィルターはこのままでは使用できません。',
    error: reasonOf,
    startOver: '破棄して最初から作成',
  },

  filterChips: {
    addFilter: 'フィルターを追加',
    newGroup: '条件グループ',
    added: (rule) => `追加しました：${rule}`,
    unfinished: (count) => `${n(count)}件が未適用`,
  },

  filterEditor: { view: '表示形式', views: { chips: '簡易', tree: 'ツリー', text: 'テキスト' } },

  filterInsights: {
    total: (_, written) => `${written}件`,
    within: (_, written) => `${written}件で該当`,
    totalMeaning: (_, written) => `フィルターに一致する行は${written}件です`,
    nodeMeaning: (_, written) => `この条件のみでは${written}件が一致します`,
    withinMeaning: (_, written, relation) => `${written}件の行で、${relation}の1件以上がこの条件に一致します`,
    choiceMeaning: (_, written) => `${written}件が該当`,
    counting: '集計中',
    notCounted: '集計できませんでした',
    conflict: () => 'これらの条件を同時に満たすことはできません。',
    sameRow: (_, relation) =>
      `これらの条件は、${relation}の同じ1件がすべてを同時に満たすことを求めています。`,
    backwards: '開始が終了より後のため、この範囲に該当する値はありません。',
    warned: 'フィルターの下の警告を確認してください',
    mends: {
      hasAll: '「次のすべてを含む」を使用',
      apart: 'それぞれ別の行で判定する',
      anyOf: 'いずれかの値に一致させる',
      either: 'いずれかの条件に一致させる',
      swap: '開始と終了を入れ替える',
    },
    mended: 'フィルターを変更しました',
    noResults: '一致する行はありません。',
    culprits: (choices) => `${choices > 1 ? '次のいずれか' : '次の条件'}を削除すると、行が表示されます：`,
    without: (_, written) => `削除すると${written}件`,
    withoutMeaning: (_, written) => `この条件を削除すると${written}件`,
    remove: '削除',
    removeNamed: (sentence) => `削除：${sentence}`,
    removed: 'フィルターから削除しました',
    failed: (error) => `件数を集計できませんでした。${error.message}`,
  },

  filterText: {
    label: 'テキスト形式のフィルター',
    placeholder: 'フィールド名を入力してください',
    help: '条件は「and」「or」「not」でつなぎます。↓キーで候補を表示します。',
    keepTyping: '入力を続けるか、候補を選択してください。',
    pressEnter: 'Enterキーで適用します。',
    readAsValue: (word, asField) =>
      `${q(word)}は値として扱われます。フィールドと比較するには ${asField} と入力してください。`,
    revert: '元に戻す',
    reverted: 'テキストを適用中のフィルターに戻しました',
    applied: 'フィルターを適用しました',
    suggestionCount: (count) => `${n(count)}件の候補`,
  },

  hitCount: { hits: (_, formatted) => `${formatted}件の一致` },

  namePaginator: {
    label: '頭文字別のページ',
    symbols: '#',
    blank: '名前なし',
    page: (label, count) => `${label}、${n(count)}件`,
  },

  outliner: {
    none: '未設定',
    blank: '空白',
    notANumber: '数値以外',
    quarter: (number) => `第${number}四半期`,
    week: (number) => `第${number}週`,
    invalidDate: '無効な日付',
    empty: '項目なし',
    count: (_, text) => `${text}件`,
    contents: '目次',
    expandAll: 'すべて展開',
    collapseAll: 'すべて折りたたむ',
    expanded: 'すべてのセクションを展開しました',
    collapsed: 'すべてのセクションを折りたたみました',
    list: '項目',
  },

  savedFilters: {
    label: '保存済みフィルター',
    activeLabel: (name) => `保存済みフィルター：${name}`,
    none: '保存済みのフィルターはありません。',
    popupFailed: 'リストを読み込めませんでした。もう一度お試しください。',
    more: (name) => `${name}のその他の操作`,
    combine: { and: 'かつ', or: 'または', not: '除外', exclude: 'これらの行を除外' },
    combineLabel: '現在のフィルターに追加',
    rename: '名前を変更',
    newName: '新しい名前',
    remove: '削除',
    confirmRemove: (name) => `${q(name)}を削除しますか？`,
    cancel: 'キャンセル',
    name: '現在のフィルターを保存',
    namePlaceholder: '名前',
    save: '保存',
    replace: '上書き',
    willReplace: (name) => `保存済みのフィルター${q(name)}を上書きします。`,
    unfinished: (count) => `未完成の条件${n(count)}件は保存されません。`,
    outdated: (error) => `修正が必要です。${error.message}`,
    damaged: (count) =>
      `${n(count)}件の保存済みフィルターが破損しているため表示できません。データは保持されています。`,
    newer: (count) =>
      `${n(count)}件の保存済みフィルターは、このアプリの新しいバージョンで作成されています。データは保持されています。`,
    done: {
      replace: (name) => `${name}を適用しました`,
      and: (name) => `${name}にも一致する行に絞り込みました`,
      or: (name) => `${name}の行を追加しました`,
      not: (name) => `${name}の行を除外しました`,
      save: (name) => `${name}を保存しました`,
      rename: (name) => `名前を${name}に変更しました`,
      remove: (name) => `${name}を削除しました`,
    },
    problems: {
      load: () => '保存済みフィルターを読み込めませんでした。',
      write: () => '変更を保存できませんでした。もう一度お試しください。',
      full: () => '保存領域がいっぱいのため、変更できませんでした。不要なフィルターを削除してください。',
      blankName: () => 'フィルターの名前を入力してください。',
      nameTaken: () => '同じ名前のフィルターがすでにあります。',
      changed: () =>
        'このフィルターは別の場所で変更または削除されました。リストを確認して、もう一度お試しください。',
      empty: () => '保存する内容がありません。先に条件を追加してください。',
      invalid: (cause) => `このフィルターは使用できません。${reasonOf(cause)}`,
    },
  },

  sortableList: {
    move: (label) => `${label}を移動`,
    moved: (label, place) => `${label}を${place}に移動しました。`,
    empty: '並べ替える項目がありません。',
    saved: '並び順を保存しました。',
    saveFailed: (error) =>
      say('新しい並び順を保存できなかったため、元に戻しました。', serverMessages(error).join(' ')),
    loadFailed: '移動を開始できませんでした。接続を確認して、もう一度お試しください。',
  },

  sqlDebugPanel: {
    title: 'SQL',
    nPlusOneCount: (_, text) => `N+1の疑い ${text}件`,
    slowCount: (_, text) => `低速 ${text}件`,
    request: 'リクエスト',
    latest: '最新のリクエスト',
    clear: 'クリア',
    waiting: 'レスポンスに「X-SQL-Log-Id」ヘッダーがあるリクエストがここに表示されます。',
    repeated: '繰り返されたクエリ',
    kinds: { 'n+1': 'N+1の疑い', duplicate: '重複', similar: '類似' },
    repeats: (_, text) => `完全な重複 ${text}件`,
    duplicated: (_, text) => `重複 ×${text}`,
    times: (_, text) => `${text ?? '複数'}回`,
    slow: '低速',
    filter: 'クエリを絞り込む',
    matches: (_, text, total) => `${total}件中${text}件`,
    showAll: 'すべて表示',
    showMore: (_, text) => `さらに${text}件を表示`,
    showWhole: (_, text) => `全${text}文字を表示`,
    queries: 'クエリ',
    columns: { number: '#', sql: 'SQL', time: '時間' },
    noQueries: '実行されたクエリはありません。',
    noMatches: '一致するクエリはありません。',
    noTime: '–',
    params: 'パラメーター',
    expand: (number) => `クエリ${number}の詳細`,
    copy: (number) => `クエリ${number}をコピー`,
    copied: 'コピーしました',
    copyFailed: 'ブラウザーがコピーを許可しませんでした。テキストを選択してコピーしてください。',
  },

  sqlSummary: {
    totals: (_, text, time) => `クエリ${text}件${time ? `、${time}` : ''}`,
    atLeast: (time) => `${time}以上`,
    noRequests: 'リクエストはまだありません',
    loading: 'ログを読み込み中…',
    expired: 'ログの有効期限が切れました',
    failed: 'ログを読み込めませんでした',
  },
};

export default ja;
