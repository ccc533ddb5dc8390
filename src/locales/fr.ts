import type { ExpectedToken, ExpectedValue } from '../core/base/text/codes.js';
import { serverMessages } from '../core/server/http/errors.js';
import type { PeriodUnit } from '../core/spec/format/period.js';
import type { LocaleMessages } from '../react/app/provider/locale-messages.js';
import { pluralIn, quoteWith, say, stretchOf } from './grammar.js';

const plural = pluralIn('fr');
const q = quoteWith('«\u00a0', '\u00a0»');
const n = (count: number): string => count.toLocaleString('fr');
/** Zero is singular, and whole millions take "de". */
const counted =
  (one: string, other: string) =>
  (count: number, written = n(count)): string =>
    plural(
      count,
      { one: `# ${one}`, many: `# ${/^[aeéiou]/.test(other) ? 'd’' : 'de '}${other}`, other: `# ${other}` },
      written,
    );
const rows = counted('ligne', 'lignes');
const items = counted('élément', 'éléments');
const results = counted('résultat', 'résultats');
const others = (count: number): string => counted('autre', 'autres')(count);
const is = (words: string): [string, string] => [`est ${words}`, `n’est pas ${words}`];
const does = (verb: string, rest = ''): [string, string] => [say(verb, rest), say(`ne ${verb} pas`, rest)];
const meant = (near?: string): string | undefined => near && `Vouliez-vous dire ${q(near)}\u00a0?`;
const instead = (found?: string): string => (found === undefined ? '' : ` à la place de ${q(found)}`);
const notANumber = (text: string): string => `${q(text)} n’est pas un nombre.`;
const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : '');

const UNITS: Record<PeriodUnit, string> = {
  day: 'jours',
  week: 'semaines',
  month: 'mois',
  quarter: 'trimestres',
  year: 'années',
};
const isFeminine = (unit: PeriodUnit): boolean => unit === 'week' || unit === 'year';

const VALUES: Record<ExpectedValue, string> = {
  text: 'un texte',
  integer: 'un nombre entier',
  decimal: 'un nombre',
  float: 'un nombre',
  boolean: 'true ou false',
  date: 'une date au format AAAA-MM-JJ',
  datetime: 'une date et une heure, comme 2024-01-31T09:30',
  time: 'une heure au format HH:MM',
  country: 'un code de pays',
  duration: 'une durée, comme 1:30:00',
  ip: 'une adresse IP ou un réseau',
  packed: 'un nombre entier dans la plage autorisée',
  list: 'une liste de valeurs',
  pair: 'une valeur minimale et une valeur maximale',
  period: 'une période valide',
  pattern: 'une expression régulière valide',
};

const TOKENS: Record<ExpectedToken, string> = {
  field: 'un champ',
  relation: 'une relation à plusieurs éléments',
  operator: 'un opérateur (comme = ou >)',
  value: 'une valeur',
  list: 'une liste entre parenthèses comme (1, 2)',
  period: `une période (comme ${q('today')} ou ${q('last 7 days')})`,
  unit: `une unité (comme ${q('days')} ou ${q('months')})`,
  count: 'un nombre supérieur ou égal à 1',
};

