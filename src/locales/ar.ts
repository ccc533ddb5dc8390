import type { ExpectedToken, ExpectedValue } from '../core/base/text/codes.js';
import { serverMessages } from '../core/server/http/errors.js';
import type { PeriodUnit } from '../core/spec/format/period.js';
import type { LocaleMessages } from '../react/app/provider/locale-messages.js';
import { pluralIn, quoteWith, say } from './grammar.js';

const plural = pluralIn('ar');
/** Keeps Latin text, a date or JSON in its own order inside a sentence that runs the other way. */
const isolated = (text: string): string => `\u2068${text}\u2069`;
/** A sentence that starts with Latin text would otherwise be laid out from the left. */
const FROM_RIGHT = '\u200f';
const q = quoteWith(FROM_RIGHT + '«\u2068', '\u2069»');
const n = (count: number): string => count.toLocaleString('ar');

/** A noun with a number: for none, 1, 2, 3 to 10, 11 to 99, and the hundreds. */
const counted =
  (zero: string, one: string, two: string, few: string, many: string, other: string) =>
  (count: number, written = n(count)): string =>
    plural(count, { zero, one, two, few, many, other }, written);
const rows = counted('لا صفوف', 'صف واحد', 'صفان', '# صفوف', '# صفًا', '# صف');
const items = counted('لا عناصر', 'عنصر واحد', 'عنصران', '# عناصر', '# عنصرًا', '# عنصر');
const results = counted('لا نتائج', 'نتيجة واحدة', 'نتيجتان', '# نتائج', '# نتيجة', '# نتيجة');
const others = counted(
  'لا قيم أخرى',
  'قيمة أخرى',
  'قيمتان أخريان',
  '# قيم أخرى',
  '# قيمة أخرى',
  '# قيمة أخرى',
);
// These follow a preposition, which changes the dual.
const inRows = counted('# صف', 'صف واحد', 'صفين', '# صفوف', '# صفًا', '# صف');
const ofItems = counted('# عنصر', 'عنصر واحد', 'عنصرين', '# عناصر', '# عنصرًا', '# عنصر');
const ofLetters = counted('# حرف', 'حرف واحد', 'حرفين', '# أحرف', '# حرفًا', '# حرف');

const does = (words: string): [string, string] => [words, `لا ${words}`];
const is = (words: string): [string, string] => [words, `ليس ${words}`];
const meant = (near?: string): string | undefined => near && `هل تقصد ${q(near)}؟`;
const instead = (found?: string): string => (found === undefined ? '' : ` بدلًا من ${q(found)}`);
const notANumber = (text: string): string => `${q(text)} ليس رقمًا.`;
const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : '');
const where = (condition: string | undefined): string => (condition ? ` حيث (${condition})` : '');
const DAY = isolated('2024-01-31');

const LENGTHS: Record<PeriodUnit, (count: number) => string> = {
  day: counted('# يوم', 'يوم', 'يومين', '# أيام', '# يومًا', '# يوم'),
  week: counted('# أسبوع', 'أسبوع', 'أسبوعين', '# أسابيع', '# أسبوعًا', '# أسبوع'),
  month: counted('# شهر', 'شهر', 'شهرين', '# أشهر', '# شهرًا', '# شهر'),
  quarter: counted('# ربع سنة', 'ربع سنة', 'ربعي سنة', '# أرباع سنة', '# ربع سنة', '# ربع سنة'),
  year: counted('# سنة', 'سنة', 'سنتين', '# سنوات', '# سنة', '# سنة'),
};

const NEXT: Record<PeriodUnit, [two: string, more: string]> = {
  day: ['اليومين القادمين', 'الأيام'],
  week: ['الأسبوعين القادمين', 'الأسابيع'],
  month: ['الشهرين القادمين', 'الأشهر'],
  quarter: ['الربعين القادمين', 'أرباع السنة'],
  year: ['السنتين القادمتين', 'السنوات'],
};

const VALUES: Record<ExpectedValue, string> = {
  text: 'نصًا',
  integer: 'عددًا صحيحًا',
  decimal: 'رقمًا',
  float: 'رقمًا',
  boolean: `${q('true')} أو ${q('false')}`,
  date: `تاريخًا مثل ${DAY}`,
  datetime: `تاريخًا ووقتًا مثل ${isolated('2024-01-31T09:30')}`,
  time: 'وقتًا مثل 09:30',
  country: 'رمز دولة',
  duration: 'مدة مثل 1:30:00',
  ip: 'عنوان IP أو شبكة',
  packed: 'عددًا صحيحًا ضمن النطاق المسموح به',
  list: 'قائمة قيم',
  pair: 'حدًا أدنى وحدًا أعلى',
  period: 'فترة صالحة',
  pattern: 'تعبيرًا نمطيًا صالحًا',
};

const TOKENS: Record<ExpectedToken, string> = {
  field: 'اسم حقل',
  relation: 'علاقة متعددة السجلات',
  operator: `عامل مقارنة مثل ${q('=')} أو ${q('>')}`,
  value: 'قيمة',
  list: `قائمة بين قوسين مثل ${isolated('(1, 2)')}`,
  period: `فترة مثل ${q('today')} أو ${q('last 7 days')}`,
  unit: `وحدة مثل ${q('days')} أو ${q('months')}`,
  count: 'عدد لا يقل عن 1',
};

