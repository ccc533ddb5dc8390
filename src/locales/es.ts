import type { ExpectedToken, ExpectedValue } from '../core/base/text/codes.js';
import { serverMessages } from '../core/server/http/errors.js';
import type { PeriodUnit } from '../core/spec/format/period.js';
import type { LocaleMessages } from '../react/app/provider/locale-messages.js';
import { pluralIn, quoteWith, say, stretchOf } from './grammar.js';

const plural = pluralIn('es');
const q = quoteWith('«', '»');
const n = (count: number): string => count.toLocaleString('es');
/** Whole millions take "de". */
const counted =
  (one: string, other: string) =>
  (count: number, written = n(count)): string =>
    plural(count, { one: `# ${one}`, many: `# de ${other}`, other: `# ${other}` }, written);
const rows = counted('fila', 'filas');
const items = counted('elemento', 'elementos');
const hits = counted('coincidencia', 'coincidencias');
const both = (words: string): [string, string] => [words, `no ${words}`];
const meant = (near?: string): string | undefined => near && `¿Quería decir ${q(near)}?`;
const instead = (found?: string): string => (found === undefined ? '' : ` en lugar de ${q(found)}`);
const notANumber = (text: string): string => `${q(text)} no es un número.`;
const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : '');

const UNITS: Record<PeriodUnit, string> = {
  day: 'días',
  week: 'semanas',
  month: 'meses',
  quarter: 'trimestres',
  year: 'años',
};
const ending = (unit: PeriodUnit): string => (unit === 'week' ? 'as' : 'os');

const VALUES: Record<ExpectedValue, string> = {
  text: 'un texto',
  integer: 'un número entero',
  decimal: 'un número',
  float: 'un número',
  boolean: 'true o false',
  date: 'una fecha con el formato AAAA-MM-DD',
  datetime: 'una fecha y hora como 2024-01-31T09:30',
  time: 'una hora con el formato HH:MM',
  country: 'un código de país',
  duration: 'una duración, como 1:30:00',
  ip: 'una dirección IP o una red',
  packed: 'un número entero dentro del intervalo permitido',
  list: 'una lista de valores',
  pair: 'un valor mínimo y otro máximo',
  period: 'un periodo válido',
  pattern: 'una expresión regular válida',
};

const TOKENS: Record<ExpectedToken, string> = {
  field: 'un campo',
  relation: 'una relación con varios registros',
  operator: 'un operador (como = o >)',
  value: 'un valor',
  list: 'una lista entre paréntesis como (1, 2)',
  period: 'un periodo (como «today» o «last 7 days»)',
  unit: 'una unidad (como «days» o «months»)',
  count: 'una cantidad de 1 o más',
};