/** French, model-translated. */
const fr: LocaleMessages = {
  common: {
    yes: 'Oui',
    no: 'Non',
    search: 'Rechercher',
    loading: 'Chargement…',
    saving: 'Enregistrement…',
    noMatches: 'Aucun résultat.',
    matches: (count, orMore) => (orMore ? `Plus de ${results(count)}` : results(count)),
    retry: 'Réessayer',
    dismiss: 'Fermer',
    suggestions: 'Suggestions',
    notApplied: 'Non appliqué',
    timesIn: (zone) => `Fuseau horaire\u00a0: ${zone}`,
    removeValue: (value) => `Retirer ${value}`,
    moreValues: others,
    valueCount: (count) => counted('valeur', 'valeurs')(count),
    pickerFailed: 'Impossible de charger la liste. Vérifiez votre connexion et réessayez.',
    choose: 'Choisir…',
    valuePlaceholder: 'Valeur',
    blankValue: '(texte vide)',
    joinValues: (values) => values.join(', '),
    listPlaceholder: 'Saisir ou coller, puis Entrée',
    addValue: 'Ajouter une valeur',
    searchPlaceholder: 'Rechercher…',
    incompleteDate: 'Cette date ou cette heure est incomplète ou n’existe pas.',
    readAs: (day) => `Interprété comme le ${day}`,
    notAChoice: (text) => `${q(text)} ne désigne pas un seul et unique choix.`,
    unreadable: {
      text: () => 'Le texte contient un caractère impossible à rechercher.',
      integer: (text) => `${q(text)} n’est pas un nombre entier.`,
      decimal: notANumber,
      float: notANumber,
      boolean: (text) => `${q(text)} n’est ni 1 ni 0.`,
      date: (text) => `${q(text)} n’est pas une date. Utilisez le format AAAA-MM-JJ.`,
      datetime: (text) => `${q(text)} n’est pas une date avec heure. Utilisez le format AAAA-MM-JJ HH:MM.`,
      time: (text) => `${q(text)} n’est pas une heure. Utilisez le format HH:MM.`,
    },
    ambiguousNumber: (text, mark, decimalMark) =>
      `Dans ${q(text)}, ${q(mark)} peut séparer les décimales ou les milliers. Utilisez ${q(decimalMark)} pour les décimales.`,
    whichReading: (text) => `${q(text)} peut se lire de plusieurs façons. Choisissez la bonne.`,
    otherUnit: (text, unit) => `${q(text)} n’est pas en ${unit}, l’unité de ce champ.`,
    notOfType: (text, example) =>
      `${q(text)} ne convient pas à ce champ. Saisissez une valeur comme ${example}.`,
    durationExample: '1 h 30 min',
    notADuration: (text) => `${q(text)} n’est pas une durée, comme 90 min, 2 jours ou 1:30:00.`,
    durationWithoutUnit: (text) =>
      `Il manque une unité à ${q(text)}, par exemple ${text} min ou ${text} jours.`,
    ambiguousDuration: (text, asHours, asMinutes) =>
      `${q(text)} peut désigner des heures ou des minutes. Saisissez ${asHours} ou ${asMinutes}.`,
    place: (position, size, group) =>
      `position ${position} sur ${size}${group ? ` dans le groupe ${group}` : ''}`,
    pickedUp: (place) =>
      `Élément saisi en ${place}. Déplacez-le avec les flèches, puis appuyez sur Entrée, ou sur Échap pour annuler.`,
    dropped: (place) => `Élément déposé en ${place}.`,
    dragCancelled: 'Déplacement annulé.',
  },

  rules: {
    operators: {
      exact: ['est', 'n’est pas'],
      iexact: is('(casse ignorée)'),
      icontains: does('contient'),
      istartswith: does('commence', 'par'),
      iendswith: does('se termine', 'par'),
      contains: does('contient', '(casse respectée)'),
      startswith: does('commence', 'par (casse respectée)'),
      endswith: does('se termine', 'par (casse respectée)'),
      iregex: does('correspond', 'au motif'),
      regex: does('correspond', 'au motif (casse respectée)'),
      in: is('parmi'),
      gt: does('vaut', 'plus de'),
      gte: does('vaut', 'au moins'),
      lt: does('vaut', 'moins de'),
      lte: does('vaut', 'au plus'),
      range: is('entre'),
      isnull: is('vide'),
      notnull: ['a une valeur', 'n’a pas de valeur'],
      blank: is('un texte vide'),
      hasall: does('comprend', 'à la fois'),
      within: is('dans le réseau'),
      during: is('dans la période'),
      before: is('avant la période'),
      after: is('après la période'),
    },
    dateOperators: {
      exact: is('le'),
      gt: is('après le'),
      gte: is('au plus tôt le'),
      lt: is('avant le'),
      lte: is('au plus tard le'),
    },
    timeOperators: {
      exact: is('exactement'),
      gt: is('après'),
      gte: is('au plus tôt'),
      lt: is('avant'),
      lte: is('au plus tard'),
    },
    relationOperators: {
      exact: does('comprend'),
      in: ['comprend une valeur parmi', 'ne comprend aucune valeur parmi'],
    },
    parts: {
      date: 'jour',
      year: 'année',
      quarter: 'trimestre',
      month: 'mois',
      day: 'jour du mois',
      week_day: 'jour de la semaine',
      week: 'numéro de semaine',
      iso_year: 'année ISO',
      iso_week_day: 'jour de la semaine ISO',
      time: 'heure de la journée',
      hour: 'heure',
      minute: 'minute',
      second: 'seconde',
    },
    yes: 'oui',
    no: 'non',
    and: 'et',
    or: 'ou',
    through: 'et',
    sameAs: ['est identique à', 'n’est pas identique à'],
    numberOf: (relation) => `Nombre d’éléments dans ${relation}`,
    totals: {
      sum: (field, relation) => `Total du champ ${field} dans ${relation}`,
      avg: (field, relation) => `Moyenne du champ ${field} dans ${relation}`,
      min: (field, relation) => `Minimum du champ ${field} dans ${relation}`,
      max: (field, relation) => `Maximum du champ ${field} dans ${relation}`,
      earliest: (field, relation) => `Valeur la plus ancienne du champ ${field} dans ${relation}`,
      latest: (field, relation) => `Valeur la plus récente du champ ${field} dans ${relation}`,
    },
    lastPeriod: (_, count, unit) =>
      `${n(count)} ${isFeminine(unit) ? 'dernières' : 'derniers'} ${UNITS[unit]}`,
    nextPeriod: (_, count, unit) =>
      `${n(count)} ${isFeminine(unit) ? 'prochaines' : 'prochains'} ${UNITS[unit]}`,
    periodBetween: (from, to) => `entre ${from} et ${to}`,
    quarters: (count) => counted('trimestre', 'trimestres')(count),
    everything: 'Toutes les lignes',
    emptyList: '(aucune valeur)',
    more: others,
    text: (value) => `«\u00a0${value}\u00a0»`,
    part: (field, part) => `${field} (${part})`,
    list: (values) => values.join(', '),
    between: (low, high) => `${low} et ${high}`,
    rule: (field, operator, value, { period }) =>
      period && stretchOf(period)
        ? say(field, operator.replace('la période', 'les'), value)
        : say(field, operator, period ? q(value) : value),
    not: (condition) => `il est faux que (${condition})`,
    related: {
      some: (rule) => `pour au moins un élément, ${rule}`,
      same: (rule) => `pour le même élément, ${rule}`,
      none: (rule) => `aucun élément ne vérifie (${rule})`,
    },
    otherField: (field) => field,
    narrowed: (measure, condition) => `${measure} (où ${condition})`,
    quantifiers: {
      any: (relation, condition) =>
        `${relation} a au moins un élément${condition ? ` où (${condition})` : ''}`,
      all: (relation, condition) =>
        condition
          ? `${relation} n’a que des éléments où (${condition})`
          : `${relation} a un nombre quelconque d’éléments`,
      none: (relation, condition) => `${relation} n’a aucun élément${condition ? ` où (${condition})` : ''}`,
    },
  },

  errors: {
    unknown_field: ({ name, near }) => say(`Le champ ${q(name)} n’existe pas.`, meant(near)),
    unknown_lookup: ({ name, near }) => say(`L’opérateur ${q(name)} n’existe pas.`, meant(near)),
    unknown_part: ({ name, path }) => `Le champ ${q(path)} n’a pas de partie ${q(name)}.`,
    not_to_many: ({ path }) =>
      `${q(path)} n’est pas une relation à plusieurs éléments. Utilisez une règle simple.`,
    invalid_clause: ({ clause }) => `${clause} n’est pas une règle valide.`,
    lookup_not_allowed: ({ path }) => `Cet opérateur ne peut pas être utilisé avec ${q(path)}.`,
    invalid_value: ({ value, path, expected }) =>
      say(
        `${value} ne convient pas pour ${path ? q(path) : 'ce champ'}.`,
        expected && VALUES[expected] && `Saisissez ${VALUES[expected]}.`,
      ),
    value_out_of_range: ({ value, path, min, max }) =>
      `${value} ne convient pas pour ${q(path)}. Saisissez un nombre entre ${min} et ${max}.`,
    expressions_off: () =>
      'Ce filtre ne peut ni comparer deux champs, ni compter ou additionner des éléments liés.',
    cannot_compare: ({ path, other }) => `${q(path)} ne peut pas être comparé à ${q(other)}.`,
    cannot_aggregate: ({ path }) => `Ce calcul est impossible pour ${q(path)}.`,
    too_deep: ({ limit }) => `Le filtre dépasse ${n(limit)} niveaux d’imbrication.`,
    too_many_rules: ({ limit }) => `Le filtre comporte plus de ${n(limit)} règles.`,
    depth_limit: ({ limit }) =>
      limit > 1
        ? `Ce filtre accepte au plus ${n(limit)} niveaux de groupes.`
        : 'Ce filtre n’accepte pas de groupes.',
    rule_limit: ({ limit }) => `Ce filtre accepte au plus ${counted('règle', 'règles')(limit)}.`,
    too_many_values: ({ limit }) => `Une liste peut contenir au plus ${n(limit)} valeurs.`,
    too_long: () => 'Le filtre est trop long. Raccourcissez-le.',
    too_complex: () => 'Le filtre est trop complexe. Retirez quelques règles.',
    unreadable_filter: () => 'Le filtre est illisible.',
    damaged_text: () =>
      'Le texte contient un caractère endommagé. Saisissez-le à nouveau ou enregistrez le texte en UTF-8.',
    repeated_parameter: ({ name }) => `L’adresse contient plusieurs fois ${q(name)}.`,
    unsupported_filter: () => 'Cette liste ne prend pas en charge ce type de filtre.',
    cannot_search: () => 'La recherche n’est pas disponible dans cette liste.',
    cannot_sort: ({ path }) => `Impossible de trier les lignes ${path ? `par ${q(path)}` : 'ainsi'}.`,
    too_many_sort_fields: ({ limit }) => `Le tri peut porter sur ${n(limit)} champs au plus.`,
    invalid_tally: () => 'Les lignes ne peuvent pas être comptées ainsi.',
    cannot_tally: ({ path }) => `Cette liste ne peut ni regrouper ni totaliser ${q(path)}.`,
    unknown_time_zone: ({ name }) => `Le fuseau horaire ${q(name)} est inconnu.`,
    cannot_combine: ({ path }) => `Une fois combinées, les règles sur ${q(path)} changeraient de sens.`,
    nothing_left: () => 'Un filtre sans règle retient toutes les lignes\u00a0: il n’en resterait aucune.',
    bad_setup: () => 'L’application n’est pas configurée pour cela. Contactez son administrateur.',

    expected_token: ({ expected, found, near }) =>
      say(`Il faut ${TOKENS[expected]}${instead(found)}.`, meant(near)),
    expected_word: ({ words, found, near }) =>
      say(`Il faut ${words.map(q).join(' ou ')}${instead(found)}.`, meant(near)),
    unclosed_bracket: () => 'Cette parenthèse n’est pas refermée.',
    unopened_bracket: () => 'Cette parenthèse n’a pas été ouverte.',
    unclosed_quote: () => 'Il manque le guillemet fermant.',
    not_a_choice: ({ text, near }) => say(`${q(text)} ne fait pas partie des choix.`, meant(near)),
    ambiguous_number: ({ text }) =>
      `${q(text)} peut se lire de deux façons. Écrivez les nombres avec un point décimal, sans séparateur de milliers, et dans une liste mettez une espace après chaque virgule.`,
    null_not_allowed: () => `Saisissez ${q('is null')} pour rechercher les valeurs vides.`,
    quantifiers_off: () => 'Ce filtre ne peut pas porter sur un, tous ou aucun des éléments liés.',
    relative_dates_off: () => 'Ce filtre n’accepte que des dates fixes, comme 2024-01-31.',
    whole_days_off: () =>
      'Ce champ ne peut pas être filtré par journée entière. Ajoutez une heure, comme T00:00.',
    mixed_units: () => 'Utilisez la même unité pour le début et la fin de la période.',
    period_too_far: () => 'Cette période dépasse la limite autorisée.',
    backwards_range: () => 'La fin précède le début. Inversez les bornes.',
    unfinished_rule: () => 'Il manque une valeur à la règle.',

    not_imported: ({ name }) => `La règle sur ${q(name)} n’a pas pu être importée.`,
    no_equivalent: () => 'Aucun filtre ne permet d’exprimer cela ici.',
    ambiguous_rule: () => 'Cette partie est ambiguë et n’a donc pas été importée.',
    ignored_not_a_filter: () => 'Cette partie ne filtre pas les lignes.',
    ignored_no_value: () => 'Cette partie n’a pas de valeur sur laquelle filtrer.',
    ignored_turned_off: () => 'Cette partie est désactivée.',

    column_left_out: ({ path }) =>
      `La colonne ${q(path)} est ignorée, car ses cellules ne sont pas toutes du même type.`,
    column_misfits: ({ path, cells }) =>
      `La colonne ${q(path)} est lue comme du texte, car certaines cellules diffèrent des autres\u00a0: ${cells.map(q).join(', ')}.`,
    column_mixed_formats: ({ path, cells }) =>
      `La colonne ${q(path)} est lue comme du texte, car ses cellules ont des formats différents\u00a0: ${cells.map(q).join(', ')}.`,
    column_unknown_months: ({ path, cell }) =>
      `La colonne ${q(path)} est lue comme du texte, car ${q(cell)} n’est pas une date dans cette langue.`,
    column_day_or_month: ({ path, cell, readAs }) =>
      `Dans la colonne ${q(path)}, le jour ou le mois peut venir en premier. ${q(cell)} est lu comme ${readAs}.`,
    column_short_years: ({ path, cell, readAs }) =>
      `La colonne ${q(path)} contient des années à deux chiffres. ${q(cell)} est lu comme ${readAs}.`,
    column_decimal_mark: ({ path, cell, readAs }) =>
      `La colonne ${q(path)} peut utiliser le point ou la virgule décimale. ${q(cell)} est lu comme ${readAs.replace('.', ',')}.`,

    network_failed: () => 'Impossible de joindre le serveur.',
    bad_reply: () => 'Le serveur a renvoyé une réponse inattendue. Vous devez peut-être vous reconnecter.',
    http_status: ({ status, detail }) => say(`Le serveur a répondu avec le code ${status}.`, detail),
    unreadable_row: ({ path }) => `Une ligne contient des données illisibles dans ${q(path)}.`,
    invalid_selection: () => 'La sélection est illisible.',
    selection_changed: ({ expected, found }) =>
      `La liste a changé. La sélection en compte maintenant ${n(found)} au lieu de ${n(expected)}. Rien n’a été fait.`,
    selection_too_large: ({ limit }) => `Cette action traite au plus ${n(limit)} lignes à la fois.`,
    export_too_large: ({ limit }) => `Un export contient au plus ${n(limit)} lignes. Affinez le filtre.`,
    export_incomplete: () => 'L’export s’est interrompu avant la fin.',
  },

  actionBar: {
    label: 'Lignes sélectionnées',
    selectRow: (name) => `Sélectionner ${name}`,
    selectPage: 'Sélectionner toutes les lignes de cette page',
    noneSelected: 'Aucune ligne sélectionnée',
    selected: (count, formatted) => `Sélection\u00a0: ${rows(count, formatted)}`,
    selectAll: (_, formatted) => `Sélectionner les ${formatted} résultats`,
    clear: 'Effacer la sélection',
    finishFilter: 'Terminez le filtre pour agir sur tous les résultats.',
    unavailable: 'Les actions ne sont pas disponibles.',
    appliesTo: (count, formatted) => `Cela s’applique à ${rows(count, formatted)}.`,
    except: (count, formatted) => `Ce que vous avez décoché est exclu\u00a0: ${rows(count, formatted)}.`,
    filter: 'Filtre',
    search: 'Recherche',
    cancel: 'Annuler',
    running: (label) => `${label}\u00a0: en cours…`,
    done: (label, count, formatted) => `${label}\u00a0: terminé pour ${rows(count, formatted)}.`,
    failed: (label) => `${label}\u00a0: échec.`,
    unknown: (label) =>
      `${label}\u00a0: on ne sait pas si cela a été fait. Vérifiez la liste avant de réessayer.`,
    changed:
      'La liste a changé depuis votre sélection, donc rien n’a été fait. Sélectionnez à nouveau les lignes.',
    error: reasonOf,
  },
  autoComplete: {
    tooShort: (minChars) =>
      plural(minChars, {
        one: 'Saisissez un texte pour rechercher.',
        other: 'Saisissez au moins # caractères.',
      }),
    loading: 'Recherche…',
    searchFailed: () => 'Impossible de charger les résultats.',
    create: (text) => `Créer ${q(text)}`,
    creating: 'Création…',
    createFailed: () => 'La création a échoué.',
    clear: 'Effacer',
    required: 'Choisissez un élément dans la liste.',
  },

  autoForm: {
    create: 'Ajouter',
    save: 'Enregistrer',
    saved: 'Enregistré.',
    requiredMark: 'Obligatoire',
    clear: (label) => `Effacer ${label}`,
    noValue: '–',
    valuePlaceholder: '',
    unreadable: { text: () => 'Le texte contient un caractère impossible à enregistrer.' },
    required: 'Ce champ est obligatoire.',
    invalid: (text) => `${q(text)} n’est pas une valeur valide pour ce champ.`,
    notJson: 'Ce JSON n’est pas valide.',
    tooShort: (least, length) =>
      `Saisissez au moins ${counted('caractère', 'caractères')(least)} (${n(length)} actuellement).`,
    tooLong: (most, length) =>
      `Saisissez au plus ${counted('caractère', 'caractères')(most)} (${n(length)} actuellement).`,
    tooFew: (least) => `Indiquez au moins ${items(least)}.`,
    tooMany: (most) => `Indiquez au plus ${items(most)}.`,
    tooSmall: (least) => `Le minimum autorisé est ${least}.`,
    tooLarge: (most) => `Le maximum autorisé est ${most}.`,
    failed: (error) => say('L’enregistrement a échoué. Votre saisie est conservée.', reasonOf(error)),
    about: (label, message) => `${label}\u00a0: ${message}`,
  },

  breakdownPicker: {
    label: 'Regrouper par',
    add: (level) => `Regrouper par ${level}`,
    remove: (level) => `Retirer ${level}`,
    earlier: (level) => `Avancer ${level}`,
    later: (level) => `Reculer ${level}`,
    changed: (levels) =>
      levels.length ? `Regroupé par ${levels.join(', puis par ')}` : 'Aucun regroupement',
  },

  changeList: {
    label: 'Résultats',
    results,
    empty: 'Il n’y a encore rien ici.',
    showAll: 'Effacer la recherche et le filtre',
    failed: 'Impossible de charger la liste.',
    error: reasonOf,
    unusable: {
      filter: 'Aucune ligne n’est affichée, car le filtre est inutilisable.',
      ordering: 'Aucune ligne n’est affichée, car ce tri est impossible.',
    },
    remove: { filter: 'Retirer le filtre', ordering: 'Retirer le tri' },
    none: '–',
    unavailable: 'Indisponible',
    openRow: 'Ouvrir',
    partFailed: 'Impossible de charger une partie de cet écran.',
    noCounts: 'Impossible de compter les groupes.',
    allResults: 'Tous les résultats',
    totals: { sum: 'Total', avg: 'Moyenne', min: 'Min.', max: 'Max.' },
    noGroup: 'Non renseigné',
  },

  columnPicker: {
    label: 'Colonnes',
    move: (label) => `Déplacer ${label}`,
    lastColumn: 'Au moins une colonne doit rester affichée.',
    reset: 'Réinitialiser les colonnes',
    wasReset: 'Les colonnes ont été réinitialisées.',
    loadFailed: 'Impossible de charger les colonnes. Réessayez.',
  },
  diggPaginator: {
    label: 'Pagination',
    first: 'Première',
    previous: 'Précédente',
    next: 'Suivante',
    last: 'Dernière',
    gap: '…',
    page: (number) => `Page ${number}`,
    position: (number, numPages) => (numPages ? `${number} sur ${numPages}` : `Page ${number}`),
    summary: (start, end, count) =>
      (start === end ? start : `${start}–${end}`) + (count ? ` sur ${count}` : ''),
    about: (count) => `environ ${count}`,
    noItems: 'Aucun élément',
    perPage: 'Par page',
    jump: 'Aller à la page',
    go: 'Aller',
    noSuchPage: (numPages) =>
      numPages ? `Saisissez une page entre 1 et ${numPages}.` : 'Saisissez un numéro de page.',
  },

  explanation: {
    matches: 'Cette ligne correspond au filtre',
    doesNotMatch: 'Cette ligne ne correspond pas au filtre',
    passed: 'Vérifié\u00a0:',
    failed: 'Non vérifié\u00a0:',
    noRules: 'Il n’y a aucune règle, donc toutes les lignes correspondent.',
    combinators: {
      and: ['Toutes ces règles', 'Pas toutes ces règles'],
      or: ['Au moins une de ces règles', 'Aucune de ces règles'],
    },
    not: 'Le contraire de ceci',
    apart: 'Chaque règle est vérifiée, mais pas par le même élément lié.',
    holds: (values, more) => values.join(', ') + (more ? ` et ${others(more)}` : ''),
    nothing: 'vide',
    matching: (passed, total) =>
      `${n(passed)} sur ${n(total)} ${plural(passed, { one: 'correspond', other: 'correspondent' })}`,
    relatedRow: (relation, name) => `${relation}\u00a0: ${name}`,
    showMore: (left) => `Afficher plus (encore ${n(left)})`,
    error: (error) => `Impossible d’expliquer cette ligne. ${error.message}`,
  },

  exportButton: {
    label: 'Exporter',
    rows: 'Lignes',
    selected: (count, formatted) => `Sélection\u00a0: ${rows(count, formatted)}`,
    matching: (_, formatted) => `Tous les résultats (${formatted})`,
    allMatching: 'Tous les résultats',
    format: 'Format',
    formats: { csv: 'CSV, pour un tableur', json: 'JSON' },
    save: 'Télécharger',
    cancel: 'Annuler',
    running: 'Export en cours…',
    progress: (count, formatted) => `${rows(count, formatted)} jusqu’ici`,
    done: (count, formatted) => `Export terminé\u00a0: ${rows(count, formatted)}.`,
    failed: 'L’export a échoué et aucun fichier n’a été enregistré.',
    changed: 'La liste a changé entre-temps. Réessayez.',
    tooMany: (count, formatted) => `Un export contient au plus ${rows(count, formatted)}. Affinez le filtre.`,
    error: reasonOf,
  },
  facets: {
    label: 'Affiner',
    close: 'Fermer',
    done: 'Terminé',
    showResults: (count, formatted) => `Afficher ${results(count, formatted)}`,
    clear: 'Effacer',
    clearFacet: (facet) => `Effacer ${facet}`,
    counted: (name, count, formatted) => `${name}, ${rows(count, formatted)}`,
    noValue: 'Sans valeur',
    searchIn: (facet) => `Rechercher dans ${facet}`,
    showMore: 'Afficher plus',
    showFewer: 'Afficher moins',
    partial: 'Tout n’est pas affiché.',
    noRows: 'Aucune ligne à compter.',
    bounds: { from: 'De', above: 'Plus de', to: 'À', below: 'Moins de' },
    between: (from, to, isOpen) => `de ${from} à ${isOpen ? 'moins de ' : ''}${to}`,
    histogram: (facet) => `Histogramme\u00a0: ${facet}`,
    reversedRange: 'Le début de la plage doit précéder sa fin.',
    allDates: 'Toutes les dates',
    intricate:
      'Le filtre contient une règle sur ce champ qui ne peut pas être affichée ici. Modifiez-la dans le filtre.',
    notAllowed: 'Ce champ ne peut pas être filtré ainsi.',
    unusableFilter: 'Rien n’est compté, car le filtre est inutilisable.',
    failed: 'Les décomptes n’ont pas pu être chargés.',
    error: reasonOf,
  },

  fieldTypes: {
    notAnAddress: (text) => `${q(text)} n’est ni une adresse ni un réseau, comme 192.0.2.1 ou 2001:db8::/32.`,
    outOfRange: (subfield, largest) => `${subfield} doit être un nombre entre 0 et ${largest}.`,
    storedAs: (value) => `Enregistré sous la forme ${value}`,
  },

  filterBuilder: {
    label: 'Filtre',
    empty: 'Aucune règle pour l’instant, donc toutes les lignes correspondent.',
    where: 'si',
    match: 'Vérifie',
    combinator: 'Combiner les règles',
    combinators: {
      and: ['toutes les règles', 'pas toutes les règles'],
      or: ['au moins une règle', 'aucune règle'],
    },
    quantifier: 'Combien doivent correspondre',
    quantifiers: {
      any: 'au moins un élément vérifie',
      all: 'chaque élément vérifie',
      none: 'aucun élément ne vérifie',
    },
    quantifierOptions: {
      any: 'Au moins un élément où…',
      all: 'Chaque élément où…',
      none: 'Aucun élément où…',
    },
    totalOptions: { sum: 'Total de…', avg: 'Moyenne de…', min: 'Minimum de…', max: 'Maximum de…' },
    addWhere: 'Où…',
    onlyMatching: 'Seulement ceux qui vérifient',
    compareWithField: 'Comparer à un autre champ',
    otherFieldLabel: 'Autre champ',
    lockedRules: 'Toujours appliqué',
    partsFailed: 'Une partie de ce filtre n’a pas pu être chargée. Vérifiez votre connexion et réessayez.',
    noOwnRules: 'Aucune autre règle pour le moment.',
    anyRelatedRow: 'Aucune règle, donc tout élément lié compte.',
    group: 'Groupe',
    rule: (field) => (field ? `Règle\u00a0: ${field}` : 'Nouvelle règle'),
    field: 'Champ',
    chooseField: 'Choisir un champ',
    back: (to) => (to ? `Revenir à ${to}` : 'Revenir à tous les champs'),
    itself: (relation) => `${relation} (l’élément lui-même)`,
    types: {
      text: 'texte',
      integer: 'nombre',
      decimal: 'nombre',
      float: 'nombre',
      boolean: 'oui/non',
      date: 'date',
      datetime: 'date et heure',
      time: 'heure',
      country: 'pays',
      duration: 'durée',
      ip: 'adresse IP',
      packed: 'nombres',
    },
    part: 'Partie',
    whole: { date: 'date', datetime: 'instant précis', time: 'heure précise' },
    operator: 'Opérateur',
    value: 'Valeur',
    from: 'De',
    to: 'À',
    periodForms: {
      last: 'les derniers…',
      next: 'les prochains…',
      between: 'à compter d’aujourd’hui, entre…',
    },
    periodLength: 'Nombre',
    periodUnit: 'Unité',
    units: UNITS,
    addRule: 'Ajouter une règle',
    addGroup: 'Ajouter un groupe',
    clear: 'Effacer',
    not: 'Non',
    negate: { rule: 'Non\u00a0: inverser la règle', group: 'Non\u00a0: inverser le groupe' },
    duplicate: { rule: 'Dupliquer la règle', group: 'Dupliquer le groupe' },
    remove: { rule: 'Retirer la règle', group: 'Retirer le groupe' },
    move: { rule: 'Déplacer la règle', group: 'Déplacer le groupe' },
    wrap: { rule: 'Placer la règle dans un groupe', group: 'Placer le groupe dans un autre groupe' },
    wrapped: 'Placé dans un nouveau groupe',
    added: { rule: 'Règle ajoutée', group: 'Groupe ajouté' },
    duplicated: { rule: 'Règle dupliquée', group: 'Groupe dupliqué' },
    removed: { rule: 'Règle retirée', group: 'Groupe retiré' },
    cleared: 'Filtre effacé',
    undo: 'Annuler',
    redo: 'Rétablir',
    done: { undo: 'Modification annulée', redo: 'Modification rétablie' },
    unusable: 'Inutilisable',
    refused: 'Refusé',
    notAccepted: 'La modification n’a pas été acceptée.',
    needsField: 'Il manque un champ.',
    needsValue: 'Il manque une valeur.',
    emptyList: 'La liste est vide et ne contient donc aucune valeur.',
    noneRelated: (relation) =>
      `Cela doit être vrai pour tous les éléments de ${q(relation)}, et non pour un seul.`,
    invalid: 'Ce filtre est inutilisable en l’état.',
    error: reasonOf,
    startOver: 'L’abandonner et recommencer',
  },

  filterChips: {
    addFilter: 'Ajouter un filtre',
    newGroup: 'Groupe de règles',
    added: (rule) => `Ajout\u00a0: ${rule}`,
    unfinished: (count) => plural(count, { one: '# non appliquée', other: '# non appliquées' }),
  },

  filterEditor: { view: 'Affichage', views: { chips: 'Étiquettes', tree: 'Arbre', text: 'Texte' } },

  filterInsights: {
    total: rows,
    within: (...count) => `dans ${rows(...count)}`,
    totalMeaning: (...count) => `Le filtre retient ${rows(...count)}`,
    nodeMeaning: (...count) => `Pris seul, ce critère retient ${rows(...count)}`,
    withinMeaning: (count, written, relation) =>
      `Dans ${rows(count, written)}, au moins un élément de ${q(relation)} y correspond`,
    choiceMeaning: (...count) => `donne ${rows(...count)}`,
    counting: 'Comptage en cours',
    notCounted: 'Comptage impossible',
    conflict: () => 'Ces règles ne peuvent pas être vraies en même temps.',
    sameRow: (rules, relation) =>
      `Ces règles exigent qu’un même élément de ${q(relation)} les vérifie ${rules > 2 ? 'toutes' : 'toutes les deux'}.`,
    backwards: 'Cet intervalle commence après sa fin et ne contient donc rien.',
    warned: 'Voir l’avertissement sous le filtre',
    mends: {
      hasAll: `Utiliser ${q('comprend à la fois')}`,
      apart: 'Accepter des éléments différents',
      anyOf: 'Accepter l’une des valeurs',
      either: 'Accepter l’une ou l’autre règle',
      swap: 'Inverser les bornes',
    },
    mended: 'Filtre modifié',
    noResults: 'Aucune ligne ne correspond.',
    culprits: (choices) =>
      `Retirer ${choices > 1 ? 'l’une de ces règles' : 'cette règle'} ferait réapparaître des lignes\u00a0:`,
    without: (_, written) => `${written} sans ce critère`,
    withoutMeaning: (...count) => `${rows(...count)} sans ce critère`,
    remove: 'Retirer',
    removeNamed: (sentence) => `Retirer\u00a0: ${sentence}`,
    removed: 'Critère retiré du filtre',
    failed: (error) => `Impossible de compter les lignes. ${error.message}`,
  },

  filterText: {
    label: 'Filtre sous forme de texte',
    placeholder: 'Saisissez un champ pour commencer',
    help: 'Reliez les règles avec and, or et not. Appuyez sur ↓ pour voir des suggestions.',
    keepTyping: 'Continuez la saisie ou choisissez une suggestion.',
    pressEnter: 'Appuyez sur Entrée pour l’appliquer.',
    readAsValue: (word, asField) =>
      `${q(word)} est lu comme une valeur. Pour comparer avec le champ, écrivez ${asField}.`,
    revert: 'Réinitialiser',
    reverted: 'Le texte du filtre actif a été rétabli',
    applied: 'Filtre appliqué',
    suggestionCount: (count) => counted('suggestion', 'suggestions')(count),
  },

  hitCount: { hits: counted('occurrence', 'occurrences') },

  namePaginator: {
    label: 'Pages par initiale',
    symbols: '#',
    blank: 'Sans nom',
    page: (label, count) => `${label}, ${items(count)}`,
  },

  outliner: {
    none: 'Non renseigné',
    blank: 'Vide',
    notANumber: 'Non numérique',
    quarter: (number) => `T${number}`,
    week: (number) => `Semaine ${number}`,
    invalidDate: 'Date non valide',
    empty: 'Aucun élément',
    count: items,
    contents: 'Sommaire',
    expandAll: 'Tout développer',
    collapseAll: 'Tout réduire',
    expanded: 'Toutes les sections sont développées',
    collapsed: 'Toutes les sections sont réduites',
    list: 'Éléments',
  },

  resourceList: {
    countsFailed: 'Impossible de compter les lignes.',
    rowsFailed: 'Impossible de charger les lignes.',
    error: (error) => error.message,
    incomplete: 'Il y a trop de groupes, les plus petits sont donc omis. Affinez la liste pour les voir.',
    pagesOf: (heading) => `Pages de ${heading}`,
    sections: counted('section', 'sections'),
  },

  savedFilters: {
    label: 'Filtres enregistrés',
    activeLabel: (name) => `Filtres enregistrés\u00a0: ${name}`,
    none: 'Aucun filtre enregistré pour l’instant.',
    popupFailed: 'Impossible de charger la liste. Réessayez.',
    more: (name) => `Plus d’actions pour ${name}`,
    combine: { and: 'Et', or: 'Ou', not: 'Sauf', exclude: 'Exclure ces lignes' },
    combineLabel: 'Ajouter au filtre actuel',
    rename: 'Renommer',
    newName: 'Nouveau nom',
    remove: 'Supprimer',
    confirmRemove: (name) => `Supprimer ${q(name)}\u00a0?`,
    cancel: 'Annuler',
    name: 'Enregistrer le filtre actuel',
    namePlaceholder: 'Nom',
    save: 'Enregistrer',
    replace: 'Remplacer',
    willReplace: (name) => `Le filtre enregistré ${q(name)} sera remplacé.`,
    unfinished: (count) =>
      plural(count, {
        one: '# règle incomplète sera ignorée.',
        other: '# règles incomplètes seront ignorées.',
      }),
    outdated: (error) => `À corriger. ${error.message}`,
    damaged: (count) =>
      plural(count, {
        one: '# filtre enregistré est endommagé et ne peut pas être affiché. Il a été conservé.',
        other:
          '# filtres enregistrés sont endommagés et ne peuvent pas être affichés. Ils ont été conservés.',
      }),
    newer: (count) =>
      plural(count, {
        one: '# filtre enregistré provient d’une version plus récente de cette application. Il a été conservé.',
        other:
          '# filtres enregistrés proviennent d’une version plus récente de cette application. Ils ont été conservés.',
      }),
    done: {
      replace: (name) => `Filtre ${q(name)} appliqué`,
      and: (name) => `Seules restent les lignes qui correspondent aussi à ${q(name)}`,
      or: (name) => `Lignes de ${q(name)} ajoutées`,
      not: (name) => `Lignes de ${q(name)} exclues`,
      save: (name) => `Filtre ${q(name)} enregistré`,
      rename: (name) => `Filtre renommé en ${q(name)}`,
      remove: (name) => `Filtre ${q(name)} supprimé`,
    },
    problems: {
      load: () => 'Impossible de lire les filtres enregistrés.',
      write: () => 'Impossible d’enregistrer la modification. Réessayez.',
      full: () =>
        'L’espace de stockage est plein et rien n’a été modifié. Supprimez un filtre enregistré pour libérer de la place.',
      blankName: () => 'Donnez un nom au filtre.',
      nameTaken: () => 'Un autre filtre enregistré porte déjà ce nom.',
      changed: () => 'Ce filtre vient d’être modifié ou supprimé ailleurs. Vérifiez la liste et réessayez.',
      empty: () => 'Ajoutez d’abord une règle\u00a0: il n’y a rien à enregistrer.',
      invalid: (cause) => say('Ce filtre est inutilisable.', reasonOf(cause)),
    },
  },

  savedViews: {
    label: 'Vues',
    activeLabel: (name) => `Vues\u00a0: ${name}`,
    none: 'Aucune vue enregistrée pour l’instant.',
    name: 'Enregistrer la vue actuelle',
    willReplace: (name) => `La vue enregistrée ${q(name)} sera remplacée.`,
    damaged: (count) =>
      plural(count, {
        one: '# vue enregistrée est endommagée et ne peut pas être affichée. Elle a été conservée.',
        other:
          '# vues enregistrées sont endommagées et ne peuvent pas être affichées. Elles ont été conservées.',
      }),
    newer: (count) =>
      plural(count, {
        one: '# vue enregistrée provient d’une version plus récente de cette application. Elle a été conservée.',
        other:
          '# vues enregistrées proviennent d’une version plus récente de cette application. Elles ont été conservées.',
      }),
    problems: {
      load: () => 'Impossible de lire les vues enregistrées.',
      full: () =>
        'L’espace de stockage est plein et rien n’a été modifié. Supprimez une vue enregistrée pour libérer de la place.',
      blankName: () => 'Donnez un nom à la vue.',
      nameTaken: () => 'Une autre vue enregistrée porte déjà ce nom.',
      changed: () => 'Cette vue vient d’être modifiée ou supprimée ailleurs. Vérifiez la liste et réessayez.',
      invalid: (cause) => say('Cette vue est inutilisable.', reasonOf(cause)),
    },
    searched: (text) => `Recherche\u00a0: ${q(text)}`,
    sorted: (fields) => `Triée par ${fields}`,
    grouped: (fields) => `Groupée par ${fields}`,
    ownColumns: 'Colonnes choisies',
    missing: (names) => `Désormais indisponible\u00a0: ${names}`,
  },
  sortableList: {
    move: (label) => `Déplacer ${label}`,
    moved: (label, place) => `${label} est maintenant en ${place}.`,
    empty: 'Il n’y a rien à ordonner.',
    saved: 'Ordre enregistré.',
    saveFailed: (error) =>
      say(
        'Le nouvel ordre n’a pas pu être enregistré. Le précédent a été rétabli.',
        ...serverMessages(error),
      ),
    loadFailed: 'Impossible de lancer le déplacement. Vérifiez votre connexion et réessayez.',
  },

  sqlDebugPanel: {
    title: 'SQL',
    nPlusOneCount: counted('N+1 probable', 'N+1 probables'),
    slowCount: (count, text) => plural(count, { one: '# lente', other: '# lentes' }, text),
    request: 'Appel HTTP',
    latest: 'Dernier appel',
    clear: 'Effacer',
    waiting: 'Un appel s’affiche ici lorsque sa réponse comporte l’en-tête X-SQL-Log-Id.',
    repeated: 'Requêtes répétées',
    kinds: { 'n+1': 'N+1 probable', duplicate: 'Doublon', similar: 'Similaire' },
    repeats: counted('répétition exacte', 'répétitions exactes'),
    duplicated: (_, text) => `Doublon ×${text}`,
    times: (_, text) => `${text ?? 'Plusieurs'} fois`,
    slow: 'Lente',
    filter: 'Filtrer les requêtes',
    matches: (_, text, total) => `${text} sur ${total}`,
    showAll: 'Tout afficher',
    showMore: (_, text) => `En afficher ${text} de plus`,
    showWhole: (_, text) => `Afficher les ${text} caractères`,
    queries: 'Requêtes',
    columns: { number: 'N°', sql: 'SQL', time: 'Durée' },
    noQueries: 'Aucune requête n’a été exécutée.',
    noMatches: 'Aucune requête ne correspond.',
    noTime: '–',
    params: 'Paramètres',
    expand: (number) => `Détails de la requête ${number}`,
    copy: (number) => `Copier la requête ${number}`,
    copied: 'Copié',
    copyFailed: 'Le navigateur a refusé la copie. Sélectionnez plutôt le texte.',
  },

  sqlSummary: {
    totals: (count, text, time) => counted('requête', 'requêtes')(count, text) + (time ? `, ${time}` : ''),
    atLeast: (time) => `au moins ${time}`,
    noRequests: 'Aucun appel pour l’instant',
    loading: 'Chargement du journal…',
    expired: 'Le journal a expiré',
    failed: 'Impossible de lire le journal',
  },
};

export default fr;