/** Modern Standard Arabic, model-translated. */
const ar: LocaleMessages = {
  common: {
    yes: 'نعم',
    no: 'لا',
    search: 'بحث',
    loading: 'جارٍ التحميل…',
    saving: 'جارٍ الحفظ…',
    noMatches: 'لا توجد نتائج مطابقة.',
    matches: (count, orMore) => (orMore ? `أكثر من ${ofItems(count)}` : results(count)),
    retry: 'إعادة المحاولة',
    dismiss: 'إغلاق',
    suggestions: 'الاقتراحات',
    notApplied: 'غير مطبَّق',
    timesIn: (zone) => `المنطقة الزمنية: ${zone}`,
    removeValue: (value) => `إزالة ${value}`,
    moreValues: (count) => others(count),
    valueCount: (count) => counted('لا قيم', 'قيمة واحدة', 'قيمتان', '# قيم', '# قيمة', '# قيمة')(count),
    pickerFailed: 'تعذّر تحميل القائمة. تحقق من الاتصال ثم أعد المحاولة.',
    choose: 'اختر…',
    valuePlaceholder: 'القيمة',
    blankValue: '(نص فارغ)',
    joinValues: (values) => values.map(isolated).join('، '),
    listPlaceholder: 'اكتب أو الصق ثم اضغط Enter',
    addValue: 'إضافة قيمة',
    searchPlaceholder: 'بحث…',
    incompleteDate: 'التاريخ أو الوقت غير مكتمل أو غير موجود.',
    readAs: (day) => `قُرئ على أنه ${day}`,
    notAChoice: (text) => `${q(text)} لا يطابق خيارًا واحدًا بعينه.`,
    unreadable: {
      text: () => 'يحتوي النص على حرف لا يمكن البحث عنه.',
      integer: (text) => `${q(text)} ليس عددًا صحيحًا.`,
      decimal: notANumber,
      float: notANumber,
      boolean: (text) => `${q(text)} ليس 1 ولا 0.`,
      date: (text) => `${q(text)} ليس تاريخًا. اكتبه بصيغة ${DAY}.`,
      datetime: (text) => `${q(text)} ليس تاريخًا ووقتًا. اكتبه بصيغة ${isolated('2024-01-31 09:30')}.`,
      time: (text) => `${q(text)} ليس وقتًا. اكتبه بصيغة 09:30.`,
    },
    ambiguousNumber: (text, mark, decimalMark) =>
      `قد تكون ${q(mark)} في ${q(text)} فاصلة عشرية أو فاصل آلاف. استخدم ${q(decimalMark)} للكسور العشرية.`,
    whichReading: (text) => `يمكن قراءة ${q(text)} بأكثر من طريقة. اختر ما تقصده.`,
    otherUnit: (text, unit) => `${q(text)} ليس بوحدة هذا الحقل (${isolated(unit)}).`,
    notOfType: (text, example) => `${q(text)} لا يناسب هذا الحقل. اكتب قيمة مثل ${isolated(example)}.`,
    durationExample: '90 دقيقة',
    notADuration: (text) => `${q(text)} ليس مدة زمنية مثل 90 دقيقة أو 3 أيام أو 1:30:00.`,
    durationWithoutUnit: (text) => `يحتاج ${q(text)} إلى وحدة، مثل ${text} دقيقة أو ${text} يوم.`,
    ambiguousDuration: (text, asHours, asMinutes) =>
      `قد يعني ${q(text)} ساعات أو دقائق. اكتب ${q(asHours)} أو ${q(asMinutes)}.`,
    place: (position, size, group) => `الموضع ${position} من ${size}${group ? ` في المجموعة ${group}` : ''}`,
    pickedUp: (place) => `تم التقاط العنصر من ${place}. حرّكه بمفاتيح الأسهم ثم اضغط Enter، أو Esc للإلغاء.`,
    dropped: (place) => `وُضع العنصر في ${place}.`,
    dragCancelled: 'تم إلغاء النقل.',
  },

  rules: {
    operators: {
      exact: does('يساوي'),
      iexact: does('يساوي (بأي حالة أحرف)'),
      icontains: does('يحتوي على'),
      istartswith: does('يبدأ بـ'),
      iendswith: does('ينتهي بـ'),
      contains: does('يحتوي (بمطابقة حالة الأحرف) على'),
      startswith: does('يبدأ (بمطابقة حالة الأحرف) بـ'),
      endswith: does('ينتهي (بمطابقة حالة الأحرف) بـ'),
      iregex: does('يطابق النمط'),
      regex: does('يطابق النمط (بمطابقة حالة الأحرف)'),
      in: ['إحدى القيم', 'ليس أيًا من القيم'],
      gt: is('أكبر من'),
      gte: is('أكبر من أو يساوي'),
      lt: is('أصغر من'),
      lte: is('أصغر من أو يساوي'),
      range: is('بين'),
      isnull: ['فارغ', 'غير فارغ'],
      notnull: is('له قيمة'),
      blank: ['نص فارغ', 'ليس نصًا فارغًا'],
      hasall: does('يتضمن كلًا من'),
      within: is('ضمن الشبكة'),
      during: does('يقع خلال'),
      before: does('يقع قبل'),
      after: does('يقع بعد'),
    },
    dateOperators: {
      exact: is('في'),
      gt: is('بعد'),
      gte: is('في أو بعد'),
      lt: is('قبل'),
      lte: is('في أو قبل'),
    },
    timeOperators: {
      exact: is('عند'),
      gt: is('بعد'),
      gte: is('عند أو بعد'),
      lt: is('قبل'),
      lte: is('عند أو قبل'),
    },
    relationOperators: { exact: does('يتضمن'), in: does('يتضمن أيًا من') },
    parts: {
      date: 'اليوم',
      year: 'السنة',
      quarter: 'ربع السنة',
      month: 'الشهر',
      day: 'يوم الشهر',
      week_day: 'يوم الأسبوع',
      week: 'رقم الأسبوع',
      iso_year: 'السنة حسب ISO',
      iso_week_day: 'يوم الأسبوع حسب ISO',
      time: 'الوقت من اليوم',
      hour: 'الساعة',
      minute: 'الدقيقة',
      second: 'الثانية',
    },
    yes: 'نعم',
    no: 'لا',
    and: 'و',
    or: 'أو',
    through: 'و',
    sameAs: ['يساوي', 'لا يساوي'],
    numberOf: (relation) => `عدد ${relation}`,
    totals: {
      sum: (field, relation) => `مجموع ${field} في ${relation}`,
      avg: (field, relation) => `متوسط ${field} في ${relation}`,
      min: (field, relation) => `أدنى ${field} في ${relation}`,
      max: (field, relation) => `أعلى ${field} في ${relation}`,
      earliest: (field, relation) => `أقدم ${field} في ${relation}`,
      latest: (field, relation) => `أحدث ${field} في ${relation}`,
    },
    lastPeriod: (_, count, unit) => `آخر ${LENGTHS[unit](count)}`,
    nextPeriod: (_, count, unit) =>
      plural(count, { two: NEXT[unit][0], other: `${NEXT[unit][1]} الـ # القادمة` }, n(count)),
    periodBetween: (from, to) => `الفترة من ${from} إلى ${to}`,
    quarters: (count) => LENGTHS.quarter(count),
    everything: 'كل الصفوف',
    emptyList: '(لا قيم)',
    more: (count) => others(count),
    text: (value) => `«${isolated(value)}»`,
    part: (field, part) => `${field} (${part})`,
    list: (values) => values.map(isolated).join('، '),
    between: (low, high) => `${isolated(low)} و${isolated(high)}`,
    rule: (field, operator, value) => say(FROM_RIGHT + isolated(field), operator, value),
    not: (condition) => `لا يتحقق (${condition})`,
    related: {
      some: (rule) => `في سجل واحد على الأقل: ${rule}`,
      same: (rule) => `في السجل نفسه: ${rule}`,
      none: (rule) => `لا يوجد سجل فيه: ${rule}`,
    },
    otherField: (field) => `قيمة ${isolated(field)}`,
    narrowed: (measure, condition) => `${measure} (حيث ${condition})`,
    quantifiers: {
      any: (relation, condition) => `يوجد في ${relation} سجل واحد على الأقل${where(condition)}`,
      all: (relation, condition) =>
        condition ? `كل سجلات ${relation} تحقق (${condition})` : `يوجد في ${relation} أي عدد من السجلات`,
      none: (relation, condition) => `لا يوجد في ${relation} أي سجل${where(condition)}`,
    },
  },

  errors: {
    unknown_field: ({ name, near }) => say(`لا يوجد حقل باسم ${q(name)}.`, meant(near)),
    unknown_lookup: ({ name, near }) => say(`لا يوجد عامل مقارنة باسم ${q(name)}.`, meant(near)),
    unknown_part: ({ name, path }) => `ليس للحقل ${q(path)} جزء باسم ${q(name)}.`,
    not_to_many: ({ path }) => `الحقل ${q(path)} ليس علاقة متعددة السجلات. استخدم شرطًا عاديًا.`,
    invalid_clause: ({ clause }) => `الشرط ${isolated(clause)} غير صالح.`,
    lookup_not_allowed: ({ path }) => `لا يمكن استخدام عامل المقارنة هذا مع ${q(path)}.`,
    invalid_value: ({ value, path, expected }) =>
      say(
        `القيمة ${isolated(value)} لا تناسب ${path ? q(path) : 'هذا الحقل'}.`,
        expected && VALUES[expected] && `أدخل ${VALUES[expected]}.`,
      ),
    value_out_of_range: ({ value, path, min, max }) =>
      `القيمة ${isolated(value)} لا تناسب ${q(path)}. أدخل رقمًا من ${isolated(min)} إلى ${isolated(max)}.`,
    expressions_off: () => 'لا يدعم عامل التصفية هذا مقارنة حقلين ولا عدّ السجلات المرتبطة أو جمعها.',
    cannot_compare: ({ path, other }) => `لا يمكن مقارنة ${q(path)} مع ${q(other)}.`,
    cannot_aggregate: ({ path }) => `لا يمكن إجراء هذا الحساب على ${q(path)}.`,
    too_deep: ({ limit }) => `تجاوز عامل التصفية الحد الأقصى لمستويات التداخل (${n(limit)}).`,
    too_many_rules: ({ limit }) => `تجاوز عامل التصفية الحد الأقصى لعدد الشروط (${n(limit)}).`,
    depth_limit: ({ limit }) =>
      limit > 1
        ? `الحد الأقصى لمستويات المجموعات في عامل التصفية هذا هو ${n(limit)}.`
        : 'لا يقبل عامل التصفية هذا المجموعات.',
    rule_limit: ({ limit }) => `الحد الأقصى لعدد الشروط في عامل التصفية هذا هو ${n(limit)}.`,
    too_many_values: ({ limit }) => `تجاوزت القائمة الحد الأقصى لعدد القيم (${n(limit)}).`,
    too_long: () => 'عامل التصفية طويل جدًا. اختصره.',
    too_complex: () => 'عامل التصفية معقد جدًا. أزل بعض الشروط.',
    unreadable_filter: () => 'تتعذّر قراءة عامل التصفية.',
    damaged_text: () => 'يحتوي النص على حرف تالف. أعد كتابته، أو احفظ النص بترميز UTF-8.',
    repeated_parameter: ({ name }) => `يتكرر ${q(name)} في العنوان أكثر من مرة.`,
    unsupported_filter: () => 'لا تدعم هذه القائمة هذا النوع من التصفية.',
    cannot_search: () => 'لا يمكن البحث في هذه القائمة.',
    cannot_sort: ({ path }) => `لا يمكن فرز الصفوف ${path ? `حسب ${q(path)}` : 'بهذه الطريقة'}.`,
    too_many_sort_fields: ({ limit }) => `الحد الأقصى لعدد حقول الفرز هو ${n(limit)}.`,
    invalid_tally: () => 'لا يمكن عدّ الصفوف بهذه الطريقة.',
    cannot_tally: ({ path }) => `لا تدعم هذه القائمة التجميع حسب ${q(path)} أو حساب مجموعه.`,
    unknown_time_zone: ({ name }) => `المنطقة الزمنية ${q(name)} غير معروفة.`,
    cannot_combine: ({ path }) => `سيؤدي الدمج إلى تغيير معنى الشروط الخاصة بـ ${q(path)}.`,
    nothing_left: () => 'عامل التصفية الخالي من الشروط يشمل كل الصفوف، فلن يتبقى أي صف.',
    bad_setup: () => 'التطبيق غير مهيأ لذلك. تواصل مع المسؤول.',

    expected_token: ({ expected, found, near }) =>
      say(`المتوقع هنا ${TOKENS[expected]}${instead(found)}.`, meant(near)),
    expected_word: ({ words, found, near }) =>
      say(`المتوقع هنا ${words.map(q).join(' أو ')}${instead(found)}.`, meant(near)),
    unclosed_bracket: () => 'لم يُغلق هذا القوس.',
    unopened_bracket: () => 'لم يُفتح هذا القوس.',
    unclosed_quote: () => 'علامة الاقتباس الختامية مفقودة.',
    not_a_choice: ({ text, near }) => say(`القيمة ${q(text)} ليست من الخيارات.`, meant(near)),
    ambiguous_number: ({ text }) =>
      `يمكن قراءة ${q(text)} بطريقتين. اكتب الأرقام بنقطة عشرية ودون فواصل آلاف، واترك مسافة بعد كل فاصلة في القوائم.`,
    null_not_allowed: () => `اكتب ${q('is null')} للبحث عن القيم الفارغة.`,
    quantifiers_off: () => 'لا يدعم عامل التصفية هذا السؤال عن بعض السجلات المرتبطة أو كلها أو عدم وجودها.',
    relative_dates_off: () => `لا يقبل عامل التصفية هذا إلا تواريخ محددة مثل ${DAY}.`,
    whole_days_off: () => 'لا يمكن تصفية هذا الحقل بيوم كامل. أضف وقتًا مثل T00:00.',
    mixed_units: () => 'استخدم الوحدة نفسها لبداية الفترة ونهايتها.',
    period_too_far: () => 'تتجاوز هذه الفترة الحد المسموح به.',
    backwards_range: () => 'النهاية تسبق البداية. بدّل الطرفين.',
    unfinished_rule: () => 'الشرط تنقصه قيمة.',

    not_imported: ({ name }) => `تعذّر استيراد الشرط الخاص بـ ${q(name)}.`,
    no_equivalent: () => 'لا يمكن التعبير عن ذلك بعامل تصفية هنا.',
    ambiguous_rule: () => 'معنى هذا الجزء غير مؤكد، لذلك لم يُستورد.',
    ignored_not_a_filter: () => 'هذا الجزء لا يصفّي الصفوف.',
    ignored_no_value: () => 'ليس في هذا الجزء قيمة للتصفية.',
    ignored_turned_off: () => 'هذا الجزء معطّل.',

    column_left_out: ({ path }) => `استُبعد العمود ${q(path)} لأن خلاياه ليست من نوع واحد.`,
    column_misfits: ({ path, cells }) =>
      `قُرئ العمود ${q(path)} نصًا لأن بعض خلاياه تختلف عن البقية: ${cells.map(q).join('، ')}.`,
    column_mixed_formats: ({ path, cells }) =>
      `قُرئ العمود ${q(path)} نصًا لأن خلاياه مكتوبة بصيغ مختلفة: ${cells.map(q).join('، ')}.`,
    column_unknown_months: ({ path, cell }) =>
      `قُرئ العمود ${q(path)} نصًا لأن ${q(cell)} ليس تاريخًا بهذه اللغة.`,
    column_day_or_month: ({ path, cell, readAs }) =>
      `قد يأتي اليوم أو الشهر أولًا في العمود ${q(path)}. قُرئ ${q(cell)} على أنه ${isolated(readAs)}.`,
    column_short_years: ({ path, cell, readAs }) =>
      `في العمود ${q(path)} سنوات من رقمين. قُرئ ${q(cell)} على أنه ${isolated(readAs)}.`,
    column_decimal_mark: ({ path, cell, readAs }) =>
      `قد تكون العلامة العشرية في العمود ${q(path)} نقطة أو فاصلة. قُرئ ${q(cell)} على أنه ${isolated(readAs)}.`,

    network_failed: () => 'تعذّر الاتصال بالخادم.',
    bad_reply: () => 'أرسل الخادم ردًا غير متوقع. قد تحتاج إلى تسجيل الدخول مجددًا.',
    http_status: ({ status, detail }) => say(`ردّ الخادم برمز الحالة ${status}.`, detail && isolated(detail)),
    unreadable_row: ({ path }) => `يحتوي أحد الصفوف على بيانات تتعذّر قراءتها في ${q(path)}.`,
    invalid_selection: () => 'تتعذّر قراءة التحديد.',
    selection_changed: ({ expected, found }) =>
      `تغيّرت القائمة: أصبح عدد الصفوف المحددة ${n(found)} بدلًا من ${n(expected)}. لم يُنفَّذ أي إجراء.`,
    selection_too_large: ({ limit }) => `تجاوز التحديد الحد الأقصى لعدد الصفوف في هذا الإجراء (${n(limit)}).`,
    export_too_large: ({ limit }) => `تجاوز التصدير الحد الأقصى لعدد الصفوف (${n(limit)}). ضيّق عامل التصفية.`,
    export_incomplete: () => 'انقطع التصدير قبل اكتماله.',
  },

  autoComplete: {
    tooShort: (minChars) => (minChars === 1 ? 'اكتب للبحث.' : `اكتب ما لا يقل عن ${ofLetters(minChars)}.`),
    loading: 'جارٍ البحث…',
    searchFailed: () => 'تعذّر تحميل النتائج.',
    create: (text) => `إنشاء ${q(text)}`,
    creating: 'جارٍ الإنشاء…',
    createFailed: () => 'تعذّر الإنشاء.',
    clear: 'مسح',
    required: 'اختر عنصرًا من القائمة.',
  },

  autoForm: {
    create: 'إضافة',
    save: 'حفظ',
    saved: 'تم الحفظ.',
    requiredMark: 'مطلوب',
    clear: (label) => `مسح ${label}`,
    noValue: '–',
    valuePlaceholder: '',
    unreadable: { text: () => 'يحتوي النص على حرف لا يمكن حفظه.' },
    required: 'هذا الحقل مطلوب.',
    invalid: (text) => `القيمة ${q(text)} غير صالحة لهذا الحقل.`,
    notJson: 'صيغة JSON غير صالحة.',
    tooShort: (least, length) => `اكتب ما لا يقل عن ${ofLetters(least)} (العدد الحالي: ${n(length)}).`,
    tooLong: (most, length) => `اكتب ما لا يزيد على ${ofLetters(most)} (العدد الحالي: ${n(length)}).`,
    tooFew: (least) => `حدّد ما لا يقل عن ${ofItems(least)}.`,
    tooMany: (most) => `حدّد ما لا يزيد على ${ofItems(most)}.`,
    tooSmall: (least) => `أقل قيمة مسموح بها هي ${isolated(least)}.`,
    tooLarge: (most) => `أكبر قيمة مسموح بها هي ${isolated(most)}.`,
    failed: (error) => say('تعذّر الحفظ، وما كتبته لا يزال موجودًا.', reasonOf(error)),
    about: (label, message) => `${label}: ${message}`,
  },

  breakdownPicker: {
    label: 'تجميع حسب',
    add: (level) => `تجميع حسب ${level}`,
    remove: (level) => `إزالة ${level}`,
    earlier: (level) => `تقديم ${level}`,
    later: (level) => `تأخير ${level}`,
    changed: (levels) => (levels.length ? `تم التجميع حسب ${levels.join('، ثم ')}` : 'بلا تجميع'),
  },

  changeList: {
    label: 'النتائج',
    results,
    empty: 'لا يوجد شيء هنا بعد.',
    showAll: 'مسح البحث والتصفية',
    failed: 'تعذّر تحميل القائمة.',
    error: reasonOf,
    unusable: {
      filter: 'لا تظهر أي صفوف لأن عامل التصفية غير صالح للاستخدام.',
      ordering: 'لا تظهر أي صفوف لأنه لا يمكن فرزها بهذه الطريقة.',
    },
    remove: { filter: 'إزالة عامل التصفية', ordering: 'إزالة الفرز' },
    none: '–',
    unavailable: 'غير متاح',
    noCounts: 'تعذّر عدّ المجموعات.',
    allResults: 'كل النتائج',
    totals: { sum: 'المجموع', avg: 'المتوسط', min: 'الأدنى', max: 'الأعلى' },
    noGroup: 'بلا قيمة',
  },

  diggPaginator: {
    label: 'التنقل بين الصفحات',
    first: 'الأولى',
    previous: 'السابقة',
    next: 'التالية',
    last: 'الأخيرة',
    gap: '…',
    page: (number) => `الصفحة ${number}`,
    position: (number, numPages) => (numPages ? `${number} من ${numPages}` : `الصفحة ${number}`),
    summary: (start, end, count) =>
      (start === end ? start : `${start} إلى ${end}`) + (count ? ` من ${count}` : ''),
    about: (count) => `نحو ${count}`,
    noItems: 'لا توجد عناصر',
    perPage: 'في كل صفحة',
    jump: 'الانتقال إلى الصفحة',
    go: 'انتقال',
    noSuchPage: (numPages) => (numPages ? `أدخل رقم صفحة من 1 إلى ${numPages}.` : 'أدخل رقم الصفحة.'),
  },

  explanation: {
    matches: 'هذا الصف يطابق عامل التصفية',
    doesNotMatch: 'هذا الصف لا يطابق عامل التصفية',
    passed: 'تحقق:',
    failed: 'لم يتحقق:',
    noRules: 'لا توجد شروط، لذلك تطابق كل الصفوف.',
    combinators: {
      and: ['كل هذه الشروط', 'ليس كل هذه الشروط'],
      or: ['أي من هذه الشروط', 'لا شيء من هذه الشروط'],
    },
    not: 'عكس ما يلي',
    apart: 'يتحقق كل شرط، لكن ليس في السجل المرتبط نفسه.',
    holds: (values, more) => values.join('، ') + (more ? ` و${others(more)}` : ''),
    nothing: 'فارغ',
    matching: (passed, total) => `المطابق ${n(passed)} من ${n(total)}`,
    relatedRow: (relation, name) => `${relation}: ${name}`,
    showMore: (left) => `عرض المزيد (المتبقي ${n(left)})`,
    error: (error) => `يتعذّر تفسير نتيجة هذا الصف. ${error.message}`,
  },

  facets: {
    label: 'تضييق النتائج',
    close: 'إغلاق',
    done: 'تم',
    showResults: (_, formatted) => `عرض النتائج (${formatted})`,
    clear: 'مسح',
    clearFacet: (facet) => `مسح ${facet}`,
    counted: (name, count, formatted) => `${name}، ${rows(count, formatted)}`,
    noValue: 'بلا قيمة',
    searchIn: (facet) => `البحث في ${facet}`,
    showMore: 'عرض المزيد',
    showFewer: 'عرض أقل',
    partial: 'يوجد أكثر مما هو معروض.',
    noRows: 'لا صفوف لعدّها.',
    bounds: { from: 'من', above: 'أكثر من', to: 'إلى', below: 'أقل من' },
    between: (from, to, isOpen) => `من ${isolated(from)} إلى ${isOpen ? 'أقل من ' : ''}${isolated(to)}`,
    histogram: (facet) => `المدرّج التكراري: ${facet}`,
    reversedRange: 'يجب أن تكون بداية النطاق قبل نهايته.',
    allDates: 'كل التواريخ',
    intricate: 'في عامل التصفية قاعدة على هذا الحقل لا يمكن عرضها هنا. غيّرها في عامل التصفية.',
    notAllowed: 'لا يمكن تصفية هذا الحقل بهذه الطريقة.',
    unusableFilter: 'لا توجد أعداد، لأن عامل التصفية غير صالح للاستخدام.',
    failed: 'تعذّر تحميل الأعداد.',
    error: reasonOf,
  },

  fieldTypes: {
    notAnAddress: (text) => `${q(text)} ليس عنوانًا ولا شبكة مثل 192.0.2.1 أو ${isolated('2001:db8::/32')}.`,
    outOfRange: (subfield, largest) => `يجب أن تكون قيمة ${subfield} رقمًا من 0 إلى ${largest}.`,
    storedAs: (value) => `يُحفظ بالقيمة ${value}`,
  },

  filterBuilder: {
    label: 'عامل التصفية',
    empty: 'لا توجد شروط بعد، لذلك تطابق كل الصفوف.',
    where: 'حيث',
    match: 'مطابقة',
    combinator: 'دمج الشروط',
    combinators: { and: ['كل الشروط', 'ليس كل الشروط'], or: ['أي من الشروط', 'لا شيء من الشروط'] },
    quantifier: 'عدد السجلات التي يجب أن تطابق',
    quantifiers: { any: 'سجل واحد على الأقل يطابق', all: 'كل سجل يطابق', none: 'لا سجل يطابق' },
    quantifierOptions: { any: 'سجل واحد على الأقل حيث…', all: 'كل سجل حيث…', none: 'لا سجل حيث…' },
    totalOptions: { sum: 'مجموع…', avg: 'متوسط…', min: 'أدنى…', max: 'أعلى…' },
    addWhere: 'حيث…',
    onlyMatching: 'فقط السجلات التي تطابق',
    compareWithField: 'المقارنة بحقل آخر',
    otherFieldLabel: 'الحقل الآخر',
    lockedRules: 'مطبَّق دائمًا',
    partsFailed: 'تعذّر تحميل جزء من عامل التصفية. تحقق من الاتصال وحاول مرة أخرى.',
    noOwnRules: 'لا توجد شروط أخرى بعد.',
    anyRelatedRow: 'لا توجد شروط، لذلك يُحتسب أي سجل مرتبط.',
    group: 'مجموعة',
    rule: (field) => (field ? `شرط: ${field}` : 'شرط جديد'),
    field: 'الحقل',
    chooseField: 'اختر حقلًا',
    back: (to) => (to ? `الرجوع إلى ${to}` : 'الرجوع إلى كل الحقول'),
    itself: (relation) => `${relation} (السجل نفسه)`,
    types: {
      text: 'نص',
      integer: 'رقم',
      decimal: 'رقم',
      float: 'رقم',
      boolean: 'نعم/لا',
      date: 'تاريخ',
      datetime: 'تاريخ ووقت',
      time: 'وقت',
      country: 'دولة',
      duration: 'مدة',
      ip: 'عنوان IP',
      packed: 'أرقام',
    },
    part: 'الجزء',
    whole: { date: 'التاريخ', datetime: 'التاريخ والوقت', time: 'الوقت' },
    operator: 'عامل المقارنة',
    value: 'القيمة',
    from: 'من',
    to: 'إلى',
    periodForms: { last: 'آخر…', next: 'القادمة…', between: 'بالنسبة إلى الآن، بين…' },
    periodLength: 'العدد',
    periodUnit: 'الوحدة',
    units: { day: 'يوم', week: 'أسبوع', month: 'شهر', quarter: 'ربع سنة', year: 'سنة' },
    addRule: 'إضافة شرط',
    addGroup: 'إضافة مجموعة',
    clear: 'مسح',
    not: 'نفي',
    negate: { rule: 'نفي الشرط', group: 'نفي المجموعة' },
    duplicate: { rule: 'تكرار الشرط', group: 'تكرار المجموعة' },
    remove: { rule: 'إزالة الشرط', group: 'إزالة المجموعة' },
    move: { rule: 'نقل الشرط', group: 'نقل المجموعة' },
    wrap: { rule: 'وضع الشرط في مجموعة', group: 'وضع المجموعة في مجموعة أخرى' },
    wrapped: 'تم الوضع في مجموعة جديدة',
    added: { rule: 'تمت إضافة الشرط', group: 'تمت إضافة المجموعة' },
    duplicated: { rule: 'تم تكرار الشرط', group: 'تم تكرار المجموعة' },
    removed: { rule: 'تمت إزالة الشرط', group: 'تمت إزالة المجموعة' },
    cleared: 'تم مسح عامل التصفية',
    undo: 'تراجع',
    redo: 'إعادة',
    done: { undo: 'تم التراجع', redo: 'تمت الإعادة' },
    unusable: 'غير صالح للاستخدام',
    refused: 'مرفوض',
    notAccepted: 'لم يُقبل هذا التغيير.',
    needsField: 'يلزم اختيار حقل.',
    needsValue: 'يلزم إدخال قيمة.',
    emptyList: 'القائمة فارغة، فلا تحتوي على أي قيمة.',
    noneRelated: (relation) => `يجب أن يتحقق هذا في كل سجلات ${relation}، لا في سجل واحد فقط.`,
    invalid: 'لا يمكن استخدام عامل التصفية هذا بصيغته الحالية.',
    error: reasonOf,
    startOver: 'تجاهله والبدء من جديد',
  },

  filterChips: {
    addFilter: 'إضافة عامل تصفية',
    newGroup: 'مجموعة شروط',
    added: (rule) => `تمت إضافة: ${rule}`,
    unfinished: (count) => `غير المطبَّق: ${n(count)}`,
  },

  filterEditor: { view: 'طريقة العرض', views: { chips: 'وسوم', tree: 'شجرة', text: 'نص' } },

  filterInsights: {
    total: rows,
    within: (...count) => `في ${inRows(...count)}`,
    totalMeaning: (...count) => `نتيجة عامل التصفية: ${rows(...count)}`,
    nodeMeaning: (...count) => `نتيجة هذا الشرط وحده: ${rows(...count)}`,
    withinMeaning: (count, written, relation) =>
      `في ${inRows(count, written)} يطابق هذا الشرطَ سجلٌ واحد على الأقل من ${relation}`,
    choiceMeaning: (...count) => `النتيجة: ${rows(...count)}`,
    counting: 'جارٍ العدّ',
    notCounted: 'تعذّر العدّ',
    conflict: (rules) =>
      plural(rules, { two: 'لا يمكن أن يتحقق هذان الشرطان معًا.', other: 'لا يمكن أن تتحقق هذه الشروط معًا.' }),
    sameRow: (rules, relation) =>
      rules > 2
        ? `تتطلب هذه الشروط سجلًا واحدًا من ${relation} يحققها كلها معًا.`
        : `يتطلب هذان الشرطان سجلًا واحدًا من ${relation} يحققهما معًا.`,
    backwards: 'يبدأ هذا النطاق بعد نهايته، فلا يحتوي على شيء.',
    warned: 'راجع التحذير أسفل عامل التصفية',
    mends: {
      hasAll: 'استخدام «يتضمن كلًا من»',
      apart: 'السماح بسجل مختلف لكل شرط',
      anyOf: 'مطابقة أي من القيم',
      either: 'مطابقة أي من الشرطين',
      swap: 'تبديل الطرفين',
    },
    mended: 'تم تغيير عامل التصفية',
    noResults: 'لا توجد صفوف مطابقة.',
    culprits: (choices) => `ستظهر صفوف عند إزالة ${choices > 1 ? 'أي من هذه الشروط' : 'هذا الشرط'}:`,
    without: (_, written) => `${written} بدونه`,
    withoutMeaning: (...count) => `${rows(...count)} بدونه`,
    remove: 'إزالة',
    removeNamed: (sentence) => `إزالة: ${sentence}`,
    removed: 'تمت الإزالة من عامل التصفية',
    failed: (error) => `تعذّر عدّ الصفوف. ${error.message}`,
  },

  filterText: {
    label: 'عامل التصفية نصًا',
    placeholder: 'اكتب اسم حقل للبدء',
    help: `اربط الشروط باستخدام ${q('and')} و${q('or')} و${q('not')}. اضغط ↓ لعرض الاقتراحات.`,
    keepTyping: 'تابع الكتابة أو اختر اقتراحًا.',
    pressEnter: 'اضغط Enter للتطبيق.',
    readAsValue: (word, asField) => `${q(word)} تُقرأ على أنها قيمة. للمقارنة بالحقل، اكتب ${q(asField)}.`,
    revert: 'استعادة',
    reverted: 'تمت استعادة نص عامل التصفية المطبَّق',
    applied: 'تم تطبيق عامل التصفية',
    suggestionCount: (count) =>
      counted('لا اقتراحات', 'اقتراح واحد', 'اقتراحان', '# اقتراحات', '# اقتراحًا', '# اقتراح')(count),
  },

  hitCount: { hits: counted('لا تطابقات', 'تطابق واحد', 'تطابقان', '# تطابقات', '# تطابقًا', '# تطابق') },

  namePaginator: {
    label: 'الصفحات حسب الحرف الأول',
    symbols: '#',
    blank: 'بلا اسم',
    page: (label, count) => `${label}، ${items(count)}`,
  },

  outliner: {
    none: 'بلا قيمة',
    blank: 'فارغ',
    notANumber: 'ليس رقمًا',
    quarter: (number) => `الربع ${number}`,
    week: (number) => `الأسبوع ${number}`,
    invalidDate: 'تاريخ غير صالح',
    empty: 'لا توجد عناصر',
    count: items,
    contents: 'المحتويات',
    expandAll: 'توسيع الكل',
    collapseAll: 'طي الكل',
    expanded: 'تم توسيع كل الأقسام',
    collapsed: 'تم طي كل الأقسام',
    list: 'العناصر',
  },

  resourceList: {
    countsFailed: 'تعذّر عدّ الصفوف.',
    rowsFailed: 'تعذّر تحميل الصفوف.',
    error: (error) => error.message,
    incomplete: 'المجموعات كثيرة جدًا، لذا لا تظهر أصغرها. ضيّق نطاق القائمة لرؤيتها.',
    pagesOf: (heading) => `صفحات ${isolated(heading)}`,
    sections: counted('لا أقسام', 'قسم واحد', 'قسمان', '# أقسام', '# قسمًا', '# قسم'),
  },

  savedFilters: {
    label: 'عوامل التصفية المحفوظة',
    activeLabel: (name) => `عوامل التصفية المحفوظة: ${name}`,
    none: 'لا توجد عوامل تصفية محفوظة بعد.',
    popupFailed: 'تعذّر تحميل القائمة. أعد المحاولة.',
    more: (name) => `إجراءات أخرى لـ ${name}`,
    combine: { and: 'و', or: 'أو', not: 'باستثناء', exclude: 'استبعاد هذه الصفوف' },
    combineLabel: 'إضافة إلى عامل التصفية الحالي',
    rename: 'إعادة تسمية',
    newName: 'الاسم الجديد',
    remove: 'حذف',
    confirmRemove: (name) => `هل تريد حذف ${q(name)}؟`,
    cancel: 'إلغاء',
    name: 'حفظ عامل التصفية الحالي',
    namePlaceholder: 'الاسم',
    save: 'حفظ',
    replace: 'استبدال',
    willReplace: (name) => `سيحل هذا محل عامل التصفية المحفوظ ${q(name)}.`,
    unfinished: (count) =>
      `سيتم تجاهل ${counted('# شرط غير مكتمل', 'شرط واحد غير مكتمل', 'شرطين غير مكتملين', '# شروط غير مكتملة', '# شرطًا غير مكتمل', '# شرط غير مكتمل')(count)}.`,
    outdated: (error) => `يحتاج إلى تصحيح. ${error.message}`,
    damaged: (count) => `عوامل تصفية محفوظة تالفة يتعذّر عرضها: ${n(count)}. تم الاحتفاظ بها.`,
    newer: (count) => `عوامل تصفية محفوظة من إصدار أحدث من هذا التطبيق: ${n(count)}. تم الاحتفاظ بها.`,
    done: {
      replace: (name) => `تم تطبيق ${name}`,
      and: (name) => `اقتصرت النتائج على الصفوف التي تطابق ${name} أيضًا`,
      or: (name) => `تمت إضافة صفوف ${name}`,
      not: (name) => `تم استبعاد صفوف ${name}`,
      save: (name) => `تم حفظ ${name}`,
      rename: (name) => `تم تغيير الاسم إلى ${name}`,
      remove: (name) => `تم حذف ${name}`,
    },
    problems: {
      load: () => 'تعذّرت قراءة عوامل التصفية المحفوظة.',
      write: () => 'تعذّر حفظ التغيير. أعد المحاولة.',
      full: () => 'مساحة التخزين ممتلئة، فلم يتغير شيء. احذف عامل تصفية محفوظًا لتوفير مساحة.',
      blankName: () => 'أدخل اسمًا لعامل التصفية.',
      nameTaken: () => 'يوجد عامل تصفية محفوظ آخر بهذا الاسم.',
      changed: () => 'تم للتو تغيير عامل التصفية هذا أو حذفه في مكان آخر. راجع القائمة ثم أعد المحاولة.',
      empty: () => 'أضف شرطًا أولًا، فلا يوجد ما يُحفظ.',
      invalid: (cause) => say('لا يمكن استخدام عامل التصفية هذا.', reasonOf(cause)),
    },
  },

  sortableList: {
    move: (label) => `نقل ${label}`,
    moved: (label, place) => `تم نقل ${label} إلى ${place}.`,
    empty: 'لا يوجد ما يمكن ترتيبه.',
    saved: 'تم حفظ الترتيب.',
    saveFailed: (error) =>
      say('تعذّر حفظ الترتيب الجديد، فتمت استعادة الترتيب السابق.', ...serverMessages(error)),
    loadFailed: 'تعذّر بدء النقل. تحقق من الاتصال ثم أعد المحاولة.',
  },

  sqlDebugPanel: {
    title: 'SQL',
    nPlusOneCount: (_, text) => `حالات N+1 المحتملة: ${text}`,
    slowCount: (_, text) => `البطيئة: ${text}`,
    request: 'الطلب',
    latest: 'آخر طلب',
    clear: 'مسح',
    waiting: 'يظهر الطلب هنا عندما يتضمن ردّه الترويسة X-SQL-Log-Id.',
    repeated: 'الاستعلامات المتكررة',
    kinds: { 'n+1': 'حالة N+1 محتملة', duplicate: 'مكرر', similar: 'متشابه' },
    repeats: counted(
      'لا تكرارات مطابقة',
      'تكرار مطابق واحد',
      'تكراران مطابقان',
      '# تكرارات مطابقة',
      '# تكرارًا مطابقًا',
      '# تكرار مطابق',
    ),
    duplicated: (_, text) => `مكرر ×${text}`,
    times: (count, text) =>
      count === undefined
        ? 'عدة مرات'
        : counted('ولا مرة', 'مرة واحدة', 'مرتان', '# مرات', '# مرة', '# مرة')(count, text),
    slow: 'بطيء',
    filter: 'تصفية الاستعلامات',
    matches: (_, text, total) => `${text} من ${total}`,
    showAll: 'عرض الكل',
    showMore: (_, text) => `عرض المزيد (${text})`,
    showWhole: (count, text) => `عرض النص كاملًا (${ofLetters(count, text)})`,
    queries: 'الاستعلامات',
    columns: { number: '#', sql: 'SQL', time: 'المدة' },
    noQueries: 'لم يُنفَّذ أي استعلام.',
    noMatches: 'لا يوجد استعلام مطابق.',
    noTime: '–',
    params: 'المعاملات',
    expand: (number) => `تفاصيل الاستعلام ${number}`,
    copy: (number) => `نسخ الاستعلام ${number}`,
    copied: 'تم النسخ',
    copyFailed: 'رفض المتصفح النسخ. حدّد النص يدويًا.',
  },

  sqlSummary: {
    totals: (count, text, time) =>
      counted(
        'لا استعلامات',
        'استعلام واحد',
        'استعلامان',
        '# استعلامات',
        '# استعلامًا',
        '# استعلام',
      )(count, text) + (time ? `، ${time}` : ''),
    atLeast: (time) => `${time} على الأقل`,
    noRequests: 'لا توجد طلبات بعد',
    loading: 'جارٍ تحميل السجل…',
    expired: 'انتهت صلاحية السجل',
    failed: 'تعذّرت قراءة السجل',
  },
};

export default ar;