/** Spanish, model-translated. */
const es: LocaleMessages = {
  common: {
    yes: 'Sí',
    no: 'No',
    search: 'Buscar',
    loading: 'Cargando…',
    saving: 'Guardando…',
    noMatches: 'No hay coincidencias.',
    matches: (count, orMore) => (orMore ? `Más de ${hits(count)}` : hits(count)),
    retry: 'Reintentar',
    dismiss: 'Cerrar',
    suggestions: 'Sugerencias',
    notApplied: 'Sin aplicar',
    timesIn: (zone) => `Zona horaria: ${zone}`,
    removeValue: (value) => `Quitar ${value}`,
    moreValues: (count) => `${n(count)} más`,
    valueCount: (count) => counted('valor', 'valores')(count),
    pickerFailed: 'No se pudo cargar la lista. Compruebe la conexión e inténtelo de nuevo.',
    choose: 'Seleccionar…',
    valuePlaceholder: 'Valor',
    blankValue: '(texto en blanco)',
    joinValues: (values) => values.join(', '),
    listPlaceholder: 'Escriba o pegue y pulse Intro',
    addValue: 'Añadir valor',
    searchPlaceholder: 'Buscar…',
    incompleteDate: 'La fecha o la hora está incompleta o no existe.',
    readAs: (day) => `Interpretado como ${day}`,
    notAChoice: (text) => `${q(text)} no corresponde a una única opción.`,
    unreadable: {
      text: () => 'El texto contiene un carácter que no se puede buscar.',
      integer: (text) => `${q(text)} no es un número entero.`,
      decimal: notANumber,
      float: notANumber,
      boolean: (text) => `${q(text)} no es 1 ni 0.`,
      date: (text) => `${q(text)} no es una fecha. Use el formato AAAA-MM-DD.`,
      datetime: (text) => `${q(text)} no es una fecha con hora. Use el formato AAAA-MM-DD HH:MM.`,
      time: (text) => `${q(text)} no es una hora. Use el formato HH:MM.`,
    },
    ambiguousNumber: (text, mark, decimalMark) =>
      `En ${q(text)}, ${q(mark)} puede separar decimales o miles. Use ${q(decimalMark)} para los decimales.`,
    whichReading: (text) => `${q(text)} se puede interpretar de varias formas. Elija la correcta.`,
    otherUnit: (text, unit) => `${q(text)} no está en ${unit}, la unidad de este campo.`,
    notOfType: (text, example) =>
      `${q(text)} no es válido para este campo. Escriba un valor como ${example}.`,
    durationExample: '1 h 30 min',
    notADuration: (text) => `${q(text)} no es una duración, como 90 min, 2 días o 1:30:00.`,
    durationWithoutUnit: (text) => `${q(text)} necesita una unidad, como ${text} min o ${text} días.`,
    ambiguousDuration: (text, asHours, asMinutes) =>
      `${q(text)} pueden ser horas o minutos. Escriba ${asHours} o ${asMinutes}.`,
    place: (position, size, group) =>
      `la posición ${position} de ${size}${group ? ` del grupo ${group}` : ''}`,
    pickedUp: (place) =>
      `Elemento seleccionado en ${place}. Muévalo con las flechas y pulse Intro, o Escape para cancelar.`,
    dropped: (place) => `Elemento colocado en ${place}.`,
    dragCancelled: 'Movimiento cancelado.',
  },

  rules: {
    operators: {
      exact: both('es'),
      iexact: both('es (sin distinguir mayúsculas)'),
      icontains: both('contiene'),
      istartswith: both('empieza por'),
      iendswith: both('termina en'),
      contains: both('contiene (distingue mayúsculas)'),
      startswith: both('empieza por (distingue mayúsculas)'),
      endswith: both('termina en (distingue mayúsculas)'),
      iregex: both('coincide con el patrón'),
      regex: both('coincide con el patrón (distingue mayúsculas)'),
      in: ['es uno de', 'no es ninguno de'],
      gt: both('es mayor que'),
      gte: both('es como mínimo'),
      lt: both('es menor que'),
      lte: both('es como máximo'),
      range: both('está entre'),
      isnull: both('está sin valor'),
      notnull: both('tiene valor'),
      blank: both('es texto en blanco'),
      hasall: both('incluye todos los valores'),
      within: both('está en la red'),
      during: both('está en el periodo'),
      before: both('es anterior al periodo'),
      after: both('es posterior al periodo'),
    },
    dateOperators: {
      exact: both('es el'),
      gt: both('es posterior al'),
      gte: both('es igual o posterior al'),
      lt: both('es anterior al'),
      lte: both('es igual o anterior al'),
    },
    timeOperators: {
      exact: both('es exactamente'),
      gt: both('es posterior a'),
      gte: both('es igual o posterior a'),
      lt: both('es anterior a'),
      lte: both('es igual o anterior a'),
    },
    relationOperators: { exact: both('incluye'), in: ['incluye alguno de', 'no incluye ninguno de'] },
    parts: {
      date: 'día',
      year: 'año',
      quarter: 'trimestre',
      month: 'mes',
      day: 'día del mes',
      week_day: 'día de la semana',
      week: 'número de semana',
      iso_year: 'año ISO',
      iso_week_day: 'día de la semana ISO',
      time: 'hora del día',
      hour: 'hora',
      minute: 'minuto',
      second: 'segundo',
    },
    yes: 'sí',
    no: 'no',
    and: 'y',
    or: 'o',
    through: 'y',
    sameAs: ['es igual a', 'no es igual a'],
    numberOf: (relation) => `Número de ${relation}`,
    totals: {
      sum: (field, relation) => `Suma de ${field} en ${relation}`,
      avg: (field, relation) => `Promedio de ${field} en ${relation}`,
      min: (field, relation) => `Mínimo de ${field} en ${relation}`,
      max: (field, relation) => `Máximo de ${field} en ${relation}`,
      earliest: (field, relation) => `Valor más antiguo de ${field} en ${relation}`,
      latest: (field, relation) => `Valor más reciente de ${field} en ${relation}`,
    },
    lastPeriod: (_, count, unit) => `últim${ending(unit)} ${n(count)} ${UNITS[unit]}`,
    nextPeriod: (_, count, unit) => `próxim${ending(unit)} ${n(count)} ${UNITS[unit]}`,
    periodBetween: (from, to) => `desde ${from} hasta ${to}`,
    quarters: (count) => counted('trimestre', 'trimestres')(count),
    everything: 'Todas las filas',
    emptyList: '(sin valores)',
    more: (count) => `${n(count)} más`,
    text: (value) => `«${value}»`,
    part: (field, part) => `${field} (${part})`,
    list: (values) => values.join(', '),
    between: (low, high) => `${low} y ${high}`,
    rule(field, operator, value, { period }) {
      const stretch = period && stretchOf(period);
      if (!stretch || !operator.endsWith('l periodo')) return say(field, operator, period ? q(value) : value);
      const verb = operator.replace(' el periodo', '').replace('al periodo', 'a');
      return `${field} ${verb} l${ending(stretch.unit)} ${value}`;
    },
    not: (condition) => `no se cumple (${condition})`,
    related: {
      some: (rule) => `en algún registro, ${rule}`,
      same: (rule) => `en el mismo registro, ${rule}`,
      none: (rule) => `en ningún registro ${rule}`,
    },
    otherField: (field) => field,
    narrowed: (measure, condition) => `${measure} (donde ${condition})`,
    quantifiers: {
      any: (relation, condition) =>
        condition
          ? `algún registro de ${relation} cumple (${condition})`
          : `${relation} tiene algún registro`,
      all: (relation, condition) =>
        condition
          ? `todos los registros de ${relation} cumplen (${condition})`
          : `${relation} tiene cualquier número de registros`,
      none: (relation, condition) =>
        condition ? `ningún registro de ${relation} cumple (${condition})` : `${relation} no tiene registros`,
    },
  },

  errors: {
    unknown_field: ({ name, near }) => say(`El campo ${q(name)} no existe.`, meant(near)),
    unknown_lookup: ({ name, near }) => say(`El operador ${q(name)} no existe.`, meant(near)),
    unknown_part: ({ name, path }) => `El campo ${q(path)} no tiene la parte ${q(name)}.`,
    not_to_many: ({ path }) => `${q(path)} no es una relación con varios registros. Use una regla simple.`,
    invalid_clause: ({ clause }) => `${clause} no es una regla válida.`,
    lookup_not_allowed: ({ path }) => `Este operador no se puede usar con ${q(path)}.`,
    invalid_value: ({ value, path, expected }) =>
      say(
        `${value} no es válido para ${path ? q(path) : 'este campo'}.`,
        expected && VALUES[expected] && `Escriba ${VALUES[expected]}.`,
      ),
    value_out_of_range: ({ value, path, min, max }) =>
      `${value} no es válido para ${q(path)}. Escriba un número entre ${min} y ${max}.`,
    expressions_off: () =>
      'Este filtro no puede comparar dos campos ni contar o sumar registros relacionados.',
    cannot_compare: ({ path, other }) => `${q(path)} no se puede comparar con ${q(other)}.`,
    cannot_aggregate: ({ path }) => `Este cálculo no se puede aplicar a ${q(path)}.`,
    too_deep: ({ limit }) => `El filtro tiene más de ${n(limit)} niveles de anidación.`,
    too_many_rules: ({ limit }) => `El filtro tiene más de ${n(limit)} reglas.`,
    depth_limit: ({ limit }) =>
      limit > 1
        ? `Este filtro admite como máximo ${n(limit)} niveles de grupos.`
        : 'Este filtro no admite grupos.',
    rule_limit: ({ limit }) => `Este filtro admite como máximo ${counted('regla', 'reglas')(limit)}.`,
    too_many_values: ({ limit }) => `Una lista admite como máximo ${n(limit)} valores.`,
    too_long: () => 'El filtro es demasiado largo. Acórtelo.',
    too_complex: () => 'El filtro es demasiado complejo. Quite algunas reglas.',
    unreadable_filter: () => 'No se puede leer el filtro.',
    damaged_text: () =>
      'El texto contiene un carácter dañado. Vuelva a escribirlo o guarde el texto como UTF-8.',
    repeated_parameter: ({ name }) => `La dirección contiene ${q(name)} más de una vez.`,
    unsupported_filter: () => 'Esta lista no admite este tipo de filtro.',
    cannot_search: () => 'No se puede buscar en esta lista.',
    cannot_sort: ({ path }) => `Las filas no se pueden ordenar ${path ? `por ${q(path)}` : 'de esa forma'}.`,
    too_many_sort_fields: ({ limit }) => `Se puede ordenar por ${n(limit)} campos como máximo.`,
    invalid_tally: () => 'Las filas no se pueden contar de esta forma.',
    cannot_tally: ({ path }) => `Esta lista no puede agrupar ni totalizar ${q(path)}.`,
    unknown_time_zone: ({ name }) => `La zona horaria ${q(name)} no existe.`,
    cannot_combine: ({ path }) => `Al combinarlas, las reglas sobre ${q(path)} cambiarían de significado.`,
    nothing_left: () => 'Un filtro sin reglas abarca todas las filas, así que no quedaría ninguna.',
    bad_setup: () => 'La aplicación no está configurada para esto. Avise a quien la administra.',

    expected_token: ({ expected, found, near }) =>
      say(`Se esperaba ${TOKENS[expected]}${instead(found)}.`, meant(near)),
    expected_word: ({ words, found, near }) =>
      say(`Se esperaba ${words.map(q).join(' o ')}${instead(found)}.`, meant(near)),
    unclosed_bracket: () => 'Falta cerrar este paréntesis.',
    unopened_bracket: () => 'Falta abrir este paréntesis.',
    unclosed_quote: () => 'Faltan las comillas de cierre.',
    not_a_choice: ({ text, near }) => say(`${q(text)} no está entre las opciones.`, meant(near)),
    ambiguous_number: ({ text }) =>
      `${q(text)} se puede interpretar de dos formas. Escriba los números con punto decimal y sin separador de miles, y en las listas deje un espacio tras cada coma.`,
    null_not_allowed: () => 'Escriba «is null» para buscar valores vacíos.',
    quantifiers_off: () =>
      'Este filtro no puede preguntar por alguno, todos o ninguno de los registros relacionados.',
    relative_dates_off: () => 'Este filtro solo admite fechas fijas, como 2024-01-31.',
    whole_days_off: () => 'Este campo no se puede filtrar por días completos. Añada una hora, como T00:00.',
    mixed_units: () => 'Use la misma unidad para el inicio y el fin del periodo.',
    period_too_far: () => 'Este periodo supera el límite permitido.',
    backwards_range: () => 'El fin es anterior al inicio. Intercambie los extremos.',
    unfinished_rule: () => 'A la regla le falta un valor.',

    not_imported: ({ name }) => `No se pudo importar la regla sobre ${q(name)}.`,
    no_equivalent: () => 'Esto no se puede expresar aquí como filtro.',
    ambiguous_rule: () => 'Su significado es ambiguo, así que no se ha importado.',
    ignored_not_a_filter: () => 'Esta parte no filtra filas.',
    ignored_no_value: () => 'Esta parte no tiene ningún valor por el que filtrar.',
    ignored_turned_off: () => 'Esta parte está desactivada.',

    column_left_out: ({ path }) =>
      `Se omite la columna ${q(path)} porque sus celdas no son de un mismo tipo.`,
    column_misfits: ({ path, cells }) =>
      `La columna ${q(path)} se lee como texto porque algunas celdas difieren del resto: ${cells.map(q).join(', ')}.`,
    column_mixed_formats: ({ path, cells }) =>
      `La columna ${q(path)} se lee como texto porque sus celdas tienen formatos distintos: ${cells.map(q).join(', ')}.`,
    column_unknown_months: ({ path, cell }) =>
      `La columna ${q(path)} se lee como texto porque ${q(cell)} no es una fecha en este idioma.`,
    column_day_or_month: ({ path, cell, readAs }) =>
      `En la columna ${q(path)} puede ir primero el día o el mes. ${q(cell)} se interpreta como ${readAs}.`,
    column_short_years: ({ path, cell, readAs }) =>
      `La columna ${q(path)} tiene años de dos cifras. ${q(cell)} se interpreta como ${readAs}.`,
    column_decimal_mark: ({ path, cell, readAs }) =>
      `La columna ${q(path)} puede usar punto o coma decimal. ${q(cell)} se interpreta como ${readAs.replace('.', ',')}.`,

    network_failed: () => 'No se pudo conectar con el servidor.',
    bad_reply: () => 'El servidor dio una respuesta inesperada. Puede que tenga que volver a iniciar sesión.',
    http_status: ({ status, detail }) => say(`El servidor respondió con el estado ${status}.`, detail),
    unreadable_row: ({ path }) => `Una fila contiene datos ilegibles en ${q(path)}.`,
    invalid_selection: () => 'No se puede leer la selección.',
    selection_changed: ({ expected, found }) =>
      `La lista ha cambiado: la selección contiene ahora ${n(found)} en lugar de ${n(expected)}. No se ha hecho nada.`,
    selection_too_large: ({ limit }) => `Esta acción admite como máximo ${n(limit)} filas a la vez.`,
    export_too_large: ({ limit }) => `Una exportación admite como máximo ${n(limit)} filas. Acote el filtro.`,
    export_incomplete: () => 'La exportación se interrumpió antes de terminar.',
  },

  actionBar: {
    label: 'Filas seleccionadas',
    selectRow: (name) => `Seleccionar ${name}`,
    selectPage: 'Seleccionar todas las filas de esta página',
    noneSelected: 'Ninguna fila seleccionada',
    selected: (count, formatted) => `Selección: ${rows(count, formatted)}`,
    selectAll: (_, formatted) => `Seleccionar las ${formatted} que coinciden`,
    clear: 'Borrar la selección',
    finishFilter: 'Complete el filtro para actuar sobre todas las que coinciden.',
    unavailable: 'Las acciones no están disponibles.',
    appliesTo: (count, formatted) => `Esto se aplica a ${rows(count, formatted)}.`,
    except: (count, formatted) => `Se deja fuera lo que desmarcó: ${rows(count, formatted)}.`,
    filter: 'Filtro',
    search: 'Búsqueda',
    cancel: 'Cancelar',
    running: (label) => `${label}: en curso…`,
    done: (label, count, formatted) => `${label}: se aplicó a ${rows(count, formatted)}.`,
    failed: (label) => `${label}: no se pudo completar.`,
    unknown: (label) => `${label}: no se sabe si se realizó. Revise la lista antes de volver a intentarlo.`,
    changed:
      'La lista ha cambiado desde que eligió estas filas, así que no se hizo nada. Vuelva a elegirlas.',
    error: reasonOf,
  },
  autoComplete: {
    tooShort: (minChars) =>
      plural(minChars, { one: 'Escriba para buscar.', other: 'Escriba al menos # caracteres.' }),
    loading: 'Buscando…',
    searchFailed: () => 'No se pudieron cargar los resultados.',
    create: (text) => `Crear ${q(text)}`,
    creating: 'Creando…',
    createFailed: () => 'No se pudo crear.',
    clear: 'Borrar',
    required: 'Elija un elemento de la lista.',
  },

  autoForm: {
    create: 'Añadir',
    save: 'Guardar',
    saved: 'Guardado.',
    requiredMark: 'Obligatorio',
    clear: (label) => `Borrar ${label}`,
    noValue: '–',
    valuePlaceholder: '',
    unreadable: { text: () => 'El texto contiene un carácter que no se puede guardar.' },
    required: 'Este campo es obligatorio.',
    invalid: (text) => `${q(text)} no es un valor válido para este campo.`,
    notJson: 'No es un JSON válido.',
    tooShort: (least, length) =>
      `Escriba al menos ${counted('carácter', 'caracteres')(least)} (ahora hay ${n(length)}).`,
    tooLong: (most, length) =>
      `Escriba como máximo ${counted('carácter', 'caracteres')(most)} (ahora hay ${n(length)}).`,
    tooFew: (least) => `Indique al menos ${items(least)}.`,
    tooMany: (most) => `Indique como máximo ${items(most)}.`,
    tooSmall: (least) => `El mínimo permitido es ${least}.`,
    tooLarge: (most) => `El máximo permitido es ${most}.`,
    failed: (error) => say('No se pudo guardar. Lo que ha escrito se conserva.', reasonOf(error)),
    about: (label, message) => `${label}: ${message}`,
  },

  breakdownPicker: {
    label: 'Agrupar por',
    add: (level) => `Agrupar por ${level}`,
    remove: (level) => `Quitar ${level}`,
    earlier: (level) => `Mover ${level} antes`,
    later: (level) => `Mover ${level} después`,
    changed: (levels) => (levels.length ? `Agrupado por ${levels.join(', luego por ')}` : 'Sin agrupar'),
  },

  changeList: {
    label: 'Resultados',
    results: counted('resultado', 'resultados'),
    empty: 'Todavía no hay nada aquí.',
    showAll: 'Borrar búsqueda y filtro',
    failed: 'No se pudo cargar la lista.',
    error: reasonOf,
    unusable: {
      filter: 'No se muestran filas porque el filtro no se puede usar.',
      ordering: 'No se muestran filas porque no se pueden ordenar de esa forma.',
    },
    remove: { filter: 'Quitar el filtro', ordering: 'Quitar el orden' },
    none: '–',
    unavailable: 'No disponible',
    openRow: 'Abrir',
    partFailed: 'No se pudo cargar una parte de esta pantalla.',
    noCounts: 'No se pudieron contar los grupos.',
    allResults: 'Todos los resultados',
    totals: { sum: 'Total', avg: 'Promedio', min: 'Mín.', max: 'Máx.' },
    noGroup: 'Sin valor',
  },

  columnPicker: {
    label: 'Columnas',
    move: (label) => `Mover ${label}`,
    lastColumn: 'Debe mostrarse al menos una columna.',
    reset: 'Restablecer columnas',
    wasReset: 'Se han restablecido las columnas.',
    loadFailed: 'No se pudieron cargar las columnas. Inténtelo de nuevo.',
  },
  diggPaginator: {
    label: 'Paginación',
    first: 'Primera',
    previous: 'Anterior',
    next: 'Siguiente',
    last: 'Última',
    gap: '…',
    page: (number) => `Página ${number}`,
    position: (number, numPages) => (numPages ? `${number} de ${numPages}` : `Página ${number}`),
    summary: (start, end, count) =>
      (start === end ? start : `${start}–${end}`) + (count ? ` de ${count}` : ''),
    about: (count) => `aprox. ${count}`,
    noItems: 'Sin elementos',
    perPage: 'Por página',
    jump: 'Ir a la página',
    go: 'Ir',
    noSuchPage: (numPages) =>
      numPages ? `Escriba una página entre 1 y ${numPages}.` : 'Escriba un número de página.',
  },

  explanation: {
    matches: 'Esta fila cumple el filtro',
    doesNotMatch: 'Esta fila no cumple el filtro',
    passed: 'Se cumple:',
    failed: 'No se cumple:',
    noRules: 'No hay reglas, así que coinciden todas las filas.',
    combinators: {
      and: ['Todas estas reglas', 'No todas estas reglas'],
      or: ['Alguna de estas reglas', 'Ninguna de estas reglas'],
    },
    not: 'Lo contrario de esto',
    apart: 'Todas se cumplen, pero no en el mismo registro relacionado.',
    holds: (values, more) => values.join(', ') + (more ? ` y ${n(more)} más` : ''),
    nothing: 'sin valor',
    matching: (passed, total) =>
      `${plural(passed, { one: 'Coincide', other: 'Coinciden' })} ${n(passed)} de ${n(total)}`,
    relatedRow: (relation, name) => `${relation}: ${name}`,
    showMore: (left) => `Mostrar más (${plural(left, { one: 'queda #', other: 'quedan #' }, n(left))})`,
    error: (error) => `No se puede explicar esta fila. ${error.message}`,
  },

  exportButton: {
    label: 'Exportar',
    rows: 'Filas',
    selected: (count, formatted) => `Selección: ${rows(count, formatted)}`,
    matching: (_, formatted) => `Todas las que coinciden (${formatted})`,
    allMatching: 'Todas las que coinciden',
    format: 'Formato',
    formats: { csv: 'CSV, para hojas de cálculo', json: 'JSON' },
    save: 'Descargar',
    cancel: 'Cancelar',
    running: 'Exportando…',
    progress: (count, formatted) => `${rows(count, formatted)} hasta ahora`,
    done: (count, formatted) => `Exportación terminada: ${rows(count, formatted)}.`,
    failed: 'La exportación falló y no se guardó ningún archivo.',
    changed: 'La lista cambió mientras tanto. Vuelva a intentarlo.',
    tooMany: (count, formatted) =>
      `Una exportación admite como máximo ${rows(count, formatted)}. Restrinja el filtro.`,
    error: reasonOf,
  },
  facets: {
    label: 'Refinar',
    close: 'Cerrar',
    done: 'Listo',
    showResults: (count, formatted) => `Ver ${counted('resultado', 'resultados')(count, formatted)}`,
    clear: 'Quitar',
    clearFacet: (facet) => `Quitar ${facet}`,
    counted: (name, count, formatted) => `${name}, ${rows(count, formatted)}`,
    noValue: 'Sin valor',
    searchIn: (facet) => `Buscar en ${facet}`,
    showMore: 'Mostrar más',
    showFewer: 'Mostrar menos',
    partial: 'Hay más de los que se muestran.',
    noRows: 'No hay filas que contar.',
    bounds: { from: 'Desde', above: 'Más de', to: 'Hasta', below: 'Menos de' },
    between: (from, to, isOpen) => `de ${from} a ${isOpen ? 'menos de ' : ''}${to}`,
    histogram: (facet) => `Histograma de ${facet}`,
    reversedRange: 'El intervalo debe empezar antes de su final.',
    allDates: 'Todas las fechas',
    intricate:
      'El filtro tiene una regla sobre este campo que no se puede mostrar aquí. Cámbiela en el filtro.',
    notAllowed: 'Este campo no se puede filtrar así.',
    unusableFilter: 'No hay recuentos, ya que el filtro no se puede usar.',
    failed: 'No se han podido cargar los recuentos.',
    error: reasonOf,
  },

  fieldTypes: {
    notAnAddress: (text) => `${q(text)} no es una dirección ni una red, como 192.0.2.1 o 2001:db8::/32.`,
    outOfRange: (subfield, largest) => `${subfield} debe ser un número entre 0 y ${largest}.`,
    storedAs: (value) => `Se guarda como ${value}`,
  },

  filterBuilder: {
    label: 'Filtro',
    empty: 'Aún no hay reglas, así que coinciden todas las filas.',
    where: 'donde',
    match: 'Cumple',
    combinator: 'Combinar reglas',
    combinators: {
      and: ['todas las reglas', 'no todas las reglas'],
      or: ['alguna de las reglas', 'ninguna de las reglas'],
    },
    quantifier: 'Cuántos deben coincidir',
    quantifiers: { any: 'al menos uno cumple', all: 'todos cumplen', none: 'ninguno cumple' },
    quantifierOptions: { any: 'Al menos uno donde…', all: 'Todos donde…', none: 'Ninguno donde…' },
    totalOptions: { sum: 'Suma de…', avg: 'Promedio de…', min: 'Mínimo de…', max: 'Máximo de…' },
    addWhere: 'Donde…',
    onlyMatching: 'Solo los que cumplen',
    compareWithField: 'Comparar con otro campo',
    otherFieldLabel: 'Otro campo',
    lockedRules: 'Siempre se aplica',
    partsFailed: 'No se pudo cargar parte de este filtro. Compruebe la conexión e inténtelo de nuevo.',
    noOwnRules: 'Aún no hay otras reglas.',
    anyRelatedRow: 'No hay reglas, así que cuenta cualquier registro relacionado.',
    group: 'Grupo',
    rule: (field) => (field ? `Regla: ${field}` : 'Nueva regla'),
    field: 'Campo',
    chooseField: 'Elija un campo',
    back: (to) => (to ? `Volver a ${to}` : 'Volver a todos los campos'),
    itself: (relation) => `${relation} en sí`,
    types: {
      text: 'texto',
      integer: 'número',
      decimal: 'número',
      float: 'número',
      boolean: 'sí/no',
      date: 'fecha',
      datetime: 'fecha y hora',
      time: 'hora',
      country: 'país',
      duration: 'duración',
      ip: 'dirección IP',
      packed: 'números',
    },
    part: 'Parte',
    whole: { date: 'fecha', datetime: 'momento exacto', time: 'hora completa' },
    operator: 'Operador',
    value: 'Valor',
    from: 'Desde',
    to: 'Hasta',
    periodForms: { last: 'últimos…', next: 'próximos…', between: 'contando desde hoy, entre…' },
    periodLength: 'Cantidad',
    periodUnit: 'Unidad',
    units: UNITS,
    addRule: 'Añadir regla',
    addGroup: 'Añadir grupo',
    clear: 'Borrar',
    not: 'No',
    negate: { rule: 'No: negar la regla', group: 'No: negar el grupo' },
    duplicate: { rule: 'Duplicar regla', group: 'Duplicar grupo' },
    remove: { rule: 'Quitar regla', group: 'Quitar grupo' },
    move: { rule: 'Mover regla', group: 'Mover grupo' },
    wrap: { rule: 'Poner la regla en un grupo', group: 'Poner el grupo en otro grupo' },
    wrapped: 'Se ha puesto en un grupo nuevo',
    added: { rule: 'Regla añadida', group: 'Grupo añadido' },
    duplicated: { rule: 'Regla duplicada', group: 'Grupo duplicado' },
    removed: { rule: 'Regla quitada', group: 'Grupo quitado' },
    cleared: 'Filtro borrado',
    undo: 'Deshacer',
    redo: 'Rehacer',
    done: { undo: 'Cambio deshecho', redo: 'Cambio rehecho' },
    unusable: 'No se puede usar',
    refused: 'Rechazado',
    notAccepted: 'No se ha aceptado el cambio.',
    needsField: 'Falta el campo.',
    needsValue: 'Falta el valor.',
    emptyList: 'La lista está vacía, así que no contiene ningún valor.',
    noneRelated: (relation) => `Debe cumplirse en todos los registros de ${relation}, no solo en uno.`,
    invalid: 'Este filtro no se puede usar tal como está.',
    error: reasonOf,
    startOver: 'Descartarlo y empezar de nuevo',
  },

  filterChips: {
    addFilter: 'Añadir filtro',
    newGroup: 'Grupo de reglas',
    added: (rule) => `Se ha añadido: ${rule}`,
    unfinished: (count) => `${n(count)} sin aplicar`,
  },

  filterEditor: { view: 'Vista', views: { chips: 'Etiquetas', tree: 'Árbol', text: 'Texto' } },

  filterInsights: {
    total: rows,
    within: (...count) => `en ${rows(...count)}`,
    totalMeaning: (...count) => `El filtro devuelve ${rows(...count)}`,
    nodeMeaning: (...count) => `Por separado, devuelve ${rows(...count)}`,
    withinMeaning: (count, written, relation) =>
      `En ${rows(count, written)}, al menos un registro de ${relation} lo cumple`,
    choiceMeaning: (...count) => `devuelve ${rows(...count)}`,
    counting: 'Contando',
    notCounted: 'No se pudo contar',
    conflict: () => 'Estas reglas no se pueden cumplir a la vez.',
    sameRow: (rules, relation) =>
      `Estas reglas piden un único registro de ${relation} que cumpla ${rules > 2 ? 'todas' : 'ambas'} a la vez.`,
    backwards: 'Este intervalo empieza después de terminar, así que está vacío.',
    warned: 'Consulte el aviso debajo del filtro',
    mends: {
      hasAll: 'Usar «incluye todos los valores»',
      apart: 'Permitir registros distintos',
      anyOf: 'Aceptar cualquiera de los valores',
      either: 'Aceptar cualquiera de las reglas',
      swap: 'Intercambiar los extremos',
    },
    mended: 'Filtro modificado',
    noResults: 'Ninguna fila coincide.',
    culprits: (choices) =>
      `Si quita ${choices > 1 ? 'cualquiera de estas reglas' : 'esta regla'}, volverá a haber filas:`,
    without: (_, written) => `${written} si se quita`,
    withoutMeaning: (...count) => `${rows(...count)} si se quita`,
    remove: 'Quitar',
    removeNamed: (sentence) => `Quitar: ${sentence}`,
    removed: 'Se ha quitado del filtro',
    failed: (error) => `No se pudieron contar las filas. ${error.message}`,
  },

  filterText: {
    label: 'Filtro como texto',
    placeholder: 'Escriba un campo para empezar',
    help: 'Combine las reglas con and, or y not. Pulse ↓ para ver sugerencias.',
    keepTyping: 'Siga escribiendo o elija una sugerencia.',
    pressEnter: 'Pulse Intro para aplicarlo.',
    readAsValue: (word, asField) =>
      `${q(word)} se lee como un valor. Para comparar con el campo, escriba ${asField}.`,
    revert: 'Restablecer',
    reverted: 'Se ha restablecido el texto del filtro activo',
    applied: 'Filtro aplicado',
    suggestionCount: (count) => counted('sugerencia', 'sugerencias')(count),
  },

  hitCount: { hits },

  namePaginator: {
    label: 'Páginas por letra inicial',
    symbols: '#',
    blank: 'Sin nombre',
    page: (label, count) => `${label}, ${items(count)}`,
  },

  outliner: {
    none: 'Sin valor',
    blank: 'En blanco',
    notANumber: 'No es un número',
    quarter: (number) => `T${number}`,
    week: (number) => `Semana ${number}`,
    invalidDate: 'Fecha no válida',
    empty: 'Sin elementos',
    count: items,
    contents: 'Índice',
    expandAll: 'Expandir todo',
    collapseAll: 'Contraer todo',
    expanded: 'Todas las secciones expandidas',
    collapsed: 'Todas las secciones contraídas',
    list: 'Elementos',
  },

  resourceList: {
    countsFailed: 'No se pudieron contar las filas.',
    rowsFailed: 'No se pudieron cargar las filas.',
    error: (error) => error.message,
    incomplete: 'Hay demasiados grupos, por lo que faltan los más pequeños. Acote la lista para verlos.',
    pagesOf: (heading) => `Páginas de ${heading}`,
    sections: counted('sección', 'secciones'),
  },

  savedFilters: {
    label: 'Filtros guardados',
    activeLabel: (name) => `Filtros guardados: ${name}`,
    none: 'Aún no hay filtros guardados.',
    popupFailed: 'No se pudo cargar la lista. Inténtelo de nuevo.',
    more: (name) => `Más acciones para ${name}`,
    combine: { and: 'Y', or: 'O', not: 'Y no', exclude: 'Excluir estas filas' },
    combineLabel: 'Añadir al filtro actual',
    rename: 'Cambiar nombre',
    newName: 'Nuevo nombre',
    remove: 'Eliminar',
    confirmRemove: (name) => `¿Eliminar ${q(name)}?`,
    cancel: 'Cancelar',
    name: 'Guardar el filtro actual',
    namePlaceholder: 'Nombre',
    save: 'Guardar',
    replace: 'Reemplazar',
    willReplace: (name) => `Se reemplazará el filtro guardado ${q(name)}.`,
    unfinished: (count) =>
      plural(count, { one: 'Se omitirá # regla incompleta.', other: 'Se omitirán # reglas incompletas.' }),
    outdated: (error) => `Hay que corregirlo. ${error.message}`,
    damaged: (count) =>
      plural(count, {
        one: '# filtro guardado está dañado y no se puede mostrar. Se ha conservado.',
        other: '# filtros guardados están dañados y no se pueden mostrar. Se han conservado.',
      }),
    newer: (count) =>
      plural(count, {
        one: '# filtro guardado es de una versión más reciente de esta aplicación. Se ha conservado.',
        other: '# filtros guardados son de una versión más reciente de esta aplicación. Se han conservado.',
      }),
    done: {
      replace: (name) => `Se ha aplicado ${name}`,
      and: (name) => `Solo quedan las filas que también cumplen ${name}`,
      or: (name) => `Se han añadido las filas de ${name}`,
      not: (name) => `Se han excluido las filas de ${name}`,
      save: (name) => `Se ha guardado ${name}`,
      rename: (name) => `Ahora se llama ${name}`,
      remove: (name) => `Se ha eliminado ${name}`,
    },
    problems: {
      load: () => 'No se pudieron leer los filtros guardados.',
      write: () => 'No se pudo guardar el cambio. Inténtelo de nuevo.',
      full: () =>
        'El almacenamiento está lleno y no se ha cambiado nada. Elimine un filtro guardado para liberar espacio.',
      blankName: () => 'Escriba un nombre para el filtro.',
      nameTaken: () => 'Ya hay otro filtro guardado con ese nombre.',
      changed: () =>
        'Ese filtro se acaba de modificar o eliminar en otro lugar. Revise la lista e inténtelo de nuevo.',
      empty: () => 'Añada primero una regla: no hay nada que guardar.',
      invalid: (cause) => say('Este filtro no se puede usar.', reasonOf(cause)),
    },
  },

  savedViews: {
    label: 'Vistas',
    activeLabel: (name) => `Vistas: ${name}`,
    none: 'Aún no hay vistas guardadas.',
    name: 'Guardar la vista actual',
    willReplace: (name) => `Se reemplazará la vista guardada ${q(name)}.`,
    damaged: (count) =>
      plural(count, {
        one: '# vista guardada está dañada y no se puede mostrar. Se ha conservado.',
        other: '# vistas guardadas están dañadas y no se pueden mostrar. Se han conservado.',
      }),
    newer: (count) =>
      plural(count, {
        one: '# vista guardada es de una versión más reciente de esta aplicación. Se ha conservado.',
        other: '# vistas guardadas son de una versión más reciente de esta aplicación. Se han conservado.',
      }),
    problems: {
      load: () => 'No se pudieron leer las vistas guardadas.',
      full: () =>
        'El almacenamiento está lleno y no se ha cambiado nada. Elimine una vista guardada para liberar espacio.',
      blankName: () => 'Escriba un nombre para la vista.',
      nameTaken: () => 'Ya hay otra vista guardada con ese nombre.',
      changed: () =>
        'Esa vista se acaba de modificar o eliminar en otro lugar. Revise la lista e inténtelo de nuevo.',
      invalid: (cause) => say('Esta vista no se puede usar.', reasonOf(cause)),
    },
    searched: (text) => `Búsqueda: ${q(text)}`,
    sorted: (fields) => `Ordenada por ${fields}`,
    grouped: (fields) => `Agrupada por ${fields}`,
    ownColumns: 'Columnas elegidas',
    missing: (names) => `Ya no disponible: ${names}`,
  },
  sortableList: {
    move: (label) => `Mover ${label}`,
    moved: (label, place) => `Se ha movido ${label} a ${place}.`,
    empty: 'No hay nada que ordenar.',
    saved: 'Orden guardado.',
    saveFailed: (error) =>
      say('No se pudo guardar el nuevo orden y se ha restaurado el anterior.', ...serverMessages(error)),
    loadFailed: 'No se pudo iniciar el movimiento. Compruebe la conexión e inténtelo de nuevo.',
  },

  sqlDebugPanel: {
    title: 'SQL',
    nPlusOneCount: counted('posible N+1', 'posibles N+1'),
    slowCount: (count, text) => plural(count, { one: '# lenta', other: '# lentas' }, text),
    request: 'Solicitud',
    latest: 'Última solicitud',
    clear: 'Borrar',
    waiting: 'Una solicitud aparece aquí cuando su respuesta incluye el encabezado X-SQL-Log-Id.',
    repeated: 'Consultas repetidas',
    kinds: { 'n+1': 'Posible N+1', duplicate: 'Duplicada', similar: 'Similar' },
    repeats: counted('repetición exacta', 'repeticiones exactas'),
    duplicated: (_, text) => `Duplicada ×${text}`,
    times: (count, text) => (count === undefined ? 'Varias veces' : counted('vez', 'veces')(count, text)),
    slow: 'Lenta',
    filter: 'Filtrar consultas',
    matches: (_, text, total) => `${text} de ${total}`,
    showAll: 'Mostrar todas',
    showMore: (_, text) => `Mostrar ${text} más`,
    showWhole: (_, text) => `Mostrar los ${text} caracteres`,
    queries: 'Consultas',
    columns: { number: 'N.º', sql: 'SQL', time: 'Tiempo' },
    noQueries: 'No se ejecutó ninguna consulta.',
    noMatches: 'Ninguna consulta coincide.',
    noTime: '–',
    params: 'Parámetros',
    expand: (number) => `Detalles de la consulta ${number}`,
    copy: (number) => `Copiar la consulta ${number}`,
    copied: 'Copiada',
    copyFailed: 'El navegador no permitió copiar. Seleccione el texto manualmente.',
  },

  sqlSummary: {
    totals: (count, text, time) => counted('consulta', 'consultas')(count, text) + (time ? `, ${time}` : ''),
    atLeast: (time) => `al menos ${time}`,
    noRequests: 'Aún no hay solicitudes',
    loading: 'Cargando el registro…',
    expired: 'El registro ha caducado',
    failed: 'No se pudo leer el registro',
  },
};

export default es;
