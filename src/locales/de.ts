import type { ExpectedToken, ExpectedValue } from '../core/base/text/codes.js';
import { serverMessages } from '../core/server/http/errors.js';
import type { PeriodUnit } from '../core/spec/format/period.js';
import type { LocaleMessages } from '../react/app/provider/locale-messages.js';
import { pluralIn, quoteWith, say, stretchOf } from './grammar.js';

const plural = pluralIn('de');
const q = quoteWith('„', '“');
const n = (count: number): string => count.toLocaleString('de');
const counted =
  (one: string, other: string) =>
  (count: number, written = n(count)): string =>
    plural(count, { one: `# ${one}`, other: `# ${other}` }, written);
const rows = counted('Zeile', 'Zeilen');
const items = counted('Eintrag', 'Einträge');
const hits = counted('Treffer', 'Treffer');
const is = (words: string): [string, string] => [`ist ${words}`, `ist nicht ${words}`];
const lies = (words: string): [string, string] => [`liegt ${words}`, `liegt nicht ${words}`];
const meant = (near?: string): string | undefined => near && `Meinten Sie ${q(near)}?`;
const instead = (found?: string): string => (found === undefined ? '' : `, nicht ${q(found)}`);
const notANumber = (text: string): string => `${q(text)} ist keine Zahl.`;
const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : '');

const UNITS: Record<PeriodUnit, string> = {
  day: 'Tage',
  week: 'Wochen',
  month: 'Monate',
  quarter: 'Quartale',
  year: 'Jahre',
};
const IN_UNITS: Record<PeriodUnit, string> = {
  day: 'Tagen',
  week: 'Wochen',
  month: 'Monaten',
  quarter: 'Quartalen',
  year: 'Jahren',
};

const VALUES: Record<ExpectedValue, string> = {
  text: 'einen Text',
  integer: 'eine ganze Zahl',
  decimal: 'eine Zahl',
  float: 'eine Zahl',
  boolean: 'true oder false',
  date: 'ein Datum im Format JJJJ-MM-TT',
  datetime: 'Datum und Uhrzeit wie 2024-01-31T09:30',
  time: 'eine Uhrzeit im Format HH:MM',
  country: 'einen Ländercode',
  duration: 'eine Dauer wie 1:30:00',
  ip: 'eine IP-Adresse oder ein Netz',
  packed: 'eine ganze Zahl im zulässigen Bereich',
  list: 'eine Liste von Werten',
  pair: 'eine Unter- und eine Obergrenze',
  period: 'einen gültigen Zeitraum',
  pattern: 'einen gültigen regulären Ausdruck',
};

const TOKENS: Record<ExpectedToken, string> = {
  field: 'ein Feld',
  relation: 'eine Beziehung mit mehreren Einträgen',
  operator: 'ein Operator wie = oder >',
  value: 'ein Wert',
  list: 'eine Liste in Klammern wie (1, 2)',
  period: 'ein Zeitraum wie „today“ oder „last 7 days“',
  unit: 'eine Einheit wie „days“ oder „months“',
  count: 'eine Anzahl ab 1',
};

/** German, model-translated. */
const de: LocaleMessages = {
  common: {
    yes: 'Ja',
    no: 'Nein',
    search: 'Suchen',
    loading: 'Wird geladen …',
    saving: 'Wird gespeichert …',
    noMatches: 'Keine Treffer.',
    matches: (count, orMore) => (orMore ? `Mehr als ${hits(count)}` : hits(count)),
    retry: 'Erneut versuchen',
    dismiss: 'Schließen',
    suggestions: 'Vorschläge',
    notApplied: 'Nicht angewendet',
    timesIn: (zone) => `Zeitzone: ${zone}`,
    removeValue: (value) => `${value} entfernen`,
    moreValues: (count) => plural(count, { one: '# weiterer', other: '# weitere' }),
    valueCount: (count) => counted('Wert', 'Werte')(count),
    pickerFailed:
      'Die Liste konnte nicht geladen werden. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
    choose: 'Auswählen …',
    valuePlaceholder: 'Wert',
    blankValue: '(leerer Text)',
    joinValues: (values) => values.join(', '),
    listPlaceholder: 'Eingeben, dann Enter',
    addValue: 'Wert hinzufügen',
    searchPlaceholder: 'Suchen …',
    incompleteDate: 'Das Datum oder die Uhrzeit ist unvollständig oder ungültig.',
    readAs: (day) => `Gelesen als ${day}`,
    notAChoice: (text) => `${q(text)} lässt sich keiner Option eindeutig zuordnen.`,
    unreadable: {
      text: () => 'Der Text enthält ein Zeichen, nach dem nicht gesucht werden kann.',
      integer: (text) => `${q(text)} ist keine ganze Zahl.`,
      decimal: notANumber,
      float: notANumber,
      boolean: (text) => `${q(text)} ist weder 1 noch 0.`,
      date: (text) => `${q(text)} ist kein Datum. Verwenden Sie das Format JJJJ-MM-TT.`,
      datetime: (text) => `${q(text)} ist kein Datum mit Uhrzeit. Verwenden Sie das Format JJJJ-MM-TT HH:MM.`,
      time: (text) => `${q(text)} ist keine Uhrzeit. Verwenden Sie das Format HH:MM.`,
    },
    ambiguousNumber: (text, mark, decimalMark) =>
      `In ${q(text)} kann ${q(mark)} Dezimalstellen oder Tausender trennen. Verwenden Sie für Dezimalstellen ${q(decimalMark)}.`,
    whichReading: (text) => `${q(text)} ist mehrdeutig. Wählen Sie aus, was gemeint ist.`,
    otherUnit: (text, unit) => `${q(text)} ist nicht in ${unit} angegeben, der Einheit dieses Feldes.`,
    notOfType: (text, example) =>
      `${q(text)} passt nicht zu diesem Feld. Geben Sie einen Wert wie ${example} ein.`,
    durationExample: '1 Std. 30 Min.',
    notADuration: (text) => `${q(text)} ist keine Dauer wie 90 min, 2 Tage oder 1:30:00.`,
    durationWithoutUnit: (text) => `Bei ${q(text)} fehlt die Einheit, etwa ${text} min oder ${text} Tage.`,
    ambiguousDuration: (text, asHours, asMinutes) =>
      `${q(text)} kann Stunden oder Minuten bedeuten. Schreiben Sie ${asHours} oder ${asMinutes}.`,
    place: (position, size, group) => `Position ${position} von ${size}${group ? ` in Gruppe ${group}` : ''}`,
    pickedUp: (place) =>
      `An ${place} aufgenommen. Mit den Pfeiltasten verschieben, mit Enter ablegen oder mit Escape abbrechen.`,
    dropped: (place) => `An ${place} abgelegt.`,
    dragCancelled: 'Verschieben abgebrochen.',
  },

  rules: {
    operators: {
      exact: ['ist', 'ist nicht'],
      iexact: is('(Groß/klein egal)'),
      icontains: ['enthält', 'enthält nicht'],
      istartswith: ['beginnt mit', 'beginnt nicht mit'],
      iendswith: ['endet mit', 'endet nicht mit'],
      contains: ['enthält (exakt)', 'enthält nicht (exakt)'],
      startswith: ['beginnt mit (exakt)', 'beginnt nicht mit (exakt)'],
      endswith: ['endet mit (exakt)', 'endet nicht mit (exakt)'],
      iregex: ['passt zum Muster', 'passt nicht zum Muster'],
      regex: ['passt zum Muster (exakt)', 'passt nicht zum Muster (exakt)'],
      in: ['ist eines von', 'ist keines von'],
      gt: is('größer als'),
      gte: is('mindestens'),
      lt: is('kleiner als'),
      lte: is('höchstens'),
      range: lies('zwischen'),
      isnull: is('leer'),
      notnull: ['hat einen Wert', 'hat keinen Wert'],
      blank: ['ist leerer Text', 'ist kein leerer Text'],
      hasall: ['enthält alle von', 'enthält nicht alle von'],
      within: lies('im Netz'),
      during: lies('im Zeitraum'),
      before: lies('vor dem Zeitraum'),
      after: lies('nach dem Zeitraum'),
    },
    dateOperators: {
      exact: is('am'),
      gt: lies('nach dem'),
      gte: lies('am oder nach dem'),
      lt: lies('vor dem'),
      lte: lies('am oder vor dem'),
    },
    timeOperators: {
      exact: is('genau'),
      gt: lies('nach'),
      gte: is('frühestens'),
      lt: lies('vor'),
      lte: is('spätestens'),
    },
    relationOperators: {
      exact: ['enthält', 'enthält nicht'],
      in: ['enthält eines von', 'enthält keines von'],
    },
    parts: {
      date: 'Tag',
      year: 'Jahr',
      quarter: 'Quartal',
      month: 'Monat',
      day: 'Tag im Monat',
      week_day: 'Wochentag',
      week: 'Kalenderwoche',
      iso_year: 'ISO-Jahr',
      iso_week_day: 'ISO-Wochentag',
      time: 'Uhrzeit',
      hour: 'Stunde',
      minute: 'Minute',
      second: 'Sekunde',
    },
    yes: 'ja',
    no: 'nein',
    and: 'und',
    or: 'oder',
    through: 'und',
    sameAs: is('gleich'),
    numberOf: (relation) => `Anzahl ${relation}`,
    totals: {
      sum: (field, relation) => `Summe von ${field} in ${relation}`,
      avg: (field, relation) => `Durchschnitt von ${field} in ${relation}`,
      min: (field, relation) => `Minimum von ${field} in ${relation}`,
      max: (field, relation) => `Maximum von ${field} in ${relation}`,
      earliest: (field, relation) => `Frühester Wert von ${field} in ${relation}`,
      latest: (field, relation) => `Spätester Wert von ${field} in ${relation}`,
    },
    lastPeriod: (_, count, unit) => `letzte ${n(count)} ${UNITS[unit]}`,
    nextPeriod: (_, count, unit) => `nächste ${n(count)} ${UNITS[unit]}`,
    periodBetween: (from, to) => `${from} bis ${to}`,
    quarters: (count) => counted('Quartal', 'Quartale')(count),
    everything: 'Alle Zeilen',
    emptyList: '(keine Werte)',
    more: (count) => plural(count, { one: '# weiterer', other: '# weitere' }),
    text: (value) => `„${value}“`,
    part: (field, part) => `${field} (${part})`,
    list: (values) => values.join(', '),
    between: (low, high) => `${low} und ${high}`,
    rule(field, operator, value, { period }) {
      const stretch = period && stretchOf(period);
      if (!stretch || !operator.endsWith('Zeitraum')) return say(field, operator, period ? q(value) : value);
      const verb = operator.replace('im Zeitraum', 'in').replace(' dem Zeitraum', '');
      return `${field} ${verb} den ${stretch.isPast ? 'letzten' : 'nächsten'} ${n(stretch.count)} ${IN_UNITS[stretch.unit]}`;
    },
    not: (condition) => `nicht (${condition})`,
    related: {
      some: (rule) => `bei mindestens einem Eintrag gilt: ${rule}`,
      same: (rule) => `beim selben Eintrag gilt: ${rule}`,
      none: (rule) => `bei keinem Eintrag gilt: ${rule}`,
    },
    otherField: (field) => `Wert von ${field}`,
    narrowed: (measure, condition) => `${measure} (nur wenn gilt: ${condition})`,
    quantifiers: {
      any: (relation, condition) =>
        condition
          ? `für mindestens einen Eintrag in ${relation} gilt (${condition})`
          : `${relation} hat mindestens einen Eintrag`,
      all: (relation, condition) =>
        condition
          ? `für jeden Eintrag in ${relation} gilt (${condition})`
          : `${relation} hat beliebig viele Einträge`,
      none: (relation, condition) =>
        condition
          ? `für keinen Eintrag in ${relation} gilt (${condition})`
          : `${relation} hat keine Einträge`,
    },
  },

  errors: {
    unknown_field: ({ name, near }) => say(`Das Feld ${q(name)} gibt es nicht.`, meant(near)),
    unknown_lookup: ({ name, near }) => say(`Den Operator ${q(name)} gibt es nicht.`, meant(near)),
    unknown_part: ({ name, path }) => `Das Feld ${q(path)} hat keinen Teil ${q(name)}.`,
    not_to_many: ({ path }) =>
      `${q(path)} ist keine Beziehung mit mehreren Einträgen. Verwenden Sie eine einfache Regel.`,
    invalid_clause: ({ clause }) => `${clause} ist keine gültige Regel.`,
    lookup_not_allowed: ({ path }) => `Dieser Operator ist für ${q(path)} nicht zulässig.`,
    invalid_value: ({ value, path, expected }) =>
      say(
        `${value} ist für ${path ? q(path) : 'dieses Feld'} nicht zulässig.`,
        expected && VALUES[expected] && `Geben Sie ${VALUES[expected]} ein.`,
      ),
    value_out_of_range: ({ value, path, min, max }) =>
      `${value} ist für ${q(path)} nicht zulässig. Geben Sie eine Zahl von ${min} bis ${max} ein.`,
    expressions_off: () =>
      'Dieser Filter kann weder zwei Felder vergleichen noch verknüpfte Einträge zählen oder zusammenrechnen.',
    cannot_compare: ({ path, other }) => `${q(path)} lässt sich nicht mit ${q(other)} vergleichen.`,
    cannot_aggregate: ({ path }) => `Diese Berechnung ist für ${q(path)} nicht möglich.`,
    too_deep: ({ limit }) => `Der Filter ist mehr als ${n(limit)} Ebenen tief verschachtelt.`,
    too_many_rules: ({ limit }) => `Der Filter hat mehr als ${n(limit)} Regeln.`,
    depth_limit: ({ limit }) =>
      limit > 1
        ? `Dieser Filter erlaubt höchstens ${n(limit)} Ebenen.`
        : 'Dieser Filter erlaubt keine Gruppen.',
    rule_limit: ({ limit }) => `Dieser Filter erlaubt höchstens ${counted('Regel', 'Regeln')(limit)}.`,
    too_many_values: ({ limit }) => `Eine Liste darf höchstens ${n(limit)} Werte enthalten.`,
    too_long: () => 'Der Filter ist zu lang. Bitte kürzen Sie ihn.',
    too_complex: () => 'Der Filter ist zu komplex. Entfernen Sie einige Regeln.',
    unreadable_filter: () => 'Der Filter kann nicht gelesen werden.',
    damaged_text: () =>
      'Der Text enthält ein beschädigtes Zeichen. Geben Sie es neu ein oder speichern Sie den Text als UTF-8.',
    repeated_parameter: ({ name }) => `Die Adresse enthält ${q(name)} mehrfach.`,
    unsupported_filter: () => 'Diese Liste unterstützt einen solchen Filter nicht.',
    cannot_search: () => 'Diese Liste kann nicht durchsucht werden.',
    cannot_sort: ({ path }) => `Die Zeilen lassen sich nicht ${path ? `nach ${q(path)}` : 'so'} sortieren.`,
    too_many_sort_fields: ({ limit }) => `Es kann nach höchstens ${n(limit)} Feldern sortiert werden.`,
    invalid_tally: () => 'Die Zeilen lassen sich so nicht zählen.',
    cannot_tally: ({ path }) => `Diese Liste kann ${q(path)} weder gruppieren noch zusammenrechnen.`,
    unknown_time_zone: ({ name }) => `Die Zeitzone ${q(name)} ist unbekannt.`,
    cannot_combine: ({ path }) =>
      `Durch das Kombinieren würden die Regeln zu ${q(path)} ihre Bedeutung ändern.`,
    nothing_left: () => 'Ein Filter ohne Regeln umfasst alle Zeilen, sodass keine übrig bliebe.',
    bad_setup: () => 'Die Anwendung ist dafür nicht eingerichtet. Wenden Sie sich an die Administration.',

    expected_token: ({ expected, found, near }) =>
      say(`Erwartet wird ${TOKENS[expected]}${instead(found)}.`, meant(near)),
    expected_word: ({ words, found, near }) =>
      say(`Erwartet wird ${words.map(q).join(' oder ')}${instead(found)}.`, meant(near)),
    unclosed_bracket: () => 'Diese Klammer wird nicht geschlossen.',
    unopened_bracket: () => 'Diese Klammer wurde nicht geöffnet.',
    unclosed_quote: () => 'Das schließende Anführungszeichen fehlt.',
    not_a_choice: ({ text, near }) => say(`${q(text)} steht nicht zur Auswahl.`, meant(near)),
    ambiguous_number: ({ text }) =>
      `${q(text)} ist mehrdeutig. Schreiben Sie Zahlen mit Dezimalpunkt und ohne Tausenderzeichen, in Listen mit Leerzeichen nach jedem Komma.`,
    null_not_allowed: () => 'Schreiben Sie „is null“, um nach leeren Werten zu suchen.',
    quantifiers_off: () =>
      'Dieser Filter kann nicht prüfen, ob ein, jeder oder kein verknüpfter Eintrag passt.',
    relative_dates_off: () => 'Dieser Filter erlaubt nur feste Daten wie 2024-01-31.',
    whole_days_off: () =>
      'Dieses Feld lässt sich nicht nach ganzen Tagen filtern. Ergänzen Sie eine Uhrzeit wie T00:00.',
    mixed_units: () => 'Geben Sie Anfang und Ende des Zeitraums in derselben Einheit an.',
    period_too_far: () => 'Dieser Zeitraum reicht zu weit.',
    backwards_range: () => 'Das Ende liegt vor dem Anfang. Tauschen Sie die Grenzen.',
    unfinished_rule: () => 'Der Regel fehlt ein Wert.',

    not_imported: ({ name }) => `Die Regel zu ${q(name)} konnte nicht importiert werden.`,
    no_equivalent: () => 'Das lässt sich hier nicht als Filter ausdrücken.',
    ambiguous_rule: () => 'Die Bedeutung ist nicht eindeutig, daher wurde dieser Teil nicht importiert.',
    ignored_not_a_filter: () => 'Dieser Teil filtert keine Zeilen.',
    ignored_no_value: () => 'Dieser Teil hat keinen Wert zum Filtern.',
    ignored_turned_off: () => 'Dieser Teil ist deaktiviert.',

    column_left_out: ({ path }) =>
      `Die Spalte ${q(path)} wird ausgelassen, da ihre Zellen keinen gemeinsamen Typ haben.`,
    column_misfits: ({ path, cells }) =>
      `Die Spalte ${q(path)} wird als Text gelesen, da einige Zellen von den übrigen abweichen: ${cells.map(q).join(', ')}.`,
    column_mixed_formats: ({ path, cells }) =>
      `Die Spalte ${q(path)} wird als Text gelesen, da ihre Zellen verschiedene Formate haben: ${cells.map(q).join(', ')}.`,
    column_unknown_months: ({ path, cell }) =>
      `Die Spalte ${q(path)} wird als Text gelesen, da ${q(cell)} in dieser Sprache kein Datum ist.`,
    column_day_or_month: ({ path, cell, readAs }) =>
      `In der Spalte ${q(path)} kann der Tag oder der Monat zuerst stehen. ${q(cell)} wird als ${readAs} gelesen.`,
    column_short_years: ({ path, cell, readAs }) =>
      `Die Spalte ${q(path)} enthält zweistellige Jahreszahlen. ${q(cell)} wird als ${readAs} gelesen.`,
    column_decimal_mark: ({ path, cell, readAs }) =>
      `Die Spalte ${q(path)} kann einen Dezimalpunkt oder ein Dezimalkomma verwenden. ${q(cell)} wird als ${readAs.replace('.', ',')} gelesen.`,

    network_failed: () => 'Der Server ist nicht erreichbar.',
    bad_reply: () => 'Der Server hat unerwartet geantwortet. Möglicherweise müssen Sie sich neu anmelden.',
    http_status: ({ status, detail }) => say(`Der Server hat mit Status ${status} geantwortet.`, detail),
    unreadable_row: ({ path }) => `Eine Zeile enthält in ${q(path)} Daten, die nicht gelesen werden können.`,
    invalid_selection: () => 'Die Auswahl kann nicht gelesen werden.',
    selection_changed: ({ expected, found }) =>
      `Die Liste hat sich geändert: Die Auswahl umfasst jetzt ${n(found)} statt ${n(expected)}. Es wurde nichts ausgeführt.`,
    selection_too_large: ({ limit }) => `Diese Aktion verarbeitet höchstens ${n(limit)} Zeilen auf einmal.`,
    export_too_large: ({ limit }) =>
      `Ein Export umfasst höchstens ${n(limit)} Zeilen. Schränken Sie den Filter ein.`,
    export_incomplete: () => 'Der Export wurde vorzeitig abgebrochen.',
  },

  actionBar: {
    label: 'Ausgewählte Zeilen',
    selectRow: (name) => `${name} auswählen`,
    selectPage: 'Alle Zeilen dieser Seite auswählen',
    noneSelected: 'Keine Zeilen ausgewählt',
    selected: (count, formatted) => `${rows(count, formatted)} ausgewählt`,
    selectAll: (_, formatted) => `Alle ${formatted} Treffer auswählen`,
    clear: 'Auswahl aufheben',
    finishFilter: 'Vervollständigen Sie den Filter, um alle Treffer zu bearbeiten.',
    unavailable: 'Aktionen sind nicht verfügbar.',
    appliesTo: (count, formatted) => `Dies betrifft ${rows(count, formatted)}.`,
    except: (count, formatted) => `Abgewählt und ausgenommen: ${rows(count, formatted)}.`,
    filter: 'Filter',
    search: 'Suche',
    cancel: 'Abbrechen',
    running: (label) => `${label}: läuft …`,
    done: (label, count, formatted) => `${label}: für ${rows(count, formatted)} erledigt.`,
    failed: (label) => `${label}: fehlgeschlagen.`,
    unknown: (label) =>
      `${label}: Es ist unklar, ob dies ausgeführt wurde. Prüfen Sie die Liste, bevor Sie es erneut versuchen.`,
    changed:
      'Die Liste hat sich seit Ihrer Auswahl geändert, daher wurde nichts ausgeführt. Wählen Sie die Zeilen erneut aus.',
    error: reasonOf,
  },
  autoComplete: {
    tooShort: (minChars) =>
      plural(minChars, { one: 'Zum Suchen tippen.', other: 'Geben Sie mindestens # Zeichen ein.' }),
    loading: 'Suche läuft …',
    searchFailed: () => 'Die Ergebnisse konnten nicht geladen werden.',
    create: (text) => `${q(text)} erstellen`,
    creating: 'Wird erstellt …',
    createFailed: () => 'Der Eintrag konnte nicht erstellt werden.',
    clear: 'Leeren',
    required: 'Wählen Sie einen Eintrag aus der Liste.',
  },

  autoForm: {
    create: 'Hinzufügen',
    save: 'Speichern',
    saved: 'Gespeichert.',
    requiredMark: 'Pflichtfeld',
    clear: (label) => `${label} leeren`,
    noValue: '–',
    valuePlaceholder: '',
    unreadable: { text: () => 'Der Text enthält ein Zeichen, das nicht gespeichert werden kann.' },
    required: 'Dieses Feld ist erforderlich.',
    invalid: (text) => `${q(text)} ist für dieses Feld nicht zulässig.`,
    notJson: 'Das ist kein gültiges JSON.',
    tooShort: (least, length) => `Geben Sie mindestens ${n(least)} Zeichen ein (derzeit ${n(length)}).`,
    tooLong: (most, length) => `Geben Sie höchstens ${n(most)} Zeichen ein (derzeit ${n(length)}).`,
    tooFew: (least) =>
      plural(least, {
        one: 'Geben Sie mindestens einen Wert an.',
        other: 'Geben Sie mindestens # Werte an.',
      }),
    tooMany: (most) =>
      plural(most, { one: 'Geben Sie höchstens einen Wert an.', other: 'Geben Sie höchstens # Werte an.' }),
    tooSmall: (least) => `Der kleinste zulässige Wert ist ${least}.`,
    tooLarge: (most) => `Der größte zulässige Wert ist ${most}.`,
    failed: (error) =>
      say('Das Speichern ist fehlgeschlagen. Ihre Eingaben bleiben erhalten.', reasonOf(error)),
    about: (label, message) => `${label}: ${message}`,
  },

  breakdownPicker: {
    label: 'Gruppieren nach',
    add: (level) => `Nach ${level} gruppieren`,
    remove: (level) => `${level} entfernen`,
    earlier: (level) => `${level} nach vorn verschieben`,
    later: (level) => `${level} nach hinten verschieben`,
    changed: (levels) =>
      levels.length ? `Gruppiert nach ${levels.join(', dann nach ')}` : 'Nicht gruppiert',
  },

  changeList: {
    label: 'Ergebnisse',
    results: counted('Ergebnis', 'Ergebnisse'),
    empty: 'Noch keine Einträge vorhanden.',
    showAll: 'Suche und Filter zurücksetzen',
    failed: 'Die Liste konnte nicht geladen werden.',
    error: reasonOf,
    unusable: {
      filter: 'Es werden keine Zeilen angezeigt, da der Filter nicht verwendet werden kann.',
      ordering: 'Es werden keine Zeilen angezeigt, da diese Sortierung nicht möglich ist.',
    },
    remove: { filter: 'Filter entfernen', ordering: 'Sortierung entfernen' },
    none: '–',
    unavailable: 'Nicht verfügbar',
    openRow: 'Öffnen',
    partFailed: 'Ein Teil dieser Seite konnte nicht geladen werden.',
    noCounts: 'Die Gruppen konnten nicht gezählt werden.',
    allResults: 'Alle Ergebnisse',
    totals: { sum: 'Summe', avg: 'Durchschnitt', min: 'Min.', max: 'Max.' },
    noGroup: 'Ohne Angabe',
  },

  columnPicker: {
    label: 'Spalten',
    move: (label) => `${label} verschieben`,
    lastColumn: 'Mindestens eine Spalte muss sichtbar sein.',
    reset: 'Spalten zurücksetzen',
    wasReset: 'Die Spalten wurden zurückgesetzt.',
    loadFailed: 'Die Spalten konnten nicht geladen werden. Versuchen Sie es erneut.',
  },
  diggPaginator: {
    label: 'Seitennavigation',
    first: 'Erste',
    previous: 'Zurück',
    next: 'Weiter',
    last: 'Letzte',
    gap: '…',
    page: (number) => `Seite ${number}`,
    position: (number, numPages) => (numPages ? `${number} von ${numPages}` : `Seite ${number}`),
    summary: (start, end, count) =>
      (start === end ? start : `${start}–${end}`) + (count ? ` von ${count}` : ''),
    about: (count) => `ca. ${count}`,
    noItems: 'Keine Einträge',
    perPage: 'Pro Seite',
    jump: 'Gehe zu Seite',
    go: 'Los',
    noSuchPage: (numPages) =>
      numPages ? `Geben Sie eine Seite von 1 bis ${numPages} ein.` : 'Geben Sie eine Seitenzahl ein.',
  },

  explanation: {
    matches: 'Diese Zeile entspricht dem Filter',
    doesNotMatch: 'Diese Zeile entspricht nicht dem Filter',
    passed: 'Erfüllt:',
    failed: 'Nicht erfüllt:',
    noRules: 'Es gibt keine Regeln, daher passen alle Zeilen.',
    combinators: {
      and: ['Alle diese Regeln', 'Nicht alle diese Regeln'],
      or: ['Mindestens eine dieser Regeln', 'Keine dieser Regeln'],
    },
    not: 'Nicht das Folgende',
    apart: 'Jede Regel ist erfüllt, aber nicht vom selben verknüpften Eintrag.',
    holds: (values, more) =>
      say(values.join(', '), more > 0 && plural(more, { one: 'und # weiterer', other: 'und # weitere' })),
    nothing: 'leer',
    matching: (passed, total) =>
      `${n(passed)} von ${n(total)} ${plural(passed, { one: 'passt', other: 'passen' })}`,
    relatedRow: (relation, name) => `${relation}: ${name}`,
    showMore: (left) => `Mehr anzeigen (noch ${n(left)})`,
    error: (error) => `Für diese Zeile ist keine Erklärung möglich. ${error.message}`,
  },

  exportButton: {
    label: 'Exportieren',
    rows: 'Zeilen',
    selected: (count, formatted) => `${rows(count, formatted)} ausgewählt`,
    matching: (_, formatted) => `Alle Treffer (${formatted})`,
    allMatching: 'Alle Treffer',
    format: 'Format',
    formats: { csv: 'CSV, für Tabellenkalkulationen', json: 'JSON' },
    save: 'Herunterladen',
    cancel: 'Abbrechen',
    running: 'Export läuft …',
    progress: (count, formatted) => `Bisher ${rows(count, formatted)}`,
    done: (count, formatted) => `${rows(count, formatted)} exportiert.`,
    failed: 'Der Export ist fehlgeschlagen, und es wurde keine Datei gespeichert.',
    changed: 'Die Liste hat sich inzwischen geändert. Versuchen Sie es erneut.',
    tooMany: (count, formatted) =>
      `Ein Export umfasst höchstens ${rows(count, formatted)}. Schränken Sie den Filter ein.`,
    error: reasonOf,
  },
  facets: {
    label: 'Eingrenzen',
    close: 'Schließen',
    done: 'Fertig',
    showResults: (count, formatted) => `${counted('Ergebnis', 'Ergebnisse')(count, formatted)} anzeigen`,
    clear: 'Aufheben',
    clearFacet: (facet) => `${facet} aufheben`,
    counted: (name, count, formatted) => `${name}, ${rows(count, formatted)}`,
    noValue: 'Ohne Angabe',
    searchIn: (facet) => `${facet} durchsuchen`,
    showMore: 'Mehr anzeigen',
    showFewer: 'Weniger anzeigen',
    partial: 'Es gibt mehr, als hier angezeigt wird.',
    noRows: 'Keine Zeilen zu zählen.',
    bounds: { from: 'Von', above: 'Über', to: 'Bis', below: 'Unter' },
    between: (from, to, isOpen) => `${from} bis ${isOpen ? 'unter ' : ''}${to}`,
    histogram: (facet) => `Histogramm: ${facet}`,
    reversedRange: 'Der Anfang des Bereichs muss vor seinem Ende liegen.',
    allDates: 'Gesamter Zeitraum',
    intricate:
      'Der Filter enthält eine Regel für dieses Feld, die sich hier nicht darstellen lässt. Ändern Sie sie im Filter.',
    notAllowed: 'Nach diesem Feld lässt sich so nicht filtern.',
    unusableFilter: 'Es wird nicht gezählt, da der Filter nicht verwendet werden kann.',
    failed: 'Die Anzahlen konnten nicht geladen werden.',
    error: reasonOf,
  },

  fieldTypes: {
    notAnAddress: (text) =>
      `${q(text)} ist weder eine Adresse noch ein Netz wie 192.0.2.1 oder 2001:db8::/32.`,
    outOfRange: (subfield, largest) => `${subfield} muss eine Zahl von 0 bis ${largest} sein.`,
    storedAs: (value) => `Gespeichert als ${value}`,
  },

  filterBuilder: {
    label: 'Filter',
    empty: 'Noch keine Regeln, daher passen alle Zeilen.',
    where: 'wenn',
    match: 'Erfüllt',
    combinator: 'Regeln verknüpfen',
    combinators: {
      and: ['alle Regeln', 'nicht alle Regeln'],
      or: ['eine der Regeln', 'keine der Regeln'],
    },
    quantifier: 'Wie viele Einträge passen müssen',
    quantifiers: {
      any: 'mindestens ein Eintrag erfüllt',
      all: 'jeder Eintrag erfüllt',
      none: 'kein Eintrag erfüllt',
    },
    quantifierOptions: {
      any: 'Mindestens ein Eintrag mit …',
      all: 'Jeder Eintrag mit …',
      none: 'Kein Eintrag mit …',
    },
    totalOptions: {
      sum: 'Summe von …',
      avg: 'Durchschnitt von …',
      min: 'Minimum von …',
      max: 'Maximum von …',
    },
    addWhere: 'Nur wenn …',
    onlyMatching: 'Nur Einträge, für die gilt:',
    compareWithField: 'Mit einem anderen Feld vergleichen',
    otherFieldLabel: 'Anderes Feld',
    lockedRules: 'Immer angewendet',
    partsFailed:
      'Ein Teil dieses Filters konnte nicht geladen werden. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
    noOwnRules: 'Noch keine weiteren Regeln.',
    anyRelatedRow: 'Keine Regeln, daher zählt jeder verknüpfte Eintrag.',
    group: 'Gruppe',
    rule: (field) => (field ? `Regel: ${field}` : 'Neue Regel'),
    field: 'Feld',
    chooseField: 'Feld auswählen',
    back: (to) => (to ? `Zurück zu ${to}` : 'Zurück zu allen Feldern'),
    itself: (relation) => `${relation} selbst`,
    types: {
      text: 'Text',
      integer: 'Zahl',
      decimal: 'Zahl',
      float: 'Zahl',
      boolean: 'Ja/Nein',
      date: 'Datum',
      datetime: 'Datum und Uhrzeit',
      time: 'Uhrzeit',
      country: 'Land',
      duration: 'Dauer',
      ip: 'IP-Adresse',
      packed: 'Zahlen',
    },
    part: 'Teil',
    whole: { date: 'Datum', datetime: 'Zeitpunkt', time: 'Uhrzeit' },
    operator: 'Operator',
    value: 'Wert',
    from: 'Von',
    to: 'Bis',
    periodForms: { last: 'letzte …', next: 'nächste …', between: 'ab heute gezählt, von … bis …' },
    periodLength: 'Anzahl',
    periodUnit: 'Einheit',
    units: UNITS,
    addRule: 'Regel hinzufügen',
    addGroup: 'Gruppe hinzufügen',
    clear: 'Leeren',
    not: 'Nicht',
    negate: { rule: 'Nicht: Regel umkehren', group: 'Nicht: Gruppe umkehren' },
    duplicate: { rule: 'Regel duplizieren', group: 'Gruppe duplizieren' },
    remove: { rule: 'Regel entfernen', group: 'Gruppe entfernen' },
    move: { rule: 'Regel verschieben', group: 'Gruppe verschieben' },
    wrap: { rule: 'Regel in neue Gruppe setzen', group: 'Gruppe in neue Gruppe setzen' },
    wrapped: 'In eine neue Gruppe gesetzt',
    added: { rule: 'Regel hinzugefügt', group: 'Gruppe hinzugefügt' },
    duplicated: { rule: 'Regel dupliziert', group: 'Gruppe dupliziert' },
    removed: { rule: 'Regel entfernt', group: 'Gruppe entfernt' },
    cleared: 'Filter geleert',
    undo: 'Rückgängig',
    redo: 'Wiederholen',
    done: { undo: 'Rückgängig gemacht', redo: 'Wiederholt' },
    unusable: 'Nicht verwendbar',
    refused: 'Abgelehnt',
    notAccepted: 'Die Änderung wurde nicht übernommen.',
    needsField: 'Es fehlt ein Feld.',
    needsValue: 'Es fehlt ein Wert.',
    emptyList: 'Die Liste ist leer und enthält daher keinen Wert.',
    noneRelated: (relation) => `Das muss für alle Einträge in ${relation} gelten, nicht nur für einen.`,
    invalid: 'Dieser Filter kann so nicht verwendet werden.',
    error: reasonOf,
    startOver: 'Verwerfen und neu beginnen',
  },

  filterChips: {
    addFilter: 'Filter hinzufügen',
    newGroup: 'Regelgruppe',
    added: (rule) => `Hinzugefügt: ${rule}`,
    unfinished: (count) => `${n(count)} nicht angewendet`,
  },

  filterEditor: { view: 'Ansicht', views: { chips: 'Kompakt', tree: 'Baum', text: 'Text' } },

  filterInsights: {
    total: rows,
    within: (...count) => `in ${rows(...count)}`,
    totalMeaning: (...count) => `Der Filter ergibt ${rows(...count)}`,
    nodeMeaning: (...count) => `Für sich allein ergibt dies ${rows(...count)}`,
    withinMeaning: (count, written, relation) =>
      `In ${rows(count, written)} passt mindestens ein Eintrag in ${relation} dazu`,
    choiceMeaning: (...count) => `ergibt ${rows(...count)}`,
    counting: 'Wird gezählt',
    notCounted: 'Konnte nicht gezählt werden',
    conflict: (rules) => `Diese Regeln können nicht ${rules > 2 ? 'alle' : 'beide'} zugleich zutreffen.`,
    sameRow: (rules, relation) =>
      `Diese Regeln verlangen einen einzelnen Eintrag in ${relation}, auf den ${rules > 2 ? 'alles' : 'beides'} zugleich zutrifft.`,
    backwards: 'Dieser Bereich beginnt nach seinem Ende und ist daher leer.',
    warned: 'Beachten Sie die Warnung unter dem Filter',
    mends: {
      hasAll: '„enthält alle von“ verwenden',
      apart: 'Verschiedene Einträge zulassen',
      anyOf: 'Einen der Werte genügen lassen',
      either: 'Eine der Regeln genügen lassen',
      swap: 'Grenzen tauschen',
    },
    mended: 'Filter geändert',
    noResults: 'Keine passenden Zeilen.',
    culprits: (choices) =>
      `Ohne ${choices > 1 ? 'eine dieser Regeln' : 'diese Regel'} gäbe es wieder Treffer:`,
    without: (_, written) => `${written} ohne diese`,
    withoutMeaning: (...count) => `${rows(...count)} ohne diese Regel`,
    remove: 'Entfernen',
    removeNamed: (sentence) => `Entfernen: ${sentence}`,
    removed: 'Aus dem Filter entfernt',
    failed: (error) => `Die Zeilen konnten nicht gezählt werden. ${error.message}`,
  },

  filterText: {
    label: 'Filter als Text',
    placeholder: 'Mit einem Feldnamen beginnen',
    help: 'Verknüpfen Sie Regeln mit and, or und not. ↓ zeigt Vorschläge.',
    keepTyping: 'Tippen Sie weiter oder wählen Sie einen Vorschlag.',
    pressEnter: 'Zum Anwenden Enter drücken.',
    readAsValue: (word, asField) =>
      `${q(word)} wird als Wert gelesen. Für einen Vergleich mit dem Feld schreiben Sie ${asField}.`,
    revert: 'Zurücksetzen',
    reverted: 'Text auf den aktiven Filter zurückgesetzt',
    applied: 'Filter angewendet',
    suggestionCount: (count) => counted('Vorschlag', 'Vorschläge')(count),
  },

  hitCount: { hits },

  namePaginator: {
    label: 'Seiten nach Anfangsbuchstaben',
    symbols: '#',
    blank: 'Ohne Namen',
    page: (label, count) => `${label}, ${items(count)}`,
  },

  outliner: {
    none: 'Ohne Angabe',
    blank: 'Leer',
    notANumber: 'Keine Zahl',
    quarter: (number) => `Q${number}`,
    week: (number) => `KW ${number}`,
    invalidDate: 'Ungültiges Datum',
    empty: 'Keine Einträge',
    count: items,
    contents: 'Inhalt',
    expandAll: 'Alle aufklappen',
    collapseAll: 'Alle zuklappen',
    expanded: 'Alle Abschnitte aufgeklappt',
    collapsed: 'Alle Abschnitte zugeklappt',
    list: 'Einträge',
  },

  resourceList: {
    countsFailed: 'Die Zeilen konnten nicht gezählt werden.',
    rowsFailed: 'Die Zeilen konnten nicht geladen werden.',
    error: (error) => error.message,
    incomplete:
      'Es gibt zu viele Gruppen, daher fehlen die kleinsten. Grenzen Sie die Liste ein, um sie zu sehen.',
    pagesOf: (heading) => `Seiten von ${heading}`,
    sections: counted('Abschnitt', 'Abschnitte'),
  },

  savedFilters: {
    label: 'Gespeicherte Filter',
    activeLabel: (name) => `Gespeicherte Filter: ${name}`,
    none: 'Noch keine gespeicherten Filter.',
    popupFailed: 'Die Liste konnte nicht geladen werden. Versuchen Sie es erneut.',
    more: (name) => `Weitere Aktionen für ${name}`,
    combine: { and: 'Und', or: 'Oder', not: 'Und nicht', exclude: 'Diese Zeilen ausschließen' },
    combineLabel: 'Zum aktuellen Filter hinzufügen',
    rename: 'Umbenennen',
    newName: 'Neuer Name',
    remove: 'Löschen',
    confirmRemove: (name) => `${q(name)} löschen?`,
    cancel: 'Abbrechen',
    name: 'Aktuellen Filter speichern',
    namePlaceholder: 'Name',
    save: 'Speichern',
    replace: 'Ersetzen',
    willReplace: (name) => `Der gespeicherte Filter ${q(name)} wird ersetzt.`,
    unfinished: (count) =>
      plural(count, {
        one: '# unvollständige Regel wird ausgelassen.',
        other: '# unvollständige Regeln werden ausgelassen.',
      }),
    outdated: (error) => `Muss korrigiert werden. ${error.message}`,
    damaged: (count) =>
      plural(count, {
        one: '# gespeicherter Filter ist beschädigt und kann nicht angezeigt werden. Er bleibt erhalten.',
        other:
          '# gespeicherte Filter sind beschädigt und können nicht angezeigt werden. Sie bleiben erhalten.',
      }),
    newer: (count) =>
      plural(count, {
        one: '# gespeicherter Filter stammt aus einer neueren Version dieser Anwendung. Er bleibt erhalten.',
        other:
          '# gespeicherte Filter stammen aus einer neueren Version dieser Anwendung. Sie bleiben erhalten.',
      }),
    done: {
      replace: (name) => `${name} angewendet`,
      and: (name) => `Auf Zeilen eingeschränkt, die auch zu ${name} passen`,
      or: (name) => `Zeilen von ${name} hinzugefügt`,
      not: (name) => `Zeilen von ${name} ausgeschlossen`,
      save: (name) => `${name} gespeichert`,
      rename: (name) => `In ${name} umbenannt`,
      remove: (name) => `${name} gelöscht`,
    },
    problems: {
      load: () => 'Die gespeicherten Filter konnten nicht gelesen werden.',
      write: () => 'Die Änderung konnte nicht gespeichert werden. Versuchen Sie es erneut.',
      full: () =>
        'Der Speicher ist voll, daher wurde nichts geändert. Löschen Sie einen gespeicherten Filter.',
      blankName: () => 'Geben Sie dem Filter einen Namen.',
      nameTaken: () => 'Ein anderer gespeicherter Filter hat bereits diesen Namen.',
      changed: () =>
        'Dieser Filter wurde gerade an anderer Stelle geändert oder gelöscht. Prüfen Sie die Liste und versuchen Sie es erneut.',
      empty: () => 'Fügen Sie zuerst eine Regel hinzu. Es gibt nichts zu speichern.',
      invalid: (cause) => say('Dieser Filter kann nicht verwendet werden.', reasonOf(cause)),
    },
  },

  savedViews: {
    label: 'Ansichten',
    activeLabel: (name) => `Ansichten: ${name}`,
    none: 'Noch keine gespeicherten Ansichten.',
    name: 'Aktuelle Ansicht speichern',
    willReplace: (name) => `Die gespeicherte Ansicht ${q(name)} wird ersetzt.`,
    damaged: (count) =>
      plural(count, {
        one: '# gespeicherte Ansicht ist beschädigt und kann nicht angezeigt werden. Sie bleibt erhalten.',
        other:
          '# gespeicherte Ansichten sind beschädigt und können nicht angezeigt werden. Sie bleiben erhalten.',
      }),
    newer: (count) =>
      plural(count, {
        one: '# gespeicherte Ansicht stammt aus einer neueren Version dieser Anwendung. Sie bleibt erhalten.',
        other:
          '# gespeicherte Ansichten stammen aus einer neueren Version dieser Anwendung. Sie bleiben erhalten.',
      }),
    problems: {
      load: () => 'Die gespeicherten Ansichten konnten nicht gelesen werden.',
      full: () =>
        'Der Speicher ist voll, daher wurde nichts geändert. Löschen Sie eine gespeicherte Ansicht.',
      blankName: () => 'Geben Sie der Ansicht einen Namen.',
      nameTaken: () => 'Eine andere gespeicherte Ansicht hat bereits diesen Namen.',
      changed: () =>
        'Diese Ansicht wurde gerade an anderer Stelle geändert oder gelöscht. Prüfen Sie die Liste und versuchen Sie es erneut.',
      invalid: (cause) => say('Diese Ansicht kann nicht verwendet werden.', reasonOf(cause)),
    },
    searched: (text) => `Suche: ${q(text)}`,
    sorted: (fields) => `Sortiert nach ${fields}`,
    grouped: (fields) => `Gruppiert nach ${fields}`,
    ownColumns: 'Eigene Spaltenauswahl',
    missing: (names) => `Nicht mehr verfügbar: ${names}`,
  },
  sortableList: {
    move: (label) => `${label} verschieben`,
    moved: (label, place) => `${label} an ${place} verschoben.`,
    empty: 'Es gibt nichts zu ordnen.',
    saved: 'Reihenfolge gespeichert.',
    saveFailed: (error) =>
      say(
        'Die neue Reihenfolge konnte nicht gespeichert werden. Die vorherige wurde wiederhergestellt.',
        ...serverMessages(error),
      ),
    loadFailed:
      'Das Verschieben konnte nicht gestartet werden. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
  },

  sqlDebugPanel: {
    title: 'SQL',
    nPlusOneCount: (_, text) => `${text} × vermutlich N+1`,
    slowCount: (_, text) => `${text} langsam`,
    request: 'Anfrage',
    latest: 'Letzte Anfrage',
    clear: 'Leeren',
    waiting: 'Eine Anfrage erscheint hier, wenn ihre Antwort den Header X-SQL-Log-Id enthält.',
    repeated: 'Wiederholte Abfragen',
    kinds: { 'n+1': 'Vermutlich N+1', duplicate: 'Duplikat', similar: 'Ähnlich' },
    repeats: counted('exakte Wiederholung', 'exakte Wiederholungen'),
    duplicated: (_, text) => `Duplikat ×${text}`,
    times: (count, text) =>
      count === undefined ? 'Mehrmals' : plural(count, { one: 'Einmal', other: '#-mal' }, text),
    slow: 'Langsam',
    filter: 'Abfragen filtern',
    matches: (_, text, total) => `${text} von ${total}`,
    showAll: 'Alle anzeigen',
    showMore: (_, text) => `${text} weitere anzeigen`,
    showWhole: (_, text) => `Alle ${text} Zeichen anzeigen`,
    queries: 'Abfragen',
    columns: { number: 'Nr.', sql: 'SQL', time: 'Dauer' },
    noQueries: 'Es wurden keine Abfragen ausgeführt.',
    noMatches: 'Keine passende Abfrage.',
    noTime: '–',
    params: 'Parameter',
    expand: (number) => `Details zu Abfrage ${number}`,
    copy: (number) => `Abfrage ${number} kopieren`,
    copied: 'Kopiert',
    copyFailed: 'Der Browser hat das Kopieren verweigert. Markieren Sie stattdessen den Text.',
  },

  sqlSummary: {
    totals: (count, text, time) => counted('Abfrage', 'Abfragen')(count, text) + (time ? `, ${time}` : ''),
    atLeast: (time) => `mindestens ${time}`,
    noRequests: 'Noch keine Anfragen',
    loading: 'Protokoll wird geladen …',
    expired: 'Das Protokoll ist abgelaufen',
    failed: 'Das Protokoll konnte nicht gelesen werden',
  },
};

export default de;
